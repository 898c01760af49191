//! What each ink looks like. The hues follow Okabe and Ito's palette for colour-blind readers.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// A colour by its meaning, which is the same in every view.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Ink {
    Paper,
    Text,
    Muted,
    Forward,
    Backward,
    Record,
    Zero,
    /// What a figure points at: marks, and the subject of an explanation.
    Marked,
    /// The walk of coin tosses.
    Coin,
    /// Text on a letter's ink.
    OnLetter {
        pale: bool,
    },
    /// The main walk, and the three that are compared with it.
    Walk(u8),
    /// The first, second or third letter among those whose sum has this sign.
    Letter {
        sign: i8,
        shade: u8,
    },
}

/// An ink and its opacity.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Tint(pub Ink, pub f32);

impl From<Ink> for Tint {
    fn from(ink: Ink) -> Self {
        Self(ink, 1.0)
    }
}

pub(crate) const GRID: Tint = Tint(Ink::Text, 0.08);
pub(crate) const ZERO_LINE: Tint = Tint(Ink::Text, 0.35);
/// The line through what is selected.
pub(crate) const SELECTION: Tint = Tint(Ink::Text, 0.45);
/// Behind a part of a picture.
pub(crate) const WASH: Tint = Tint(Ink::Text, 0.05);

/// What a word beside a picture can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Subject {
    Walk,
    Coin,
    Forward,
    Backward,
    Flat,
    Record,
    Zero,
    Marked,
    Selected,
}

impl Ink {
    /// `None` for the paper and for lettering.
    pub fn subject(self) -> Option<Subject> {
        Some(match self {
            Self::Paper | Self::Muted | Self::OnLetter { .. } => return None,
            Self::Text => Subject::Selected,
            Self::Forward | Self::Letter { sign: 1, .. } => Subject::Forward,
            Self::Backward | Self::Letter { sign: -1, .. } => Subject::Backward,
            Self::Letter { .. } => Subject::Flat,
            Self::Record => Subject::Record,
            Self::Zero => Subject::Zero,
            Self::Marked => Subject::Marked,
            Self::Coin => Subject::Coin,
            Self::Walk(_) => Subject::Walk,
        })
    }

    /// For text on this ink.
    pub fn lettering(self) -> Self {
        Self::OnLetter { pale: matches!(self, Self::Letter { shade: 1, .. }) }
    }

    pub fn of_step(forward: bool) -> Self {
        if forward { Self::Forward } else { Self::Backward }
    }

    pub fn rgb(self, dark: bool) -> [u8; 3] {
        let (on_light, on_dark): (u32, u32) = match self {
            Self::Paper => (0xffffff, 0x14181f),
            Self::Text => (0x1c2430, 0xe6eaf0),
            Self::OnLetter { pale } => (if pale { 0x1c2430 } else { 0xffffff }, 0x14181f),
            Self::Muted => (0x5c6675, 0xa2acba),
            Self::Forward | Self::Letter { sign: 1, shade: 0 } => (0x0072b2, 0x56b4e9),
            Self::Backward | Self::Letter { sign: -1, shade: 0 } => (0xd55e00, 0xf58a42),
            Self::Record => (0xb8397f, 0xf08cc0),
            Self::Zero => (0x008a65, 0x3fd0a4),
            Self::Coin => (0x9c5a3c, 0xd98c6b),
            Self::Walk(0) => (0x24456e, 0xa9c7ec),
            Self::Walk(1) => (0xd98c00, 0xf0b429),
            Self::Walk(2) => (0x2fa3d9, 0x2f93c9),
            Self::Walk(_) | Self::Marked => (0x7d5ba6, 0xb79be0),
            Self::Letter { sign: 1, shade: 1 } => (0x7cc4ec, 0xb5e0f7),
            Self::Letter { sign: 1, .. } => (0x3f9bd0, 0x3b8fc4),
            Self::Letter { sign: -1, shade: 1 } => (0xf2b84b, 0xf7d070),
            Self::Letter { sign: 0, shade: 0 } => (0x6b7280, 0x9aa3b2),
            Self::Letter { sign: 0, shade: 1 } => (0xc3c8d0, 0xd5dae2),
            Self::Letter { sign: 0, .. } => (0x434a56, 0x7c8594),
            Self::Letter { .. } => (0x964200, 0xc9682a),
        };
        let [_, red, green, blue] = if dark { on_dark } else { on_light }.to_be_bytes();
        [red, green, blue]
    }
}
