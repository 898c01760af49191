use detwalk::{Base, Set, UBig, Walk};

use crate::support::oracle::{self, Case, Number};
use crate::support::{construct, index, small};

#[test]
fn records_are_automatic_for_rational_offsets() {
    for (radicand, p, q) in [(2, 1, 2), (2, 1, 3), (3, 2, 5), (5, -3, 4)] {
        let case = Case { xi: Number::surd(0, 1, radicand, 1), gamma: Number::rational(p, q) };
        let expected = oracle::records(&case.heights(20_000), |_| true);
        let records = construct(&case.xi.text(), &case.gamma.text(), Set::Records, Base::Half).unwrap();
        assert_eq!(small(records.first_accepted(expected.len()).unwrap()), expected);
    }
}

#[test]
fn a_walk_that_never_returns_to_zero() {
    let case = Case { xi: Number::surd(0, 2, 2, 1), gamma: Number::surd(0, -2, 2, 1) };
    assert!(case.heights(20_000)[1..].iter().all(|&height| height > 0));
    let mut walk = Walk::parse("2sqrt2", "-2sqrt2").unwrap();
    assert!(walk.zeros(&UBig::ONE, 1).unwrap().is_empty());
    assert_eq!(walk.count_zeros(&index("10^300")).unwrap(), UBig::ZERO);
}
