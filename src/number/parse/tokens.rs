//! Splitting text into numerals, names and signs, in the spellings of Unicode, LaTeX, Mathematica,
//! PARI and Python.

use super::Purpose;
use super::characters::Character;
use super::numeral::{self, Numeral};
use crate::error::Span;
use crate::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Constant {
    Pi,
    E,
    Phi,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Root(u8),
    Ln,
    Exp,
}

/// A function of two arguments: `pow(2, 3)`, `Rational(3, 2)`, `root(2, 3)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Binary {
    Power,
    Fraction,
    Root,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbol {
    Constant(Constant),
    Function(Function),
    Binary(Binary),
    /// LaTeX's `\frac`.
    Frac,
    /// LaTeX's `\sqrt[`, which a degree follows.
    RootDegree,
    Overline,
    /// The bracket that opens a continued fraction.
    OpenList,
    Open(char),
    Close(char),
    /// One of `+ - * / ^ , ; …`.
    Sign(char),
}

#[derive(Clone, Debug)]
pub(super) enum Lexeme {
    Numeral(Numeral),
    Symbol(Symbol),
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub lexeme: Lexeme,
    pub span: Span,
}

/// Each meaning with its spellings. `None` marks words that only decorate.
const NAMES: [(Option<Symbol>, &[&str]); 17] = [
    (Some(Symbol::Constant(Constant::Pi)), &["pi", "π"]),
    (Some(Symbol::Constant(Constant::E)), &["e"]),
    (Some(Symbol::Constant(Constant::Phi)), &["phi", "φ", "varphi", "golden", "goldenratio", "golden_ratio"]),
    (Some(Symbol::Function(Function::Root(2))), &["sqrt", "√"]),
    (Some(Symbol::Function(Function::Root(3))), &["cbrt", "∛", "cuberoot"]),
    (Some(Symbol::Function(Function::Root(4))), &["∜"]),
    (Some(Symbol::Function(Function::Ln)), &["ln", "log"]),
    (Some(Symbol::Function(Function::Exp)), &["exp"]),
    (Some(Symbol::Binary(Binary::Power)), &["pow", "power"]),
    (Some(Symbol::Binary(Binary::Fraction)), &["rational", "fraction"]),
    (Some(Symbol::Binary(Binary::Root)), &["root", "sqrtn", "surd"]),
    (Some(Symbol::Frac), &["\\frac", "\\dfrac", "\\tfrac", "\\cfrac"]),
    (Some(Symbol::Overline), &["overline", "\\bar"]),
    (Some(Symbol::Sign('*')), &["\\cdot", "\\times"]),
    (Some(Symbol::Sign('/')), &["\\div"]),
    (Some(Symbol::Sign('…')), &["\\dots", "\\ldots", "\\cdots"]),
    (
        None,
        &[
            "\\left",
            "\\right",
            "\\big",
            "\\bigl",
            "\\bigr",
            "\\mathrm",
            "\\displaystyle",
            "math.",
            "np.",
            "numpy.",
            "sympy.",
            "sp.",
            "mp.",
            "mpmath.",
        ],
    ),
];

/// What may stand before `=`, as in `ξ = 2√2`.
const SUBJECTS: [&str; 7] = ["ξ", "xi", "\\xi", "γ", "gamma", "\\gamma", "n"];
const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const VULGAR_FRACTIONS: [(char, &str, &str); 7] = [
    ('½', "1", "2"),
    ('⅓', "1", "3"),
    ('⅔', "2", "3"),
    ('¼', "1", "4"),
    ('¾', "3", "4"),
    ('⅕', "1", "5"),
    ('⅛', "1", "8"),
];

pub(super) fn scan(mut text: &[Character], purpose: Purpose) -> Result<Vec<Token>> {
    if let Some(equals) = text.iter().position(|c| c.plain == '=')
        && SUBJECTS.contains(&text[..equals].iter().map(|c| c.plain).collect::<String>().trim())
    {
        text = &text[equals + 1..];
    }
    let mut scanner = Scanner { rest: text, purpose, tokens: Vec::new(), lists: Vec::new() };
    while !scanner.rest.is_empty() {
        scanner.scan_token()?;
    }
    // PARI and Mathematica end a statement with a semicolon.
    if scanner.last() == Some(Symbol::Sign(';')) {
        scanner.tokens.pop();
    }
    Ok(scanner.tokens)
}

