//! The paper's rules for a one-sided walk, as two stretches of indices that correspond.

mod draw;
mod words;

use dashu_base::BitTest;
use detwalk::limits::{INDEX_EXPONENT, power_of_ten};
use detwalk::{Error, Expansion, Real, Reason, Result, UBig, noble_index};

use super::Rule;

#[derive(Clone, Debug)]
pub(super) struct Symmetry {
    pub rule: Rule,
    pub level: usize,
    /// q_k and q_{k−1}.
    pub q: UBig,
    pub before: UBig,
    /// The first and last index of the source and of its image. `None` for rule A, or if the rule covers nothing.
    pub stretches: Option<[(UBig, UBig); 2]>,
}

impl Symmetry {
    pub fn of(xi: &Real, gamma: &Real, rule: Rule, level: usize) -> Result<Self> {
        let is_silver = noble_index(xi, gamma) == Some(2);
        if rule == Rule::Reflection && !is_silver {
            return Err(Error::new(
                Reason::NotApplicable,
                "The reflection at $q$/2 is proved for ξ = 2√2 without offset.",
            ));
        }
        // The reflection needs an even denominator.
        let level = if rule == Rule::Reflection { (level - 1) | 1 } else { level };
        let all = Expansion::denominators_up_to(&xi.halved(), &power_of_ten(INDEX_EXPONENT))?;
        // With θ above 1/2 the walk is that of 1 − θ upside down, which has the same denominators less a first 1.
        let skipped = usize::from(all.get(1).is_some_and(UBig::is_one));
        let alternates =
            all.iter().skip(skipped).zip([true, false].into_iter().cycle()).all(|(q, is_odd)| q.bit(0) == is_odd);
        if xi.is_rational() || gamma.as_integer().is_none() || !alternates {
            return Err(Error::new(
                Reason::NotApplicable,
                "Rules A, B and C hold for one-sided irrational walks without offset, such as 2√2 and √2 − 1.",
            ));
        }
        let level = level.max(skipped + 1);
        let Some([before, q]) = all.get(level - 1..=level) else {
            return Err(Error::new(
                Reason::NotApplicable,
                format!("This $q$_{{$k$}} is past the limit of 10^{{{INDEX_EXPONENT}}}."),
            ));
        };

        let half = q >> 1;
        let stretches = match rule {
            Rule::B => Some([(UBig::ZERO, &half - UBig::ONE), (q - &half, q - UBig::ONE)]),
            Rule::C => {
                let end = if is_silver { (before << 1) - UBig::ONE } else { (q - UBig::ONE) >> 1 };
                (end > *before).then(|| [(UBig::ZERO, &end - before), (before.clone(), end)])
            }
            Rule::Reflection => Some([(UBig::ZERO, half.clone()), (half, q.clone())]),
            Rule::A | Rule::None => None,
        };
        Ok(Self { rule, level, q: q.clone(), before: before.clone(), stretches })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use detwalk::Walk;

    #[test]
    fn each_image_is_its_source_moved_as_the_rule_says() {
        for xi in ["2sqrt2", "-2sqrt2", "sqrt2-1", "2sqrt5", "2*[0;(6,3)]"] {
            let xi: Real = xi.parse().unwrap();
            let mut walk = Walk::new(&xi, &Real::default());
            for (rule, level) in [Rule::B, Rule::C, Rule::Reflection]
                .into_iter()
                .flat_map(|rule| (1..=6).map(move |level| (rule, level)))
            {
                let found = Symmetry::of(&xi, &Real::default(), rule, level);
                assert!(found.is_ok() || rule == Rule::Reflection);
                let Ok(Symmetry { stretches: Some(stretches), before, .. }) = found else { continue };
                let lift = walk.height(if rule == Rule::Reflection { &stretches[1].0 } else { &before }).unwrap();
                let [mut source, image] =
                    stretches.map(|(from, to)| walk.values(&from, usize::try_from(to - &from).unwrap() + 1).unwrap());
                if rule == Rule::B {
                    source.reverse();
                }
                let moved =
                    source.iter().map(|height| if rule == Rule::Reflection { &lift - height } else { &lift + height });
                assert_eq!(moved.collect::<Vec<_>>(), image, "{xi}, {rule:?} at {level}");
            }
        }
        assert!(Symmetry::of(&"sqrt2".parse().unwrap(), &Real::default(), Rule::B, 3).is_err());
    }
}
