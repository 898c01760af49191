//! What the three levels are doing around one hop.

use dashu_int::{IBig, UBig};

use super::LEVELS;
use crate::number::Surd;
use crate::substitution::Orbit;
use crate::{Real, Result, Walk};

/// One such part of the tape lies ahead of the point, once it has got that far.
const AHEAD: usize = 5;

pub(super) struct Moment {
    /// The hop at the left end of the tape.
    pub first: UBig,
    /// The place of the point on the tape.
    pub now: usize,
    pub letters: Vec<u8>,
    /// The height before the first letter, and after each.
    pub heights: Vec<IBig>,
    /// The words of the two upper levels that lie over the tape.
    pub words: [Vec<Word>; LEVELS - 1],
    /// From the lowest level up.
    pub points: [Hop; LEVELS],
}

/// A letter of an upper level, over the hops of the lowest level that it stands for.
pub(super) struct Word {
    pub letter: u8,
    /// From the left end of the tape. Either may lie outside it.
    pub from: IBig,
    pub to: IBig,
    /// In letters of the level below.
    pub length: UBig,
}

/// Where a point is, and where it hops to.
#[derive(Clone, Copy)]
pub(super) struct Hop {
    pub here: f64,
    pub next: f64,
    /// Whether it goes with the next hop of the lowest level.
    pub is_due: bool,
}

impl Moment {
    pub fn at(orbit: &mut Orbit, walk: &mut Walk, hop: &UBig, cells: usize) -> Result<Self> {
        let now = usize::try_from(hop).unwrap_or(usize::MAX).min(cells - 1 - cells / AHEAD);
        let first = hop - now;
        let letters: Vec<u8> = orbit.points_after(&first).map(|(_, letter)| letter).take(cells).collect();
        let sum = |letter: &u8| orbit.sums[usize::from(*letter)];
        let rises: Vec<i64> = letters.iter().map(sum).collect();
        let after_first = walk.height(&(orbit.step_of(&(&first + UBig::ONE))? - UBig::ONE))?;
        let mut heights = vec![after_first - rises[0]];
        rises.iter().for_each(|rise| heights.push(&heights[heights.len() - 1] + rise));

        let (lower, lower_first) = words(orbit, &first, &(&first + cells - UBig::ONE))?;
        let (mut upper, _) = words(orbit, &lower_first, &(&lower_first + lower.len() - UBig::ONE))?;
        // An upper word ends where a lower one does. Off the tape it is enough to know on which side.
        let ends: Vec<&IBig> = lower.iter().map(|word| &word.from).chain(lower.last().map(|word| &word.to)).collect();
        for end in upper.iter_mut().flat_map(|word| [&mut word.from, &mut word.to]) {
            let at = &*end - &lower_first;
            *end = match usize::try_from(&at).ok().and_then(|at| ends.get(at)) {
                Some(&hop) => hop.clone(),
                None if at < IBig::ZERO => first.as_ibig() - 1u8,
                None => (&first + cells + UBig::ONE).into(),
            };
        }
        let mut words = [lower, upper];
        for end in words.iter_mut().flatten().flat_map(|word| [&mut word.from, &mut word.to]) {
            *end -= &first;
        }

        let once_up = orbit.returns.last_up_to(hop)?;
        let twice_up = orbit.returns.last_up_to(&once_up)?;
        let ends_next = |words: &[Word]| words.iter().any(|word| word.to == (now + 1).into());
        let points = [
            Hop::of(orbit, hop, true)?,
            Hop::of(orbit, &once_up, ends_next(&words[0]))?,
            Hop::of(orbit, &twice_up, ends_next(&words[1]))?,
        ];
        Ok(Self { first, now, letters, heights, words, points })
    }
}

/// The words that hold the hops `first..=last`, with their ends as hops of that level, and the number of the first.
fn words(orbit: &mut Orbit, first: &UBig, last: &UBig) -> Result<(Vec<Word>, UBig)> {
    let (start, end) = (orbit.returns.last_up_to(first)?, orbit.returns.last_up_to(last)?);
    let count = usize::try_from(end - &start).expect("there are fewer words than hops") + 1;
    let ends = orbit.returns.list(&start, count + 1)?;
    let word = |(ends, (_, letter)): (&[UBig], (Surd, u8))| Word {
        letter,
        from: ends[0].clone().into(),
        to: ends[1].clone().into(),
        length: &ends[1] - &ends[0],
    };
    let words = ends.windows(2).zip(orbit.points_after(&start)).map(word).collect();
    Ok((words, start))
}

impl Hop {
    fn of(orbit: &Orbit, hops: &UBig, is_due: bool) -> Result<Self> {
        let places: Vec<f64> =
            orbit.points_after(hops).take(2).map(|(x, _)| Real::from_surd(&x).to_f64()).collect::<Result<_>>()?;
        Ok(Self { here: places[0], next: places[1], is_due })
    }
}
