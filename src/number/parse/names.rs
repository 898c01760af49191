//! What the words and signs of a formula mean, in the spellings of Unicode, LaTeX and the usual programs.

use super::characters::{Character, starts_with};
use super::{Constant, Function};
use crate::Error;

/// A function of two arguments: `pow(2, 3)`, `Rational(3, 2)`, `root(2, 3)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Binary {
    Power,
    Fraction,
    Root,
    /// The base comes last, as in Python and Sage.
    Logarithm,
    /// The base comes first, as in Mathematica.
    BaseAndLogarithm,
}

/// A function whose small argument comes first, as an index: `\sqrt[3]{2}`, `\log_2 3`, `log[2](3)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Indexed {
    Root,
    Logarithm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    /// LaTeX's visible braces, around a fractional part.
    Fract,
    Floor,
}

impl Bracket {
    pub fn of(sign: char) -> Self {
        match sign {
            '(' | ')' => Self::Round,
            '[' | ']' => Self::Square,
            _ => Self::Curly,
        }
    }

    pub fn closing(self) -> &'static str {
        match self {
            Self::Round => ")",
            Self::Square => "]",
            Self::Curly => "}",
            Self::Fract => "\\}",
            Self::Floor => "⌋",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbol {
    Constant(Constant),
    Variable(char),
    Function(Function),
    Binary(Binary),
    Indexed(Indexed),
    /// LaTeX's `\frac`.
    Frac,
    Overline,
    /// The bracket that opens a continued fraction.
    OpenList(Bracket),
    Open(Bracket),
    Close(Bracket),
    /// One of `+ - * / ^ , ; …`.
    Sign(char),
}

/// Each meaning with its spellings. A backslash may stand before any of them.
const NAMES: &[(Symbol, &[&str])] = &[
    (Symbol::Constant(Constant::Pi), &["pi", "π", "%pi"]),
    (Symbol::Constant(Constant::E), &["e", "%e"]),
    (Symbol::Constant(Constant::Phi), &["phi", "φ", "%phi", "varphi", "golden", "goldenratio", "golden_ratio"]),
    (Symbol::Function(Function::Root(2)), &["sqrt", "√"]),
    (Symbol::Function(Function::Root(3)), &["cbrt", "∛", "cuberoot"]),
    (Symbol::Function(Function::Root(4)), &["∜"]),
    (Symbol::Function(Function::Ln), &["ln", "log"]),
    (Symbol::Function(Function::Exp), &["exp"]),
    (Symbol::Function(Function::Sin), &["sin"]),
    (Symbol::Function(Function::Cos), &["cos"]),
    (Symbol::Function(Function::Tan), &["tan"]),
    (Symbol::Function(Function::Arctan), &["arctan", "atan"]),
    (Symbol::Function(Function::Tanh), &["tanh"]),
    (Symbol::Function(Function::Floor), &["floor"]),
    (Symbol::Function(Function::SignedFract), &["fractionalpart"]),
    (Symbol::Function(Function::EitherFract), &["frac", "fract"]),
    (Symbol::Binary(Binary::Power), &["pow", "power"]),
    (Symbol::Binary(Binary::Fraction), &["rational", "fraction"]),
    (Symbol::Binary(Binary::Root), &["root", "sqrtn", "surd"]),
    (Symbol::Frac, &["\\frac", "\\dfrac", "\\tfrac", "\\cfrac"]),
    (Symbol::Overline, &["overline", "\\bar"]),
    (Symbol::Open(Bracket::Fract), &["\\{", "\\lbrace"]),
    (Symbol::Close(Bracket::Fract), &["\\}", "\\rbrace"]),
    (Symbol::Open(Bracket::Floor), &["⌊", "\\lfloor"]),
    (Symbol::Close(Bracket::Floor), &["⌋", "\\rfloor"]),
    (Symbol::Sign('*'), &["\\cdot", "\\times"]),
    (Symbol::Sign('/'), &["\\div"]),
    (Symbol::Sign('…'), &["\\dots", "\\ldots", "\\cdots"]),
];

/// Words that change how a formula looks, and not what it means.
const DECORATIONS: &[&str] = &["\\left", "\\right", "\\big", "\\bigl", "\\bigr", "\\mathrm", "\\displaystyle"];
const PYTHON_MODULES: &[&str] = &["math.", "np.", "numpy.", "sympy.", "sp.", "mp.", "mpmath."];

#[derive(Clone, Copy)]
pub(super) enum Word {
    Symbol(Symbol),
    Decoration,
    PythonModule,
}

/// The longest word that `text` starts with, and its length.
pub(super) fn longest(text: &[Character]) -> Option<(usize, Word)> {
    let symbols = NAMES.iter().map(|&(symbol, spellings)| (Word::Symbol(symbol), spellings));
    let words = symbols.chain([(Word::Decoration, DECORATIONS), (Word::PythonModule, PYTHON_MODULES)]);
    let is_escaped = starts_with(text, "\\");
    // Nearly every name differs in its first character already.
    let first = text.first()?.plain;
    let matches = words.flat_map(|(word, spellings)| {
        spellings.iter().filter(move |name| is_escaped || name.starts_with(first)).filter_map(move |name| {
            let skipped = usize::from(is_escaped && !name.starts_with('\\'));
            starts_with(&text[skipped..], name).then(|| (skipped + name.chars().count(), word))
        })
    });
    // Of two that are equally long the later one wins, which tells `\frac` from `frac`.
    matches.max_by_key(|(length, _)| *length)
}

/// The same in a term of a sum, which has a few more words.
pub(super) fn longest_in_term(text: &[Character]) -> Option<(usize, Word)> {
    const SIGN: [&str; 5] = ["signum", "sign", "sgn", "\\sgn", "\\sign"];
    const INDICES: &str = "ijkmnx";
    let spelled = |name: &str, word| starts_with(text, name).then_some((name.len(), word));
    let letter = text.first().map(|c| c.plain).filter(|&letter| INDICES.contains(letter));
    let sign = SIGN.into_iter().find_map(|name| spelled(name, Word::Symbol(Symbol::Function(Function::Sign))));
    sign.or_else(|| longest(text)).or_else(|| Some((1, Word::Symbol(Symbol::Variable(letter?)))))
}

/// The refusal of a word that is no name, with the nearest one if it may be a slip.
pub(super) fn unknown(word: &[Character]) -> Error {
    const QUOTED: usize = 24;
    let first = &word[0];
    if !first.plain.is_alphabetic() && first.plain != '\\' {
        let message = format!("The character “{}” has no meaning in a number.", first.plain.escape_debug());
        return Error::syntax(message).at(first.span.clone());
    }
    let typed: String = word.iter().take(QUOTED).map(|c| c.plain).collect();
    let names = NAMES.iter().flat_map(|(_, spellings)| *spellings).filter(|name| name.len() > 1 && name.is_ascii());
    let nearest = names.map(|name| (strsim::osa_distance(&typed, name), name)).min_by_key(|(distance, _)| *distance);
    let hint = match nearest {
        _ if typed == "tau" || typed == "\\tau" || typed == "τ" => "It may mean 2pi or phi.".to_owned(),
        Some((distance, name)) if typed.len() > 1 && distance <= 1 + typed.len() / 6 => {
            format!("Did you mean “{name}”?")
        }
        _ => "The names are pi, e, phi, sqrt, cbrt, root, ln, log, exp, sin, cos, tan, arctan, tanh, floor and frac."
            .to_owned(),
    };
    Error::syntax(format!("“{typed}” is not a known name. {hint}")).at(first.span.start..word[word.len() - 1].span.end)
}
