//! Relations and remainders. Only a question has their tokens.
//!
//! ```text
//! statement  = either [ "if" either [ "," ] ( "otherwise" sum | [ "and" ] sum "otherwise" ) ]
//! either     = both { "or" both }
//! both       = comparison { "and" comparison }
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
        let then = self.either()?;
        let is_otherwise = |at| self.symbol_at(at) == Some(Symbol::Keyword(Keyword::Otherwise));
        if self.peek() != Some(Symbol::Keyword(Keyword::If)) || !(self.next..self.tokens.len()).any(is_otherwise) {
            return Ok(then);
        }
        self.advance();
        let condition = self.either()?;
        let has_comma = self.accept(Symbol::Sign(',')) || self.accept(Symbol::Sign(';'));
        let is_announced = self.accept_word(Keyword::Otherwise);
        if has_comma && !is_announced {
            self.accept_word(Keyword::And);
        }
        let otherwise = self.sum()?;
        if !is_announced && !self.accept_word(Keyword::Otherwise) {
            return Err(self.unexpected());
        }
        Ok(self.finish(start, Form::Operation(Operator::Choice, vec![condition, then, otherwise])))
    }

    fn either(&mut self) -> Result<Expression> {
        let start = self.here().start;
        let mut any = vec![self.both()?];
        while self.accept_word(Keyword::Or) {
            any.push(self.both()?);
        }
        Ok(if any.len() == 1 { any.remove(0) } else { self.finish(start, Form::Operation(Operator::Any, any)) })
    }

    fn both(&mut self) -> Result<Expression> {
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
        let (mut left, _) = self.remainder()?;
        if let Some(is_odd) = self.parity()? {
            let number = |digit: &str| self.finish(start, Form::Numeral(Numeral::integer(digit)));
            let rest = self.finish(start, Form::Operation(Operator::Remainder, vec![left, number("2")]));
            return Ok(vec![self.compared(rest, Relation::Equal, number(if is_odd { "1" } else { "0" }))]);
        }
        let mut chain = Vec::new();
        while let Some(relation) = self.accept_relation() {
            let (right, is_congruence) = self.remainder()?;
            let left = std::mem::replace(&mut left, right.clone());
            let [left, right] = self.in_same_modulus([left, right], relation, is_congruence);
            chain.push(self.compared(left, relation, right));
        }
        Ok(if chain.is_empty() { vec![left] } else { chain })
    }

    fn compared(&self, left: Expression, relation: Relation, right: Expression) -> Expression {
        self.finish(left.span.start, Form::Operation(Operator::Compare(relation), vec![left, right]))
    }

    /// In x = y (mod 2), and in x = 1 mod 2, the modulus is that of both sides.
    fn in_same_modulus(
        &self,
        [left, right]: [Expression; 2],
        relation: Relation,
        is_congruence: bool,
    ) -> [Expression; 2] {
        let (Relation::Equal | Relation::Unequal, Form::Operation(Operator::Remainder, parts)) =
            (relation, &right.form)
        else {
            return [left, right];
        };
        let start = left.span.start;
        let made = |form| self.finish(start, form);
        let remainder = |dividend| made(Form::Operation(Operator::Remainder, vec![dividend, parts[1].clone()]));
        match (parts[0].varies(), is_congruence) {
            (false, _) => [remainder(left), right],
            // Only the difference of the two sides need be one rotation.
            (true, true) => {
                let difference = made(Form::Sum(vec![parts[0].clone(), made(Form::Negated(left.into()))]));
                [remainder(difference), made(Form::Numeral(Numeral::integer("0")))]
            }
            (true, false) => [left, right],
        }
    }

    /// Also says whether it ends in a modulus in brackets, as a congruence does.
    fn remainder(&mut self) -> Result<(Expression, bool)> {
        let start = self.here().start;
        let dividend = self.sum()?;
        let is_congruence = self.is_at_bracketed_modulus() || self.text[self.here()].ends_with("pmod");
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
            return Ok((dividend, false));
        };
        let is_open_sum = matches!(&dividend.form, Form::Sum(terms) if terms[0].span.start == start && terms[0].span != dividend.span);
        let is_loose = is_open_sum && dividend.varies() && !is_congruence;
        let operator = if is_loose { Operator::LooseRemainder } else { Operator::Remainder };
        Ok((self.finish(start, Form::Operation(operator, vec![dividend, modulus])), is_congruence))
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
