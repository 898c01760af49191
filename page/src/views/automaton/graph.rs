//! An automaton as states and arrows.

use std::f64::consts::FRAC_1_SQRT_2;

use detwalk::unstable::layout::{LABEL, LaidEdge, Layout, RADIUS, half_width};
use detwalk::{Automaton, StateId};

use super::path::Progress;
use crate::picture::{Align, Ink, MEDIUM, Picture, Point, Rect, Swatch, THICK, THIN, Tint, distance};

/// A small automaton is not drawn larger than this, in pixels for each unit of its layout.
const LARGEST_SCALE: f64 = 2.2;
const ARROWHEAD: f64 = 8.0;
/// Between the two circles of an accepting state.
const DOUBLE_GAP: f64 = 3.5;
/// The opacity of the edges that a path or the pointer does not light.
const DIMMED: f32 = 0.45;
const FADED: f32 = 0.13;

pub(super) fn legend(picture: &mut Picture, ink: Ink, has_path: bool) {
    let path = has_path.then(|| (Swatch::Line(Ink::Text), "the path of $n$".to_owned()));
    picture.legend(std::iter::once((Swatch::DoubleCircle(ink), "accepts".to_owned())).chain(path));
}

/// The size of a layout for `area`. Its shape is rounded, so that resizing a window seldom needs a new one.
pub(super) fn layout_size(automaton: &Automaton, area: Rect) -> Point {
    const SHAPES_PER_DOUBLING: f64 = 6.0;
    const FLATTEST: f64 = 3.0;
    let flatness = (area.width() / area.height()).abs().log2().clamp(-FLATTEST, FLATTEST);
    Layout::size(automaton, ((flatness * SHAPES_PER_DOUBLING).round() / SHAPES_PER_DOUBLING).exp2())
}

/// Where a layout lies in the picture.
#[derive(Clone, Copy)]
pub(super) struct Placement {
    /// Pixels for each unit of the layout.
    scale: f64,
    origin: Point,
    /// What the drawing takes before any zoom.
    pub height: f64,
}

impl Placement {
    /// As large as fits into `area`, and then magnified by `zoom` and moved by `pan`.
    pub fn new(layout: &Layout, area: Rect, zoom: f64, pan: Point) -> Self {
        let states = layout.centres.iter().map(|&centre| Rect::around(centre, RADIUS + 2.0));
        let lines = layout.edges.iter().flat_map(|laid| &laid.points).chain(&layout.entry);
        let labels = layout.edges.iter().map(label_box);
        let all = states.chain(lines.map(|&point| Rect::around(point, 2.0))).chain(labels);
        let bounds = all.reduce(Rect::joined).expect("there is a state");
        let fitting = (area.width() / bounds.width()).min(area.height() / bounds.height()).clamp(0.05, LARGEST_SCALE);
        let scale = fitting * zoom;
        let middle = bounds.centre();
        let centre = area.centre();
        let origin = (centre.0 + pan.0 - middle.0 * scale, centre.1 + pan.1 - middle.1 * scale);
        Self { scale, origin, height: bounds.height() * fitting }
    }

    pub fn place(self, (x, y): Point) -> Point {
        (self.origin.0 + x * self.scale, self.origin.1 + y * self.scale)
    }

    /// The number of the state under `pointer`.
    pub fn state_at(self, layout: &Layout, pointer: Point) -> Option<usize> {
        layout.centres.iter().position(|&centre| distance(self.place(centre), pointer) <= (RADIUS + 4.0) * self.scale)
    }
}

fn label_box(laid: &LaidEdge) -> Rect {
    let (x, y) = laid.points[laid.label_at];
    let half = half_width(&laid.edge.label("–"));
    Rect { left: x - half, right: x + half, top: y - LABEL / 2.0, bottom: y + LABEL / 2.0 }
}

pub(super) struct Graph<'a> {
    pub automaton: &'a Automaton,
    pub layout: &'a Layout,
    pub placement: Placement,
    /// Of the accepting states.
    pub ink: Ink,
    pub progress: Option<Progress<'a>>,
    /// The number of the state whose edges are lit.
    pub lit: Option<usize>,
}

