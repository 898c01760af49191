//! Arcs of any length against the oracle.

mod support;

use std::cmp::Ordering;

use detwalk::{Automaton, Direction, Discrepancy, ErrorKind, UBig};
use proptest::prelude::*;
use support::oracle::{Case, Number, any_case, quadratic_case, with_length};
use support::{big, index, real, seeded, small};

const LAST: usize = 600;

fn arc(xi: &str, gamma: &str, length: &str) -> Discrepancy {
    Discrepancy::starting_at(&real(xi).halved(), &real(gamma).halved(), &real(length)).unwrap()
}

fn arc_of(case: Case, length: Number) -> Discrepancy {
    arc(&case.xi.text(), &case.gamma.text(), &length.text())
}

/// The n from 1 on whose entry is `wanted`.
fn indices_of<T: PartialEq>(list: &[T], wanted: &T) -> Vec<i64> {
    (1..).zip(list).filter(|(_, entry)| *entry == wanted).map(|(n, _)| n).collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn steps_and_visits_match_the_terms((case, length) in any_case().prop_flat_map(with_length), n in 0..LAST) {
        let visits = case.visits(length, LAST);
        let mut arc = arc_of(case, length);
        for (direction, is_visit) in [(Direction::Forward, true), (Direction::Backward, false)] {
            let expected = indices_of(&visits, &is_visit);
            prop_assert_eq!(small(arc.steps(direction, &UBig::ONE, expected.len())?), expected);
        }
        prop_assert_eq!(arc.visits(&big(n))?, big(indices_of(&visits[..n], &true).len()));
    }

    #[test]
    fn indices_of_each_sign_match_the_terms((case, length) in any_case().prop_flat_map(with_length), from in 1..LAST) {
        let mut count = 0;
        let signs: Vec<Ordering> = (1..).zip(case.visits(length, LAST)).map(|(n, is_visit)| {
            count += usize::from(is_visit);
            length.compare_multiple(count, n)
        }).collect();
        let mut arc = arc_of(case, length);
        for sign in [Ordering::Greater, Ordering::Equal, Ordering::Less] {
            let expected: Vec<i64> = indices_of(&signs, &sign).into_iter().filter(|&n| n >= from as i64).collect();
            prop_assert_eq!(&small(arc.indices(sign, &big(from), expected.len())?), &expected);
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn automata_accept_the_visits((case, length) in quadratic_case().prop_flat_map(with_length)) {
        let visits = case.visits(length, LAST);
        let theta = real(&case.xi.text()).halved();
        for (direction, is_visit) in [(Direction::Forward, true), (Direction::Backward, false)] {
            let expected = indices_of(&visits, &is_visit);
            match Automaton::of_arc(&arc_of(case, length), direction, &theta) {
                Ok(automaton) => prop_assert_eq!(small(automaton.first_accepted(expected.len())?), expected),
                Err(error) => prop_assert_eq!(error.kind(), ErrorKind::Limit),
            }
        }
    }
}

#[test]
fn a_sign_that_never_comes_gives_an_empty_list() {
    // With ℓ = θ, visits − nℓ is −{nθ}, by telescoping.
    let mut own_angle = arc("2sqrt2", "0", "sqrt2-1");
    assert_eq!(own_angle.indices(Ordering::Greater, &UBig::ONE, 5), Ok(Vec::new()));
    assert_eq!(own_angle.indices(Ordering::Equal, &UBig::ONE, 5), Ok(Vec::new()));
    // The paper's walk never goes below 0.
    assert_eq!(arc("2sqrt2", "0", "1/2").indices(Ordering::Less, &index("10^100"), 5), Ok(Vec::new()));
}

#[test]
fn logarithms_of_rationals_count_the_first_digits_of_powers() {
    for (base, below) in [(2u8, 4u8), (3, 9), (6, 2)] {
        let is_counted = |n: &usize| UBig::from(base).pow(*n).to_string().as_bytes()[0] - b'0' < below;
        let visits = arc(&format!("2*log10({base})"), "0", &format!("log10({below})")).visits(&big(3000));
        assert_eq!(visits, Ok(big((1..=3000).filter(is_counted).count())), "{base}");
    }
}
