//! Constructed automata against the walk itself, and against state counts from an independent model.

mod support;

use std::cell::RefCell;
use std::ops::RangeInclusive;

use detwalk::Base::{Half, Xi};
use detwalk::{Automaton, Base, Construction, Direction, ErrorKind, Format, IBig, Numeration, Set, Side, UBig, Walk};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use support::oracle::{self, Case, positions, quadratic_case};
use support::{automaton, big, construct, index, real, seeded, small};

const SETS: [Set; 6] = [Set::Forward, Set::Backward, Set::Records, Set::Highs, Set::Lows, Set::Zeros];
const CASES: u32 = 200;
const LAST: usize = 400;

#[test]
fn state_counts_match_the_independent_model() {
    // Backward steps, records, highs and zeros; 0 where there is no automaton.
    for (xi, gamma, base, expected) in [
        ("2sqrt2", "0", Half, [6, 3, 3, 3]),
        ("sqrt2", "0", Xi, [7, 2, 3, 0]),
        ("sqrt2", "0", Half, [6, 3, 3, 0]),
        ("sqrt3", "0", Half, [14, 7, 3, 0]),
        ("sqrt2-1", "0", Half, [12, 3, 3, 3]),
        ("1+sqrt5", "0", Half, [8, 7, 7, 0]),
        ("2sqrt5", "0", Half, [6, 3, 3, 3]),
        ("sqrt7", "0", Half, [67, 13, 7, 0]),
        ("sqrt61", "0", Half, [2546, 83, 43, 0]),
        ("2sqrt2", "1/3", Half, [20, 21, 10, 0]),
        ("-2sqrt2", "0", Half, [6, 3, 1, 3]),
    ] {
        let count = |set| construct(xi, gamma, set, base).map_or(0, |automaton| automaton.states().len());
        assert_eq!([Set::Backward, Set::Records, Set::Highs, Set::Zeros].map(count), expected, "{xi}, {gamma}");
    }
}

#[test]
fn conversion_gives_the_automaton_that_the_tower_of_xi_gives() {
    for (xi, set) in ["sqrt2", "phi", "sqrt13"].into_iter().flat_map(|xi| SETS[..5].iter().map(move |&set| (xi, set))) {
        let converted = Automaton::construct_in(&real(xi), &real("0"), set, &real(xi));
        let Ok(Construction::Automaton(converted)) = converted else { panic!("{xi}, {set:?}: {converted:?}") };
        assert_eq!(converted.to_text(Format::Walnut), construct(xi, "0", set, Xi).unwrap().to_text(Format::Walnut));
    }
}

#[test]
fn a_refusal_says_whether_the_method_or_a_limit_is_the_cause() {
    for (xi, gamma, base, kind) in [
        ("pi", "0", Half, ErrorKind::Unsupported),
        ("22/7", "0", Half, ErrorKind::Unsupported),
        ("sqrt2", "sqrt3", Half, ErrorKind::Unsupported),
        ("sqrt(10^18+1)", "0", Half, ErrorKind::Limit),
        ("sqrt(10^12+39)", "0", Half, ErrorKind::Limit),
        ("sqrt2", "0.123456789", Half, ErrorKind::Limit),
    ] {
        assert_eq!(Automaton::construct(&real(xi), &real(gamma), Set::Records, base).unwrap_err().kind(), kind, "{xi}");
    }
}

#[test]
fn an_invalid_word_names_the_rule_that_it_breaks() {
    let pell = Numeration::new(real("sqrt2")).unwrap();
    let refusal = |digits: &[u8]| {
        pell.value(&digits.iter().map(|&digit| digit.into()).collect::<Vec<_>>()).unwrap_err().to_string()
    };
    assert!(refusal(&[1, 2]).contains("place value 1 is at most 1"));
    assert!(refusal(&[3, 0]).contains("place value 2 is at most 2"));
    assert!(refusal(&[2, 1]).contains("the next digit must be 0"));
    let names =
        ["sqrt2", "-sqrt2", "phi", "2-phi", "sqrt2/2", "pi"].map(|base| Numeration::new(real(base)).unwrap().name());
    assert_eq!(names, ["Pell", "Pell", "Zeckendorf", "Zeckendorf", "Ostrowski", "Ostrowski"]);
    assert_eq!(small(Numeration::new(real("pi")).unwrap().places(5).unwrap()), [1, 7, 106, 113, 33102]);
}

#[test]
fn walnut_text_names_its_numeration() {
    let records = automaton("2sqrt2", Set::Records);
    assert_eq!(records.to_text(Format::Walnut), "msd_pell\n\n0 1\n0 -> 0\n1 -> 1\n\n1 1\n0 -> 2\n\n2 0\n1 -> 1\n");
    assert_eq!(automaton("sqrt3", Set::Records).to_text(Format::Ost), "ost cf1p6x2 [0 1] [6 2];\n");
}

