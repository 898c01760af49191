//! What the three levels are doing around one hop.

use detwalk::unstable::Orbit;
use detwalk::{IBig, Result, UBig, Walk};

use super::LEVELS;

/// One such part of the tape lies ahead of the point, once it has got that far.
const AHEAD: usize = 5;

pub(super) struct OrbitState {
    /// The hop at the left end of the tape.
    pub first: UBig,
    /// The place of the point on the tape.
    pub now: usize,
    pub letters: Vec<u8>,
    /// Whether a letter stands for a few steps, and not for one.
    pub has_long_letters: bool,
    /// The height before the first letter, and after each.
    pub heights: Vec<IBig>,
    /// The words of the two upper levels that lie over the tape.
    pub words: [Vec<UpperLetter>; LEVELS - 1],
    /// From the lowest level up.
    pub points: [Hop; LEVELS],
}

/// A letter of an upper level, over the hops of the lowest level that it stands for.
pub(super) struct UpperLetter {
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

impl OrbitState {
    pub fn at(orbit: &mut Orbit, walk: &mut Walk, hop: &UBig, cells: usize) -> Result<Self> {
        let now = usize::try_from(hop).unwrap_or(usize::MAX).min(cells - 1 - cells / AHEAD);
        let first = hop - now;
        let letters = orbit.letters_after(&first, cells)?;
        let heights = heights(orbit, walk, &first, &letters)?;
        let words = words_over(orbit, &first, cells)?;

        let once_up = orbit.returns.last_up_to(hop)?;
        let twice_up = orbit.returns.last_up_to(&once_up)?;
        let ends_next = |words: &[UpperLetter]| words.iter().any(|word| word.to == (now + 1).into());
        let points = [
            Hop::of(orbit, hop, true)?,
            Hop::of(orbit, &once_up, ends_next(&words[0]))?,
            Hop::of(orbit, &twice_up, ends_next(&words[1]))?,
        ];
        Ok(Self { first, now, letters, has_long_letters: orbit.letters.is_some(), heights, words, points })
    }
}

/// The height before the letter of the hop `first`, and after each of the `letters` from there on.
fn heights(orbit: &mut Orbit, walk: &mut Walk, first: &UBig, letters: &[u8]) -> Result<Vec<IBig>> {
    // The step 0 has no height before it, so this goes back from the end of the first letter.
    let end_of_first = orbit.step_of(&(first + UBig::ONE))? - UBig::ONE;
    let rise = |letter: u8| orbit.exchange.sums[usize::from(letter)];
    let mut height = walk.height(&end_of_first)? - rise(letters[0]);
    let mut heights = vec![height.clone()];
    for &letter in letters {
        height += rise(letter);
        heights.push(height.clone());
    }
    Ok(heights)
}

/// The words of the two upper levels over a tape of so many `cells` that starts at the hop `first`.
fn words_over(orbit: &mut Orbit, first: &UBig, cells: usize) -> Result<[Vec<UpperLetter>; LEVELS - 1]> {
    let (mut lower, first_lower) = words(orbit, first, &(first + cells - UBig::ONE))?;
    for word in &mut lower {
        word.from -= first;
        word.to -= first;
    }
    // An upper word ends where a lower one does. Off the tape it is enough to know on which side.
    let borders: Vec<&IBig> = lower.iter().map(|word| &word.from).chain(lower.last().map(|word| &word.to)).collect();
    let on_tape = |number: &IBig| match usize::try_from(number - &first_lower) {
        Ok(at) if at < borders.len() => borders[at].clone(),
        _ if number < first_lower.as_ibig() => IBig::NEG_ONE,
        _ => (cells + 1).into(),
    };
    let (mut upper, _) = words(orbit, &first_lower, &(&first_lower + lower.len() - UBig::ONE))?;
    for word in &mut upper {
        (word.from, word.to) = (on_tape(&word.from), on_tape(&word.to));
    }
    Ok([lower, upper])
}

/// The words that hold the hops `first..=last`, with their ends as hops of that level, and the number of the first.
fn words(orbit: &mut Orbit, first: &UBig, last: &UBig) -> Result<(Vec<UpperLetter>, UBig)> {
    let start = orbit.returns.last_up_to(first)?;
    let end = orbit.returns.last_up_to(last)?;
    let count = usize::try_from(end - &start).expect("there are fewer words than hops") + 1;
    let ends = orbit.returns.list(&start, count + 1)?;
    let word = |(ends, letter): (&[UBig], u8)| UpperLetter {
        letter,
        from: ends[0].clone().into(),
        to: ends[1].clone().into(),
        length: &ends[1] - &ends[0],
    };
    let words = ends.windows(2).zip(orbit.letters_after(&start, count)?).map(word).collect();
    Ok((words, start))
}

impl Hop {
    fn of(orbit: &Orbit, hops: &UBig, is_due: bool) -> Result<Self> {
        let points = orbit.points_after(hops, 2)?;
        Ok(Self { here: points[0].0.to_f64()?, next: points[1].0.to_f64()?, is_due })
    }
}
