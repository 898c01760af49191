//! A sine or a tangent against a constant, as bounds on a fractional part.

use super::combination::{Combination, Part, Test, grows, two_angles};
use super::line::{Line, Unit};
use crate::number::calculator::Calculator;
use crate::number::parse::Relation;
use crate::{Error, Real, Reason, Result};

impl Calculator {
    /// Where `difference` has that relation to 0.
    pub(super) fn compare(&mut self, difference: Combination, relation: Relation) -> Result<Test> {
        let (weight, wave) = match &difference.parts[..] {
            [(weight, wave @ (Part::Sine(_) | Part::Tangent(_)))] => (weight.clone(), wave.clone()),
            [(one, Part::Sine(first)), (other, Part::Sine(second))] => self.merged([one, other], [first, second])?,
            _ => return Ok(Test::Sign(difference.bounded(self)?, relation)),
        };
        if !difference.line.slope.is_zero() {
            return Err(grows());
        }
        let bound = self.quotient(&-&difference.line.offset, &weight)?;
        let relation = if self.sign(&weight)?.is_lt() { relation.mirrored() } else { relation };
        match wave {
            Part::Sine(angle) => self.compare_sine(&angle, relation, &bound),
            Part::Tangent(angle) => {
                // The tangent rises through each half turn that starts at a pole.
                let half = Real::from(1).halved();
                Ok(Test::of_fraction(&angle.plus(&half), relation, &(&self.half_turns_of_slope(&bound)? + &half)))
            }
            Part::Floor(_) | Part::Holds(_) => unreachable!("these are no waves"),
        }
    }

    /// sin x + sin y = 2·cos((x − y)/2)·sin((x + y)/2), which is one wave if x − y is constant.
    fn merged(&mut self, [one, other]: [&Real; 2], [first, second]: [&Line; 2]) -> Result<(Real, Part)> {
        let is_opposite = *one == -other;
        if first.slope != second.slope {
            let is_related = first.slope.as_affine_in(&second.slope).is_some();
            let message = "Two waves are compared only if they have the same frequency.";
            return Err(if is_related { Error::new(Reason::NoRotation, message) } else { two_angles() });
        }
        if one != other && !is_opposite {
            return Err(Error::new(Reason::NoRotation, "Two waves are compared only if they have the same height."));
        }
        let second = second.clone().plus(&Real::from(i64::from(is_opposite)));
        let gap = self.product(&(&first.offset - &second.offset).halved(), &Real::pi())?;
        let cosine = self.cos(&gap)?;
        Ok((self.product(&one.multiple(2), &cosine)?, Part::Sine(first.added(&second).halved())))
    }

    fn compare_sine(&mut self, angle: &Line, relation: Relation, bound: &Real) -> Result<Test> {
        let cosine_squared = &Real::from(1) - &self.product(bound, bound)?;
        if self.sign(&cosine_squared)?.is_le() {
            return Err(Error::new(Reason::NoRotation, "A sine or cosine never passes this bound."));
        }
        let cosine = self.root(&cosine_squared, &2u8.into())?;
        let slope = self.quotient(bound, &cosine)?;
        // In half turns, the sine rises through the bound at `rising`, and falls through it at 1 − `rising`.
        let rising = self.half_turns_of_slope(&slope)?;
        let turn = angle.clone().plus(&-&rising).halved();
        let length = &Real::from(1).halved() - &rising;
        let at_least = || Test::of_fraction(&turn, Relation::AtMost, &length);
        let after_start = Test::of_fraction(&turn, Relation::Greater, &Real::default());
        let above = Test::All(vec![after_start, Test::of_fraction(&turn, Relation::Less, &length)]);
        Ok(match relation {
            Relation::Greater => above,
            Relation::AtLeast => at_least(),
            Relation::Less => at_least().negated(),
            Relation::AtMost => above.negated(),
            Relation::Equal => Test::All(vec![at_least(), above.negated()]),
            Relation::Unequal => Test::All(vec![at_least(), above.negated()]).negated(),
        })
    }

    /// arctan(`slope`)/π.
    fn half_turns_of_slope(&mut self, slope: &Real) -> Result<Real> {
        // Opposite slopes must give exactly opposite angles.
        if self.sign(slope)?.is_lt() {
            return Ok(-&self.half_turns_of_slope(&-slope)?);
        }
        let angle = self.arctan(slope)?;
        self.measured(angle, Unit::Pi)
    }
}
