//! A comparison as a [`Test`], also where it has an absolute value in it, or the floor of a wave.

use super::combination::{Combination, Test};
use super::line::Line;
use super::terms::Reader;
use crate::limits::ABSOLUTE_VALUES;
use crate::number::parse::{Expression, Form, Function, Relation};
use crate::{Error, Real, Reason, Result};

impl Reader<'_> {
    /// An absolute value makes two cases, by the sign of what is in it.
    pub(super) fn comparison(&mut self, sides: &[Expression], relation: Relation) -> Result<Test> {
        let Some(inner) = sides.iter().find_map(|side| self.undecided_absolute(side)) else {
            return self.plain_comparison(&sides[0], relation, &sides[1]);
        };
        if self.assumed_negative.len() == ABSOLUTE_VALUES {
            let message = format!("This is past the limit of {ABSOLUTE_VALUES} absolute values in one comparison.");
            return Err(Error::new(Reason::WorkLimit, message));
        }
        let value = self.term(inner)?;
        let is_negative = self.calculator.compare(value, Relation::Less)?;
        let mut cases = Vec::new();
        for (assumption, condition) in [(false, is_negative.clone().negated()), (true, is_negative)] {
            self.assumed_negative.push((inner.span.clone(), assumption));
            let holds = self.comparison(sides, relation);
            self.assumed_negative.pop();
            cases.push(Test::All(vec![condition, holds?]));
        }
        Ok(Test::any(cases))
    }

    /// The innermost argument of an absolute value whose sign is not assumed yet.
    fn undecided_absolute<'e>(&self, expression: &'e Expression) -> Option<&'e Expression> {
        let deeper = expression.parts().into_iter().find_map(|part| self.undecided_absolute(part));
        deeper.or(match &expression.form {
            Form::Call(Function::Abs, inner) if inner.varies() && self.is_negative(inner).is_none() => Some(inner),
            _ => None,
        })
    }

    fn is_negative(&self, inner: &Expression) -> Option<bool> {
        self.assumed_negative.iter().find(|(span, _)| *span == inner.span).map(|&(_, is_negative)| is_negative)
    }

    pub(super) fn absolute(&mut self, inner: &Expression) -> Result<Combination> {
        let message = "An absolute value is read only in a comparison, such as |sin(n)| < 1/2.";
        let is_negative = self.is_negative(inner).ok_or_else(|| Error::new(Reason::NoRotation, message))?;
        self.term(inner).map(|value| if is_negative { value.negated() } else { value })
    }

    fn plain_comparison(&mut self, left: &Expression, relation: Relation, right: &Expression) -> Result<Test> {
        for (side, relation, other) in [(left, relation, right), (right, relation.mirrored(), left)] {
            if let Form::Call(Function::Floor, inner) = &side.form
                && !other.varies()
                && let wave = self.term(inner)?
                && wave.has_wave()
            {
                let bound = self.calculator.value(other)?;
                return self.floor_against(&wave, relation, &bound);
            }
        }
        let difference = self.term(left)?.plus(self.term(right)?.negated());
        self.calculator.compare(difference, relation)
    }

    /// ⌊x⌋ ≥ c when x ≥ ⌈c⌉, and ⌊x⌋ > c when x ≥ ⌊c⌋ + 1.
    fn floor_against(&mut self, x: &Combination, relation: Relation, bound: &Real) -> Result<Test> {
        let ceiling = -self.calculator.floor(&-bound)?;
        let next_whole = self.calculator.floor(bound)? + 1u8;
        let mut reaches = |whole| {
            let excess = x.clone().plus(Line::constant(-&Real::integer(whole)).into());
            self.calculator.compare(excess, Relation::AtLeast)
        };
        Ok(match relation {
            Relation::AtLeast => reaches(ceiling)?,
            Relation::Less => reaches(ceiling)?.negated(),
            Relation::Greater => reaches(next_whole)?,
            Relation::AtMost => reaches(next_whole)?.negated(),
            Relation::Equal => Test::All(vec![reaches(ceiling)?, reaches(next_whole)?.negated()]),
            Relation::Unequal => Test::any(vec![reaches(ceiling)?.negated(), reaches(next_whole)?]),
        })
    }
}
