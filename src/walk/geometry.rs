//! Renormalising a rotation: the geometry that gives each level its [`Shape`].
//!
//! Let θ_k = q_kθ − p_k, with θ_{−1} = −1. Level k is the first-return map of the rotation to the
//! window between −θ_k and −θ_{k−1}. That map adds θ_k on the window's *long* part, after q_k steps,
//! and θ_{k−1} on its *short* part, after q_{k−1} steps.
//!
//! The steps taken before the return change only where the orbit meets an end of the forward arc.
//! Each end is met from exactly one point of the window, its *cut*. Two cuts and the border between
//! the parts leave at most four pieces, and each piece is one kind of block.
//!
//! Pieces are closed on the left and open on the right, like the arc, which settles every tie.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::coordinate::Coordinate;
use super::shape::{Kind, Run, Shape, Table};
use crate::number::{Int, Surd};

/// The window of one level, cut into its pieces.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Geometry<T> {
    /// θ_k.
    long_step: T,
    /// θ_{k−1}.
    short_step: T,
    cuts: Vec<T>,
    /// The ends of the pieces, from left to right.
    edges: Vec<T>,
    /// Where the long and the short part meet.
    border: T,
    /// The short block of level 0 has no steps, and is no kind of block.
    is_ground: bool,
}

impl<T: Coordinate> Geometry<T> {
    /// Level 0 of the rotation by `angle` on a circle of length `circle`, with steps that change at `cuts`.
    pub fn ground(angle: &T, circle: &T, cuts: &[T]) -> Self {
        let angle = angle.wrapped(&T::zero(), circle);
        let cuts = cuts.iter().map(|cut| cut.wrapped(&angle.negated(), circle)).collect();
        Self { is_ground: true, ..Self::new(angle, circle.negated(), cuts) }
    }

    fn new(long_step: T, short_step: T, cuts: Vec<T>) -> Self {
        let ends = [long_step.negated(), short_step.negated()];
        let border = ends[0].clone().moved(&ends[1], &Int::ONE);
        let mut edges = Vec::from(ends);
        edges.push(border.clone());
        edges.extend_from_slice(&cuts);
        edges.sort();
        edges.dedup();
        Self { long_step, short_step, cuts, edges, border, is_ground: false }
    }

    fn piece_at(&self, x: &T) -> usize {
        self.edges.partition_point(|edge| edge <= x) - 1
    }

    fn is_long(&self, x: &T) -> bool {
        (*x < self.border) == (self.short_step < T::zero())
    }

    /// The left end of each piece that is a kind of block.
    pub fn starts(&self) -> impl Iterator<Item = &T> {
        self.edges[..self.edges.len() - 1].iter().filter(|start| !self.is_ground || self.is_long(start))
    }

    /// The ends of all pieces, from left to right.
    pub fn edges(&self) -> &[T] {
        &self.edges
    }

    /// What the return map adds to `x`.
    pub fn step_at(&self, x: &T) -> &T {
        if self.is_long(x) { &self.long_step } else { &self.short_step }
    }

    /// How far the whole orbit may move to the right before the first block changes.
    pub fn margin(&self) -> &T {
        &self.edges[self.piece_at(&T::zero()) + 1]
    }

    /// Whether the orbit has closed, as that of a rational angle does. No level follows.
    pub fn is_closed(&self) -> bool {
        self.long_step == T::zero()
    }

    pub fn ground_shape(&self) -> Shape {
        let kinds = self.starts().map(|_| Kind { is_long: true, runs: Vec::new() }).collect();
        Shape { quotient: Int::ONE, kinds, origin: self.piece_at(&T::zero()) }
    }

    /// Moves up one level, and returns the new level's shape.
    pub fn ascend(&mut self) -> Shape {
        let step = &self.long_step;
        // For a rational angle this picks the expansion that ends on an even level, where 0 is in the window.
        let quotient = &self.short_step.steps_to_cross(&T::zero(), step) - &Int::ONE;
        let next_step = self.short_step.clone().moved(step, &quotient);
        let (back, wall) = (step.negated(), next_step.negated());
        let carried = |cut: &T| cut.clone().moved(&back, &cut.steps_to_cross(&wall, &back).max(Int::ZERO));
        let next = Self::new(next_step, step.clone(), self.cuts.iter().map(carried).collect());

        let kind = |start: &T| match next.is_long(start) {
            true => Kind { is_long: true, runs: self.itinerary(start.clone()) },
            false => Kind { is_long: false, runs: vec![Run { kind: self.piece_at(start), count: Int::ONE }] },
        };
        let kinds = next.starts().map(kind).collect();
        let shape = Shape { quotient, kinds, origin: next.piece_at(&T::zero()) };
        *self = next;
        shape
    }

    /// The pieces that `x` visits, up to its first in the short part.
    fn itinerary(&self, mut x: T) -> Vec<Run> {
        let mut runs = Vec::new();
        while self.is_long(&x) {
            let kind = self.piece_at(&x);
            let exit = &self.edges[kind + usize::from(self.long_step > T::zero())];
            let count = x.steps_to_cross(exit, &self.long_step);
            x = x.moved(&self.long_step, &count);
            runs.push(Run { kind, count });
        }
        if !self.is_ground {
            runs.push(Run { kind: self.piece_at(&x), count: Int::ONE });
        }
        runs
    }
}

impl Geometry<Surd> {
    /// Climbs until a level is a scaled copy of an earlier one. Gives up after `levels` levels, or
    /// sooner if the numbers are long.
    pub fn table(mut self, levels: usize) -> Option<Table> {
        /// Numbers up to this many bits cost about the same.
        const CHEAP_BITS: usize = 256;
        let mut shapes = vec![Arc::new(self.ground_shape())];
        let mut seen = FxHashMap::default();
        let mut budget = levels;
        loop {
            let size = self.edges.iter().map(Surd::size).max().unwrap_or(0);
            budget = budget.checked_sub(size.div_ceil(CHEAP_BITS).max(1))?;
            shapes.push(Arc::new(self.ascend()));
            let zoom = self.short_step.abs().recip();
            let ends = [&mut self.long_step, &mut self.short_step, &mut self.border];
            for x in ends.into_iter().chain(&mut self.cuts).chain(&mut self.edges) {
                *x = &*x * &zoom;
            }
            if let Some(start) = seen.insert((self.long_step.clone(), self.edges.clone()), shapes.len() - 1) {
                return Some(Table { shapes, start });
            }
        }
    }
}
