//! The series Σ step_n/n, to certified digits.
//!
//! The range is cut into blocks that are short beside their position a. In each, 1/(a + j) = Σ_r (−j)^r/a^(r+1), so a
//! block counts only through its power sums Σ step_j·j^r, and those follow from the power sums of its children.

use dashu_base::{BitTest, DivEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use rustc_hash::FxHashMap;

use super::decimal;
use crate::limits::{self, INDEX_EXPONENT, SERIES_DIGITS, check_index};
use crate::number::{Enclosure, Int};
use crate::walk::{Block, Extent, Foldable, ProvedBounds, RunStack, Tower};
use crate::{Error, Reason, Result, Walk};

/// No sum has 2^this pieces, each of which may be off by two units.
const PIECE_BITS: usize = 22;
impl Walk {
    /// Σ step_n/n for 1 ≤ n ≤ `to`, or the whole series, to `digits` decimal places. The last is within one unit.
    ///
    /// ```
    /// // A228639
    /// assert_eq!(detwalk::Walk::parse("sqrt2", "0")?.series(None, 12)?, "-0.515418455825");
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// Past the limits. The whole series is refused if it diverges, and for a ξ that is neither rational nor
    /// quadratic, where convergence depends on all its partial quotients.
    pub fn series(&mut self, to: Option<&UBig>, digits: usize) -> Result<String> {
        let bits = decimal::bits_for(digits, SERIES_DIGITS)? + PIECE_BITS;
        let last = match to {
            Some(to) => to.clone(),
            None => self.negligible_after(bits)?,
        };
        check_index(&last, INDEX_EXPONENT).map_err(|error| match to {
            Some(_) => error,
            None => Error::new(Reason::IndexLimit, format!(
                "This ξ is too long for the rest of its series to be bounded within the limit of 10^{INDEX_EXPONENT} \
                 terms. Ask for a partial sum."
            )),
        })?;
        let sums = partial_sums(self, &[last], bits)?;
        Ok(decimal::written(&sums[0], bits, digits))
    }

    /// An index after which the rest of the series is below 2^−`bits`.
    fn negligible_after(&mut self, bits: usize) -> Result<UBig> {
        if let Some(angle) = self.rotation().angle.as_rational() {
            // A tower that covers a period knows the bounds of the whole walk.
            self.tower(&(angle.denominator() << 1))?;
            let Some(ProvedBounds { floor: Some(floor), ceiling: Some(ceiling), .. }) = self.known_bounds(false) else {
                return Err(Error::new(
                    Reason::Diverges,
                    "The series diverges: a period of this walk has more steps of one sign.",
                ));
            };
            return Ok((ceiling - floor).unsigned_abs() << bits);
        }
        let angle = self.rotation().angle.as_surd().ok_or_else(|| {
            Error::new(
                Reason::NotQuadratic,
                "Whether the series converges depends on all the partial quotients of ξ, and detwalk has all of them \
                 only for a rational or quadratic one. For this ξ it certifies partial sums alone.",
            )
        })?;
        // By Liouville no partial quotient reaches A = 4^(size + 1). By Denjoy–Koksma 2^k steps then add up to at
        // most 8A(k + 1), so the terms after 2^k add up to at most 16A(k + 2)/2^k.
        const SIXTEEN_BITS: usize = 4;
        let quotient_bits = 2 * (angle.size() + 1);
        let least = bits + quotient_bits + SIXTEEN_BITS;
        // So much more pays for the factor k + 2.
        let factor_bits = least.bit_len() + 1;
        Ok(UBig::ONE << (least + factor_bits))
    }
}

/// Bounds on the sum up to each of the increasing `ends`, in units of 2^−`bits`.
///
/// # Errors
/// Past the limits.
pub fn partial_sums(walk: &mut Walk, ends: &[UBig], bits: usize) -> Result<Vec<Enclosure>> {
    let last = ends.last().expect("there is an end");
    let span = walk.extent(&UBig::ZERO, last)?.span();
    let mut planner = RunPlanner::new(walk.tower(last)?, last, bits);
    // By Abel's inequality, the terms after n add up to at most span/n.
    let negligible = span << bits;
    let parts: Vec<_> = ends.iter().map(|end| planner.pieces_to(end.min(&negligible))).collect::<Result<_>>()?;

    let mut known = KnownSums::default();
    // Each piece is off by less than a unit in rounding and one in its series. The rest, left out, counts as one more.
    const PIECE_ERROR: usize = 2;
    let mut sum = IBig::ZERO;
    let mut error = PIECE_ERROR;
    let mut bounds = Vec::new();
    for pieces in parts {
        error += PIECE_ERROR * pieces.len();
        for piece in pieces.iter().filter(|piece| piece.terms > 0) {
            sum += known.doubled(piece.block, piece.doublings, piece.terms).over(&piece.start, bits);
        }
        bounds.push(Enclosure { low: &sum - error, high: &sum + error });
    }
    Ok(bounds)
}

/// 2^`doublings` copies of a block, from the step `start` on, and how many terms their expansion needs.
struct SummedRun<'a> {
    block: Block<'a>,
    doublings: usize,
    start: UBig,
    terms: usize,
}

