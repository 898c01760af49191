//! The pictures of an automaton, and of a word running through it.

mod graph;
mod layout;
mod loops;
mod table;
mod tape;

pub(crate) use graph::graph;
pub(crate) use layout::Layout;
pub(crate) use loops::loops;
pub(crate) use table::table;
pub(crate) use tape::tape;

use super::legend::Swatch;
use super::palette::Ink;
use super::picture::Picture;
use super::plane::Rect;
use crate::figure::run::Run;
use crate::{Set, StateId};

/// A run, and how many of its digits have been read.
#[derive(Clone, Copy)]
pub(crate) struct Progress<'a> {
    pub run: &'a Run,
    pub read: usize,
}

impl Progress<'_> {
    fn visited(&self) -> &[StateId] {
        &self.run.states[..self.run.states.len().min(self.read + 1)]
    }

    /// `None` once a digit has found no arrow.
    fn current(&self) -> Option<StateId> {
        self.run.states.get(self.read).copied()
    }
}

/// The ink that a set has in every view.
pub(crate) fn ink_of(set: Set) -> Ink {
    match set {
        Set::Forward => Ink::Forward,
        Set::Backward => Ink::Backward,
        Set::Records | Set::Highs | Set::Lows => Ink::Record,
        Set::Zeros => Ink::Zero,
    }
}

pub(crate) fn legend(picture: &mut Picture, ink: Ink, has_run: bool) {
    let path = has_run.then(|| (Swatch::Line(Ink::Text), "the path of $n$".to_owned()));
    picture.legend(std::iter::once((Swatch::DoubleCircle(ink), "accepts".to_owned())).chain(path));
}

const TAPE_HEIGHT: f64 = 104.0;

/// What the tape leaves of the body.
pub(crate) fn room(picture: &Picture, has_tape: bool) -> Rect {
    Rect { bottom: picture.body.bottom - if has_tape { TAPE_HEIGHT } else { 0.0 }, ..picture.body }
}
