//! The paper's rules for a one-sided walk: near each denominator q of ξ/2, one stretch is an image of the first steps.

use std::ops::RangeInclusive;

use dashu_base::BitTest;

use crate::limits::{INDEX_EXPONENT, power_of_ten};
use crate::{Error, Expansion, IBig, Real, Reason, Result, UBig, Walk, noble_index};

/// Below, q is a denominator and q′ the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// S_q is 0 for an even q, and S_1 for an odd one.
    A,
    /// S_{q−1−j} = S_{q′} + S_j.
    B,
    /// S_{q′+j} = S_{q′} + S_j.
    C,
    /// S_{q/2+j} = S_{q/2} − S_j, for ξ = 2√2 and an even q.
    Reflection,
}

/// A rule at one denominator.
#[derive(Clone, Debug)]
pub struct Symmetry {
    /// The rule.
    pub rule: Rule,
    /// The k of the denominator.
    pub level: usize,
    /// q_k.
    pub q: UBig,
    /// q_{k−1}.
    pub previous_q: UBig,
    /// The indices of the source and of its image. `None` for rule A, or if the rule covers nothing.
    pub stretches: Option<[RangeInclusive<UBig>; 2]>,
}

impl Symmetry {
    /// The rule at q_`level`, or at a neighbouring denominator if it says nothing about that one.
    ///
    /// # Errors
    /// If the rule is not proved for this walk, or the denominator is past the limit on indices.
    pub fn of(xi: &Real, gamma: &Real, rule: Rule, level: usize) -> Result<Self> {
        let refusal = |message: &str| Error::new(Reason::NotApplicable, message);
        let is_silver = noble_index(xi, gamma) == Some(2);
        if rule == Rule::Reflection && !is_silver {
            return Err(refusal("The reflection at q/2 is proved for ξ = 2√2 without offset."));
        }

        let denominators = Expansion::denominators_up_to(&xi.halved(), &power_of_ten(INDEX_EXPONENT))?;
        // With θ above 1/2 the walk is that of 1 − θ upside down, which has the same denominators less a first 1.
        let skipped = usize::from(denominators.get(1).is_some_and(UBig::is_one));
        let is_one_sided = alternate_from_odd(&denominators[skipped..]);
        if xi.is_rational() || gamma.as_integer().is_none() || !is_one_sided {
            return Err(refusal(
                "Rules A, B and C hold for one-sided irrational walks without offset, such as 2√2 and √2 − 1.",
            ));
        }

        // The reflection needs an even denominator, and those have the odd levels.
        let level = if rule == Rule::Reflection && level.is_multiple_of(2) { level.saturating_sub(1) } else { level };
        let level = level.max(skipped + 1);
        let Some([previous_q, q]) = denominators.get(level - 1..=level) else {
            return Err(refusal(&format!("This denominator is past the limit of 10^{INDEX_EXPONENT}.")));
        };

        let half = q >> 1;
        let stretches = match rule {
            Rule::A => None,
            Rule::B => Some([UBig::ZERO..=&half - UBig::ONE, q - &half..=q - UBig::ONE]),
            Rule::C => {
                let end = if is_silver { (previous_q << 1) - UBig::ONE } else { (q - UBig::ONE) >> 1 };
                (end > *previous_q).then(|| [UBig::ZERO..=&end - previous_q, previous_q.clone()..=end])
            }
            Rule::Reflection => Some([UBig::ZERO..=half.clone(), half..=q.clone()]),
        };
        Ok(Self { rule, level, q: q.clone(), previous_q: previous_q.clone(), stretches })
    }

    /// The height to which the image moves S_0.
    ///
    /// # Errors
    /// As for [`Walk::height`].
    pub fn shift(&self, walk: &mut Walk) -> Result<IBig> {
        match self.rule {
            Rule::Reflection => walk.height(&(&self.q >> 1)),
            _ => walk.height(&self.previous_q),
        }
    }
}

/// Whether the numbers are odd, even, odd, even, ….
fn alternate_from_odd(numbers: &[UBig]) -> bool {
    numbers.iter().enumerate().all(|(at, number)| number.bit(0) == at.is_multiple_of(2))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn heights(walk: &mut Walk, indices: &RangeInclusive<UBig>) -> Vec<IBig> {
        let steps = usize::try_from(indices.end() - indices.start()).unwrap();
        walk.values(indices.start(), steps + 1).unwrap()
    }

    #[test]
    fn each_image_is_its_source_moved_as_the_rule_says() {
        let all_rules = [Rule::B, Rule::C, Rule::Reflection];
        for (xi, rules) in [
            ("2sqrt2", &all_rules[..]),
            ("-2sqrt2", &all_rules[..2]),
            ("sqrt2-1", &all_rules[..2]),
            ("2sqrt5", &all_rules[..2]),
            ("2*[0;(6,3)]", &all_rules[..2]),
        ] {
            let xi: Real = xi.parse().unwrap();
            let mut walk = Walk::new(&xi, &Real::default());
            for (&rule, level) in rules.iter().flat_map(|rule| (1..=6).map(move |level| (rule, level))) {
                let symmetry = Symmetry::of(&xi, &Real::default(), rule, level).unwrap();
                let Some([source, image]) = &symmetry.stretches else { continue };
                let shift = symmetry.shift(&mut walk).unwrap();
                let source = heights(&mut walk, source).into_iter();
                let moved: Vec<IBig> = match rule {
                    Rule::B => source.rev().map(|height| &shift + height).collect(),
                    Rule::Reflection => source.map(|height| &shift - height).collect(),
                    _ => source.map(|height| &shift + height).collect(),
                };
                assert_eq!(moved, heights(&mut walk, image), "{xi}, {rule:?} at {level}");
            }
        }
    }

    #[test]
    fn a_two_sided_walk_has_no_rules() {
        assert!(Symmetry::of(&"sqrt2".parse().unwrap(), &Real::default(), Rule::B, 3).is_err());
    }
}