impl Graph<'_> {
    pub fn draw(&self, picture: &mut Picture) {
        let scale = self.placement.scale;
        let arrow = |picture: &mut Picture, (tint, width): (Tint, f64), points: &[Point]| {
            let points = points.iter().map(|&point| self.placement.place(point)).collect();
            picture.arrow(tint, width * scale, (ARROWHEAD + width) * scale, points);
        };
        arrow(picture, (Ink::Muted.into(), 1.0), &self.layout.entry);
        // What is lit comes last, and so lies on top.
        let mut edges: Vec<(&LaidEdge, (Tint, f64))> =
            self.layout.edges.iter().map(|laid| (laid, self.stroke(laid))).collect();
        edges.sort_by(|a, b| a.1.1.total_cmp(&b.1.1));
        for &(laid, stroke) in &edges {
            arrow(picture, stroke, &laid.points);
        }
        for (laid, (Tint(_, opacity), _)) in edges {
            let area = label_box(laid);
            picture.fill(Ink::Paper, area.corners().map(|corner| self.placement.place(corner)));
            let tint = Tint(Ink::Text, if opacity == FADED { 2.0 * FADED } else { 1.0 });
            picture.text(tint, LABEL * scale, self.placement.place(area.centre()), Align::Centre, laid.edge.label("–"));
        }
        for (state, &centre) in self.automaton.states().zip(&self.layout.centres) {
            self.draw_state(picture, state, self.placement.place(centre));
        }
    }

    /// The tint and the width of an edge.
    fn stroke(&self, LaidEdge { edge, .. }: &LaidEdge) -> (Tint, f64) {
        if let Some(lit) = self.lit {
            return match (edge.from.index() == lit, edge.to.index() == lit) {
                (true, _) => (Ink::Text.into(), THICK),
                (false, true) => (Ink::Walk(2).into(), MEDIUM),
                (false, false) => (Tint(Ink::Muted, FADED), 1.0),
            };
        }
        let Some(progress) = self.progress else { return (Ink::Muted.into(), 1.0) };
        let visited = progress.visited();
        match visited.windows(2).rposition(|pair| pair == [edge.from, edge.to]) {
            Some(at) if at + 2 == visited.len() && progress.current().is_some() => (Ink::Text.into(), 2.0 * THIN),
            Some(_) => (Ink::Text.into(), MEDIUM),
            None => (Tint(Ink::Muted, DIMMED), 1.0),
        }
    }

    fn draw_state(&self, picture: &mut Picture, state: StateId, centre: Point) {
        let scale = self.placement.scale;
        let is_accepting = self.automaton.is_accepting(state);
        let is_current = self.progress.and_then(|progress| progress.current()) == Some(state);
        let ink = if is_accepting { self.ink } else { Ink::Text };
        let on_ink = |plain| if is_current { Ink::Paper } else { plain };
        let rim = if self.lit == Some(state.index()) { THICK } else { THIN };
        picture.disc(Tint(ink, if is_current { 1.0 } else { 0.07 }), centre, RADIUS * scale);
        picture.ring(ink, rim * scale, centre, RADIUS * scale);
        if is_accepting {
            picture.ring(on_ink(ink), THIN * scale, centre, (RADIUS - DOUBLE_GAP) * scale);
        }
        picture.text(on_ink(Ink::Text), LABEL * scale, centre, Align::Centre, state.index().to_string());
        if self.progress.and_then(|progress| progress.dead_end()) == Some(state) {
            draw_cross(picture, centre, scale);
        }
    }
}

/// A badge on the rim of the state at `centre`.
fn draw_cross(picture: &mut Picture, centre: Point, scale: f64) {
    const BADGE: f64 = 6.0;
    const ARM: f64 = 2.5;
    let outwards = RADIUS * FRAC_1_SQRT_2 * scale;
    let arm = ARM * scale;
    let x = centre.0 + outwards;
    let y = centre.1 - outwards;
    picture.disc(Ink::Text, (x, y), BADGE * scale);
    for rise in [arm, -arm] {
        picture.line(Ink::Paper, THIN * scale, [(x - arm, y - rise), (x + arm, y + rise)]);
    }
}
