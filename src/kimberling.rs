//! Kimberling's second question, for ξ = 2√2: where does b(j) − a(j) take a given value?
//!
//! a(j) and b(j) are the j-th forward and the j-th backward step. The construction is that of
//! Bruin and Fokkink's section 4.

use dashu_base::UnsignedAbs;
use dashu_int::UBig;

use crate::limits::{INDEX_EXPONENT, check_index};
use crate::number::Expansion;
use crate::{Direction, Error, Real, Reason, Result, Walk};

/// An index j, with the values that the walk gave for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    /// The index.
    pub j: UBig,
    /// a(j), the j-th forward step.
    pub a: UBig,
    /// b(j), the j-th backward step.
    pub b: UBig,
}

/// `count` indices j, in increasing order, at which b(j) − a(j) = `k` for the walk of 2√2.
///
/// They are constructed, and need not be the smallest. `a` and `b` are then evaluated on the tower.
///
/// ```
/// for witness in detwalk::kimberling_witnesses(100, 3)? {
///     assert_eq!(witness.b - witness.a, detwalk::UBig::from(100u8));
/// }
/// # Ok::<(), detwalk::Error>(())
/// ```
///
/// # Errors
/// If `k` is 0, or the indices would pass their limit.
pub fn kimberling_witnesses(k: usize, count: usize) -> Result<Vec<Witness>> {
    if k == 0 {
        return Err(Error::new(Reason::Invalid, "b(j) − a(j) is positive for every j, so k must be."));
    }
    let xi: Real = "2sqrt2".parse()?;
    let mut walk = Walk::new(&xi, &Real::default());
    let silver = Expansion::of(&xi.halved(), &UBig::ONE)?;
    // q_0, q_2, … are odd and q_1, q_3, … even. Both lists end at the limit on indices.
    let pell = |first: usize| {
        silver.denominators().skip(first).step_by(2).take_while(|q| check_index(q, INDEX_EXPONENT).is_ok())
    };
    let too_far =
        || Error::new(Reason::IndexLimit, format!("The indices for this k are past the limit of 10^{INDEX_EXPONENT}."));

    // k is itself the m-th step in one of the two directions.
    let k = UBig::from(k);
    let height = walk.height(&k)?;
    let is_forward = height > walk.height(&(&k - UBig::ONE))?;
    let m = (if is_forward { height + &k } else { -height + &k }).unsigned_abs() >> 1;
    let m = usize::try_from(m).map_err(|_| too_far())?;
    let first = if is_forward {
        // At the m-th record, q/2, the walk starts again upside down.
        (pell(1).nth(m - 1).ok_or_else(too_far)? + 2 * m) >> 2
    } else {
        // After m large odd denominators it starts again, m higher.
        let large = pell(0).skip_while(|q| *q <= &k << 1);
        let terms: Vec<UBig> = large.take(m).collect();
        if terms.len() < m {
            return Err(too_far());
        }
        (terms.into_iter().sum::<UBig>() + m) >> 1
    };

    // After an even denominator q, both a and b repeat q/2 places further on.
    let shifts = std::iter::once(UBig::ZERO).chain(pell(1).map(|q| q >> 1).filter(|half| *half >= first));
    let mut witness = |shift: UBig| {
        let j = &first + shift;
        let mut step = |direction| walk.steps(direction, &j, 1)?.pop().ok_or_else(too_far);
        Ok(Witness { a: step(Direction::Forward)?, b: step(Direction::Backward)?, j })
    };
    let found: Vec<Witness> = shifts.take(count).map(&mut witness).collect::<Result<_>>()?;
    if found.len() < count { Err(too_far()) } else { Ok(found) }
}