/// Cuts a walk into pieces, and refuses before any is summed if that would take too long.
struct RunPlanner<'a> {
    ahead: RunStack<'a>,
    /// The step that comes next.
    next: UBig,
    bits: usize,
    /// A piece is 2^this times shorter than its position. Shorter pieces are more, but need fewer terms.
    shortness: usize,
    work: u64,
}

impl<'a> RunPlanner<'a> {
    fn new(tower: &'a Tower, reach: &UBig, bits: usize) -> Self {
        let mut ahead = RunStack::of(tower, reach);
        ahead.pass(UBig::ONE, &mut |_, _, _| {});
        // These two were found by timing.
        const LEAST_SHORTNESS: usize = 3;
        const BITS_PER_HALVING: usize = 200;
        Self { ahead, next: UBig::ONE, bits, shortness: LEAST_SHORTNESS + bits / BITS_PER_HALVING, work: 0 }
    }

    fn pieces_to(&mut self, end: &UBig) -> Result<Vec<SummedRun<'a>>> {
        let mut pieces = Vec::new();
        while self.next <= *end {
            let room = (&self.next >> self.shortness).clamp(UBig::ONE, end - &self.next + UBig::ONE);
            let (block, count) = self.ahead.next_run().expect("the tower covers the range");
            if *block.length() > room {
                self.ahead.open();
                continue;
            }
            let doublings = (room / block.length()).min(count.magnitude()).bit_len() - 1;
            let copies = Int::from(UBig::ONE << doublings);
            let terms = self.terms_for(block, &copies);
            self.spend(terms)?;
            pieces.push(SummedRun { block, doublings, start: self.next.clone(), terms });
            self.next += block.length() << doublings;
            self.ahead.skip(&copies);
        }
        Ok(pieces)
    }

    /// What r terms leave out of 1/(a + j) is monotone in j and at most (length/a)^r/a. By Abel's inequality, the
    /// steps times that add up to at most so much times the span of their heights.
    fn terms_for(&self, block: Block<'_>, copies: &Int) -> usize {
        let mut heights = block.extent_from(&Int::ZERO, copies);
        heights.include(&Extent::ZERO);
        let excess = (heights.span().bit_len() + self.bits + 1).saturating_sub(self.next.bit_len());
        let is_one_step = block.level == 0 && copies.is_one();
        if is_one_step { 1 } else { excess.div_ceil(self.shortness) }
    }

    /// The work on a piece is that of about terms² products, each of a length and a power sum. Pieces that are
    /// shorter share their power sums among more.
    fn spend(&mut self, terms: usize) -> Result<()> {
        let terms = terms as u64;
        let length_bits = self.next.bit_len() as u64;
        self.work += (terms.pow(3) * length_bits.pow(2)) >> self.shortness;
        if self.work > limits::SERIES_WORK {
            return Err(Error::new(
                Reason::WorkLimit,
                "The series is past the limit on work. Ask for fewer digits or an earlier end.",
            ));
        }
        Ok(())
    }
}

