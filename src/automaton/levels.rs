//! The levels of a quadratic tower up to its first repeat, with every child of a block under its digit.

use std::sync::Arc;

use dashu_base::BitTest;

use crate::limits::{self, DIGIT, PERIOD_LEVELS};
use crate::number::{Int, Surd};
use crate::walk::{Block, Copies, Cycle, Extent, Geometry, Kind, LevelShape, PeriodicShapes, Rotation, Tower};
use crate::{Error, Real, Reason, Result};

pub(super) struct Levels {
    pub tower: Tower,
    /// The level of single steps: 1 if a₁ = 1, since the last digit is then left out.
    pub bottom: usize,
    /// Level `cycle.start` stands for level `cycle.end()` as well.
    pub cycle: Cycle,
}

/// The child that a digit selects, and what the children before it do.
pub(super) struct Child<'a> {
    pub block: Block<'a>,
    pub sum_before: Int,
    /// `None` for the digit 0.
    pub extent_before: Option<Extent>,
}

impl Levels {
    /// Steps need only the shapes to repeat. With `heights`, the sums and extremes must repeat too, and there
    /// are no levels if they do not. That happens only in the numeration of ξ itself.
    pub fn new((mut tower, table): (Tower, PeriodicShapes), heights: bool) -> Result<Option<Self>> {
        check_digits(&table)?;
        let cycle = if heights {
            let Some(cycle) = Cycle::find(&mut tower, &table) else { return Ok(None) };
            cycle
        } else {
            Cycle { start: table.start, period: table.period(), drift: Extent::ZERO }
        };
        tower.extend_to(cycle.end(), &table);
        Ok(Some(Self { bottom: tower.shape(1).quotient.is_one().into(), tower, cycle }))
    }

    pub fn digits(&self) -> usize {
        let levels = self.bottom + 1..=self.cycle.end();
        levels.map(|level| children(self.tower.origin(level)).len()).max().expect("a cycle has a level")
    }
}

pub(super) fn children(block: Block<'_>) -> Vec<Child<'_>> {
    let mut children = Vec::new();
    let mut sum = Int::ZERO;
    let mut extent = None::<Extent>;
    for (child, count) in block.runs() {
        for _ in 0..count.small().expect("digits are within their limit") {
            children.push(Child { block: child, sum_before: sum.clone(), extent_before: extent.clone() });
            Extent::widen(&mut extent, child.extent_from(&sum, &Int::ONE));
            sum += child.gain();
        }
    }
    children
}

fn check_digits(table: &PeriodicShapes) -> Result<()> {
    // The last digit stays below a₁, and each other goes up to its quotient.
    let largest = |(level, shape): (usize, &Arc<LevelShape>)| shape.quotient.magnitude() - u8::from(level == 1);
    if table.shapes.iter().enumerate().map(largest).any(|digit| digit > DIGIT.into()) {
        return Err(Error::new(
            Reason::AutomatonLimit,
            format!("This numeration has digits past the limit of {DIGIT}."),
        ));
    }
    Ok(())
}

/// The tower of the rotation by ξ itself. Its positions are jξ − m, and the sign of a step also depends
/// on the parity of m, so each kind comes twice: kind 2i + p is piece i, entered with m ≡ p.
pub(super) fn with_parity(xi: &Real, gamma: &Real) -> Result<(Tower, PeriodicShapes)> {
    let doubled = |x: &Real| x + x;
    let (xi, [cut, _]) = Rotation::of_walk(&doubled(xi), &doubled(gamma)).quadratic("Automata")?;
    let geometry = Geometry::ground(&xi, &Surd::integer(1), std::slice::from_ref(&cut));
    let sign = |(x, parity): (&Surd, bool)| if (x - &cut).floor().bit(0) == parity { Int::ONE } else { Int::NEG_ONE };
    let steps: Vec<Int> = geometry.starts().iter().flat_map(|x| [(x, false), (x, true)]).map(sign).collect();
    let plain = geometry.table(PERIOD_LEVELS).ok_or_else(PeriodicShapes::too_long)?;
    check_digits(&plain)?;

    // A long block of level k adds the numerator p_k of ξ's convergent to m.
    let mut flips = xi.floor().bit(0);
    let mut flipped_before = true;
    let mut shapes = vec![Arc::new(doubled_shape(&plain.shapes[0], false))];
    let mut first = None;
    let mut children = 0;
    for level in 1.. {
        let shape = plain.shape(level);
        let quotient = shape.quotient.small().expect("digits are within their limit");
        children += quotient;
        if children > limits::PARITY_CHILDREN {
            break;
        }
        shapes.push(Arc::new(doubled_shape(shape, flips)));
        let flips_next = (quotient % 2 == 1 && flips) != flipped_before;
        flipped_before = flips;
        flips = flips_next;
        // The map on the two parities is invertible, so the first pair to come back is the first one.
        if level == plain.start {
            first = Some((flips, flipped_before));
        } else if first == Some((flips, flipped_before)) && (level - plain.start) % plain.period() == 0 {
            return Ok((Tower::new(shapes[0].clone(), steps), PeriodicShapes { shapes, start: plain.start }));
        }
    }
    Err(Error::new(
        Reason::PeriodLimit,
        format!("The partial quotients of one period of ξ add up past the limit of {}.", limits::PARITY_CHILDREN),
    ))
}

/// `flips` says whether a long child changes the parity. A short child comes last, so its effect is not needed.
fn doubled_shape(shape: &LevelShape, flips: bool) -> LevelShape {
    let entered = |kind: &Kind, mut parity: bool| {
        let copies = kind.runs.iter().flat_map(|run| {
            std::iter::repeat_n(run.kind, run.count.small().expect("digits are within their limit") as usize)
        });
        let single = |child: usize| {
            let kind = 2 * child + usize::from(parity);
            parity ^= flips;
            Copies { kind, count: Int::ONE }
        };
        Kind { is_long: kind.is_long, runs: copies.map(single).collect() }
    };
    let kinds = shape.kinds.iter().flat_map(|kind| [entered(kind, false), entered(kind, true)]).collect();
    LevelShape { quotient: shape.quotient.clone(), kinds, origin: 2 * shape.origin }
}
