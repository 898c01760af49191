//! The tower against oracles, for rational, quadratic and other ξ.

mod support;

use detwalk::{Direction, ErrorKind, IBig, Side, UBig, Walk};
use proptest::prelude::*;
use support::oracle::{self, any_case, positions};
use support::{big, index, seeded, small, walk};

const LAST: usize = 1500;

fn record_indices(walk: &mut Walk, side: Side, count: usize) -> Vec<i64> {
    small(walk.records(side, count).unwrap().into_iter().map(|record| record.n))
}

/// Whether a search for one term more found nothing up to `LAST`.
fn ends_past_last(more: detwalk::Result<Vec<UBig>>, known: usize) -> bool {
    match more {
        Ok(terms) => terms.get(known).is_none_or(|next| *next > big(LAST)),
        Err(error) => error.kind() == ErrorKind::Limit,
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn values_extremes_and_counts_match_the_terms(case in any_case(), a in 0..LAST, b in 0..LAST) {
        let heights = case.heights(LAST);
        let mut walk = case.walk();
        let from = a.min(b);
        let to = a.max(b);
        let window = &heights[from..=to];
        prop_assert_eq!(small(walk.values(&big(from), window.len())?), window);
        let extremes = walk.extremes(&big(from), &big(to))?;
        prop_assert_eq!(small([extremes.min, extremes.max]), [*window.iter().min().unwrap(), *window.iter().max().unwrap()]);
        prop_assert_eq!(walk.count_zeros(&big(to))?, big(positions(&heights[1..=to], 0).len()));
    }

    /// Long enough for dense terms to be read off spelled steps, and for the search to go on after that.
    #[test]
    fn long_lists_of_zeros_and_steps_match_the_terms(case in any_case()) {
        let heights = case.heights(8 * LAST);
        let mut walk = case.walk();
        let zeros = positions(&heights, 0);
        prop_assert_eq!(small(walk.zeros(&UBig::ZERO, zeros.len())?), zeros);
        let backward: Vec<i64> = (1..).zip(heights.windows(2)).filter(|(_, pair)| pair[1] < pair[0]).map(|(n, _)| n).collect();
        prop_assert_eq!(small(walk.steps(Direction::Backward, &UBig::ONE, backward.len())?), backward);
    }

    #[test]
    fn records_match_the_terms(case in any_case(), n in 1..LAST) {
        let heights = case.heights(LAST);
        let mut walk = case.walk();
        let sides = [(Side::Both, (|_| true) as fn(i64) -> bool), (Side::High, |h| h > 0), (Side::Low, |h| h < 0)];
        for (side, wanted) in sides {
            let expected = oracle::records(&heights, wanted);
            prop_assert_eq!(&record_indices(&mut walk, side, expected.len()), &expected);
            let more = walk.records(side, expected.len() + 1).map(|records| records.into_iter().map(|record| record.n).collect());
            prop_assert!(ends_past_last(more, expected.len()));
        }
        let (before, after): (Vec<_>, Vec<_>) = oracle::records(&heights, |_| true).into_iter().partition(|&r| r < n as i64);
        prop_assert_eq!(small(walk.record_before(Side::Both, &big(n))?), &before[before.len() - 1..]);
        prop_assert_eq!(small(walk.records_from(Side::Both, &big(n), after.len())?.into_iter().map(|record| record.n)), after);
    }

    #[test]
    fn zeros_match_the_terms(case in any_case(), n in 1..LAST) {
        let mut walk = case.walk();
        let (before, after): (Vec<_>, Vec<_>) = positions(&case.heights(LAST), 0).into_iter().partition(|&z| z < n as i64);
        prop_assert_eq!(small(walk.zero_before(&big(n))?), &before[before.len() - 1..]);
        prop_assert_eq!(&small(walk.zeros(&big(n), after.len())?), &after);
        prop_assert!(ends_past_last(walk.zeros(&big(n), after.len() + 1), after.len()));
    }

    #[test]
    fn steps_match_the_terms(case in any_case(), skipped in 0..200usize) {
        let mut steps = case.steps(LAST);
        steps[0] = 0;
        for (direction, sign) in [(Direction::Forward, 1), (Direction::Backward, -1)] {
            let expected: Vec<_> = positions(&steps, sign).into_iter().skip(skipped).collect();
            prop_assert_eq!(small(case.walk().steps(direction, &big(skipped + 1), expected.len())?), expected);
        }
    }

    #[test]
    fn iterators_match_the_terms(case in any_case(), from in 1..LAST) {
        let heights = case.heights(LAST);
        let mut walk = case.walk();
        let later = |indices: Vec<i64>| indices.into_iter().filter(|&n| n >= from as i64).collect::<Vec<_>>();
        let early = |terms: &mut dyn Iterator<Item = detwalk::Result<UBig>>| small(terms.map_while(|n| n.ok().filter(|n| *n <= big(LAST))));
        prop_assert_eq!(early(&mut walk.iter_zeros(from)), later(positions(&heights, 0)));
        let records = early(&mut walk.iter_records(Side::Both, from).map(|record| Ok(record?.n)));
        prop_assert_eq!(records, later(oracle::records(&heights, |_| true)));
        let backward: Vec<i64> = positions(&case.steps(LAST)[1..], -1).into_iter().skip(from / 4).map(|at| at + 1).collect();
        prop_assert_eq!(early(&mut walk.iter_steps(Direction::Backward, from / 4 + 1)), backward);
    }

    #[test]
    fn far_values_match_floor_sums(case in any_case(), n in "[1-9][0-9]{20,80}") {
        let n = index(&n);
        prop_assert_eq!(case.walk().height(&n)?, case.far_height(&n));
    }

    #[test]
    fn a_tie_at_any_distance_is_settled(case in oracle::distant_tie(), last in 1..300usize) {
        prop_assert_eq!(small(case.walk().values(&UBig::ZERO, last + 1)?), case.heights(last));
    }

    #[test]
    fn a_list_is_short_only_if_nothing_follows(case in oracle::quadratic_case()) {
        let mut walk = case.walk();
        let far = index("10^150");
        let lows = walk.records(Side::Low, 12)?;
        if lows.len() < 12 {
            prop_assert_eq!(&walk.extremes(&UBig::ZERO, &far)?.min, &lows[lows.len() - 1].height);
        }
        let from = index("10^20");
        if walk.zeros(&from, 1)?.is_empty() {
            let later = walk.extremes(&from, &far)?;
            prop_assert!(later.min > IBig::ZERO || later.max < IBig::ZERO);
        }
    }
}

#[test]
fn a_huge_partial_quotient_costs_nothing() {
    // ⌊j/10^30⌋ is 0 until j = 10^30: up for 10^30 − 1 steps, down for 10^30, and so on.
    let mut slow = walk("1/10^30");
    assert_eq!(slow.height(&index("10^30-1")).unwrap(), index("10^30-1").into());
    assert_eq!(slow.zeros(&UBig::ONE, 2).unwrap(), [index("2*10^30-2"), index("2*10^30")]);
    assert_eq!(slow.steps(Direction::Backward, &UBig::ONE, 1).unwrap(), [index("10^30")]);
    assert_eq!(slow.count_zeros(&index("10^300")).unwrap(), index("10^270"));
    assert_eq!(record_indices(&mut slow, Side::High, 3), [0, 1, 2]);

    let case = oracle::Case::plain(oracle::Number::surd(0, 1, 1_000_000_000_000_000_001, 1));
    let n = index("7^99");
    assert_eq!(case.walk().height(&n).unwrap(), case.far_height(&n));
    assert_eq!(walk("2*[0;(3000001)]").count_zeros(&index("10^100")).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn a_tie_just_past_the_horizon_of_a_stand_in_is_settled() {
    for (xi, gamma, expected) in [("pi", "-1000000*pi", 0), ("sqrt(9949)", "-720897*sqrt(9949)", -2)] {
        assert_eq!(Walk::parse(xi, gamma).unwrap().height(&big(10)), Ok(IBig::from(expected)), "{xi}");
    }
}

#[test]
fn lists_end_where_the_walk_has_no_more() {
    assert_eq!(record_indices(&mut walk("1"), Side::Both, 1000), [0, 1]);
    assert_eq!(record_indices(&mut walk("2sqrt2"), Side::Low, 1000), [0]);
    assert_eq!(small(walk("0").zeros(&UBig::ZERO, 5).unwrap()), [0]);
    assert!(walk("2").steps(Direction::Backward, &UBig::ONE, 5).unwrap().is_empty());
    assert_eq!(small(Walk::parse("2sqrt2", "-2sqrt2").unwrap().zeros(&UBig::ZERO, 5).unwrap()), [0]);
}

#[test]
fn what_cannot_be_certified_is_refused() {
    // 2(e − 1)/(e + 1) = 2·[0; 2, 6, 10, …] never goes below 0, but no finite search can know that.
    let unproved = walk("2(e-1)/(e+1)").records(Side::Low, 2).unwrap_err();
    assert_eq!(unproved.kind(), ErrorKind::Limit);
    let disguised = walk("ln(pi^2)/ln(pi)").height(&big(10)).unwrap_err();
    assert!(disguised.to_string().contains("Cannot certify"), "{disguised}");
    assert_eq!(walk("ln(pi^2)/ln(pi)").height(&index("10^10000")).unwrap_err().kind(), ErrorKind::Limit);
    // This is 6311311311^−x for a tiny x > 0: just under 1, so the first step is forward.
    assert_eq!(walk("6311311311^-884^-884^-880.^-884^-884^-880.").height(&big(1)), Ok(IBig::ONE));
}

#[test]
fn logarithms_and_powers_agree_with_their_identities_far_out() {
    let n = index("3^2000");
    for (xi, same) in [
        ("ln(6)-ln(3)", "ln(2)"),
        ("-ln(1/10^50)", "50ln(10)"),
        ("exp(ln(2)/3)", "cbrt(2)"),
        ("root(2,9)", "cbrt(cbrt(2))"),
        ("ln(pi^100)/100", "ln(pi)"),
        ("16atan(1/5)-4atan(1/239)", "pi"),
        ("atan(10^9)+atan(10^-9)", "pi/2"),
        ("sin(atan(2))", "2/sqrt5"),
        ("2cos(pi/8)", "sqrt(2+sqrt2)"),
        ("tanh(ln(pi))", "(pi^2-1)/(pi^2+1)"),
    ] {
        assert_eq!(walk(xi).values(&n, 20).unwrap(), walk(same).values(&n, 20).unwrap(), "{xi}");
    }
}
