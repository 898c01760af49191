//! Sentences with formulas in them.

use crate::notation::Math;

#[derive(Clone, Debug)]
pub enum Piece {
    /// In ASCII, with none of LaTeX's special characters.
    Words(String),
    Inline(Math),
    /// On a line of its own where it fits on one, with the sign that follows it.
    Displayed(Math, &'static str),
    /// A regular expression.
    Pattern(String),
}

#[derive(Clone, Debug, Default)]
pub struct Prose(pub Vec<Piece>);

/// A longer formula does not fit a line of an article, and so runs on in the text, where it can break.
pub(super) const LONGEST_DISPLAYED: usize = 80;

impl Prose {
    pub(super) fn new(words: &str) -> Self {
        Self::default().words(words)
    }

    fn with(mut self, piece: Piece) -> Self {
        self.0.push(piece);
        self
    }

    pub(super) fn words(self, words: &str) -> Self {
        self.with(Piece::Words(words.to_owned()))
    }

    pub(super) fn math(self, math: impl Into<Math>) -> Self {
        self.with(Piece::Inline(math.into()))
    }

    pub(super) fn displayed(self, math: Math, sign: &'static str) -> Self {
        self.with(Piece::Displayed(math, sign))
    }

    pub(super) fn pattern(self, pattern: &str) -> Self {
        self.with(Piece::Pattern(pattern.to_owned()))
    }

    pub(super) fn then(mut self, more: Self) -> Self {
        self.0.extend(more.0);
        self
    }

    pub(super) fn latex(&self) -> String {
        let piece = |piece: &Piece| match piece {
            Piece::Words(words) => words.clone(),
            Piece::Inline(math) => format!("${}$", math.latex().trim()),
            Piece::Displayed(math @ Math::Row(parts), sign) if is_too_wide(parts) => {
                format!("${}${sign} ", math.latex().trim())
            }
            Piece::Displayed(math, sign) => format!("\n\\[ {}{sign} \\]\n", math.latex().trim()),
            Piece::Pattern(pattern) => pattern_in_latex(pattern),
        };
        self.0.iter().map(piece).collect::<String>().replace(" \n", "\n").trim().to_owned()
    }

    pub(super) fn text(&self) -> String {
        let piece = |piece: &Piece| match piece {
            Piece::Words(words) | Piece::Pattern(words) => words.clone(),
            Piece::Inline(math) => math.text(),
            Piece::Displayed(math, sign) => format!("{}{sign} ", math.text()),
        };
        self.0.iter().map(piece).collect::<String>().trim().to_owned()
    }
}

/// A fraction cannot break, so whoever makes one sees to its width.
fn is_too_wide(parts: &[Math]) -> bool {
    let breakable = parts.iter().filter(|part| !matches!(part, Math::Fraction(_)));
    breakable.map(|part| part.text().len()).sum::<usize>() > LONGEST_DISPLAYED
}

fn pattern_in_latex(pattern: &str) -> String {
    let sign = |sign: char| match sign {
        '*' => "^{*}\\allowbreak ".to_owned(),
        '?' => "^{?}\\allowbreak ".to_owned(),
        '|' => "\\mid ".to_owned(),
        '-' => "\\text{--}".to_owned(),
        '⟨' => "\\allowbreak\\langle ".to_owned(),
        '⟩' => "\\rangle ".to_owned(),
        _ if sign.is_ascii_digit() => format!("\\mathtt{{{sign}}}"),
        _ => sign.to_string(),
    };
    format!("${}$", pattern.chars().map(sign).collect::<String>().replace("}\\mathtt{", ""))
}
