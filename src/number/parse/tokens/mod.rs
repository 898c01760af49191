//! Splitting text into numerals, names and signs. What a bracket or a comma means is settled here.

mod angle_brackets;
mod arguments;
mod frame;

pub(super) use angle_brackets::pair_angle_brackets;

use super::characters::Character;
use super::names::{self, Bracket, Keyword, Spelling, Symbol};
use super::numeral::{self, Numeral};
use super::sentence::Text;
use super::{Expected, Function, brackets};
use crate::error::Span;
use crate::{Error, Reason, Result};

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

/// Of a number or an index.
pub(super) fn scan(text: &[Character], expected: Expected) -> Result<Vec<Token>> {
    scan_all(frame::without(text), expected, &[])
}

/// Of the formula in a line that has `defined` these names.
pub(super) fn scan_question(text: &[Character], defined: &[String]) -> Result<Vec<Token>> {
    scan_all(text, Expected::Question, defined)
}

fn scan_all(rest: &[Character], expected: Expected, defined: &[String]) -> Result<Vec<Token>> {
    let mut scanner = Scanner { rest, expected, defined, tokens: Vec::new(), lists: Vec::new() };
    scanner.scan_rest()?;
    Ok(scanner.tokens)
}

pub(super) fn spelled(text: &[Character]) -> String {
    text.iter().map(|c| c.plain).collect()
}

/// The digits that `text` starts with, written in the given figures.
fn small_digits(text: &[Character], figures: [char; 10]) -> String {
    let digit = |c: &Character| figures.into_iter().zip('0'..='9').find(|(figure, _)| *figure == c.plain);
    text.iter().map_while(digit).map(|(_, digit)| digit).collect()
}