/// Σ step_j·j^r for r = 0, 1, …, with j counted from 0 in a stretch.
#[derive(Clone)]
struct PowerSums {
    length: UBig,
    sums: Vec<IBig>,
}

impl Foldable for PowerSums {
    /// In `next`, j becomes j + length. Pascal's triangle expands its powers, with one factor in each round.
    fn then(&self, next: &Self) -> Self {
        let mut sums = next.sums.clone();
        for round in 1..sums.len() {
            for r in (round..sums.len()).rev() {
                let lower = &sums[r - 1] * &self.length;
                sums[r] += lower;
            }
        }
        sums.iter_mut().zip(&self.sums).for_each(|(sum, own)| *sum += own);
        Self { length: &self.length + &next.length, sums }
    }
}

impl PowerSums {
    /// Σ step_j/(`start` + j) in units of 2^−`bits`, as far as the power sums go.
    fn over(&self, start: &UBig, bits: usize) -> IBig {
        let signed = self.sums.iter().enumerate().map(|(r, sum)| if r % 2 == 0 { sum.clone() } else { -sum });
        let top = signed.fold(IBig::ZERO, |top, term| top * start + term);
        (top << bits).div_euclid(IBig::from(start.pow(self.sums.len())))
    }
}

/// By block, and by how often it is doubled. Far blocks need few terms, so each gets only as many as are asked for.
#[derive(Default)]
struct KnownSums<'a>(FxHashMap<(Block<'a>, usize), PowerSums>);

impl<'a> KnownSums<'a> {
    fn doubled(&mut self, block: Block<'a>, doublings: usize, terms: usize) -> PowerSums {
        /// The need varies a little from piece to piece, and a spare term spares computing all of them again.
        const SPARE_TERMS: usize = 2;
        // A list of what is still to do, since a tower is deeper than the stack.
        let mut pending = vec![(block, doublings)];
        let wanted = terms + SPARE_TERMS;
        while let Some(&key) = pending.last() {
            let enough = if pending.len() == 1 { terms } else { wanted };
            if self.get(key, enough).is_some() {
                pending.pop();
                continue;
            }
            match self.combined(key, wanted) {
                Ok(sums) => _ = self.0.insert(key, sums),
                Err(missing) => pending.push(missing),
            }
        }
        self.get((block, doublings), terms).expect("it has just been computed")
    }

    fn get(&self, key: (Block<'a>, usize), terms: usize) -> Option<PowerSums> {
        let PowerSums { length, sums } = self.0.get(&key)?;
        Some(PowerSums { sums: sums.get(..terms)?.to_vec(), length: length.clone() })
    }

    /// From the parts, or else a part that is not known yet.
    fn combined(&self, (block, doublings): (Block<'a>, usize), terms: usize) -> Result<PowerSums, (Block<'a>, usize)> {
        let parts: Vec<(Block<'a>, usize)> = match doublings.checked_sub(1) {
            Some(fewer) => vec![(block, fewer); 2],
            None => block.runs().flat_map(|(child, count)| set_bits(count).map(move |bit| (child, bit))).collect(),
        };
        let parts: Vec<_> =
            parts.into_iter().map(|part| self.get(part, terms).ok_or(part)).collect::<Result<_, _>>()?;
        Ok(parts.into_iter().reduce(|all, part| all.then(&part)).unwrap_or_else(|| {
            let mut sums = vec![IBig::ZERO; terms];
            sums[0] = block.gain().big();
            PowerSums { length: UBig::ONE, sums }
        }))
    }
}

fn set_bits(count: &Int) -> impl Iterator<Item = usize> + use<> {
    let count = count.magnitude();
    (0..count.bit_len()).filter(move |&bit| count.bit(bit))
}
