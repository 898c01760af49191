//! A whole question: a statement, or a sum in the notation of LaTeX, the OEIS or a program.
//!
//! ```text
//! question = statement | "Σ" { "_" range | "^" limit } sum | "Σ" "(" call ")"
//! range    = ( letter "=" sum [ ".." limit ] | letter relation sum | sum "≤" letter [ "≤" limit ] | letter | sum )
//!            [ "," letter ( "odd" | "even" ) ]
//! call     = letter "=" sum "," limit "," statement                    PARI
//!          | statement "," "{" letter [ "," sum ] "," limit [ "," sum ] "}"   Mathematica, SymPy
//!          | statement "," range                                       Maple
//!          | statement "," letter "," sum "," limit                    Sage, Maxima
//!          | statement "for" letter "in" ( "range(" sums ")" | "[" sum ".." limit "]" )   Python, Sage
//! ```

use super::Parser;
use crate::number::parse::expression::BareBrackets;
use crate::number::parse::names::{Bracket, Keyword, Symbol};
use crate::number::parse::numeral::Numeral;
use crate::number::parse::{Expression, Form, Relation};
use crate::{Error, Reason, Result};

const COMMA: Symbol = Symbol::Sign(',');
const DOTS: Symbol = Symbol::Sign('…');

pub(in crate::number::parse) struct Asked {
    pub term: Expression,
    pub range: IndexRange,
    /// Whether it is a sum or a list, and no bare term.
    pub has_range: bool,
    pub is_summed: bool,
    pub bare_brackets: Vec<BareBrackets>,
}

impl Asked {
    fn new(term: Expression, range: IndexRange) -> Self {
        Self { term, range, has_range: true, is_summed: false, bare_brackets: Vec::new() }
    }
}

/// The indices of a sum. Its upper limit is read and not kept: the walk is the same wherever it stops.
#[derive(Default)]
pub(in crate::number::parse) struct IndexRange {
    pub letter: Option<char>,
    /// 1 if it is not given.
    pub first: Option<Expression>,
    pub is_first_left_out: bool,
    /// 1 if it is not given.
    pub stride: Option<Expression>,
    /// Whether the odd or the even indices are taken, if not all are.
    pub is_odd: Option<bool>,
}

