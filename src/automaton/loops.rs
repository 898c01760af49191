//! Why the zeros of a two-sided walk have no automaton: one loop of digits raises the height, and
//! another lowers it.

use std::fmt;

use dashu_int::{IBig, UBig};

use super::Base;
use super::export::word;
use super::levels::{Child, Levels, children};
use crate::number::Int;

/// Digits that lead from a block back to the same kind of block, whole periods lower.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DigitLoop {
    /// Digits that lead from the start of the walk to that block.
    prefix: Vec<usize>,
    /// The digits of the loop.
    pub digits: Vec<usize>,
    /// How many zeros complete the word.
    padding: usize,
    base: Base,
    /// Whether another numeration was asked for.
    is_borrowed: bool,
    /// What each turn of the loop adds to the height.
    pub gain: IBig,
}

/// The two loops that rule an automaton for the zeros out.
///
/// Repeating the rising loop climbs to any height. The digits that come back down to 0 exist, because
/// of the falling loop, but they must be ever more, and finitely many states cannot count that far.
///
/// ```
/// use detwalk::{Automaton, Base, Construction, Numeration, Real, Set, Walk};
///
/// let (xi, gamma) = ("sqrt2".parse()?, Real::from(0));
/// let Construction::Impossible(proof) = Automaton::construct(&xi, &gamma, Set::Zeros, Base::Xi)? else { unreachable!() };
/// let (mut walk, pell) = (Walk::new(&xi, &gamma), Numeration::new(xi)?);
/// let mut height = |turns| walk.height(&pell.value(&proof.rising.word(turns))?);
/// assert_eq!(height(8)? - height(7)?, proof.rising.gain);
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NoAutomaton {
    /// A loop with a positive gain.
    pub rising: DigitLoop,
    /// A loop with a negative gain.
    pub falling: DigitLoop,
}

impl NoAutomaton {
    pub(super) fn for_zeros(levels: &Levels, base: Base) -> Option<Self> {
        let drift = &levels.cycle.drift;
        (!drift.min.is_zero() && !drift.max.is_zero()).then(|| Self {
            rising: follow(levels, base, |child| &child.sum_before + &child.block.extent().max),
            falling: follow(levels, base, |child| -&(&child.sum_before + &child.block.extent().min)),
        })
    }

    pub(super) fn for_other_numerations(mut self) -> Self {
        self.rising.is_borrowed = true;
        self.falling.is_borrowed = true;
        self
    }
}

/// Keeps to the child that holds the block's extreme. That ends in a loop, which gains the drift.
fn follow(levels: &Levels, base: Base, reach: impl Fn(&Child<'_>) -> Int) -> DigitLoop {
    let cycle = &levels.cycle;
    let mut kind = levels.tower.origin(cycle.end()).kind;
    let mut digits = Vec::new();
    let mut height = Int::ZERO;
    let mut visits: Vec<(usize, Int)> = Vec::new();
    loop {
        if let Some(first) = visits.iter().position(|(visited, _)| *visited == kind) {
            let looped = digits.split_off(first * cycle.period);
            let gain = (&height - &visits[first].1).big();
            let padding = cycle.start - levels.bottom;
            return DigitLoop { prefix: digits, digits: looped, padding, base, is_borrowed: false, gain };
        }
        visits.push((kind, height.clone()));
        for level in (cycle.start + 1..=cycle.end()).rev() {
            let options = children(levels.tower.block(level, kind)).into_iter().enumerate();
            let (digit, child) = options.min_by_key(|(_, child)| -&reach(child)).expect("a block has children");
            digits.push(digit);
            height += &child.sum_before;
            kind = child.block.kind;
        }
    }
}

impl fmt::Display for NoAutomaton {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { rising, falling } = self;
        write!(
            f,
            "The zeros of this walk have no automaton. Each turn of the digit loop {} raises the height by {}, and each \
             turn of {} lowers it by {}. To find the zeros, a machine would have to count the turns.",
            word(&rising.digits),
            rising.gain,
            word(&falling.digits),
            -&falling.gain,
        )?;
        if rising.is_borrowed {
            f.write_str(
                " These are digits in the numeration of ξ/2, to which an automaton in any other would convert.",
            )?;
        }
        Ok(())
    }
}

impl DigitLoop {
    /// The numeration of its digits. Where an automaton would have been converted, that is the one of ξ/2.
    pub fn base(&self) -> Base {
        self.base
    }

    /// The valid word that goes round the loop `turns` times.
    pub fn word(&self, turns: usize) -> Vec<UBig> {
        [self.prefix.clone(), self.digits.repeat(turns), vec![0; self.padding]]
            .concat()
            .into_iter()
            .map(UBig::from)
            .collect()
    }
}
