//! The offsets that keep a walk positive up to N, from the records of the walk without offset.

use dashu_int::UBig;

use super::positive_offset::check_irrational;
use crate::{Error, Real, Result, Side, Walk, limits};

/// The offsets γ with S_n(ξ, γ) > 0 for all n from 1 to some N. Modulo 2 they are one arc.
///
/// ```
/// use detwalk::{PositiveArc, UBig};
///
/// // Step 1 is forward when 0 ≤ ξ + γ < 1.
/// let arc = PositiveArc::up_to(&"sqrt2".parse()?, &UBig::ONE)?;
/// assert_eq!((arc.start, arc.length), ("2 - sqrt2".parse()?, "1".parse()?));
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PositiveArc {
    /// In [0, 2). It belongs to the arc, and the other end does not.
    pub start: Real,
    /// At most 1.
    pub length: Real,
}

impl PositiveArc {
    /// For an irrational `xi`, and N = `last`.
    ///
    /// # Errors
    /// For a rational ξ, for N = 0, and past the limit on indices.
    pub fn up_to(xi: &Real, last: &UBig) -> Result<Self> {
        check_irrational(xi)?;
        limits::check_range(&UBig::ONE, last)?;
        let mut walk = Walk::new(xi, &Real::default());
        let mut past_record = |side| Ok::<_, Error>(xi.multiple(binding_record(&mut walk, side, last)? + 1u8));
        let start = -&past_record(Side::Low)?;
        let end = &Real::from(1) - &past_record(Side::High)?;
        let modulo_two = |x: &Real| Ok::<_, Error>(x.halved().fract()?.multiple(2));
        Ok(Self { length: modulo_two(&(&end - &start))?, start: modulo_two(&start)? })
    }
}

/// The last record j on `side` with j + j′ < `last`, where j′ is the one before it; or else 0.
fn binding_record(walk: &mut Walk, side: Side, last: &UBig) -> Result<UBig> {
    let mut record = walk.record_before(side, last)?.unwrap_or_default();
    while let Some(before) = walk.record_before(side, &record)?.filter(|before| before + &record >= *last) {
        record = before;
    }
    Ok(record)
}
