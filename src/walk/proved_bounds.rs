//! What a walk does for ever, where that can be proved: the reason that a search may stop.

use dashu_int::UBig;

use super::cursor::Cursor;
use super::cycle::Cycle;
use super::tower::Tower;
use crate::number::Int;

#[derive(Clone, Debug)]
pub(crate) struct ProvedBounds {
    /// The lowest height of the whole walk; `None` if it falls without bound.
    pub floor: Option<Int>,
    pub ceiling: Option<Int>,
    /// No zero lies past this index; `None` if there are infinitely many.
    pub zeros_end: Option<UBig>,
}

impl ProvedBounds {
    /// For steps that repeat the origin block of `level`.
    pub fn of_period(tower: &Tower, level: usize) -> Self {
        let period = tower.origin(level);
        let first = period.extent_from(&tower.starting_height(), &Int::ONE);
        Self {
            zeros_end: (!period.sum().is_zero()).then(|| period.length() * (first.span() + UBig::ONE)),
            floor: (*period.sum() >= Int::ZERO).then_some(first.min),
            ceiling: (*period.sum() <= Int::ZERO).then_some(first.max),
        }
    }

    /// A side without drift is bounded, and its extreme between q_k and q_{k+1} is periodic in k. The
    /// other side is unbounded, by Kesten's theorem, so the zeros go on exactly if one period reaches 0 on the bounded side.
    pub fn of_cycle(tower: &Tower, cycle: &Cycle) -> Self {
        let (first, last) = (tower.origin(cycle.start).length(), tower.origin(cycle.end()).length() - UBig::ONE);
        let (mut cursor, before) = Cursor::with_past(tower, &(first - UBig::ONE), last.clone());
        cursor.move_to(first);
        let period = cursor.extent_to(&last);
        let floor = cycle.drift.min.is_zero().then_some(before.min);
        let ceiling = cycle.drift.max.is_zero().then_some(before.max);
        let stays_away = floor.is_some() && period.min.is_positive() || ceiling.is_some() && period.max.is_negative();
        Self { floor, ceiling, zeros_end: stays_away.then(|| first.clone()) }
    }
}