impl Parser<'_> {
    pub(super) fn question(&mut self) -> Result<Asked> {
        let is_summed = self.accept_word(Keyword::Sum);
        if !is_summed && !self.accept_word(Keyword::Table) {
            return Ok(Asked { has_range: false, ..Asked::new(self.statement()?, IndexRange::default()) });
        }
        let asked = match self.peek() {
            Some(Symbol::Open(Bracket::Round | Bracket::Square)) if self.closes_at(self.tokens.len() - 1) => {
                self.in_brackets(Self::call_of_sum)
            }
            _ => self.sum_with_limits(),
        }?;
        Ok(Asked { is_summed, ..asked })
    }

    /// Whether the bracket that comes next is closed by the token `at`.
    fn closes_at(&self, at: usize) -> bool {
        let mut depth = 0;
        let closing = (self.next..self.tokens.len()).find(|&at| {
            depth += match self.symbol_at(at) {
                Some(Symbol::Open(_) | Symbol::OpenList(_)) => 1,
                Some(Symbol::Close(_)) => -1,
                _ => 0,
            };
            depth == 0
        });
        closing == Some(at)
    }

    fn in_brackets<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let (Some(Symbol::Open(bracket)), opened) = (self.peek(), self.here()) else { return Err(self.unexpected()) };
        self.advance();
        let inside = read(self)?;
        self.close(bracket, opened)?;
        Ok(inside)
    }

    fn expect(&mut self, symbol: Symbol) -> Result<()> {
        if self.accept(symbol) { Ok(()) } else { Err(self.unexpected()) }
    }

    fn letter(&mut self) -> Result<char> {
        let Some(Symbol::Variable(letter)) = self.peek() else { return Err(self.unexpected()) };
        self.advance();
        Ok(letter)
    }

    fn upper_limit(&mut self) -> Result<()> {
        let at_infinity = self.next + usize::from(self.peek() == Some(Symbol::Sign('+')));
        if self.symbol_at(at_infinity) != Some(Symbol::Keyword(Keyword::Infinity)) {
            return self.sum().map(drop);
        }
        self.next = at_infinity;
        self.advance();
        Ok(())
    }

    fn sum_with_limits(&mut self) -> Result<Asked> {
        let has_upper = self.superscript()?;
        let range = match (self.accept(Symbol::Sign('_')), self.peek()) {
            (false, _) => IndexRange::default(),
            (true, Some(Symbol::Open(_))) => self.in_brackets(Self::range)?,
            (true, _) => IndexRange::of(self.primary()?),
        };
        if !has_upper {
            self.superscript()?;
        }
        let term = self.sum()?;
        if matches!(self.peek(), Some(Symbol::Relation(_) | Symbol::Keyword(Keyword::Mod | Keyword::Is))) {
            let message = "This may be said of the whole sum, or of its term. Type the sum alone, or put the term in \
                           brackets. The sequences view lists where a sum is positive, zero or negative.";
            return Err(Error::new(Reason::Ambiguous, message).at(self.here()));
        }
        Ok(Asked::new(term, range))
    }

    /// Reads the upper limit if it comes next, and says whether it did.
    fn superscript(&mut self) -> Result<bool> {
        if !self.accept(Symbol::Sign('^')) {
            return Ok(false);
        }
        if matches!(self.peek(), Some(Symbol::Open(_))) {
            self.in_brackets(Self::upper_limit)?;
        } else if !self.accept_word(Keyword::Infinity) {
            self.primary()?;
        }
        Ok(true)
    }

    fn range(&mut self) -> Result<IndexRange> {
        let mut range = self.bounds_of_range()?;
        if self.accept(COMMA) || self.accept_word(Keyword::And) {
            let is_of_index = range.letter.is_some_and(|letter| self.accept(Symbol::Variable(letter)));
            range.is_odd = Some(self.parity()?.filter(|_| is_of_index).ok_or_else(|| self.unknown_condition())?);
        } else if let Some(is_odd) = self.parity()? {
            range.is_odd = Some(is_odd);
        }
        if self.peek() == Some(Symbol::Sign('|')) { Err(self.unknown_condition()) } else { Ok(range) }
    }

    fn bounds_of_range(&mut self) -> Result<IndexRange> {
        use Relation::{AtLeast, AtMost, Equal, Greater, Less};
        let mut range = IndexRange::of(self.sum()?);
        match (range.letter, self.accept_relation()) {
            (_, None) => {}
            (Some(_), Some(Less | AtMost)) => self.upper_limit()?,
            (Some(_), Some(relation @ (Equal | AtLeast | Greater))) => {
                range.first = Some(self.sum()?);
                range.is_first_left_out = relation == Greater;
                if relation == Equal && self.accept(DOTS) {
                    self.upper_limit()?;
                }
            }
            (None, Some(relation @ (Less | AtMost))) => {
                range.letter = Some(self.letter()?);
                range.is_first_left_out = relation == Less;
                if self.accept(Symbol::Relation(Less)) || self.accept(Symbol::Relation(AtMost)) {
                    self.upper_limit()?;
                }
            }
            _ => return Err(self.unknown_condition()),
        }
        Ok(range)
    }

    fn unknown_condition(&self) -> Error {
        let message = "With this condition the indices do not go up in equal steps, so the terms make no rotation. A \
                       sum may run over all whole numbers from some start, or over the odd or the even ones.";
        Error::new(Reason::NoRotation, message).at(self.here())
    }

    fn is_at_assignment(&self) -> bool {
        matches!(self.peek(), Some(Symbol::Variable(_)))
            && self.symbol_at(self.next + 1) == Some(Symbol::Relation(Relation::Equal))
    }

    fn call_of_sum(&mut self) -> Result<Asked> {
        let has_loop = (0..self.tokens.len()).any(|at| self.symbol_at(at) == Some(Symbol::Keyword(Keyword::For)));
        if has_loop {
            let is_list = self.peek() == Some(Symbol::Open(Bracket::Square)) && self.closes_at(self.tokens.len() - 2);
            return if is_list { self.in_brackets(Self::python_loop) } else { self.python_loop() };
        }
        if self.is_at_assignment() {
            let range = self.bounds_of_range()?;
            self.expect(COMMA)?;
            self.upper_limit()?;
            self.expect(COMMA)?;
            return Ok(Asked::new(self.statement()?, range));
        }
        let term = self.statement()?;
        let range = match (self.accept(COMMA), self.peek()) {
            (false, _) => IndexRange::default(),
            (true, Some(Symbol::Open(_))) => self.in_brackets(Self::listed_range)?,
            (true, _) if self.symbol_at(self.next + 1) == Some(COMMA) => self.listed_range()?,
            (true, _) => self.range()?,
        };
        Ok(Asked::new(term, range))
    }

    /// `k, n` or `k, 1, n` or `k, 1, n, 2`.
    fn listed_range(&mut self) -> Result<IndexRange> {
        let mut range = IndexRange { letter: Some(self.letter()?), ..IndexRange::default() };
        self.expect(COMMA)?;
        let second = self.next;
        self.upper_limit()?;
        if self.peek() == Some(COMMA) {
            // That was the lower limit.
            self.next = second;
            range.first = Some(self.sum()?);
            self.expect(COMMA)?;
            self.upper_limit()?;
            range.stride = self.accept(COMMA).then(|| self.sum()).transpose()?;
        }
        Ok(range)
    }

    fn python_loop(&mut self) -> Result<Asked> {
        let term = self.statement()?;
        self.expect(Symbol::Keyword(Keyword::For))?;
        let letter = Some(self.letter()?);
        self.expect(Symbol::Keyword(Keyword::In))?;
        let is_range = self.accept_word(Keyword::Range);
        let (first, stride) = self.in_brackets(|parser| {
            let first = parser.sum()?;
            if is_range && parser.peek() != Some(COMMA) {
                return Ok((Expression { form: Form::Numeral(Numeral::integer("0")), ..first }, None));
            }
            parser.expect(if is_range { COMMA } else { DOTS })?;
            parser.upper_limit()?;
            Ok((first, (is_range && parser.accept(COMMA)).then(|| parser.sum()).transpose()?))
        })?;
        if self.peek() == Some(Symbol::Keyword(Keyword::If)) {
            return Err(self.unknown_condition());
        }
        Ok(Asked::new(term, IndexRange { letter, first: Some(first), stride, ..IndexRange::default() }))
    }
}

impl IndexRange {
    /// From what stands alone under a sum: its letter, or its start.
    fn of(expression: Expression) -> Self {
        match expression.form {
            Form::Variable(letter) => Self { letter: Some(letter), ..Self::default() },
            _ => Self { first: Some(expression), ..Self::default() },
        }
    }
}