struct Scanner<'a> {
    rest: &'a [Character],
    purpose: Purpose,
    tokens: Vec<Token>,
    /// For each open bracket, whether commas inside it separate.
    lists: Vec<bool>,
}

impl Scanner<'_> {
    fn plain(&self, at: usize) -> char {
        self.rest.get(at).map_or('\0', |c| c.plain)
    }

    fn last(&self) -> Option<Symbol> {
        match self.tokens.last()?.lexeme {
            Lexeme::Symbol(symbol) => Some(symbol),
            Lexeme::Numeral(_) => None,
        }
    }

    fn span(&self, length: usize) -> Span {
        self.rest[0].span.start..self.rest[length - 1].span.end
    }

    fn emit(&mut self, length: usize, lexemes: impl IntoIterator<Item = Lexeme>) {
        let span = self.span(length);
        self.tokens.extend(lexemes.into_iter().map(|lexeme| Token { lexeme, span: span.clone() }));
        self.rest = &self.rest[length..];
    }

    fn emit_symbol(&mut self, length: usize, symbol: Symbol) {
        self.emit(length, [Lexeme::Symbol(symbol)]);
    }

    fn scan_token(&mut self) -> Result<()> {
        let first = self.plain(0);
        match first {
            ' ' | '\u{305}' => self.emit(1, []),
            '0'..='9' => self.scan_numeral()?,
            '.' if self.plain(1).is_ascii_digit() => self.scan_numeral()?,
            '+' | '-' | '*' | '/' | '^' | ',' | ';' | '…' => self.emit_symbol(1, Symbol::Sign(first)),
            '(' | '[' | '{' => self.scan_open(first),
            ')' | ']' | '}' => {
                self.lists.pop();
                self.emit_symbol(1, Symbol::Close(first));
            }
            _ if first == '⁻' || SUPERSCRIPTS.contains(&first) => self.scan_superscript(),
            _ => match VULGAR_FRACTIONS.iter().find(|(sign, ..)| *sign == first) {
                Some(&(_, top, bottom)) => self.scan_vulgar_fraction(top, bottom)?,
                None => self.scan_word()?,
            },
        }
        Ok(())
    }

    fn scan_numeral(&mut self) -> Result<()> {
        // `\frac12` takes one digit for each part.
        if self.last() == Some(Symbol::Frac) {
            for _ in 0..2 {
                if self.plain(0).is_ascii_digit() {
                    self.emit(1, [Lexeme::Numeral(Numeral::integer(self.plain(0)))]);
                }
            }
            if self.last().is_none() {
                return Ok(());
            }
        }
        let in_list = self.lists.last() == Some(&true);
        let (numeral, length) = numeral::scan(self.rest, self.purpose, in_list)?;
        let overlined = self.plain(length) == '\u{305}';
        let overline = overlined.then_some(Lexeme::Symbol(Symbol::Overline));
        self.emit(length, overline.into_iter().chain([Lexeme::Numeral(numeral)]));
        Ok(())
    }

    fn scan_open(&mut self, bracket: char) {
        let is_argument = matches!(self.last(), Some(Symbol::Function(_) | Symbol::Binary(_)));
        let in_list = self.lists.last() == Some(&true);
        let may_open_list = bracket == '[' && !is_argument || bracket == '{' && self.tokens.is_empty();
        let mut inside = self.rest[1..].iter().map(|c| c.plain).take_while(|c| !matches!(c, ']' | '}'));
        let opens_list = may_open_list
            && !in_list
            && (inside.any(|c| matches!(c, ';' | ',' | '\u{305}')) || self.overline_follows());
        self.lists.push(opens_list || in_list && !is_argument || matches!(self.last(), Some(Symbol::Binary(_))));
        self.emit_symbol(1, if opens_list { Symbol::OpenList } else { Symbol::Open(bracket) });
    }

    fn overline_follows(&self) -> bool {
        starts_with(&self.rest[1..], "\\overline")
    }

    fn scan_superscript(&mut self) {
        let negative = self.plain(0) == '⁻';
        let digit = |c: &Character| char::from_digit(SUPERSCRIPTS.iter().position(|&s| s == c.plain)? as u32, 10);
        let digits: String = self.rest[negative.into()..].iter().map_while(digit).collect();
        let length = usize::from(negative) + digits.len();
        let symbols = [Some(Symbol::Sign('^')), Some(Symbol::Open('{')), negative.then_some(Symbol::Sign('-'))];
        let numeral = (!digits.is_empty()).then(|| Lexeme::Numeral(Numeral::integer(digits)));
        let lexemes = symbols.into_iter().flatten().map(Lexeme::Symbol).chain(numeral);
        self.emit(length, lexemes.chain([Lexeme::Symbol(Symbol::Close('}'))]));
    }

    fn scan_vulgar_fraction(&mut self, top: &str, bottom: &str) -> Result<()> {
        if let Some(Token { lexeme: Lexeme::Numeral(Numeral { whole, .. }), span }) = self.tokens.last() {
            let message =
                format!("This may mean {whole}+{top}/{bottom} or {whole}*{top}/{bottom}. Type one of the two.");
            return Err(Error::syntax(message).at(span.start..self.span(1).end));
        }
        let [top, bottom] = [top, bottom].map(|digits| Lexeme::Numeral(Numeral::integer(digits)));
        self.emit(1, [Lexeme::Symbol(Symbol::Frac), top, bottom]);
        Ok(())
    }

    /// Names may run together, as in `sqrtpi`, but a word must split into names completely.
    fn scan_word(&mut self) -> Result<()> {
        let word_length = 1 + self.rest[1..].iter().take_while(|c| c.plain.is_ascii_alphabetic()).count();
        let (start, mut taken) = (self.rest, 0);
        while taken < word_length {
            let Some((length, symbol)) = longest_name(self.rest) else {
                self.rest = start;
                return Err(self.unknown(word_length));
            };
            let takes_degree = self.plain(0) == '\\' && self.plain(length) == '[';
            if symbol == Some(Symbol::Function(Function::Root(2))) && takes_degree {
                self.emit_symbol(length, Symbol::RootDegree);
            } else {
                self.emit(length, symbol.map(Lexeme::Symbol));
            }
            taken += length;
        }
        Ok(())
    }

    fn unknown(&self, length: usize) -> Error {
        let first = self.plain(0);
        if !first.is_alphabetic() && first != '\\' {
            return Error::syntax(format!("The character “{}” has no meaning in a number.", first.escape_debug()))
                .at(self.span(1));
        }
        let word: String = self.rest[..length.min(24)].iter().map(|c| c.plain).collect();
        let names = NAMES.iter().filter(|(symbol, _)| symbol.is_some()).flat_map(|(_, spellings)| *spellings);
        let near = names.filter(|name| word.len() > 1 && name.len() > 1 && name.is_ascii());
        let nearest = near.map(|name| (strsim::osa_distance(&word, name), name)).min_by_key(|(distance, _)| *distance);
        let hint = match nearest {
            Some((distance, name)) if distance <= 1 + word.len() / 6 => format!("Did you mean “{name}”?"),
            _ => "The names are pi, e, phi, sqrt, cbrt, root, ln and exp.".to_owned(),
        };
        Error::syntax(format!("“{word}” is not a known name. {hint}")).at(self.span(length))
    }
}

fn starts_with(text: &[Character], prefix: &str) -> bool {
    text.iter().map(|c| c.plain).take(prefix.chars().count()).eq(prefix.chars())
}

/// The longest name that `text` starts with. A backslash may stand before any name.
fn longest_name(text: &[Character]) -> Option<(usize, Option<Symbol>)> {
    let escaped = starts_with(text, "\\");
    let spellings = NAMES.iter().flat_map(|(symbol, spellings)| spellings.iter().map(|name| (*name, *symbol)));
    let found = spellings.filter_map(|(name, symbol)| {
        let skip = usize::from(escaped && !name.starts_with('\\'));
        starts_with(&text[skip..], name).then(|| (skip + name.chars().count(), symbol))
    });
    found.max_by_key(|(length, _)| *length)
}
