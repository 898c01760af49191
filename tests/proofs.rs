//! The automata that a proof hands to Walnut, read back from its files and held against the oracle.
//!
//! `./dev proofs` has Walnut itself check them.

mod support;

use std::collections::HashMap;

use detwalk::{ErrorKind, Numeration, PositiveArc, Proof, Real, Set, Walk};
use proptest::prelude::*;
use support::oracle::{Case, Number, any_case, quadratic_case};
use support::{big, real, seeded, small};

const LAST: usize = 160;

/// Each state with its output, and its targets by the digits of all tracks.
struct WalnutFile(Vec<(usize, HashMap<Vec<usize>, usize>)>);

impl WalnutFile {
    fn named(proof: &Proof, name: &str) -> Self {
        let (_, text) = proof.files().find(|(path, _)| path.ends_with(&format!("/{name}.txt"))).unwrap();
        let mut states: Vec<(usize, HashMap<_, _>)> = Vec::new();
        for line in text.lines().skip(1).filter(|line| !line.is_empty()) {
            let mut numbers: Vec<usize> = line.split(' ').filter_map(|word| word.parse().ok()).collect();
            let last = numbers.pop().unwrap();
            if line.contains("->") {
                states.last_mut().unwrap().1.insert(numbers, last);
            } else {
                assert_eq!(numbers, [states.len()]);
                states.push((last, HashMap::new()));
            }
        }
        Self(states)
    }

    fn output(&self, tracks: &[&[usize]]) -> Option<usize> {
        let next =
            |state: usize, at| self.0[state].1.get(&tracks.iter().map(|track| track[at]).collect::<Vec<_>>()).copied();
        (0..tracks[0].len()).try_fold(0, next).map(|state| self.0[state].0)
    }
}

/// The digits of 0, …, `LAST`, all with the same length and a leading zero.
fn words(xi: &Real) -> Vec<Vec<usize>> {
    let numeration = Numeration::new(xi.halved()).unwrap();
    let digits =
        |n| small(numeration.digits(&big(n)).unwrap()).into_iter().map(|digit| digit as usize).collect::<Vec<_>>();
    let length = digits(LAST).len() + 1;
    (0..=LAST).map(digits).map(|word| [vec![0; length - word.len()], word].concat()).collect()
}

proptest! {
    #![proptest_config(seeded(50))]

    #[test]
    fn rise_and_fall_are_the_first_passages(case in quadratic_case()) {
        let xi = real(&case.xi.text());
        let proof = match Proof::of(&xi, &real(&case.gamma.text()), Set::Records) {
            Err(error) if error.kind() == ErrorKind::Limit => return Err(TestCaseError::reject("too large")),
            built => built?,
        };
        let heights = case.heights(LAST);
        let words = words(&xi);
        for (name, change) in [("dw_rise", 1), ("dw_fall", -1)] {
            let passage = WalnutFile::named(&proof, name);
            for i in 0..LAST {
                let expected = (i + 1..=LAST).find(|&j| heights[j] == heights[i] + change);
                let accepted = (0..=LAST).filter(|&j| passage.output(&[&words[i], &words[j]]) == Some(1));
                prop_assert_eq!(accepted.collect::<Vec<_>>(), Vec::from_iter(expected), "{} from {}", name, i);
            }
        }
    }

    #[test]
    fn the_positive_offsets_are_their_arc(case in any_case().prop_filter("irrational", |case| case.xi.multiple != 0), last in 1..200usize) {
        const OFFSETS: i64 = 40;
        let xi = real(&case.xi.text());
        let PositiveArc { start, length, .. } = PositiveArc::up_to(&xi, &big(last))?;
        for gamma in (0..2 * OFFSETS).map(|top| Number::rational(top, OFFSETS)) {
            let past_start = (&real(&gamma.text()) - &start).halved().fract()?.multiple(2);
            let is_positive = Case { gamma, ..case }.heights(last)[1..].iter().all(|&height| height > 0);
            prop_assert_eq!((&past_start - &length).sign()?.is_lt(), is_positive);
        }
        // The arc is mostly too short for that grid, so its ends are tried too.
        let end = &start + &length;
        let hair = real("10^-12");
        for (gamma, is_inside) in [(&start - &hair, false), (start, true), (&end - &hair, true), (end, false)] {
            prop_assert_eq!(Walk::new(&xi, &gamma).extremes(&big(1), &big(last))?.min > 0.into(), is_inside);
        }
    }
}

#[test]
fn the_floors_and_jumps_are_those_of_the_angle() {
    for (xi, theta) in [("2sqrt2", Number::surd(-1, 1, 2, 1)), ("sqrt3", Number::surd(0, 1, 3, 2))] {
        let proof = Proof::of(&real(xi), &real("1/3"), Set::Forward).unwrap();
        let floors = WalnutFile::named(&proof, "dw_floor");
        let jumps = WalnutFile::named(&proof, "dw_jump");
        let floor = |n| usize::try_from(Case::plain(theta).floor(n)).unwrap();
        for (n, word) in (0..).zip(words(&real(xi))) {
            assert_eq!(floors.output(&[&word]), Some(floor(n + 1) % 6), "{xi} at {n}");
            assert_eq!(jumps.output(&[&word]), Some(floor(n + 1) - floor(n)), "{xi} at {n}");
        }
    }
}

#[test]
fn what_has_no_automaton_has_no_proof() {
    for (xi, gamma, set, kind) in [
        ("sqrt2", "0", Set::Zeros, ErrorKind::Domain),
        ("pi", "0", Set::Records, ErrorKind::Unsupported),
        ("sqrt2", "1/101", Set::Forward, ErrorKind::Limit),
    ] {
        assert_eq!(Proof::of(&real(xi), &real(gamma), set).unwrap_err().kind(), kind, "{xi}");
    }
}
