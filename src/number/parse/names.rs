//! What the words and signs of a formula mean, in the spellings of Unicode, LaTeX and the usual programs.

use super::characters::{Character, starts_with};
use super::{Function, NamedConstant, Relation};
use crate::{Error, Reason};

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
    Remainder,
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
    Ceiling,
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
            Self::Ceiling => "⌉",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbol {
    Constant(NamedConstant),
    Variable(char),
    /// A name that the line defines, by its place among the definitions.
    Defined(usize),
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
    /// One of `+ - * / ^ , ; …`, and in a question also `_ % |`.
    Sign(char),
    Relation(Relation),
    Keyword(Keyword),
}

impl Symbol {
    pub fn starts_operand(self) -> bool {
        !matches!(self, Self::Sign(_) | Self::Close(_) | Self::Overline | Self::Relation(_) | Self::Keyword(_))
    }
}

/// The words that hold a question together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    Sum,
    /// A list of terms, which is written like a sum.
    Table,
    For,
    In,
    Range,
    If,
    Infinity,
    Mod,
    And,
    Or,
    Otherwise,
    Is,
    Odd,
    Even,
}

/// Each meaning with its spellings. A backslash may stand before any of them.
const NAMES: &[(Symbol, &[&str])] = &[
    (Symbol::Constant(NamedConstant::Pi), &["pi", "π", "%pi"]),
    (Symbol::Constant(NamedConstant::E), &["e", "%e"]),
    (Symbol::Constant(NamedConstant::Phi), &["phi", "φ", "%phi", "varphi", "golden", "goldenratio", "golden_ratio"]),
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
    (Symbol::Function(Function::Ceiling), &["ceil", "ceiling"]),
    (Symbol::Function(Function::Round), &["round", "nint"]),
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
    (Symbol::Open(Bracket::Ceiling), &["⌈", "\\lceil"]),
    (Symbol::Close(Bracket::Ceiling), &["⌉", "\\rceil"]),
    (Symbol::Sign('*'), &["\\cdot", "\\times"]),
    (Symbol::Sign('/'), &["\\div"]),
    (Symbol::Sign('…'), &["\\dots", "\\ldots", "\\cdots"]),
];

/// The further words of a question.
const QUESTION_NAMES: &[(Symbol, &[&str])] = &[
    (Symbol::Function(Function::Sign), &["sign", "signum", "sgn"]),
    (Symbol::Function(Function::Abs), &["abs"]),
    (Symbol::Function(Function::Truncate), &["int", "trunc", "integerpart"]),
    (Symbol::Relation(Relation::Less), &["<", "\\lt"]),
    (Symbol::Relation(Relation::AtMost), &["<=", "≤", "⩽", "\\le", "\\leq", "\\leqslant"]),
    (Symbol::Relation(Relation::Equal), &["=", "==", "≡", "\\equiv"]),
    (Symbol::Relation(Relation::Unequal), &["!=", "<>", "≠", "\\ne", "\\neq"]),
    (Symbol::Relation(Relation::AtLeast), &[">=", "≥", "⩾", "\\ge", "\\geq", "\\geqslant"]),
    (Symbol::Relation(Relation::Greater), &[">", "\\gt"]),
    (Symbol::Keyword(Keyword::Sum), &["sum", "add", "∑", "Σ"]),
    (Symbol::Keyword(Keyword::Table), &["table", "seq"]),
    (Symbol::Keyword(Keyword::For), &["for"]),
    (Symbol::Keyword(Keyword::In), &["in"]),
    (Symbol::Keyword(Keyword::Range), &["range"]),
    (Symbol::Keyword(Keyword::If), &["if"]),
    (Symbol::Keyword(Keyword::Infinity), &["∞", "\\infty", "infinity", "inf", "oo"]),
    (Symbol::Keyword(Keyword::Mod), &["mod", "\\bmod", "\\pmod"]),
    (Symbol::Keyword(Keyword::And), &["and", "&&", "∧", "\\land", "\\wedge"]),
    (Symbol::Keyword(Keyword::Or), &["or", "∨", "\\lor", "\\vee"]),
    (Symbol::Keyword(Keyword::Otherwise), &["otherwise", "else"]),
    (Symbol::Keyword(Keyword::Is), &["is"]),
    (Symbol::Keyword(Keyword::Odd), &["odd"]),
    (Symbol::Keyword(Keyword::Even), &["even"]),
    (Symbol::Sign('…'), &["..", "to"]),
    (Symbol::Sign('_'), &["_"]),
    (Symbol::Sign('%'), &["%"]),
    (Symbol::Sign('|'), &["|", "∣", "\\mid", "\\vert", "\\lvert", "\\rvert"]),
];
const QUESTION_DECORATIONS: &[&str] = &["\\limits", "\\nolimits", "\\quad", "\\biggl", "\\biggr", "\\bigg"];
/// LaTeX's ways to set a word upright. Their braces do not even group.
const WORD_WRAPPERS: &[&str] = &["\\operatorname", "\\text", "\\textrm", "\\mathrm"];

