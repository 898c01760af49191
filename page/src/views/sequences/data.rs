//! Stretches of the integer sequences that belong to a walk.

use std::cmp::Ordering;

use dashu_base::UnsignedAbs;
use detwalk::limits::power_of_ten;
use detwalk::unstable::index_back_from;
use detwalk::{Direction, Discrepancy, Error, IBig, Reason, Result, Side, UBig, Walk};

use super::Sequence;
use crate::scene::Scene;

/// Counting more zeros than those up to this power of ten would make paging slow.
const NUMBERED_ZEROS_EXPONENT: usize = 120;

/// The indices of one sign are numbered by listing them, up to this index.
const NUMBERED_SIGNS: usize = 100_000;

/// What the terms come from.
pub(super) struct TermSource<'a> {
    walk: &'a mut Walk,
    arc: Discrepancy,
    /// Whether the arc is that of the walk.
    is_walk: bool,
}

impl<'a> TermSource<'a> {
    pub fn new(scene: &Scene, walk: &'a mut Walk) -> Result<Self> {
        let arc = scene.question();
        Ok(Self { walk, is_walk: arc.is_walk(), arc: arc.discrepancy()? })
    }
}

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
        self.is_of_records() || matches!(self, Self::Zeros | Self::Positive | Self::Negative)
    }

    pub(super) fn suits_any_arc(self) -> bool {
        matches!(self, Self::Forward | Self::Backward | Self::Zeros | Self::Positive | Self::Negative)
    }

    /// The sign that the terms give the discrepancy, unless the walk has a faster way to them.
    fn sign(self, source: &TermSource<'_>) -> Option<Ordering> {
        match self {
            Self::Positive => Some(Ordering::Greater),
            Self::Negative => Some(Ordering::Less),
            Self::Zeros if !source.is_walk => Some(Ordering::Equal),
            _ => None,
        }
    }

    /// Up to `count` terms with n ≥ `from`. There are fewer only if the walk has no more.
    pub(super) fn terms(self, source: &mut TermSource<'_>, from: &UBig, count: usize) -> Result<Vec<SequenceTerm>> {
        let itself = |n: UBig| SequenceTerm { value: n.clone().into(), n };
        let numbered = |from: &UBig, values: Vec<IBig>| {
            values.into_iter().enumerate().map(|(at, value)| SequenceTerm { n: from + at, value }).collect()
        };
        if !source.is_walk && !self.suits_any_arc() {
            let message = "This sequence belongs to the walk, whose arc is half the circle. Any other arc has its steps up \
                           and down, and the indices where its discrepancy is positive, zero or negative.";
            return Err(Error::new(Reason::NotApplicable, message));
        }
        if let Some(sign) = self.sign(source) {
            return Ok(source.arc.indices(sign, from, count)?.into_iter().map(itself).collect());
        }
        let TermSource { walk, arc, .. } = source;
        if let Some(side) = self.side() {
            return Ok(walk.records_from(side, from, count)?.into_iter().map(|record| itself(record.n)).collect());
        }
        let first = from.clone().max(UBig::ONE);
        let mut steps = |direction| arc.steps(direction, &first, count).map(|steps| steps.into_iter().map(IBig::from));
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

    /// The number of the term at `n`, where 0 has number 0. `None` where counting would be slow.
    pub(super) fn ordinal(self, source: &mut TermSource<'_>, n: &UBig) -> Option<UBig> {
        if let Some(sign) = self.sign(source) {
            let last = usize::try_from(n).ok().filter(|&last| last <= NUMBERED_SIGNS)?;
            let terms = source.arc.indices(sign, &UBig::ONE, last).ok()?;
            return Some(terms.partition_point(|term| term <= n).into());
        }
        let walk = &mut *source.walk;
        let Some(side) = self.side() else {
            return match self {
                Self::Zeros if *n > power_of_ten(NUMBERED_ZEROS_EXPONENT) => None,
                Self::Zeros => walk.count_zeros(n).ok(),
                _ => Some(n.clone()),
            };
        };
        let extent = walk.extremes(&UBig::ZERO, n).ok()?;
        match side {
            Side::Both => Some(extent.span()),
            Side::High => Some(extent.max.unsigned_abs()),
            Side::Low => Some(extent.min.unsigned_abs()),
        }
    }

    /// Where the page that ends just before `from` starts.
    pub(super) fn page_before(self, source: &mut TermSource<'_>, from: &UBig, rows: usize) -> Result<UBig> {
        if !self.is_a_set() {
            return Ok((from.as_ibig() - rows).try_into().unwrap_or_default());
        }
        if let Some(sign) = self.sign(source) {
            return Ok(index_back_from(&mut source.arc, sign, from, rows)?.unwrap_or_default());
        }
        let walk = &mut *source.walk;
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
