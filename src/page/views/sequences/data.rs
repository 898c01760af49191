//! Stretches of the integer sequences that belong to a walk.

use dashu_int::{IBig, UBig};

use super::Sequence;
use crate::limits::power_of_ten;
use crate::{Direction, Result, Side, Walk};

/// Counting more zeros than those up to this power of ten would make paging slow.
const NUMBERED_ZEROS_EXPONENT: usize = 120;

#[derive(Clone, Debug)]
pub(super) struct SequenceTerm {
    /// The n of a(n) or S_n; for records and zeros, the term itself.
    pub n: UBig,
    pub value: IBig,
}

impl Sequence {
    fn side(self) -> Option<Side> {
        match self {
            Self::Records => Some(Side::Both),
            Self::Highs => Some(Side::High),
            Self::Lows => Some(Side::Low),
            _ => None,
        }
    }

    pub(super) fn is_of_records(self) -> bool {
        self.side().is_some()
    }

    /// Whether the terms are picked out by size, and not by their number in the sequence.
    pub(super) fn is_a_set(self) -> bool {
        self.is_of_records() || self == Self::Zeros
    }

    /// Up to `count` terms with n ≥ `from`. There are fewer only if the walk has no more.
    pub(super) fn terms(self, walk: &mut Walk, from: &UBig, count: usize) -> Result<Vec<SequenceTerm>> {
        let itself = |n: UBig| SequenceTerm { value: n.clone().into(), n };
        let numbered = |from: &UBig, values: Vec<IBig>| {
            values.into_iter().enumerate().map(|(at, value)| SequenceTerm { n: from + at, value }).collect()
        };
        if let Some(side) = self.side() {
            return Ok(walk.records_from(side, from, count)?.into_iter().map(|record| itself(record.n)).collect());
        }
        let first = from.clone().max(UBig::ONE);
        let mut steps = |direction| walk.steps(direction, &first, count).map(|steps| steps.into_iter().map(IBig::from));
        let excess = |(at, step): (usize, IBig)| step - ((&first + at) << 1);
        Ok(match self {
            Self::Forward => numbered(&first, steps(Direction::Forward)?.collect()),
            Self::Backward => numbered(&first, steps(Direction::Backward)?.collect()),
            Self::ForwardExcess => numbered(&first, steps(Direction::Forward)?.enumerate().map(excess).collect()),
            Self::BackwardExcess => numbered(&first, steps(Direction::Backward)?.enumerate().map(excess).collect()),
            Self::Difference => numbered(
                &first,
                steps(Direction::Backward)?.zip(steps(Direction::Forward)?).map(|(b, a)| b - a).collect(),
            ),
            Self::Heights => numbered(from, walk.values(from, count)?),
            _ => walk.zeros(from, count)?.into_iter().map(itself).collect(),
        })
    }

    /// The number of the term at `n`, where 0 has number 0. `None` where counting zeros would be slow.
    pub(super) fn ordinal(self, walk: &mut Walk, n: &UBig) -> Option<UBig> {
        let Some(side) = self.side() else {
            return if self == Self::Zeros {
                (*n <= power_of_ten(NUMBERED_ZEROS_EXPONENT)).then(|| walk.count_zeros(n).ok())?
            } else {
                Some(n.clone())
            };
        };
        let extent = walk.extent(&UBig::ZERO, n).ok()?;
        match side {
            Side::Both => Some(extent.span()),
            Side::High => Some(extent.max.magnitude()),
            Side::Low => Some(extent.min.magnitude()),
        }
    }

    /// Where the page that ends just before `from` starts.
    pub(super) fn page_before(self, walk: &mut Walk, from: &UBig, rows: usize) -> Result<UBig> {
        if !self.is_a_set() {
            return Ok((from.as_ibig() - rows).try_into().unwrap_or_default());
        }
        let mut start = from.clone();
        for _ in 0..rows {
            let before = match self.side() {
                Some(side) => walk.record_before(side, &start)?,
                None => walk.zero_before(&start)?,
            };
            start = before.unwrap_or_default();
        }
        Ok(start)
    }
}
