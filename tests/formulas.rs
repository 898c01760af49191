//! The formulas for the records, held against records that are found step by step and by search.

mod support;

use detwalk::unstable::readable_recurrence;
use detwalk::{Automaton, Base, Construction, Description, IBig, Real, Recurrence, Set, Side, UBig, Walk};
use support::real;

const TERMS: usize = 150;
const SUMMED_STEPS: u64 = 30_000;

/// The records of (a + b√d)/c with the offset p/q, from ⌊jξ + γ⌋ in integers alone.
fn summed_records([a, b, d, c, p, q]: [u64; 6], side: Side) -> Vec<UBig> {
    let mut records = vec![UBig::ZERO];
    let mut height = 0;
    let mut extremes = [0, 0];
    for j in 1..=SUMMED_STEPS {
        let floor = (j * a * q + ((j * b * q).pow(2) * d).isqrt() + p * c) / (c * q);
        height += if floor % 2 == 0 { 1 } else { -1 };
        if height < extremes[0] && side != Side::High || height > extremes[1] && side != Side::Low {
            records.push(j.into());
        }
        extremes = [height.min(extremes[0]), height.max(extremes[1])];
    }
    records
}

fn check_recurrence(recurrence: &Recurrence, records: &[IBig]) {
    for (n, record) in records.iter().enumerate() {
        let earlier = recurrence.coefficients.iter().zip(records[..n].iter().rev());
        let expected = earlier.map(|(coefficient, term)| coefficient * term).sum::<IBig>() + &recurrence.constant;
        assert_eq!(*record, recurrence.initial.get(n).map_or(expected, |given| given.clone().into()));
    }
}

fn check_formulas(Description { recurrence, generating_function, closed_form, .. }: &Description, records: &[IBig]) {
    let recurrence = recurrence.as_ref().unwrap();
    check_recurrence(recurrence, records);
    check_recurrence(&readable_recurrence(recurrence), records);
    for n in 0..records.len() {
        let series = generating_function.as_ref().unwrap();
        let product: IBig = series.denominator.iter().zip(records[..=n].iter().rev()).map(|(d, term)| d * term).sum();
        assert_eq!(product, series.numerator.get(n).cloned().unwrap_or_default());
    }
    let form = closed_form.as_ref().unwrap();
    let conjugate = |x: &Real| x.to_string().replace("sqrt(", "(-1)*sqrt(");
    for (at, record) in records.iter().skip(form.from).enumerate().step_by(7) {
        let strand = &form.strands[at % form.strands.len()];
        let j = at / form.strands.len();
        let own = format!("({})*({})^{j}", strand.factor, form.unit);
        let other = format!("({})*({})^{j}", conjugate(&strand.factor), conjugate(&form.unit));
        assert_eq!(real(&format!("{own} + {other} + ({})", strand.constant)).as_integer(), Some(record));
    }
}

#[test]
fn every_formula_gives_the_records() {
    let mut random = fastrand::Rng::with_seed(31);
    let mut checked = 0;
    for _ in 0..40 {
        let d = random.choice([2, 3, 5, 6, 7, 10, 11, 13]).unwrap();
        let q = random.u64(1..4);
        let numbers @ [a, b, _, c, p, _] =
            [random.u64(0..3), random.u64(1..3), d, random.u64(1..4), random.u64(0..2 * q), q];
        let [xi, gamma] = [format!("({a} + {b}*sqrt({d}))/{c}"), format!("{p}/{q}")].map(|text| real(&text));
        let (set, side) =
            random.choice([(Set::Records, Side::Both), (Set::Highs, Side::High), (Set::Lows, Side::Low)]).unwrap();
        let Ok(Construction::Automaton(automaton)) = Automaton::construct(&xi, &gamma, set, Base::Half) else {
            continue;
        };
        let Ok(description) = automaton.describe() else { continue };
        let records: Vec<UBig> =
            Walk::new(&xi, &gamma).records(side, TERMS).unwrap().into_iter().map(|record| record.n).collect();
        let summed = summed_records(numbers, side);
        assert!(records.iter().zip(&summed).all(|(found, summed)| found == summed), "{xi}, {gamma}");
        assert_eq!(description.recurrence.is_some(), records.len() == TERMS, "{xi}, {gamma}");
        if description.recurrence.is_some() {
            check_formulas(&description, &records.into_iter().map(IBig::from).collect::<Vec<_>>());
            checked += 1;
        }
    }
    assert!(checked >= 25, "only {checked} walks had formulas");
}

#[test]
fn a_recurrence_of_many_terms_is_shown_with_three() {
    for (xi, gamma) in [("2sqrt2", "1/5"), ("sqrt6", "1/3"), ("sqrt5", "1/5"), ("sqrt7", "1/5")] {
        let [xi, gamma] = [xi, gamma].map(real);
        let Ok(Construction::Automaton(automaton)) = Automaton::construct(&xi, &gamma, Set::Records, Base::Half) else {
            panic!("{xi} has an automaton");
        };
        let shown = readable_recurrence(&automaton.recurrence().unwrap().unwrap());
        assert_eq!(shown.coefficients.iter().filter(|coefficient| !coefficient.is_zero()).count(), 3, "{xi}");
        let records = Walk::new(&xi, &gamma).records(Side::Both, 2 * shown.initial.len()).unwrap();
        check_recurrence(&shown, &records.into_iter().map(|record| record.n.into()).collect::<Vec<_>>());
    }
}
