//! The recurrence, the generating function and the closed form, each as a sentence about R(n).

use dashu_int::IBig;

use super::prose::{LONGEST_DISPLAYED, Prose};
use crate::notation::{Fence, Math, Sign};
use crate::{ClosedForm, GeneratingFunction, Recurrence};

/// The sequence that the sentences are about, by its letter.
#[derive(Clone, Copy)]
pub(super) struct Terms(pub char);

impl Terms {
    pub fn at(self, index: Math) -> Math {
        Math::Letter(self.0).of(index)
    }

    /// The term so many places before the n-th.
    fn before_n(self, places: usize) -> Math {
        self.at(Math::combination([(IBig::ONE, Some(Math::Letter('n'))), (-IBig::from(places), None)]))
    }

    pub fn recurrence_formula(self, Recurrence { coefficients, constant, .. }: &Recurrence) -> Math {
        let earlier =
            (1..).zip(coefficients).map(|(places, coefficient)| (coefficient.clone(), Some(self.before_n(places))));
        self.before_n(0).equals(Math::combination(earlier.chain([(constant.clone(), None)])))
    }

    pub fn recurrence(self, recurrence: &Recurrence) -> Prose {
        let known = recurrence.initial.len();
        let first = [self.at(Math::integer(0)), Sign::Dots.into(), self.at(Math::integer(known - 1))];
        let first = match known {
            1 => first[0].clone(),
            2 => Math::list([first[0].clone(), first[2].clone()]),
            _ => Math::list(first),
        };
        Prose::new("For ")
            .math(Math::Letter('n').related("≥", Math::integer(known)))
            .words(", ")
            .displayed(self.recurrence_formula(recurrence), ",")
            .words("where ")
            .math(first)
            .words(if known == 1 { " is " } else { " are " })
            .then(listed(recurrence.initial.iter().cloned().map(Math::integer)))
            .words(".")
    }

    pub fn generating_function(self, function: &GeneratingFunction) -> Prose {
        let n = || Math::Letter('n');
        let term = self.at(n()).times(Math::Letter('x').to_the(n()));
        let series = Math::Sum([n().equals(Math::integer(0)), Sign::Infinity.into(), term].into());
        let [top, bottom] = [&function.numerator, &function.denominator].map(|polynomial| Math::polynomial(polynomial));
        let lead = Prose::new("The generating function is ");
        if top.text().len().max(bottom.text().len()) <= LONGEST_DISPLAYED * 3 / 4 {
            return lead.displayed(series.equals(top.over(bottom)), ".");
        }
        let [p, q] = ['P', 'Q'].map(|name| Math::Letter(name).of(Math::Letter('x')));
        lead.displayed(series.equals(p.clone().over(q.clone())), ",")
            .words("where ")
            .math(p.equals(top))
            .words(" and ")
            .math(q.equals(bottom))
            .words(".")
    }

    pub fn closed_form(self, ClosedForm { from, unit, strands }: &ClosedForm) -> Prose {
        let is_single = strands.len() == 1;
        let j = || Math::Letter('j');
        let named =
            |letter, strand: Math| if is_single { Math::Letter(letter) } else { Math::Letter(letter).indexed(strand) };
        let [factor, constant] = ['A', 'B'].map(|letter| named(letter, Math::Letter('r')));
        let strand_number = (IBig::from(!is_single), Some(Math::Letter('r')));
        let index = Math::combination([(strands.len().into(), Some(j())), strand_number, ((*from).into(), None)]);
        let primed = |math: Math| Math::row([math, Sign::Prime.into()]);
        let epsilon = || Math::from(Sign::Epsilon);
        let powers = [
            factor.clone().times(epsilon().to_the(j())),
            primed(factor).times(primed(epsilon()).fenced(Fence::Round).to_the(j())),
            constant,
        ];
        let mut prose = Prose::new("For ").math(j().related("≥", Math::integer(0)));
        if !is_single {
            let range = Math::integer(0).related("≤", Math::Letter('r')).related("<", Math::integer(strands.len()));
            prose = prose.words(" and ").math(range);
        }
        prose = prose.words(", ").displayed(self.at(index).equals(Math::joined(powers, &Sign::Plus.into())), ",");
        prose = prose.words("where a prime changes the sign of the square root, ").math(epsilon().equals(unit.into()));
        for (at, strand) in strands.iter().enumerate() {
            prose = prose.words(", ").math(named('A', Math::integer(at)).equals((&strand.factor).into()));
        }
        if strands.iter().all(|strand| strand.constant == strands[0].constant) {
            let each = if is_single { " and " } else { ", and each " };
            return prose
                .words(each)
                .math(named('B', Math::Letter('r')).equals((&strands[0].constant).into()))
                .words(".");
        }
        for (at, strand) in strands.iter().enumerate() {
            prose = prose.words(", ").math(named('B', Math::integer(at)).equals((&strand.constant).into()));
        }
        prose.words(".")
    }
}

/// Each is a formula of its own, so that a line can break between two.
pub(super) fn listed(items: impl IntoIterator<Item = Math>) -> Prose {
    let add = |prose: Prose, (at, item)| if at == 0 { prose.math(item) } else { prose.words(", ").math(item) };
    items.into_iter().enumerate().fold(Prose::default(), add)
}
