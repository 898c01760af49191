use detwalk::{Direction, Discrepancy, IBig, Numeration, Set, Side, StateId, UBig};

use crate::support::{automaton, big, index, real, small, walk};
use crate::{a_and_b, pell};

/// #{1 ≤ n ≤ N : {nθ} < ℓ} for N = 0, …, `last`. Within this range no point comes within a float's error of an end, but for exact hits.
fn visits(theta: f64, length: f64, last: usize) -> Vec<usize> {
    let later = (1..=last).scan(0, |count, n| {
        *count += usize::from((n as f64 * theta).fract() < length - 1e-9);
        Some(*count)
    });
    std::iter::once(0).chain(later).collect()
}

#[test]
fn visits_are_counted_exactly() {
    let root = 2f64.sqrt();
    let pi = std::f64::consts::PI;
    for (theta, length, floats) in [
        ("sqrt2", "1/3", (root, 1.0 / 3.0)),
        ("sqrt2", "3sqrt2-4", (root, 3.0 * root - 4.0)),
        ("sqrt2", "1/pi", (root, 1.0 / pi)),
        ("pi", "5pi-15", (pi, 5.0 * pi - 15.0)),
        ("3/8", "sqrt2-1", (0.375, root - 1.0)),
    ] {
        let mut discrepancy = Discrepancy::new(&real(theta), &real(length)).unwrap();
        let expected = visits(floats.0, floats.1, 2000);
        (0..=2000)
            .step_by(7)
            .chain(1..7)
            .for_each(|n| assert_eq!(discrepancy.visits(&big(n)).unwrap(), big(expected[n]), "{theta}, {length}, {n}"));
    }
}

#[test]
fn kesten_the_discrepancy_is_bounded_exactly_at_multiples_of_theta() {
    // Hecke's bound for ℓ = {mθ} is |m|. Then the visits up to N lie within |m| + 1 of ⌊ℓN⌋.
    for (length, m) in [("sqrt2-1", 1i64), ("3sqrt2-4", 3), ("3-2sqrt2", -2)] {
        let mut discrepancy = Discrepancy::new(&real("sqrt2"), &real(length)).unwrap();
        assert_eq!(discrepancy.kesten_multiple(), Some(m.into()));
        for n in pell(200).iter().scan(UBig::ZERO, |sum, q| Some(std::mem::replace(sum, &*sum + (q >> 1)))) {
            let root = IBig::from((n.sqr() * (2 * m.unsigned_abs().pow(2))).nth_root(2)) * m.signum();
            let share = root - n.as_ibig() * (m as f64 * 2f64.sqrt()).floor() as i64;
            assert!(
                (-m.abs() - 1..=m.abs() + 1)
                    .contains(&i64::try_from(discrepancy.visits(&n).unwrap().as_ibig() - share).unwrap())
            );
        }
    }
    let mut half = Discrepancy::new(&real("sqrt2"), &real("1/2")).unwrap();
    assert_eq!(half.kesten_multiple(), None);
    // At the 100th record, q_199/2, the forward steps lead by 100.
    assert_eq!(half.at(&(&pell(200)[199] >> 1)).unwrap(), real("50"));
}

#[test]
fn boshernitzan_and_ralston_never_negative_exactly_when_k_divides_the_odd_denominators() {
    for (h, k) in [(1, 2usize), (1, 3), (2, 3), (1, 4), (3, 4), (2, 5)] {
        // With θ = [0; a, b, a, b, …], k divides every q_{2n+1} exactly when it divides a.
        for (a, b) in (1..=6).flat_map(|a| [(a, 1), (a, 3)]) {
            let mut discrepancy =
                Discrepancy::new(&real(&format!("[0;({a},{b})]")), &real(&format!("{h}/{k}"))).unwrap();
            let is_never_negative = (0..3000).all(|n| discrepancy.visits(&big(n)).unwrap() * k >= big(h * n));
            assert_eq!(is_never_negative, a % k == 0, "{h}/{k} for [0; ({a}, {b})]");
        }
    }
}

#[test]
fn corollary_b_minus_a_is_positive() {
    let mut silver = walk("2sqrt2");
    assert_eq!(silver.records(Side::Low, 2).unwrap().len(), 1);
    for n in (1..300).map(big).chain([index("10^100"), index("7^500")]) {
        let [a, b] = a_and_b(&mut silver, &n);
        assert!(a < &n << 1 && b >= &n << 1);
    }
}

#[test]
fn putnam_b6() {
    assert_eq!(walk("sqrt2-1").extremes(&UBig::ZERO, &index("10^1000")).unwrap().min, IBig::ZERO);
    assert_eq!(walk("sqrt2-1").records(Side::Low, 2).unwrap().len(), 1);
}

#[test]
fn pell_numeration_and_the_number_69() {
    let numeration = Numeration::new(real("sqrt2")).unwrap();
    assert_eq!(numeration.places(30).unwrap(), pell(30));
    assert_eq!(small(numeration.digits(&big(69)).unwrap()), [2, 0, 2, 0, 1]);
    assert_eq!(small(numeration.digits(&big(70)).unwrap()), [1, 0, 0, 0, 0, 0]);
    assert_eq!(small(walk("2sqrt2").steps(Direction::Backward, &big(34), 2).unwrap()), [69, 70]);
    assert_eq!(small(walk("2sqrt2").values(&big(69), 2).unwrap()), [1, 0]);
}

#[test]
fn figure_1_is_walnuts_automaton() {
    const NONE: usize = usize::MAX;
    let backward = automaton("2sqrt2", Set::Backward);
    let row = |state| [0, 1, 2].map(|digit| backward.next(state, digit).map_or(NONE, StateId::index));
    assert_eq!(
        backward.states().map(row).collect::<Vec<_>>(),
        [[0, 1, 2], [3, 1, 2], [4, NONE, NONE], [1, 1, 2], [1, 5, 2], [4, 1, 2]]
    );
    assert_eq!(
        backward.states().filter(|&state| backward.is_accepting(state)).map(StateId::index).collect::<Vec<_>>(),
        [3, 4, 5]
    );
    assert_eq!(
        backward.run(&[2, 0, 2, 0, 1].map(big)).into_iter().map(StateId::index).collect::<Vec<_>>(),
        [0, 2, 4, 2, 4, 5]
    );
}
