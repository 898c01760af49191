use detwalk::{Base, IBig, Set, UBig};
use proptest::prelude::*;

use crate::support::{automaton, big, construct, seeded, small, walk};
use crate::{denominators, spread};

#[test]
fn the_zeros_of_twice_sqrt2_and_figure_5() {
    assert_eq!(
        small(walk("2sqrt2").zeros(&UBig::ZERO, 15).unwrap()),
        [0, 2, 4, 12, 14, 16, 24, 26, 28, 70, 72, 74, 82, 84, 86]
    );
    let zeros = automaton("2sqrt2", Set::Zeros);
    let pattern = regex_lite::Regex::new("^((10|20)(00|10|20)*)?$").unwrap();
    for (n, height) in walk("2sqrt2").values(&UBig::ZERO, 6000).unwrap().into_iter().enumerate() {
        let word: String = zeros.numeration().digits(&big(n)).unwrap().iter().map(UBig::to_string).collect();
        assert_eq!([height.is_zero(), zeros.accepts(&big(n)).unwrap()], [pattern.is_match(&word); 2], "{n}");
    }
}

#[test]
fn the_zeros_of_two_sided_walks_have_no_automaton() {
    for (xi, base) in [("sqrt2", Base::Xi), ("sqrt2", Base::Half), ("sqrt3", Base::Half), ("phi", Base::Half)] {
        assert!(construct(xi, "0", Set::Zeros, base).is_none(), "{xi}");
    }
}

/// A period of partial quotients in which every other one, from the first, is even.
fn br_period() -> impl Strategy<Value = Vec<usize>> {
    prop::collection::vec((1..=3usize, 1..=4usize), 1..=2)
        .prop_map(|pairs| pairs.into_iter().flat_map(|(half, other)| [2 * half, other]).collect())
}

fn twice(period: &[usize]) -> String {
    format!("2*[0;({})]", period.iter().map(usize::to_string).collect::<Vec<_>>().join(","))
}

/// The digits b_0, b_1, … of `n`, by the greedy rule.
fn digits(mut n: UBig, places: &[UBig]) -> Vec<usize> {
    let mut digits = vec![0; places.partition_point(|q| *q <= n)];
    for (digit, q) in digits.iter_mut().zip(places).rev() {
        *digit = usize::try_from(&n / q).unwrap();
        n = &n % q;
    }
    digits
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn rules_a_b_and_c_for_br_numbers(period in br_period()) {
        let mut walk = walk(&twice(&period));
        let mut s = |n: &UBig| walk.height(n).unwrap();
        for [q1, q] in denominators(period.into_iter().cycle(), 25).windows(2).map(|two| [&two[0], &two[1]]) {
            prop_assert_eq!(s(q), IBig::from(q % 2u8));
            for k in spread(1, &(q >> 1)) {
                prop_assert_eq!(s(&(q - &k)), s(q1) + s(&(&k - 1u8)));
                prop_assert!((q1 + &k) << 1 >= *q || s(&(q1 + &k)) == s(q1) + s(&k));
            }
        }
    }

    #[test]
    fn the_digit_theorems_for_br_numbers(period in br_period()) {
        let xi = twice(&period);
        let places = denominators(period.iter().copied().cycle(), 400);
        let is_zero = |b: &[usize]| b.iter().step_by(2).all(|&digit| digit == 0);
        let half = |i: usize| period[i % period.len()] / 2;
        let is_record = |b: &[usize]| {
            b.iter().enumerate().all(|(i, &digit)| if i % 2 == 1 { digit == 0 } else if i + 1 < b.len() { digit == half(i) } else { digit <= half(i) })
        };
        let zeros = automaton(&xi, Set::Zeros);
        let records = automaton(&xi, Set::Records);
        let mut walk = walk(&xi);
        let far = crate::support::index("10^50");
        let far_records = walk.records_from(detwalk::Side::Both, &far, 8)?.into_iter().map(|record| record.n);
        let far_members: Vec<UBig> = far_records.chain(walk.zeros(&far, 8)?).flat_map(|n| [&n + 1u8, &n + 2u8, n]).collect();
        for n in (1..600).map(big).chain(far_members) {
            let b = digits(n.clone(), &places);
            let height = walk.height(&n)?;
            prop_assert_eq!([height.is_zero(), zeros.accepts(&n)?], [is_zero(&b); 2]);
            prop_assert_eq!([height > walk.extremes(&UBig::ZERO, &(&n - 1u8))?.max, records.accepts(&n)?], [is_record(&b); 2]);
        }
        prop_assert!(records.recurrence()?.is_some());
    }
}
