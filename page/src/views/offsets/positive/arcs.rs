//! The arcs of offsets that are positive up to N, around the offset that is positive for ever.

use dashu_base::BitTest;
use detwalk::unstable::OffsetLimit;
use detwalk::{PositiveArc, Real, Result, UBig};

/// The offsets from the limit less `below` to the limit plus `above`, in units of 2^−bits of the limit.
pub(super) struct Arc {
    pub last: UBig,
    pub below: UBig,
    pub above: UBig,
}

/// The precision that the limit needs for arcs up to `last`.
pub(super) fn bits_for(last: &UBig) -> usize {
    const SPARE_BITS: usize = 240;
    2 * last.bit_len() + SPARE_BITS
}

impl Arc {
    pub fn of(xi: &Real, limit: &OffsetLimit, last: UBig) -> Result<Self> {
        let [below, above] = limit.reach(&PositiveArc::up_to(xi, &last)?)?;
        Ok(Self { last, below, above })
    }
}

#[test]
fn the_arcs_are_those_that_brute_force_finds() {
    for (xi, expected) in [
        ("2sqrt2", [1.171_572_875_253_81, 1.171_721_552_033_784]),
        ("sqrt7", [1.668_720_129_731_145, 1.669_373_724_462_501]),
        ("pi", [1.849_586_065_892_123, 1.849_616_210_245_488]),
    ] {
        let xi = xi.parse().unwrap();
        let last = UBig::from(5000u16);
        let limit = OffsetLimit::of(&xi, bits_for(&last)).unwrap();
        let Arc { below, above, .. } = Arc::of(&xi, &limit, last).unwrap();
        for (end, expected) in [&limit.bounds.high - below, &limit.bounds.high + above].iter().zip(expected) {
            assert!((crate::scale::ratio(end, &(UBig::ONE << limit.bits)) - expected).abs() < 1e-11, "{xi}");
        }
    }
}
