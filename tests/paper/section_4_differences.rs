use detwalk::{Direction, UBig, kimberling_witnesses};

use crate::support::oracle::{Case, Number};
use crate::support::{big, small, walk};
use crate::{a_and_b, pell, spread};

fn even_denominators() -> impl Iterator<Item = UBig> {
    pell(60).into_iter().skip(1).step_by(2)
}

#[test]
fn lemma_the_reflection_at_half_an_even_denominator() {
    let mut silver = walk("2sqrt2");
    let mut s = |n: &UBig| silver.height(n).unwrap();
    for half in even_denominators().map(|q| q >> 1) {
        spread(0, &half).iter().for_each(|k| assert_eq!(s(&(&half + k)), s(&half) - s(k)));
    }
}

#[test]
fn lemma_a_and_b_repeat_after_an_even_denominator() {
    let mut silver = walk("2sqrt2");
    for q in even_denominators() {
        for j in spread(1, &(&q >> 1)) {
            assert_eq!(a_and_b(&mut silver, &((&q >> 1) + &j)), a_and_b(&mut silver, &j).map(|step| step + &q));
        }
    }
}

#[test]
fn lemma_every_a_is_a_difference() {
    let mut silver = walk("2sqrt2");
    for (m, q) in (1..).zip(even_denominators()).skip(1) {
        let [a, b] = a_and_b(&mut silver, &((q + big(2 * m)) >> 2));
        assert_eq!(b - a, a_and_b(&mut silver, &big(m))[0]);
    }
}

#[test]
fn theorem_every_difference_occurs_again_and_again() {
    let case = Case::plain(Number::surd(0, 2, 2, 1));
    // n is the j-th step in a direction if it goes that way and brings the count of such steps to j.
    let is_step = |n: &UBig, j: &UBig, sign: i64| {
        let height = case.far_height(n);
        &height - case.far_height(&(n - 1u8)) == sign.into() && n + height * sign == (j << 1).into()
    };
    for k in (1..=30).chain([100]) {
        let witnesses = kimberling_witnesses(k, 3).unwrap();
        assert!(witnesses.is_sorted_by(|x, y| x.j < y.j));
        for witness in witnesses {
            assert!(
                &witness.b - &witness.a == big(k)
                    && is_step(&witness.a, &witness.j, 1)
                    && is_step(&witness.b, &witness.j, -1),
                "k = {k}"
            );
        }
    }
}

#[test]
fn the_least_index_of_each_difference() {
    let [a, b] = [Direction::Forward, Direction::Backward]
        .map(|direction| small(walk("2sqrt2").steps(direction, &UBig::ONE, 120_000).unwrap()));
    let least = |k| a.iter().zip(&b).position(|(a, b)| b - a == k).unwrap() + 1;
    assert_eq!(
        (1..=13).map(least).collect::<Vec<_>>(),
        [1, 3, 4, 17, 19, 101, 593, 594, 599, 3465, 3469, 117_708, 20_199]
    );
}
