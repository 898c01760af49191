//! Relations and remainders. Only a question has their tokens.
//!
//! ```text
//! statement  = comparison { "and" comparison }
//! comparison = remainder ( { relation remainder } | [ "is" ] ( "odd" | "even" ) )
//! remainder  = sum [ "mod" product | "(" "mod" sum ")" ]
//! ```
//!
//! `%` binds as `*` does, since it comes from programs.

use super::Parser;
use crate::Result;
use crate::number::parse::names::{Bracket, Keyword, Symbol};
use crate::number::parse::numeral::Numeral;
use crate::number::parse::{Expression, Form, Operator, Relation};

impl Parser<'_> {
    pub(super) fn statement(&mut self) -> Result<Expression> {
        let start = self.here().start;
        let mut all = self.comparisons()?;
        while self.accept_word(Keyword::And) {
            all.extend(self.comparisons()?);
        }
        Ok(if all.len() == 1 { all.remove(0) } else { self.finish(start, Form::Operation(Operator::All, all)) })
    }

    /// A chain a < b < c is two comparisons. Without a relation, this is the one operand.
    fn comparisons(&mut self) -> Result<Vec<Expression>> {
        let start = self.here().start;
        let mut left = self.remainder()?;
        if let Some(is_odd) = self.parity()? {
            let number = |digit: &str| self.finish(start, Form::Numeral(Numeral::integer(digit)));
            let rest = self.finish(start, Form::Operation(Operator::Remainder, vec![left, number("2")]));
            return Ok(vec![self.compared(rest, Relation::Equal, number(if is_odd { "1" } else { "0" }))]);
        }
        let mut chain = Vec::new();
        while let Some(relation) = self.accept_relation() {
            let right = self.remainder()?;
            chain.push(self.compared(std::mem::replace(&mut left, right.clone()), relation, right));
        }
        Ok(if chain.is_empty() { vec![left] } else { chain })
    }

    fn compared(&self, mut left: Expression, relation: Relation, right: Expression) -> Expression {
        let start = left.span.start;
        // In x = 1 (mod 2) the modulus is that of both sides.
        if let (Relation::Equal | Relation::Unequal, Form::Operation(Operator::Remainder, parts)) =
            (relation, &right.form)
            && !parts[0].varies()
        {
            left = self.finish(start, Form::Operation(Operator::Remainder, vec![left, parts[1].clone()]));
        }
        self.finish(start, Form::Operation(Operator::Compare(relation), vec![left, right]))
    }

    fn remainder(&mut self) -> Result<Expression> {
        let start = self.here().start;
        let dividend = self.sum()?;
        let modulus = if self.is_at_bracketed_modulus() {
            let opened = self.here();
            self.advance();
            self.advance();
            let modulus = self.sum()?;
            self.close(Bracket::Round, opened)?;
            modulus
        } else if self.accept_word(Keyword::Mod) {
            self.product()?
        } else {
            return Ok(dividend);
        };
        Ok(self.finish(start, Form::Operation(Operator::Remainder, vec![dividend, modulus])))
    }

    pub(super) fn is_at_bracketed_modulus(&self) -> bool {
        self.peek() == Some(Symbol::Open(Bracket::Round))
            && self.symbol_at(self.next + 1) == Some(Symbol::Keyword(Keyword::Mod))
    }

    /// Reads `is odd` or `even` if that comes next, and says whether it is odd.
    pub(super) fn parity(&mut self) -> Result<Option<bool>> {
        let is_announced = self.accept_word(Keyword::Is);
        match [Keyword::Odd, Keyword::Even].into_iter().find(|&word| self.accept_word(word)) {
            None if is_announced => Err(self.unexpected()),
            word => Ok(word.map(|word| word == Keyword::Odd)),
        }
    }

    pub(super) fn accept_word(&mut self, word: Keyword) -> bool {
        self.accept(Symbol::Keyword(word))
    }

    pub(super) fn accept_relation(&mut self) -> Option<Relation> {
        let Some(Symbol::Relation(relation)) = self.peek() else { return None };
        self.advance();
        Some(relation)
    }
}
