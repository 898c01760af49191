//! Renormalising a rotation: the geometry that gives each level its [`LevelShape`].
//!
//! Let θ_k = q_kθ − p_k, with θ_{−1} = −1. Level k is the first-return map of the rotation to the
//! window between −θ_k and −θ_{k−1}. That map adds θ_k on the window's *long* part, after q_k steps,
//! and θ_{k−1} on its *short* part, after q_{k−1} steps.
//!
//! The steps taken before the return change only where the orbit meets an end of the forward arc.
//! Each end is met from exactly one point of the window, its *cut*. Two cuts and the border between
//! the parts leave at most four pieces, and each piece is one kind of block.
//!
//! ```text
//!   −θ_k                         border                  −θ_{k−1}      (k even; mirrored for k odd)
//!    |------ long part ------------|--------- short part ---|
//!    |  piece 0  |     piece 1     |    piece 2   | piece 3 |
//!               cut                              cut
//! ```
//!
//! Pieces are closed on the left and open on the right, like the arc, which settles every tie.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::coordinate::Coordinate;
use super::shape::{Copies, Kind, LevelShape, PeriodicShapes, Runs};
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
        let cuts: Vec<T> = cuts.iter().map(|cut| cut.wrapped(&angle.negated(), circle)).collect();
        Self { is_ground: true, ..Self::new(angle, circle.negated(), &cuts) }
    }

    fn new(long_step: T, short_step: T, cuts: &[T]) -> Self {
        let ends = [long_step.negated(), short_step.negated()];
        // The last point from which θ_k stays inside the window: −θ_{k−1} − θ_k.
        let border = ends[0].clone().moved(&ends[1], &Int::ONE);
        let mut edges = Vec::with_capacity(cuts.len() + ends.len() + 1);
        edges.extend_from_slice(cuts);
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
        // The two steps have opposite signs, and the long part is where there is room to add θ_k.
        let is_long_on_the_left = self.short_step < T::zero();
        (piece < self.border) == is_long_on_the_left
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

    pub fn ground_shape(&self) -> LevelShape {
        let kinds = self.pieces().map(|_| Kind { is_long: true, runs: Runs::new() }).collect();
        LevelShape { quotient: Int::ONE, kinds, origin: self.piece_at(&T::zero()) }
    }

    /// Moves up one level, and returns the new level's shape.
    ///
    /// This is one step of Euclid's algorithm: θ_{k+1} = θ_{k−1} + a_{k+1}·θ_k, with as many θ_k as can be added
    /// before the sign changes. The new window is the part of this one next to −θ_k.
    pub fn ascend(&mut self) -> LevelShape {
        let step = &self.long_step;
        // For a rational angle this picks the expansion that ends on an even level, where 0 is in the window.
        let quotient = &self.short_step.steps_to_cross(&T::zero(), step) - &Int::ONE;
        let next_step = self.short_step.clone().moved(step, &quotient);

        // Each cut is followed back along its orbit until it lies in the new window, which ends at −θ_{k+1}.
        let back = step.negated();
        let window_end = next_step.negated();
        let cut_edges = (1..self.edges.len() - 1).filter(|&edge| edge != self.border);
        let mut cuts = SmallVec::<[Cut; 2]>::new();
        let mut landings = SmallVec::<[T; 2]>::new();
        for edge in cut_edges {
            let floor = self.edges[edge].steps_to_cross(&window_end, &back).max(Int::ZERO);
            landings.push(self.edges[edge].clone().moved(&back, &floor));
            cuts.push(Cut { edge, floor, next_edge: 0 });
        }
        let next = Self::new(next_step, step.clone(), &landings);
        for (cut, landing) in cuts.iter_mut().zip(&landings) {
            cut.next_edge = next.piece_at(landing);
        }

        let kind = |piece: usize| {
            if next.is_long(piece) {
                return Kind { is_long: true, runs: self.itinerary(piece, &quotient, &cuts) };
            }
            // A point of the new short part is back after one long block of this level.
            let only_child = Copies { kind: self.piece_at(&next.edges[piece]), count: Int::ONE };
            Kind { is_long: false, runs: smallvec![only_child] }
        };
        let kinds = next.pieces().map(kind).collect();
        let shape = LevelShape { quotient, kinds, origin: next.piece_at(&T::zero()) };
        *self = next;
        shape
    }

    /// The pieces that a long piece of the next level visits, on floors 0 to `quotient`.
    ///
    /// It moves one way, by θ_k each time, so it passes this level's pieces in order. It stays in each until it has
    /// crossed that piece's far edge, and the floor on which it does so follows from the order of the cuts alone.
    fn itinerary(&self, next_piece: usize, quotient: &Int, cuts: &[Cut]) -> Runs {
        let is_rightward = self.long_step > T::zero();
        let pieces = self.pieces();
        let mut runs = Runs::new();
        let mut floor = Int::ZERO;
        for passed in pieces.clone() {
            let kind = if is_rightward { passed } else { pieces.end - 1 - passed };
            let far_edge = kind + usize::from(is_rightward);
            let floor_beyond = match cuts.iter().find(|cut| cut.edge == far_edge) {
                // On the cut's own floor, the moving piece lies on the side of it that it started on.
                Some(cut) => {
                    let starts_behind = (next_piece < cut.next_edge) == is_rightward;
                    if starts_behind { &cut.floor + &Int::ONE } else { cut.floor.clone() }
                }
                // Only the last floor lies past the border, and none past the end of the window.
                None if far_edge == self.border => quotient.clone(),
                None => quotient + &Int::ONE,
            };
            if floor_beyond > floor {
                runs.push(Copies { kind, count: &floor_beyond - &floor });
                floor = floor_beyond;
            }
        }
        runs
    }
}

/// A cut, seen from the next level.
///
/// That level's long part, moved by θ_k again and again, lies side by side with itself in *floors* 0 to a_{k+1}. The
/// last floor is this level's short part. The floors cover this window, except for the next level's short part. A cut
/// in there lies on no floor; it is given floor 0, and every long piece starts beyond it.
struct Cut {
    edge: usize,
    floor: Int,
    /// The edge of the next level that it comes from.
    next_edge: usize,
}

impl Geometry<Surd> {
    /// Climbs until a level is a scaled copy of an earlier one. Gives up after `levels` levels, or
    /// sooner if the numbers are long.
    pub fn table(mut self, levels: usize) -> Option<PeriodicShapes> {
        /// Numbers up to this many bits cost about the same.
        const CHEAP_BITS: usize = 256;
        let mut shapes = vec![Arc::new(self.ground_shape())];
        let mut seen = FxHashMap::default();
        let mut budget = levels;
        loop {
            let size = self.edges.iter().map(Surd::size).max().expect("a window has ends");
            budget = budget.checked_sub(size.div_ceil(CHEAP_BITS).max(1))?;
            shapes.push(Arc::new(self.ascend()));
            // Scaled so that |θ_{k−1}| = 1, a level that comes back is equal to its earlier self.
            let zoom = self.short_step.abs().recip();
            for x in self.edges.iter_mut().chain([&mut self.long_step, &mut self.short_step]) {
                *x = &*x * &zoom;
            }
            if let Some(start) = seen.insert((self.long_step.clone(), self.edges.clone()), shapes.len() - 1) {
                return Some(PeriodicShapes { shapes, start });
            }
        }
    }
}