#[test]
fn different_numerations_have_different_names_in_walnut() {
    let mut definitions = std::collections::HashMap::new();
    for d in (2..150u32).filter(|d| d.isqrt().pow(2) != *d) {
        let command = automaton(&format!("sqrt{d}"), Set::Highs).to_text(Format::Ost);
        let [_, name, quotients] = command.splitn(3, ' ').collect::<Vec<_>>()[..] else { panic!("{command}") };
        assert!(name.len() < 64 && name.chars().all(|c| c.is_ascii_alphanumeric()), "{name}");
        assert_eq!(definitions.entry(name.to_owned()).or_insert(quotients.to_owned()), quotients, "{name}");
    }
}

fn members(case: &Case, set: Set) -> Vec<i64> {
    let heights = case.heights(LAST);
    let steps = case.steps(LAST);
    match set {
        Set::Forward | Set::Backward => {
            positions(&steps, if set == Set::Forward { 1 } else { -1 }).into_iter().filter(|&n| n > 0).collect()
        }
        Set::Records => oracle::records(&heights, |_| true),
        Set::Highs => oracle::records(&heights, |h| h > 0),
        Set::Lows => oracle::records(&heights, |h| h < 0),
        Set::Zeros => positions(&heights, 0),
    }
}

/// The next member from `n` on, by searching the tower.
fn next_member(walk: &mut Walk, set: Set, n: &UBig) -> Option<UBig> {
    let mut record = |side| walk.records_from(side, n, 1).unwrap().pop().map(|record| record.n);
    match set {
        Set::Records => record(Side::Both),
        Set::Highs => record(Side::High),
        Set::Lows => record(Side::Low),
        Set::Zeros => walk.zeros(n, 1).unwrap().pop(),
        Set::Forward | Set::Backward => {
            let before = n - UBig::ONE;
            let (direction, sign) =
                if set == Set::Forward { (Direction::Forward, 1) } else { (Direction::Backward, -1) };
            let passed = UBig::try_from((before.as_ibig() + walk.height(&before).unwrap() * sign) / 2).unwrap();
            walk.steps(direction, &(passed + UBig::ONE), 1).unwrap().pop()
        }
    }
}

/// Runs `check` on seeded cases. It names what it did with each, and each name must be `expected` about so often: a
/// test that skips its cases would otherwise pass.
fn check_cases<S: Strategy>(
    cases: S,
    expected: &[(&str, RangeInclusive<usize>)],
    check: impl Fn(S::Value) -> Result<&'static str, TestCaseError>,
) {
    let outcomes = RefCell::new(Vec::new());
    let counted = |case| check(case).map(|outcome| outcomes.borrow_mut().push(outcome));
    TestRunner::new(seeded(CASES)).run(&cases, counted).unwrap();
    let outcomes = outcomes.into_inner();
    for outcome in &outcomes {
        assert!(expected.iter().any(|(name, _)| name == outcome), "unexpected: {outcome}");
    }
    for (name, range) in expected {
        let count = outcomes.iter().filter(|outcome| *outcome == name).count();
        assert!(range.contains(&count), "{count} of {CASES} cases were “{name}”");
    }
}

/// The construction, unless it is past a limit.
fn within_limits(construction: detwalk::Result<Construction>) -> Result<Construction, &'static str> {
    construction.map_err(|error| if error.kind() == ErrorKind::Limit { "past a limit" } else { panic!("{error}") })
}

fn built(case: &Case, set: Set, base: Base) -> Result<Construction, &'static str> {
    within_limits(Automaton::construct(&real(&case.xi.text()), &real(&case.gamma.text()), set, base))
}

/// Only zeros can be without an automaton, and only those of a walk that keeps growing to both sides.
fn check_impossible(case: &Case, set: Set) -> Result<&'static str, TestCaseError> {
    prop_assert_eq!(set, Set::Zeros);
    let [near, far] = ["10^300", "10^1200"].map(|to| case.walk().extremes(&UBig::ZERO, &index(to)).unwrap());
    prop_assert!(far.min < near.min && near.max < far.max);
    Ok("impossible")
}

#[test]
fn automata_agree_with_the_walk() {
    let bases = prop_oneof![2 => Just(Some(Half)), 1 => Just(Some(Xi)), 1 => Just(None)];
    let cases = (quadratic_case(), prop::sample::select(&SETS[..]), bases, (0..3i64, 1..4i64), "[1-9][0-9]{50}");
    let expected = [("checked", 150..=200), ("impossible", 10..=40), ("past a limit", 0..=20)];
    check_cases(cases, &expected, |(case, set, base, (constant, denominator), far)| {
        let other = oracle::Number { constant, multiple: 1, denominator, ..case.xi };
        let [xi, gamma, other] = [case.xi, case.gamma, other].map(|number| real(&number.text()));
        let converted = || within_limits(Automaton::construct_in(&xi, &gamma, set, &other));
        let automaton = match base.map_or_else(converted, |base| built(&case, set, base)) {
            Ok(Construction::Automaton(automaton)) => automaton,
            Ok(Construction::Impossible(_)) => return check_impossible(&case, set),
            Err(reason) => return Ok(reason),
        };
        let expected = members(&case, set);
        let accepted: Vec<i64> =
            (0..=LAST).filter(|&n| automaton.accepts(&big(n)).unwrap()).map(|n| n as i64).collect();
        prop_assert_eq!(&accepted, &expected);
        prop_assert_eq!(small(automaton.first_accepted(expected.len())?), expected);

        let mut walk = case.walk();
        let far = index(&far);
        let member = next_member(&mut walk, set, &far).unwrap_or_else(|| far.clone());
        for n in [far, &member - 2u8, &member - 1u8, member.clone(), &member + 1u8, &member + 2u8] {
            prop_assert_eq!(automaton.accepts(&n)?, next_member(&mut walk, set, &n) == Some(n));
        }
        Ok("checked")
    });
}

