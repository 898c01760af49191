//! Exact positions on a line: integers for rational rotations, surds for quadratic ones.

use dashu_base::{Abs, BitTest, DivEuclid};
use dashu_int::IBig;

use crate::number::{Int, Surd};

pub(crate) trait Coordinate: Ord + Clone {
    fn zero() -> Self;
    fn negated(&self) -> Self;
    /// `self + times·step`.
    fn moved(self, step: &Self, times: &Int) -> Self;
    /// ⌊(self − start)/|unit|⌋.
    fn units_past(&self, start: &Self, unit: &Self) -> Int;

    /// The same point of a circle, in `start..start + circle`.
    fn wrapped(&self, start: &Self, circle: &Self) -> Self {
        self.clone().moved(circle, &-&self.units_past(start, circle))
    }

    /// How many steps take this point to the other side of `wall`. The wall belongs to its right side.
    fn steps_to_cross(&self, wall: &Self, step: &Self) -> Int {
        // A point left of the wall is −past steps short of reaching it, which is enough. One right of it has to
        // go on past it, which takes one step more than fits between them.
        let past = self.units_past(wall, step);
        if *step > Self::zero() { -&past } else { &past + &Int::ONE }
    }
}

/// The coordinates of a rounded rotation.
pub(super) trait WholeCoordinate: Coordinate {
    /// The caller makes sure that it fits.
    fn from_big(n: IBig) -> Self;
}

impl WholeCoordinate for IBig {
    fn from_big(n: IBig) -> Self {
        n
    }
}

impl WholeCoordinate for i128 {
    fn from_big(n: IBig) -> Self {
        n.try_into().expect("the circle leaves room")
    }
}

impl Coordinate for i128 {
    fn zero() -> Self {
        0
    }

    fn negated(&self) -> Self {
        -self
    }

    fn moved(self, step: &Self, times: &Int) -> Self {
        self + step * times.small().map_or_else(|| Self::from_big(times.big()), Self::from)
    }

    fn units_past(&self, start: &Self, unit: &Self) -> Int {
        let units = (self - start).div_euclid(Self::abs(*unit));
        i32::try_from(units).map_or_else(|_| IBig::from(units).into(), Int::from)
    }
}

impl Coordinate for IBig {
    fn zero() -> Self {
        Self::ZERO
    }

    fn negated(&self) -> Self {
        -self
    }

    fn moved(self, step: &Self, times: &Int) -> Self {
        match times.small() {
            Some(0) => self,
            Some(1) => self + step,
            Some(-1) => self - step,
            _ => self + step * times.big(),
        }
    }

    fn units_past(&self, start: &Self, unit: &Self) -> Int {
        from_leading_bits(self, start, unit).unwrap_or_else(|| match self - start {
            distance if distance.is_zero() => Int::ZERO,
            distance => distance.div_euclid(unit.abs()).into(),
        })
    }
}

/// ⌊(x − start)/|unit|⌋ if the leading bits decide it, as they do for a small quotient that is not close to a tie.
///
/// A stand-in's coordinates have thousands of bits, while its quotients are nearly always small. Cutting all three
/// numbers down by the same power of two turns a long division into a machine one.
fn from_leading_bits(x: &IBig, start: &IBig, unit: &IBig) -> Option<Int> {
    /// What is kept of the unit.
    const UNIT_BITS: usize = 32;
    /// Differences of numbers below this cannot overflow.
    const LARGEST: u64 = 1 << 60;
    let shift = unit.bit_len().checked_sub(UNIT_BITS)?;
    let leading = |n: &IBig| i64::try_from(n >> shift).ok().filter(|n| n.unsigned_abs() < LARGEST);
    let distance = leading(x)? - leading(start)?;
    let unit = leading(unit)?.abs();

    // Cutting has moved each of the two by less than 1. The true quotient lies among those of the four corners, so
    // if they agree, that is it.
    let quotient = (distance - 1).div_euclid(unit - 1);
    let corners = [(distance - 1, unit + 1), (distance + 1, unit - 1), (distance + 1, unit + 1)];
    if corners.iter().any(|(distance, unit)| distance.div_euclid(*unit) != quotient) {
        return None;
    }
    i32::try_from(quotient).ok().map(Int::from)
}

impl Coordinate for Surd {
    fn zero() -> Self {
        Self::integer(0)
    }

    fn negated(&self) -> Self {
        -self
    }

    fn moved(self, step: &Self, times: &Int) -> Self {
        &self + &(step * &Self::integer(times.big()))
    }

    fn units_past(&self, start: &Self, unit: &Self) -> Int {
        (&(self - start) / &Surd::abs(unit)).floor().into()
    }
}

#[test]
fn leading_bits_never_change_a_quotient() {
    let start = -(3i128 << 90) - 12_345;
    for unit in [1i128 << 31, (1 << 32) - 1, 1 << 80, (1 << 80) - 1, 0x1234_5678_9abc_def0_1234] {
        for times in [-(1 << 33), -70_000, -2, -1, 0, 1, 3, 1 << 29] {
            for miss in [0, 1, unit >> 33, unit >> 30, unit >> 12, unit / 2].into_iter().flat_map(|miss| [miss, -miss])
            {
                for start in [0, start] {
                    let expected = Int::from(IBig::from((times * unit + miss).div_euclid(unit)));
                    let x = IBig::from(start + times * unit + miss);
                    let found = [unit, -unit].map(|unit| x.units_past(&start.into(), &unit.into()));
                    assert_eq!(found, [expected.clone(), expected], "{times}·{unit} + {miss}");
                }
            }
        }
    }
}
