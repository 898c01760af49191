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

use std::ops::Range;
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
    /// The ends of the pieces, from left to right.
    edges: Vec<T>,
    /// The edge where the long and the short part meet.
    border: usize,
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

    fn new(long_step: T, short_step: T, mut edges: Vec<T>) -> Self {
        let ends = [long_step.negated(), short_step.negated()];
        let border = ends[0].clone().moved(&ends[1], &Int::ONE);
        edges.extend(ends);
        edges.sort();
        edges.dedup();
        let at = edges.partition_point(|edge| *edge < border);
        if edges[at] != border {
            edges.insert(at, border);
        }
        Self { long_step, short_step, edges, border: at, is_ground: false }
    }

    fn pieces(&self) -> Range<usize> {
        0..if self.is_ground { self.border } else { self.edges.len() - 1 }
    }

    fn piece_at(&self, x: &T) -> usize {
        self.edges.partition_point(|edge| edge <= x) - 1
    }

    fn is_long(&self, piece: usize) -> bool {
        (piece < self.border) == (self.short_step < T::zero())
    }

    /// The left end of each piece that is a kind of block.
    pub fn starts(&self) -> &[T] {
        &self.edges[self.pieces()]
    }

    /// The ends of all pieces, from left to right.
    pub fn edges(&self) -> &[T] {
        &self.edges
    }

    /// What the return map adds to `x`.
    pub fn step_at(&self, x: &T) -> &T {
        if self.is_long(self.piece_at(x)) { &self.long_step } else { &self.short_step }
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
        let kinds = self.pieces().map(|_| Kind { is_long: true, runs: Vec::new() }).collect();
        Shape { quotient: Int::ONE, kinds, origin: self.piece_at(&T::zero()) }
    }

    /// Moves up one level, and returns the new level's shape.
    pub fn ascend(&mut self) -> Shape {
        let step = &self.long_step;
        // For a rational angle this picks the expansion that ends on an even level, where 0 is in the window.
        let quotient = &self.short_step.steps_to_cross(&T::zero(), step) - &Int::ONE;
        let next_step = self.short_step.clone().moved(step, &quotient);
        let (back, wall) = (step.negated(), next_step.negated());

        let (mut floors, mut cuts) = (Vec::new(), Vec::new());
        for edge in (1..self.edges.len() - 1).filter(|&edge| edge != self.border) {
            let floor = self.edges[edge].steps_to_cross(&wall, &back).max(Int::ZERO);
            cuts.push(self.edges[edge].clone().moved(&back, &floor));
            floors.push((edge, floor));
        }
        let next = Self::new(next_step, step.clone(), cuts.clone());
        let place = |((edge, floor), cut): ((usize, Int), &T)| Cut { edge, floor, next_edge: next.piece_at(cut) };
        let cuts: Vec<Cut> = floors.into_iter().zip(&cuts).map(place).collect();

        let kind = |piece: usize| match next.is_long(piece) {
            true => Kind { is_long: true, runs: self.itinerary(piece, &quotient, &cuts) },
            false => {
                Kind { is_long: false, runs: vec![Run { kind: self.piece_at(&next.edges[piece]), count: Int::ONE }] }
            }
        };
        let kinds = next.pieces().map(kind).collect();
        let shape = Shape { quotient, kinds, origin: next.piece_at(&T::zero()) };
        *self = next;
        shape
    }

    /// The pieces that a long piece of the next level visits, on floors 0 to `quotient`.
    fn itinerary(&self, next_piece: usize, quotient: &Int, cuts: &[Cut]) -> Vec<Run> {
        let (is_rightward, pieces) = (self.long_step > T::zero(), self.pieces());
        let (mut runs, mut floor) = (Vec::new(), Int::ZERO);
        for passed in pieces.clone() {
            let kind = if is_rightward { passed } else { pieces.end - 1 - passed };
            let exit = kind + usize::from(is_rightward);
            // The first floor on which the piece lies beyond that edge.
            let beyond = match cuts.iter().find(|cut| cut.edge == exit) {
                Some(cut) if (next_piece < cut.next_edge) == is_rightward => &cut.floor + &Int::ONE,
                Some(cut) => cut.floor.clone(),
                None if exit == self.border => quotient.clone(),
                None => quotient + &Int::ONE,
            };
            if beyond > floor {
                runs.push(Run { kind, count: &beyond - &floor });
                floor = beyond;
            }
        }
        runs
    }
}

/// A cut, seen from the next level. That level's long part, moved by θ_k again and again, covers the rest
/// of this window in *floors* 0 to a_{k+1}. The last floor is the short part.
struct Cut {
    edge: usize,
    floor: Int,
    /// The edge of the next level that lies under it.
    next_edge: usize,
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
            for x in self.edges.iter_mut().chain([&mut self.long_step, &mut self.short_step]) {
                *x = &*x * &zoom;
            }
            if let Some(start) = seen.insert((self.long_step.clone(), self.edges.clone()), shapes.len() - 1) {
                return Some(Table { shapes, start });
            }
        }
    }
}