/// Words that change how a formula looks, and not what it means.
const DECORATIONS: &[&str] = &["\\left", "\\right", "\\big", "\\bigl", "\\bigr", "\\mathrm", "\\displaystyle"];
const PYTHON_MODULES: &[&str] = &["math.", "np.", "numpy.", "sympy.", "sp.", "mp.", "mpmath."];

#[derive(Clone, Copy)]
pub(super) enum Spelling {
    Symbol(Symbol),
    Decoration,
    WordWrapper,
    PythonModule,
}

/// The longest word that `text` starts with, and its length.
pub(super) fn longest(text: &[Character]) -> Option<(usize, Spelling)> {
    longest_among(text, &mut number_words())
}

fn symbols(names: &'static [(Symbol, &[&str])]) -> impl Iterator<Item = (Spelling, &'static [&'static str])> {
    names.iter().map(|&(symbol, spellings)| (Spelling::Symbol(symbol), spellings))
}

fn number_words() -> impl Iterator<Item = (Spelling, &'static [&'static str])> {
    symbols(NAMES).chain([(Spelling::Decoration, DECORATIONS), (Spelling::PythonModule, PYTHON_MODULES)])
}

fn longest_among(
    text: &[Character],
    words: &mut dyn Iterator<Item = (Spelling, &'static [&'static str])>,
) -> Option<(usize, Spelling)> {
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

/// The longest word of a question that `text` starts with. The `defined` names go first, and any other letter is a
/// variable.
pub(super) fn longest_in_question(text: &[Character], defined: &[String]) -> Option<(usize, Spelling)> {
    let built_in = longest_built_in(text);
    let skipped = usize::from(starts_with(text, "\\"));
    let own = defined.iter().enumerate().filter_map(|(at, name)| {
        let is_here = match (built_in, name.parse::<char>()) {
            (Some((_, Spelling::Symbol(Symbol::Variable(letter)))), Ok(single)) => letter == single,
            _ => starts_with(&text[skipped..], name),
        };
        is_here.then(|| (skipped + name.chars().count(), Spelling::Symbol(Symbol::Defined(at))))
    });
    // Of two that are equally long the later one wins.
    built_in.into_iter().chain(own).max_by_key(|(length, _)| *length)
}

fn longest_built_in(text: &[Character]) -> Option<(usize, Spelling)> {
    let silent = [(Spelling::Decoration, QUESTION_DECORATIONS), (Spelling::WordWrapper, WORD_WRAPPERS)];
    longest_among(text, &mut number_words().chain(symbols(QUESTION_NAMES)).chain(silent)).or_else(|| {
        let Character { plain, typed, .. } = text.first().filter(|c| c.plain.is_ascii_alphabetic())?;
        // A sum over n often ends at N.
        let letter = if typed.is_ascii_uppercase() { *typed } else { *plain };
        Some((1, Spelling::Symbol(Symbol::Variable(letter))))
    })
}

/// The refusal of an unknown word in a question, where two letters may be a product.
pub(super) fn unknown_in_question(word: &[Character]) -> Error {
    let [first, second] = word else { return unknown(word) };
    let Some(other) = [(first, second), (second, first)].into_iter().find_map(|(index, other)| {
        ("kn".contains(index.plain) && other.plain.is_ascii_alphabetic()).then_some(other.typed)
    }) else {
        return unknown(word);
    };
    let message = format!(
        "“{}{}” is not a known name. If it is a product, give {other} a value: “…, where {other} = sqrt(2)”.",
        first.typed, second.typed
    );
    Error::new(Reason::UnknownName, message).at(first.span.start..second.span.end)
}

/// The refusal of a word that is no name, with the nearest one if it may be a slip.
pub(super) fn unknown(word: &[Character]) -> Error {
    const QUOTED: usize = 24;
    let first = &word[0];
    if !first.plain.is_alphabetic() && first.plain != '\\' {
        let message = format!("The character “{}” has no meaning in a number.", first.plain.escape_debug());
        return Error::new(Reason::UnknownName, message).at(first.span.clone());
    }
    let typed: String = word.iter().take(QUOTED).map(|c| c.plain).collect();
    let names = NAMES.iter().flat_map(|(_, spellings)| *spellings).filter(|name| name.len() > 1 && name.is_ascii());
    let nearest = names.map(|name| (strsim::osa_distance(&typed, name), name)).min_by_key(|(distance, _)| *distance);
    let hint = match nearest {
        _ if typed == "tau" || typed == "\\tau" || typed == "τ" => "It may mean 2pi or phi.".to_owned(),
        Some((distance, name)) if typed.len() > 1 && distance <= 1 + typed.len() / 6 => {
            format!("Did you mean “{name}”?")
        }
        _ => "The names are pi, e, phi, sqrt, cbrt, root, ln, log, exp, sin, cos, tan, arctan, tanh, floor, ceil, round and frac. \
              Say anything else as a formula."
            .to_owned(),
    };
    Error::new(Reason::UnknownName, format!("“{typed}” is not a known name. {hint}"))
        .at(first.span.start..word[word.len() - 1].span.end)
}