struct Scanner<'a> {
    rest: &'a [Character],
    expected: Expected,
    defined: &'a [String],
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
        if matches!(symbol, Symbol::Close(_)) {
            self.lists.pop();
        }
        self.emit(length, [Lexeme::Symbol(symbol)]);
    }

    fn scan_rest(&mut self) -> Result<()> {
        while !self.rest.is_empty() {
            self.scan_token()?;
        }
        Ok(())
    }

    fn scan_token(&mut self) -> Result<()> {
        let first = self.plain(0);
        match first {
            ' ' | '\u{305}' => self.emit(1, []),
            '0'..='9' => self.scan_numeral()?,
            '.' if self.plain(1).is_ascii_digit() => self.scan_numeral()?,
            '+' | '-' | '*' | '/' | '^' | ',' | ';' | '…' => self.emit_symbol(1, Symbol::Sign(first)),
            '(' | '[' | '{' => self.scan_open(Bracket::of(first))?,
            ')' | ']' | '}' => self.emit_symbol(1, Symbol::Close(Bracket::of(first))),
            // Sage may name the second argument of a logarithm.
            'b' if self.last() == Some(Symbol::Sign(',')) && self.is_in_logarithm() => self.scan_base_keyword()?,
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
        let (numeral, length) = numeral::scan(self.rest, self.expected, in_list)?;
        let overlined = self.plain(length) == '\u{305}';
        let overline = overlined.then_some(Lexeme::Symbol(Symbol::Overline));
        self.emit(length, overline.into_iter().chain([Lexeme::Numeral(numeral)]));
        Ok(())
    }

    fn scan_open(&mut self, bracket: Bracket) -> Result<()> {
        let inside = brackets::inside(self.rest);
        let in_list = self.lists.last() == Some(&true);
        let may_be_list = match bracket {
            Bracket::Square => !in_list,
            _ => bracket == Bracket::Curly && self.tokens.is_empty(),
        };
        let (symbol, has_list) = match self.last() {
            Some(
                Symbol::Binary(_)
                | Symbol::Keyword(Keyword::Sum | Keyword::Table | Keyword::Range | Keyword::In)
                | Symbol::Sign('_'),
            ) => (Symbol::Open(bracket), true),
            Some(Symbol::Function(_) | Symbol::Indexed(_)) => (Symbol::Open(bracket), false),
            _ if may_be_list && brackets::is_continued_fraction(inside) => (Symbol::OpenList(bracket), true),
            // At the start of the text these braces would be Mathematica's list of partial quotients.
            Some(Symbol::Sign('+' | '-' | '*' | '/') | Symbol::Open(_)) if bracket == Bracket::Curly && !in_list => {
                self.refuse_either_comma(0, |first, second| {
                    [format!("({first}.{second})"), format!("[{first}; {second}]")]
                })?;
                (Symbol::Open(bracket), false)
            }
            _ => (Symbol::Open(bracket), in_list),
        };
        self.lists.push(has_list);
        self.emit_symbol(1, symbol);
        Ok(())
    }

    fn scan_superscript(&mut self) {
        let negative = self.plain(0) == '⁻';
        let digits = small_digits(&self.rest[negative.into()..], SUPERSCRIPTS);
        let length = usize::from(negative) + digits.len();
        let symbols =
            [Some(Symbol::Sign('^')), Some(Symbol::Open(Bracket::Curly)), negative.then_some(Symbol::Sign('-'))];
        let numeral = (!digits.is_empty()).then(|| Lexeme::Numeral(Numeral::integer(digits)));
        let lexemes = symbols.into_iter().flatten().map(Lexeme::Symbol).chain(numeral);
        self.emit(length, lexemes.chain([Lexeme::Symbol(Symbol::Close(Bracket::Curly))]));
    }

    fn scan_vulgar_fraction(&mut self, top: &str, bottom: &str) -> Result<()> {
        if let Some(Token { lexeme: Lexeme::Numeral(Numeral { whole, .. }), span }) = self.tokens.last() {
            let error = Error::ambiguous(&format!("{whole}+{top}/{bottom}"), &format!("{whole}*{top}/{bottom}"));
            return Err(error.at(span.start..self.span(1).end));
        }
        let [top, bottom] = [top, bottom].map(|digits| Lexeme::Numeral(Numeral::integer(digits)));
        self.emit(1, [Lexeme::Symbol(Symbol::Frac), top, bottom]);
        Ok(())
    }

    /// Names may run together, as in `sqrtpi`, but a word must split into names completely, and one variable at most.
    fn scan_word(&mut self) -> Result<()> {
        let letters = |text: &[Character]| text.iter().take_while(|c| c.plain.is_ascii_alphabetic()).count();
        let word = &self.rest[..1 + letters(&self.rest[1..])];
        let after_word = self.rest.len() - word.len();
        let is_question = self.expected == Expected::Question;
        let defined = self.defined;
        let longest = |text| if is_question { names::longest_in_question(text, defined) } else { names::longest(text) };
        let unknown = if is_question { names::unknown_in_question } else { names::unknown };
        if is_question {
            self.refuse_a_number()?;
        }
        let mut is_python = false;
        let mut has_variable = false;
        let first_token = self.tokens.len();
        while self.rest.len() > after_word || is_python && letters(self.rest) > 0 {
            match longest(self.rest) {
                None if is_python => return Ok(()),
                None => return Err(unknown(word)),
                Some((length, Spelling::Symbol(symbol))) => {
                    if matches!(symbol, Symbol::Variable(_)) {
                        // `sinh(n)` is no sine of h.
                        let is_joined =
                            self.tokens.len() > first_token && matches!(self.last(), Some(Symbol::Function(_)));
                        if std::mem::replace(&mut has_variable, true) || is_joined && self.plain(1) == '(' {
                            return Err(unknown(word));
                        }
                    }
                    // PARI's `sqrtint` is no root of a whole part.
                    if symbol == Symbol::Function(Function::Truncate) && self.tokens.len() > first_token {
                        return Err(unknown(word));
                    }
                    self.scan_name(length, symbol, std::mem::take(&mut is_python))?;
                }
                Some((length, Spelling::WordWrapper)) if self.plain(length) == '{' => self.scan_wrapped(length)?,
                Some((length, ignored)) => {
                    is_python = matches!(ignored, Spelling::PythonModule);
                    self.emit(length, []);
                }
            }
        }
        Ok(())
    }

    fn refuse_a_number(&self) -> Result<()> {
        let length = 1 + self.rest[1..].iter().take_while(|c| c.plain.is_ascii_digit()).count();
        let Some(id) = Text::new(&self.rest[..length]).a_number() else { return Ok(()) };
        let may_be_title = self.tokens.is_empty() && length < self.rest.len();
        let advice = match may_be_title {
            true => format!(
                "If {id} is the title of this line, put a colon after it. Otherwise put its formula in its place."
            ),
            false => format!("Put the formula of {id} in its place."),
        };
        let message = format!("An A-number is read only where it stands alone. {advice}");
        let span = self.span(length);
        let as_title = may_be_title.then(|| format!("{id}:"));
        Err(Error::new(Reason::Invalid, message).offering(&span, as_title).at(span))
    }

    /// `\operatorname{sgn}` is `sgn`. The braces open at `at`.
    fn scan_wrapped(&mut self, at: usize) -> Result<()> {
        let words = brackets::inside(&self.rest[at..]);
        let after = self.rest.get(at + words.len() + 2..).filter(|_| words.iter().all(|c| c.plain != '{'));
        let after = after.ok_or_else(|| Error::syntax("These braces must hold plain words.").at(self.span(at + 1)))?;
        self.rest = words;
        // Set upright, this word is no fraction.
        if spelled(words) == "frac" {
            self.emit_symbol(words.len(), Symbol::Function(Function::EitherFract));
        }
        self.scan_rest()?;
        self.rest = after;
        Ok(())
    }
}