#[test]
fn the_recurrence_continues_the_records() {
    let sets =
        prop::sample::select(&[(Set::Records, Side::Both), (Set::Highs, Side::High), (Set::Lows, Side::Low)][..]);
    let expected = [("checked", 160..=200), ("finitely many", 1..=20), ("past a limit", 0..=25)];
    check_cases((quadratic_case(), sets), &expected, |(case, (set, side))| {
        let recurrence = match built(&case, set, Half) {
            Ok(Construction::Automaton(automaton)) => automaton.recurrence(),
            Ok(Construction::Impossible(_)) => panic!("records always have an automaton"),
            Err(reason) => return Ok(reason),
        };
        let Ok(recurrence) = recurrence else { return Ok("past a limit") };
        let Some(recurrence) = recurrence else {
            prop_assert!(case.walk().records(side, 400)?.len() < 400);
            return Ok("finitely many");
        };
        let mut terms: Vec<IBig> = recurrence.initial.iter().cloned().map(IBig::from).collect();
        for _ in 0..60 {
            let sum: IBig = recurrence.coefficients.iter().zip(terms.iter().rev()).map(|(c, term)| c * term).sum();
            terms.push(sum + &recurrence.constant);
        }
        let Ok(records) = case.walk().records(side, terms.len()) else { return Ok("past a limit") };
        prop_assert_eq!(terms, records.into_iter().map(|record| record.n.into()).collect::<Vec<IBig>>());
        Ok("checked")
    });
}

#[test]
fn each_turn_of_a_loop_adds_its_gain() {
    let expected = [("checked", 140..=200), ("has an automaton", 1..=40), ("past a limit", 0..=25)];
    check_cases(quadratic_case(), &expected, |case| {
        let proof = match built(&case, Set::Zeros, Half) {
            Ok(Construction::Impossible(proof)) => proof,
            Ok(Construction::Automaton(_)) => return Ok("has an automaton"),
            Err(reason) => return Ok(reason),
        };
        let numeration = Numeration::new(real(&format!("({})/2", case.xi.text())))?;
        prop_assert!(proof.rising.gain > IBig::ZERO && proof.falling.gain < IBig::ZERO);
        for digit_loop in [proof.rising, proof.falling] {
            let height = |turns: usize| numeration.value(&digit_loop.word(turns)).and_then(|n| case.walk().height(&n));
            let (Ok(once), Ok(twice)) = (height(1), height(2)) else { return Ok("past a limit") };
            prop_assert_eq!(twice - once, digit_loop.gain);
        }
        Ok("checked")
    });
}

#[test]
fn a_pattern_matches_what_its_automaton_accepts() {
    let expected =
        [("checked", 15..=200), ("no short pattern", 0..=160), ("impossible", 10..=45), ("past a limit", 0..=10)];
    check_cases((quadratic_case(), prop::sample::select(&SETS[..])), &expected, |(case, set)| {
        let automaton = match built(&case, set, Half) {
            Ok(Construction::Automaton(automaton)) => automaton,
            Ok(Construction::Impossible(_)) => return check_impossible(&case, set),
            Err(reason) => return Ok(reason),
        };
        let Some(pattern) = automaton.pattern().filter(|_| automaton.digit_count() <= 10) else {
            return Ok("no short pattern");
        };
        let regex = regex_lite::Regex::new(&format!("^({pattern})$")).unwrap();
        let word =
            |n: usize| automaton.numeration().digits(&big(n)).unwrap().iter().map(UBig::to_string).collect::<String>();
        let matched: Vec<i64> = (1..=LAST).filter(|&n| regex.is_match(&word(n))).map(|n| n as i64).collect();
        prop_assert_eq!(matched, members(&case, set).into_iter().filter(|&n| n > 0).collect::<Vec<_>>(), "{}", pattern);
        Ok("checked")
    });
}

proptest! {
    #![proptest_config(seeded(CASES))]

    #[test]
    fn digits_give_their_number_back(base in "pi|e|sqrt3/2|phi|cbrt2|1/sqrt61", n in "[1-9][0-9]{0,40}") {
        let numeration = Numeration::new(real(&base))?;
        let n = index(&n);
        prop_assert_eq!(numeration.value(&numeration.digits(&n)?)?, n);
    }
}
