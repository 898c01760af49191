//! The arcs of offsets that are positive up to N, around the offset that is positive for ever.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::laws::OffsetLimit;
use crate::{Real, Result, Walk};

/// An end is found to this many bits of the arc's length.
const HALVINGS: usize = 30;

/// The offsets from the limit less `below` to the limit plus `above`, in units of 2^−bits of the limit.
pub(super) struct Arc {
    pub last: UBig,
    pub below: UBig,
    pub above: UBig,
}

/// The precision that the limit needs for arcs up to `last`.
pub(super) fn bits_for(last: &UBig) -> usize {
    2 * last.bit_len() + 8 * HALVINGS
}

impl Arc {
    /// By bisection, which assumes that those offsets form one arc. Each test is exact.
    pub fn of(xi: &Real, limit: &OffsetLimit, last: UBig) -> Result<Self> {
        let is_positive = |distance: IBig| {
            let gamma = RBig::from_parts(&limit.bounds.high + distance, UBig::ONE << limit.bits);
            Ok(Walk::new(xi, &Real::rational(gamma)).extent(&UBig::ONE, &last)?.min.is_positive())
        };
        let reach = |side: i8| -> Result<UBig> {
            // Step 1 is backward for an offset that is 1 further on, so this ends there at the latest.
            let mut outside = UBig::ONE << (limit.bits - last.bit_len());
            while outside.bit_len() <= limit.bits && is_positive(outside.as_ibig() * side)? {
                // A quarter of the way there in bits, since a large partial quotient leaves an arc far longer than 1/N.
                outside <<= outside.bit_len().abs_diff(limit.bits + 1).div_ceil(4).max(1);
            }
            let mut inside = UBig::ZERO;
            for _ in 0..HALVINGS + outside.bit_len().saturating_sub(limit.bits - last.bit_len()).min(HALVINGS) {
                let middle: UBig = (&inside + &outside) >> 1;
                if is_positive(middle.as_ibig() * side)? { inside = middle } else { outside = middle }
            }
            Ok(inside)
        };
        Ok(Self { below: reach(-1)?, above: reach(1)?, last })
    }
}

#[test]
fn the_arcs_are_those_that_brute_force_finds() {
    for (xi, expected) in [
        ("2sqrt2", [1.171_572_875_253_81, 1.171_721_552_033_784]),
        ("sqrt7", [1.668_720_129_731_145, 1.669_373_724_462_501]),
        ("pi", [1.849_586_065_892_123, 1.849_616_210_245_488]),
    ] {
        let (xi, last) = (xi.parse().unwrap(), UBig::from(5000u16));
        let limit = OffsetLimit::of(&xi, bits_for(&last)).unwrap();
        let Arc { below, above, .. } = Arc::of(&xi, &limit, last).unwrap();
        for (end, expected) in [&limit.bounds.high - below, &limit.bounds.high + above].iter().zip(expected) {
            assert!((crate::page::scale::ratio(end, &(UBig::ONE << limit.bits)) - expected).abs() < 1e-11, "{xi}");
        }
    }
}
