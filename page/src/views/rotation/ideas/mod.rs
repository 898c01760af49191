//! Pictures that lead from the definition of the walk to its self-similarity. Each returns its caption.

pub(super) mod close_return;
pub(super) mod small_arc;
pub(super) mod strides;
pub(super) mod wrap;

use detwalk::{Real, Result};

/// The place of `x` on the circle, and whether that lies in the forward half. The half is exact.
fn place_of(x: &Real) -> Result<(f64, bool)> {
    let place = x.fract()?;
    Ok((place.to_f64()?, place.multiple(2).floor()?.is_zero()))
}
