//! Placing the states on a grid, by simulated annealing.
//!
//! One state at a time moves to another cell. A move that makes the drawing worse is still taken now and then, less
//! often as the search cools, so that it can get out of a dead end. Edges count as straight here.

use super::RADIUS;
use super::plane::{Point, cross, crowding, distance, distance_to_segment};

/// What each fault of a drawing costs.
const CROSSING: f64 = 1.0;
const EDGE_OVER_STATE: f64 = 5.0;
const CROWDED_STATES: f64 = 14.0;
const NARROW_ANGLE: f64 = 2.5;
/// For each usual distance between states.
const LENGTH: f64 = 0.3;
const START_NOT_FIRST: f64 = 3.0;
/// A state that is first reached from its right.
const BACKWARDS: f64 = 0.5;
const SLANT: f64 = 0.12;

/// The cosine of the angle, about 20°, below which two edges at a state are hard to tell apart.
const NARROW: f64 = 0.94;
/// Moves times edges. A small automaton gets several searches out of this.
const EFFORT: usize = 1_500_000;
const MOVES_PER_STATE: usize = 900;
const FIRST_HEAT: f64 = 3.0;
const LAST_HEAT: f64 = 0.03;

/// A place for each state in a box of this size that is wider than high. `links` join different states, the lower first.
pub(super) fn places(states: usize, links: &[[usize; 2]], size: Point) -> Vec<Point> {
    let spacing = (size.0 * size.1 / states as f64).sqrt().min(size.0 / 2.0);
    let mut search = Annealing::new(states, links, size, spacing);
    let affordable = EFFORT / links.len().max(1);
    let moves = (MOVES_PER_STATE * states).min(affordable);
    let attempts = (affordable / moves).min(4);
    let drawings = (0..attempts).map(|_| search.run(moves));
    drawings.min_by(|a, b| a.0.total_cmp(&b.0)).expect("there is an attempt").1
}

struct Annealing<'a> {
    links: &'a [[usize; 2]],
    neighbours: Vec<Vec<usize>>,
    cells: Vec<Point>,
    places: Vec<Point>,
    /// The usual distance between states.
    spacing: f64,
    random: fastrand::Rng,
}

impl<'a> Annealing<'a> {
    fn new(states: usize, links: &'a [[usize; 2]], (width, height): Point, spacing: f64) -> Self {
        // A grid of about a third of that distance has nine cells for each state, and an odd number of rows a middle one.
        let count = |length: f64| (2 * (1.5 * length / spacing).round() as u32 + 1).max(3);
        let columns = count(width);
        let rows = count(height);
        let cell = |at: u32| {
            (
                width * f64::from(at % columns) / f64::from(columns - 1),
                height * f64::from(at / columns) / f64::from(rows - 1),
            )
        };
        let mut neighbours = vec![Vec::new(); states];
        for &[a, b] in links {
            neighbours[a].push(b);
            neighbours[b].push(a);
        }
        // The seed is fixed, so that an automaton looks the same each time.
        let random = fastrand::Rng::with_seed(1);
        Self { links, neighbours, cells: (0..columns * rows).map(cell).collect(), places: Vec::new(), spacing, random }
    }

    /// The cost of the drawing that one search ends with, and the drawing.
    fn run(&mut self, moves: usize) -> (f64, Vec<Point>) {
        let states = self.neighbours.len();
        // Numbered breadth first, the states start out roughly from left to right.
        let mut cells = self.cells.clone();
        cells.sort_by(|a, b| a.0.total_cmp(&b.0));
        self.places = (0..states).map(|state| cells[state * cells.len() / states]).collect();
        for step in 0..moves {
            let heat = FIRST_HEAT * (LAST_HEAT / FIRST_HEAT).powf(step as f64 / moves as f64);
            let state = self.below(states);
            let cell = self.below(self.cells.len());
            self.try_move(state, self.cells[cell], heat);
        }
        ((0..states).map(|state| self.cost(state)).sum(), self.places.clone())
    }

    /// Drawn as a `u32`, since a `usize` would give other numbers in wasm.
    fn below(&mut self, end: usize) -> usize {
        self.random.u32(..end as u32) as usize
    }

    /// A state that is in the way changes places with it.
    fn try_move(&mut self, state: usize, cell: Point, heat: f64) {
        let origin = self.places[state];
        let other = self.places.iter().position(|&place| place == cell);
        let cost = |search: &Self| search.cost(state) + other.map_or(0.0, |other| search.cost(other));
        let put = |search: &mut Self, own: Point, others: Point| {
            other.into_iter().for_each(|other| search.places[other] = others);
            search.places[state] = own;
        };
        let before = cost(self);
        put(self, cell, origin);
        let allowed = -heat * (1.0 - self.random.f64()).ln();
        if cost(self) - before > allowed {
            put(self, origin, cell);
        }
    }

    /// Of every fault that moving this state can change.
    fn cost(&self, state: usize) -> f64 {
        let here = self.places[state];
        let mut cost = 0.0;
        for (other, &there) in self.places.iter().enumerate().filter(|&(other, _)| other != state) {
            cost += CROWDED_STATES * crowding(distance(here, there), self.spacing);
            let passes_start = other == 0 && here.0 <= there.0 || state == 0 && there.0 <= here.0;
            cost += if passes_start { START_NOT_FIRST } else { 0.0 };
        }
        for &[a, b] in self.links.iter().filter(|link| !link.contains(&state)) {
            cost += self.cost_of_passing(here, [self.places[a], self.places[b]]);
        }
        cost + self.neighbours[state].iter().map(|&other| self.cost_of_link(state, other)).sum::<f64>()
    }

    fn cost_of_passing(&self, place: Point, line: [Point; 2]) -> f64 {
        EDGE_OVER_STATE * crowding(distance_to_segment(place, line), 3.0 * RADIUS)
    }

    fn cost_of_link(&self, state: usize, other: usize) -> f64 {
        let line = [self.places[state], self.places[other]];
        let first = self.places[state.min(other)];
        let second = self.places[state.max(other)];
        let is_parent = self.neighbours[state.max(other)].iter().min() == Some(&state.min(other));
        let mut cost = LENGTH * distance(line[0], line[1]) / self.spacing;
        cost += if is_parent && second.0 < first.0 { BACKWARDS } else { 0.0 };
        cost += if first.0 != second.0 && first.1 != second.1 { SLANT } else { 0.0 };
        for (_, &place) in self.places.iter().enumerate().filter(|&(third, _)| third != state && third != other) {
            cost += self.cost_of_passing(place, line);
        }
        for &[a, b] in self.links {
            let ends = [self.places[a], self.places[b]];
            cost += match [state, other].map(|end| end == a || end == b) {
                [true, true] => 0.0,
                [false, false] => {
                    if cross(line, ends) {
                        CROSSING
                    } else {
                        0.0
                    }
                }
                // Both edges of a pair at `state` are counted, so each bears half.
                [true, false] => cost_of_angle(line, ends) / 2.0,
                [false, true] => cost_of_angle([line[1], line[0]], ends),
            };
        }
        cost
    }
}

/// For two edges that meet at `corner`.
fn cost_of_angle([corner, end]: [Point; 2], other: [Point; 2]) -> f64 {
    let far = if other[0] == corner { other[1] } else { other[0] };
    let product = (end.0 - corner.0) * (far.0 - corner.0) + (end.1 - corner.1) * (far.1 - corner.1);
    if product <= 0.0 {
        return 0.0;
    }
    let cosine = product / (distance(end, corner) * distance(far, corner));
    NARROW_ANGLE * ((cosine - NARROW) / (1.0 - NARROW)).max(0.0)
}
