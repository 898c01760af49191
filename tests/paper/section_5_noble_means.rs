use detwalk::{Direction, Discrepancy, IBig, Side, Substitution, UBig};

use crate::support::{big, index, real, walk};

fn words(m: usize) -> Vec<String> {
    Substitution::noble(m).unwrap().rules().map(|(_, word)| word).collect()
}

fn minima(m: usize) -> Vec<i64> {
    Substitution::noble(m).unwrap().running_sums().iter().map(|sums| *sums.iter().min().unwrap()).collect()
}

#[test]
fn lemma_the_return_map_is_the_rotation_rescaled() {
    for m in 1..=6usize {
        let theta = format!("((sqrt({m}^2+4)-{m})/2)");
        let mut returns = Discrepancy::new(&real(&theta), &real(&format!("1-{m}*{theta}"))).unwrap();
        // If the returns are the rescaled rotation, the i-th takes m² + 1 steps, or m more when iθ wraps.
        for i in [1usize, 2, 3, 10, 77, 1000] {
            let wraps = ((i * i * (m * m + 4)).isqrt() - i * m) / 2;
            let time = i * (m * m + 1) + wraps * m;
            assert_eq!([time - 1, time].map(|n| returns.visits(&big(n)).unwrap()), [big(i - 1), big(i)], "m = {m}");
        }
        if m % 2 == 0 {
            assert_eq!(Substitution::noble(m).unwrap().growth(), real(&format!("1/(1-{m}*{theta})")));
        }
    }
}

#[test]
fn theorem_the_substitution_for_even_m() {
    for k in [1, 2, 3, 5, 20] {
        let lap = |a: usize, b: usize| "a".repeat(a) + &"b".repeat(b) + "c";
        let rest = |laps: usize| lap(k, k - 1).repeat(laps);
        assert_eq!(
            words(2 * k),
            [lap(k + 1, k - 1) + &rest(2 * k - 1), lap(k, k) + &rest(2 * k - 1), lap(k, k) + &rest(2 * k)]
        );
        let signs: Vec<_> = Substitution::noble(2 * k).unwrap().signs().map(|(_, sign)| sign).collect();
        assert_eq!(signs, [Direction::Forward, Direction::Backward, Direction::Backward]);
    }
}

#[test]
fn corollary_even_m_is_never_negative() {
    for m in [2, 4, 6, 10] {
        assert_eq!(minima(m), [1, -1, -1]);
        assert_eq!(walk(&format!("2*[0;({m})]")).records(Side::Low, 2).unwrap().len(), 1);
    }
}

#[test]
fn the_golden_mean() {
    assert_eq!(words(1), ["acacbacaccacb", "acacbacaccacbacaccacb", "acaccacaccacbacaccacb"]);
    assert_eq!(Substitution::noble(1).unwrap().growth(), real("1/(5-8(phi-1))"));
    assert_eq!(minima(1), [0, 0, -2]);
    let extremes = walk("2phi").extremes(&UBig::ZERO, &index("10^300")).unwrap();
    assert!(extremes.min < IBig::from(-100) && extremes.max > IBig::from(100));
}
