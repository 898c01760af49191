use detwalk::{Automaton, Base, IBig, Set, Side, UBig};

use crate::support::{automaton, construct, small, walk};
use crate::{pell, record_indices, spread};

fn in_pell_numeration(set: Set) -> Automaton {
    construct("sqrt2", "0", set, Base::Xi).unwrap()
}

/// The derived recurrence as text, and its first terms.
fn derived(automaton: &Automaton) -> (String, Vec<i64>) {
    let recurrence = automaton.recurrence().unwrap().unwrap();
    (recurrence.to_string(), small(recurrence.initial))
}

fn generated(start: [i64; 2], [x, y, constant]: [i64; 3], count: usize) -> Vec<IBig> {
    let pairs =
        std::iter::successors(Some(start.map(IBig::from)), |[a, b]| Some([b.clone(), b * x + a * y + constant]));
    pairs.map(|[term, _]| term).take(count).collect()
}

#[test]
fn van_de_lune() {
    assert_eq!(record_indices(&mut walk("sqrt2"), Side::Both, 300), generated([0, 1], [2, 1, 1], 300));
    assert_eq!(
        small(walk("sqrt2").records(Side::Both, 7).unwrap().into_iter().map(|record| record.height)),
        [0, -1, 1, -2, 2, -3, 3]
    );
    for records in [in_pell_numeration(Set::Records), automaton("sqrt2", Set::Records)] {
        assert_eq!(derived(&records), ("R(n+1) = 2 R(n) + R(n-1) + 1".into(), vec![0, 1]));
    }
}

#[test]
fn figure_2_the_records_of_sqrt2_are_strings_of_ones() {
    assert_eq!(in_pell_numeration(Set::Records).pattern().as_deref(), Some("1*"));
}

#[test]
fn kotesovec() {
    for (side, set, second) in [(Side::High, Set::Highs, 3), (Side::Low, Set::Lows, 1)] {
        assert_eq!(record_indices(&mut walk("sqrt2"), side, 200), generated([0, second], [6, -1, 2], 200));
        assert_eq!(derived(&in_pell_numeration(set)), ("R(n+1) = 6 R(n) - R(n-1) + 2".into(), vec![0, second]));
    }
}

#[test]
fn rules_a_b_and_c_for_twice_sqrt2() {
    let mut silver = walk("2sqrt2");
    let mut s = |n: &UBig| silver.height(n).unwrap();
    for [q2, q1, q] in pell(60).windows(3).map(|three| [&three[0], &three[1], &three[2]]) {
        assert_eq!(s(q), IBig::from(q % 2u8));
        spread(1, q2).iter().for_each(|k| assert_eq!(s(&(q - k)), s(q1) + s(&(k - 1u8))));
        spread(1, &(q1 - 1u8)).iter().for_each(|k| assert_eq!(s(&(q1 + k)), s(q1) + s(k)));
    }
}

#[test]
fn the_records_of_twice_sqrt2_are_the_half_pell_numbers() {
    let halves: Vec<IBig> = pell(400).iter().skip(1).step_by(2).map(|q| (q >> 1).into()).collect();
    assert_eq!(record_indices(&mut walk("2sqrt2"), Side::Both, 201)[1..], halves);
    assert_eq!(derived(&automaton("2sqrt2", Set::Records)), ("R(n+1) = 6 R(n) - R(n-1)".into(), vec![0, 1]));
}

#[test]
fn figure_3() {
    assert_eq!(automaton("2sqrt2", Set::Records).pattern().as_deref(), Some("(10)*1"));
}

/// The system of Van de Lune and Arias de Reyna, from t_0 = 0.
fn conjectured_records_of_sqrt3(count: usize) -> Vec<IBig> {
    let mut t = vec![IBig::ZERO; 2];
    while t.len() <= count {
        let base = t[t.len() - 1].clone();
        let before = t[t.len() - 2].clone();
        let first = &base * 2 + before + 1;
        let second = &first + &base * 2 + 1;
        let third = &second + &base * 2 + 1;
        let fourth = &third * 2 + base + 1;
        t.extend([first, second, third, fourth]);
    }
    t[1..=count].to_vec()
}

#[test]
fn figure_4_and_the_recurrence_for_sqrt3() {
    let expected = conjectured_records_of_sqrt3(400);
    let records = automaton("sqrt3", Set::Records);
    assert_eq!(small(expected[..14].to_vec()), [0, 1, 2, 3, 7, 18, 33, 48, 104, 257, 466, 675, 1455, 3586]);
    assert_eq!(small(records.numeration().places(4).unwrap()), [1, 7, 15, 97]);
    assert_eq!(records.first_accepted(400).unwrap().into_iter().map(IBig::from).collect::<Vec<_>>(), expected);

    let recurrence = records.recurrence().unwrap().unwrap();
    for n in recurrence.initial.len()..expected.len() {
        let sum: IBig = recurrence.coefficients.iter().zip(expected[..n].iter().rev()).map(|(c, term)| c * term).sum();
        assert_eq!(sum + &recurrence.constant, expected[n]);
    }
}

#[test]
fn the_conjecture_holds_for_the_square_roots_up_to_40() {
    for d in (2..=40u32).filter(|d| d.isqrt().pow(2) != *d) {
        let xi = format!("2sqrt{d}");
        let accepted = automaton(&xi, Set::Records).first_accepted(60).unwrap();
        assert_eq!(
            accepted.into_iter().map(IBig::from).collect::<Vec<_>>(),
            record_indices(&mut walk(&xi), Side::Both, 60),
            "{xi}"
        );
    }
}
