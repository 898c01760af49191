//! The little notation of labels and captions: `$n$` is italic, `10^{6}` is raised, `S_{n}` is lowered.

use detwalk::unstable::layout::text_width;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Script {
    Normal,
    Raised,
    Lowered,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct TextRun<'a> {
    pub text: &'a str,
    pub script: Script,
    pub italic: bool,
}

impl Script {
    pub fn scale(self) -> f64 {
        if self == Self::Normal { 1.0 } else { 0.74 }
    }
}

/// What stands between two of these is no markup. No label can hold the character itself.
const LITERAL: &str = "\u{1}";

/// A visitor's text, kept from being read as markup.
pub(crate) fn literal(text: &str) -> String {
    format!("{LITERAL}{text}{LITERAL}")
}

pub(crate) fn pieces(mut text: &str) -> Vec<TextRun<'_>> {
    let mut script = Script::Normal;
    let mut italic = false;
    let mut pieces = Vec::new();
    while !text.is_empty() {
        let signs = if script == Script::Normal { &[LITERAL, "$", "^{", "_{"][..] } else { &["$", "^{", "_{", "}"] };
        let sign_at =
            |(at, _): (usize, char)| signs.iter().find(|sign| text[at..].starts_with(**sign)).map(|sign| (at, *sign));
        let (at, sign) = text.char_indices().find_map(sign_at).unwrap_or((text.len(), ""));
        if at > 0 {
            pieces.push(TextRun { text: &text[..at], script, italic });
        }
        text = &text[at + sign.len()..];
        match sign {
            LITERAL => {
                let (literal, rest) = text.split_once(LITERAL).unwrap_or((text, ""));
                pieces.push(TextRun { text: literal, script, italic });
                text = rest;
            }
            "$" => italic = !italic,
            "^{" => script = Script::Raised,
            "_{" => script = Script::Lowered,
            _ => script = Script::Normal,
        }
    }
    pieces
}

/// Without italics, and with `^` and `_` left in: for screen readers and CSV headers.
pub(crate) fn plain(text: &str) -> String {
    let prefix = |script| match script {
        Script::Normal => "",
        Script::Raised => "^",
        Script::Lowered => "_",
    };
    pieces(text).into_iter().flat_map(|piece| [prefix(piece.script), piece.text]).collect()
}

/// An estimate on the generous side.
pub(crate) fn width(text: &str, size: f64) -> f64 {
    pieces(text).iter().map(|piece| text_width(piece.text) * piece.script.scale()).sum::<f64>() * size
}

/// Breaks `text` at spaces into lines of at most `room`.
pub(crate) fn wrapped(text: &str, size: f64, room: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if width(line, size) + width(word, size) + size < room => *line += &format!(" {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}
