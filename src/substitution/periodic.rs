//! The substitution of any quadratic walk, read off one period of its tower.

use dashu_int::UBig;

use super::noble::noble_index;
use super::{Exchange, Substitution, check_letters};
use crate::limits::LETTERS;
use crate::number::{Int, Surd};
use crate::walk::{Block, Geometry, PeriodicShapes, Rotation, Speller, Tower};
use crate::{Direction, Real, Result, Walk};

impl Substitution {
    /// The substitution for a quadratic `xi`, with `gamma` rational or in its field.
    ///
    /// A noble mean without offset gets its [three-letter one](Self::noble). For any other walk the
    /// letters are the kinds of block at the level where the tower starts to repeat. The rules spell
    /// the blocks one period higher, and the coding spells the letters in single steps.
    ///
    /// ```
    /// use detwalk::{Direction, Real, Substitution};
    ///
    /// let root = Substitution::of_walk(&"sqrt3".parse()?, &Real::from(0))?;
    /// let (_, first_steps) = root.coding().unwrap().find(|(letter, _)| *letter == root.start()).unwrap();
    /// // The step j = 0 is forward.
    /// assert!(root.signs().any(|(letter, sign)| first_steps.starts_with(letter) && sign == Direction::Forward));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// For any other walk, and past the limits on levels and letters.
    pub fn of_walk(xi: &Real, gamma: &Real) -> Result<Self> {
        if let Some(m) = noble_index(xi, gamma) {
            return Self::noble(m);
        }
        let rotation = Rotation::of_walk(xi, gamma);
        let (mut tower, shapes) = rotation.periodic("Substitutions")?;
        let (start, end) = (shapes.start, shapes.start + shapes.period());
        tower.extend_to(end, &shapes);
        check_letters(&(letter_count(&tower, end, start) + letter_count(&tower, start, 0)))?;

        let direction =
            |step: Block<'_>| if step.sum().is_positive() { Direction::Forward } else { Direction::Backward };
        Ok(Self {
            rules: words(&tower, end, start),
            coding: Some(words(&tower, start, 0)),
            signs: tower.blocks(0).map(direction).collect(),
            start: tower.origin(start).kind as u8,
            exchange: Windows::of(&rotation, &shapes).exchange(),
        })
    }
}

/// How many blocks of level `low` all kinds of level `high` hold together, or some number past the limit.
fn letter_count(tower: &Tower, high: usize, low: usize) -> UBig {
    let mut counts: Vec<UBig> = tower.blocks(low).map(|_| UBig::ONE).collect();
    for level in low + 1..=high {
        let count =
            |block: Block<'_>| block.runs().map(|(child, copies)| copies.times(&counts[child.kind])).sum::<UBig>();
        counts = tower.blocks(level).map(|block| count(block).min(UBig::from(LETTERS + 1))).collect();
    }
    counts.into_iter().sum()
}

fn words(tower: &Tower, high: usize, low: usize) -> Vec<Vec<u8>> {
    let word = |block| {
        let mut speller = Speller::new(low);
        speller.spell(block, &Int::ONE);
        speller.letters
    };
    tower.blocks(high).map(word).collect()
}

/// The window of the level where the tower starts to repeat, and that of the level a period higher.
pub(super) struct Windows {
    outer: Geometry<Surd>,
    inner: Geometry<Surd>,
}

/// The left end and the length of a level's window.
fn interval(level: &Geometry<Surd>) -> (Surd, Surd) {
    let edges = level.edges();
    (edges[0].clone(), &edges[edges.len() - 1] - &edges[0])
}

impl Windows {
    pub fn of(rotation: &Rotation, shapes: &PeriodicShapes) -> Self {
        let (_, mut outer) = rotation.quadratic_ground().expect("a rotation with periodic shapes is quadratic");
        for _ in 0..shapes.start {
            outer.ascend();
        }
        let mut inner = outer.clone();
        for _ in 0..shapes.period() {
            inner.ascend();
        }
        Self { outer, inner }
    }

    pub fn outer_interval(&self) -> (Surd, Surd) {
        interval(&self.outer)
    }

    /// The outer window, with the inner one as its return interval.
    pub fn exchange(&self) -> Exchange {
        let ((left, length), (inner_left, inner_length)) = (self.outer_interval(), interval(&self.inner));
        let scale = length.recip();
        let place = |x: &Surd| &(x - &left) * &scale;
        Exchange {
            edges: self.outer.edges().iter().map(place).collect(),
            shifts: self.outer.starts().iter().map(|x| self.outer.step_at(x) * &scale).collect(),
            inner_start: place(&inner_left),
            inner_length: &inner_length * &scale,
        }
    }
}

/// The walk that steps forward whenever the orbit of `start` is in [0, `end`).
pub(super) fn visits(theta: &Surd, start: &Surd, end: &Surd) -> Walk {
    let arc = [-start, end - start].map(|end| Real::from_surd(&end));
    Walk::of_rotation(Rotation { angle: Real::from_surd(theta), arc, rise: Int::ONE, fall: Int::NEG_ONE })
}
