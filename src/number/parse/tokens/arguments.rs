//! Names whose meaning depends on the brackets and commas after them, such as `log` and `sqrt[`.

use super::{Lexeme, Scanner, small_digits, spelled};
use crate::number::parse::Function;
use crate::number::parse::brackets::{self, Commas};
use crate::number::parse::characters::{Character, starts_with};
use crate::number::parse::names::{self, Binary, Bracket, Indexed, Keyword, Spelling, Symbol};
use crate::number::parse::numeral::Numeral;
use crate::{Error, Result};

const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

impl Scanner<'_> {
    /// The inside of the bracket that opens at `at`, if one does.
    fn bracket_at(&self, at: usize) -> Option<&[Character]> {
        matches!(self.plain(at), '(' | '[' | '{').then(|| brackets::inside(&self.rest[at..]))
    }

    /// The first place from `at` on that is no space and no `\left`.
    fn skip_blanks(&self, at: usize) -> usize {
        let at = at + self.rest.iter().skip(at).take_while(|c| c.plain == ' ').count();
        match self.rest.get(at..).and_then(names::longest) {
            Some((length, Spelling::Decoration)) => at + length,
            _ => at,
        }
    }

    /// Refuses the text up to the end of the bracket at `at`, which has these two readings.
    fn ambiguous(&self, at: usize, [one, other]: [String; 2]) -> Error {
        let length = at + brackets::inside(&self.rest[at..]).len() + 2;
        Error::ambiguous(&one, &other).at(self.span(length.min(self.rest.len())))
    }

    /// Refuses the bracket at `at` if its comma may be a decimal one. `readings` gets the two sides of that comma.
    pub(super) fn refuse_either_comma(&self, at: usize, readings: impl Fn(&str, &str) -> [String; 2]) -> Result<()> {
        let Some(inside) = self.bracket_at(at) else { return Ok(()) };
        let Commas::Either(comma) = brackets::commas(inside) else { return Ok(()) };
        Err(self.ambiguous(at, readings(&spelled(&inside[..comma]), &spelled(&inside[comma + 1..]))))
    }

    pub(super) fn scan_name(&mut self, length: usize, symbol: Symbol, is_python: bool) -> Result<()> {
        let next = self.skip_blanks(length);
        let symbol = match symbol {
            Symbol::Function(Function::Ln) if self.plain(length - 1) == 'g' => return self.scan_log(length, is_python),
            Symbol::Function(Function::Root(2)) if self.plain(next) == '[' => self.root_with_square_bracket(next)?,
            Symbol::Binary(Binary::Root) if self.follows_index(next).is_some() => Symbol::Indexed(Indexed::Root),
            // LaTeX's fraction, without its backslash.
            Symbol::Function(Function::EitherFract) if !matches!(self.plain(next), '(' | '[') => Symbol::Frac,
            Symbol::Function(Function::EitherFract) => {
                self.refuse_either_comma(next, |top, bottom| {
                    [format!("frac({top}.{bottom})"), format!("({top})/({bottom})")]
                })?;
                symbol
            }
            Symbol::Function(Function::Arctan) => {
                self.refuse_either_comma(next, |x, y| {
                    [format!("arctan({x}.{y})"), "the arctan of a quotient".to_owned()]
                })?;
                symbol
            }
            // With no operand before it, this is the function `Mod[x, 2]`.
            Symbol::Keyword(Keyword::Mod) if !self.follows_operand() && self.bracket_at(next).is_some() => {
                Symbol::Binary(Binary::Remainder)
            }
            Symbol::Open(_) => {
                // `\{1,5\}` is more likely a set than the fractional part of 1.5, and as a list it is refused.
                self.lists.push(symbol == Symbol::Open(Bracket::Fract));
                symbol
            }
            _ => symbol,
        };
        self.emit_symbol(length, symbol);
        Ok(())
    }

    fn follows_operand(&self) -> bool {
        let ends_operand = |symbol| {
            matches!(symbol, Symbol::Close(_) | Symbol::Constant(_) | Symbol::Variable(_) | Symbol::Defined(_))
        };
        !self.tokens.is_empty() && self.last().is_none_or(ends_operand)
    }

    /// The bracket that follows a square one at `at`, as in `[3](2)`, if that square one holds no list.
    fn follows_index(&self, at: usize) -> Option<usize> {
        let index =
            self.bracket_at(at).filter(|inside| self.plain(at) == '[' && brackets::commas(inside) == Commas::None)?;
        Some(self.skip_blanks(at + index.len() + 2)).filter(|&next| matches!(self.plain(next), '(' | '{'))
    }

    /// `sqrt[3]` is Mathematica's √3, but LaTeX's `\sqrt[3]` starts a cube root.
    fn root_with_square_bracket(&self, at: usize) -> Result<Symbol> {
        match self.follows_index(at) {
            _ if self.plain(0) == '\\' => Ok(Symbol::Indexed(Indexed::Root)),
            Some(next) if self.plain(next) == '{' => Ok(Symbol::Indexed(Indexed::Root)),
            Some(next) if !self.rest[0].typed.is_uppercase() => {
                let [index, argument] = [at, next].map(|at| spelled(brackets::inside(&self.rest[at..])));
                Err(self.ambiguous(next, [format!("root({argument}, {index})"), format!("sqrt({index})*({argument})")]))
            }
            _ => Ok(Symbol::Function(Function::Root(2))),
        }
    }

    /// `log`, with a base in any of its places or without one.
    fn scan_log(&mut self, length: usize, is_python: bool) -> Result<()> {
        if let Some((base_length, base)) = self.small_base(length) {
            self.emit_symbol(length, Symbol::Indexed(Indexed::Logarithm));
            self.emit(base_length, base.map(Lexeme::Numeral));
            return Ok(());
        }
        let next = self.skip_blanks(length);
        let symbol = match (self.plain(next), self.bracket_at(next).map(brackets::commas)) {
            ('[', Some(Commas::Either(_) | Commas::Separate)) => Symbol::Binary(Binary::BaseAndLogarithm),
            // Maple's `log[2](3)`. With a capital it is Mathematica's product of ln 2 and 3.
            ('[', _) if self.follows_index(next).is_some() && !self.rest[0].typed.is_uppercase() => {
                Symbol::Indexed(Indexed::Logarithm)
            }
            ('(', Some(Commas::Separate)) => Symbol::Binary(Binary::Logarithm),
            ('(', Some(Commas::Either(_))) if is_python => Symbol::Binary(Binary::Logarithm),
            _ => {
                self.refuse_either_comma(next, |x, base| {
                    [format!("log({x}, {base}), to the base {base},"), format!("ln({x}.{base})")]
                })?;
                Symbol::Function(Function::Ln)
            }
        };
        self.emit_symbol(length, symbol);
        Ok(())
    }

    /// A base that is joined to `log` at `at`, as in `log₂`, `log2(` or `log_2`: its length, and its value if it is
    /// in digits. After a bare `_` the grammar reads the base.
    fn small_base(&self, at: usize) -> Option<(usize, Option<Numeral>)> {
        let digits_at = |at: usize| {
            spelled(&self.rest[at..at + self.rest[at..].iter().take_while(|c| c.plain.is_ascii_digit()).count()])
        };
        let (mark, digits) = match self.plain(at) {
            '_' => (1, digits_at(at + 1)),
            // Without a bracket, `log2` is ln 2.
            '0'..='9' => (0, Some(digits_at(at)).filter(|digits| self.bracket_at(at + digits.len()).is_some())?),
            _ => (0, Some(small_digits(&self.rest[at..], SUBSCRIPTS)).filter(|digits| !digits.is_empty())?),
        };
        let digits = match digits.chars().next() {
            None => return Some((mark, None)),
            Some(_) if self.plain(at + mark + digits.len()) == '.' => return Some((mark, None)).filter(|_| mark > 0),
            // LaTeX lowers one digit. No base is 1, so `\log_10` is taken as it is meant.
            Some(first @ '2'..='9') if mark > 0 && self.plain(0) == '\\' => first.to_string(),
            Some(_) => digits,
        };
        Some((mark + digits.len(), Some(Numeral::integer(digits))))
    }

    pub(super) fn is_in_logarithm(&self) -> bool {
        self.tokens.iter().any(|token| matches!(token.lexeme, Lexeme::Symbol(Symbol::Binary(Binary::Logarithm))))
    }

    /// Drops `base=`.
    pub(super) fn scan_base_keyword(&mut self) -> Result<()> {
        let sign = self.skip_blanks("base".len());
        if !starts_with(self.rest, "base") || self.plain(sign) != '=' {
            return self.scan_word();
        }
        self.emit(sign + 1, []);
        Ok(())
    }
}
