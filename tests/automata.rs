//! Constructed automata against the walk itself, and against state counts from an independent model.
#![cfg(not(target_arch = "wasm32"))]

mod support;

use detwalk::Base::{Half, Xi};
use detwalk::{Automaton, Base, Construction, Direction, ErrorKind, Format, IBig, Numeration, Set, Side, UBig, Walk};
use proptest::prelude::*;
use support::oracle::{self, Case, positions, quadratic_case};
use support::{automaton, big, construct, index, real, seeded, small};

const SETS: [Set; 6] = [Set::Forward, Set::Backward, Set::Records, Set::Highs, Set::Lows, Set::Zeros];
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
fn a_refusal_says_whether_the_method_or_a_limit_is_the_cause() {
    for (xi, gamma, base, kind) in [
        ("pi", "0", Half, ErrorKind::Unsupported),
        ("22/7", "0", Half, ErrorKind::Unsupported),
        ("sqrt2", "sqrt3", Half, ErrorKind::Unsupported),
        ("2sqrt2", "0", Xi, ErrorKind::Unsupported),
        ("sqrt3", "0", Xi, ErrorKind::Unsupported),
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
    let (heights, steps) = (case.heights(LAST), case.steps(LAST));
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

/// Rejects the few random cases that are past a limit, or outside the method in the numeration of ξ.
fn built(case: &Case, set: Set, base: Base) -> Result<Construction, TestCaseError> {
    Automaton::construct(&real(&case.xi.text()), &real(&case.gamma.text()), set, base).map_err(|error| {
        match (error.kind(), base) {
            (ErrorKind::Limit, _) | (ErrorKind::Unsupported, Xi) => TestCaseError::reject(error.to_string()),
            _ => TestCaseError::fail(error.to_string()),
        }
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn automata_agree_with_the_walk(
        case in quadratic_case(),
        set in prop::sample::select(&SETS[..]),
        base in prop_oneof![3 => Just(Half), 1 => Just(Xi)],
        far in "[1-9][0-9]{50}",
    ) {
        let Construction::Automaton(automaton) = built(&case, set, base)? else { return Ok(()) };
        let expected = members(&case, set);
        let accepted: Vec<i64> = (0..=LAST).filter(|&n| automaton.accepts(&big(n)).unwrap()).map(|n| n as i64).collect();
        prop_assert_eq!(&accepted, &expected);
        prop_assert_eq!(small(automaton.first_accepted(expected.len())?), expected);

        let (mut walk, far) = (case.walk(), index(&far));
        let member = next_member(&mut walk, set, &far).unwrap_or_else(|| far.clone());
        for n in [far, &member - 2u8, &member - 1u8, member.clone(), &member + 1u8, &member + 2u8] {
            prop_assert_eq!(automaton.accepts(&n)?, next_member(&mut walk, set, &n) == Some(n));
        }
    }

    #[test]
    fn the_recurrence_continues_the_records(case in quadratic_case(), choice in 0..3usize) {
        let (set, side) = [(Set::Records, Side::Both), (Set::Highs, Side::High), (Set::Lows, Side::Low)][choice];
        let Construction::Automaton(automaton) = built(&case, set, Half)? else { panic!("records always have an automaton") };
        let Some(recurrence) = automaton.recurrence().map_err(|error| TestCaseError::reject(error.to_string()))? else {
            prop_assert!(case.walk().records(side, 400)?.len() < 400);
            return Ok(());
        };
        let mut terms: Vec<IBig> = recurrence.initial.iter().cloned().map(IBig::from).collect();
        for _ in 0..60 {
            let sum: IBig = recurrence.coefficients.iter().zip(terms.iter().rev()).map(|(c, term)| c * term).sum();
            terms.push(sum + &recurrence.constant);
        }
        let records = case.walk().records(side, terms.len()).map_err(|error| TestCaseError::reject(error.to_string()))?;
        prop_assert_eq!(terms, records.into_iter().map(|record| record.n.into()).collect::<Vec<IBig>>());
    }

    #[test]
    fn each_turn_of_a_loop_adds_its_gain(case in quadratic_case()) {
        let Construction::Impossible(proof) = built(&case, Set::Zeros, Half)? else { return Ok(()) };
        let numeration = Numeration::new(real(&format!("({})/2", case.xi.text())))?;
        prop_assert!(proof.rising.gain > IBig::ZERO && proof.falling.gain < IBig::ZERO);
        for digit_loop in [proof.rising, proof.falling] {
            let height = |turns: usize| numeration.value(&digit_loop.word(turns)).and_then(|n| case.walk().height(&n));
            let (Ok(once), Ok(twice)) = (height(1), height(2)) else { return Err(TestCaseError::reject("past the limit")) };
            prop_assert_eq!(twice - once, digit_loop.gain);
        }
    }

    #[test]
    fn digits_give_their_number_back(base in "pi|e|sqrt3/2|phi|cbrt2|1/sqrt61", n in "[1-9][0-9]{0,40}") {
        let (numeration, n) = (Numeration::new(real(&base))?, index(&n));
        prop_assert_eq!(numeration.value(&numeration.digits(&n)?)?, n);
    }

    #[test]
    fn a_pattern_matches_what_its_automaton_accepts(case in quadratic_case(), set in prop::sample::select(&SETS[..])) {
        let Construction::Automaton(automaton) = built(&case, set, Half)? else { return Ok(()) };
        let Some(pattern) = automaton.pattern().filter(|_| automaton.digit_count() <= 10) else { return Ok(()) };
        let regex = regex_lite::Regex::new(&format!("^({pattern})$")).unwrap();
        let word = |n: usize| automaton.numeration().digits(&big(n)).unwrap().iter().map(UBig::to_string).collect::<String>();
        let matched: Vec<i64> = (1..=LAST).filter(|&n| regex.is_match(&word(n))).map(|n| n as i64).collect();
        prop_assert_eq!(matched, members(&case, set).into_iter().filter(|&n| n > 0).collect::<Vec<_>>(), "{}", pattern);
    }
}
