use detwalk::{Direction, UBig};

use crate::support::oracle::{Case, Number};
use crate::support::{small, walk};

#[test]
fn table_1() {
    let steps = |direction| small(walk("2sqrt2").steps(direction, &UBig::ONE, 18).unwrap());
    assert_eq!(steps(Direction::Forward), [1, 3, 5, 6, 8, 10, 13, 15, 17, 18, 20, 22, 25, 27, 29, 30, 32, 34]);
    assert_eq!(steps(Direction::Backward), [2, 4, 7, 9, 11, 12, 14, 16, 19, 21, 23, 24, 26, 28, 31, 33, 36, 38]);
}

#[test]
fn the_walk_is_the_sum_of_its_signs() {
    for (xi, multiple) in [("sqrt2", 1), ("2sqrt2", 2)] {
        assert_eq!(
            small(walk(xi).values(&UBig::ZERO, 5001).unwrap()),
            Case::plain(Number::surd(0, multiple, 2, 1)).heights(5000)
        );
    }
}
