//! An automaton as a TikZ picture.

use std::fmt::{self, Write};

use super::layout::{LaidEdge, Layout, Point, RADIUS};
use super::{Automaton, StateId};

/// A state gets a radius of about 4 mm.
const MILLIMETRES: f64 = 0.24;
/// The shapes to try, as width over height. The first that fits a line at its full size is taken.
const ASPECTS: [f64; 4] = [2.0, 1.4, 1.0, 0.7];
/// A line of LaTeX's article class has 345 pt, or 121 mm.
const LINE_MILLIMETRES: f64 = 120.0;
/// Around the lines of a layout, for their labels, in its units.
const MARGIN: f64 = 9.0;

impl Automaton {
    pub(super) fn write_tikz(&self, text: &mut String) -> fmt::Result {
        if Layout::is_possible(self) {
            let [wider @ .., tallest] = ASPECTS.map(|aspect| Layout::size(self, aspect));
            let size = wider
                .into_iter()
                .find(|(width, _)| (width + 2.0 * MARGIN) * MILLIMETRES <= LINE_MILLIMETRES)
                .unwrap_or(tallest);
            self.write_laid_out(&Layout::new(self, size), text)
        } else {
            self.write_on_grid(text)
        }
    }

    fn write_laid_out(&self, layout: &Layout, text: &mut String) -> fmt::Result {
        let is_tall = layout.entry[0].0 == layout.entry[1].0;
        let [(left, top), (right, bottom)] = corners(layout);
        write_opening(LINE_MILLIMETRES / ((right - left) * MILLIMETRES), text)?;
        // TikZ would count the control points of the bends, which lie further out.
        writeln!(text, "  \\useasboundingbox ({left:.0}, {top:.0}) rectangle ({right:.0}, {bottom:.0});")?;
        self.write_states(&layout.centres, if is_tall { "initial above" } else { "initial" }, text)?;
        for LaidEdge { edge, angle, points, label_at } in &layout.edges {
            /// Half the angle between the two ends of a loop.
            const OPENING: f64 = 25.0;
            let shape = if edge.from == edge.to {
                format!("out={}, in={}, loop, min distance=8mm", angle + OPENING, angle - OPENING)
            } else {
                format!("bend left={angle}")
            };
            let place = *label_at as f64 / (points.len() - 1) as f64;
            let from = edge.from.0;
            let to = edge.to.0;
            let label = edge.label("--");
            writeln!(text, "  \\path (q{from}) edge[{shape}] node[digits, pos={place:.2}] {{{label}}} (q{to});")?;
        }
        writeln!(text, "\\end{{tikzpicture}}")
    }

    /// For an automaton that is too large for a layout: in rows, by number. On one line of text it could not be read.
    fn write_on_grid(&self, text: &mut String) -> fmt::Result {
        const PITCH: f64 = 8.0 * RADIUS;
        let columns = self.states.len().isqrt();
        let place =
            |state: StateId| ((state.index() % columns) as f64 * PITCH, (state.index() / columns) as f64 * PITCH);
        write_opening(1.0, text)?;
        self.write_states(&self.states().map(place).collect::<Vec<_>>(), "initial", text)?;
        for edge in self.edges() {
            let shape = if edge.from == edge.to { "loop above" } else { "bend left=20" };
            writeln!(
                text,
                "  \\path (q{}) edge[{shape}] node[digits] {{{}}} (q{});",
                edge.from.0,
                edge.label("--"),
                edge.to.0
            )?;
        }
        writeln!(text, "\\end{{tikzpicture}}")
    }

    fn write_states(&self, centres: &[(f64, f64)], initial: &str, text: &mut String) -> fmt::Result {
        for (state, (x, y)) in self.states().zip(centres) {
            let initial = if state == StateId::START { format!(", {initial}") } else { String::new() };
            let accepting = if self.is_accepting(state) { ", accepting" } else { "" };
            let id = state.0;
            writeln!(text, "  \\node[state{initial}{accepting}] (q{id}) at ({x:.0}, {y:.0}) {{{id}}};")?;
        }
        Ok(())
    }
}

/// The picture is shrunk by `scale`, if that is below 1.
fn write_opening(scale: f64, text: &mut String) -> fmt::Result {
    writeln!(text, "% \\usetikzlibrary{{automata}}")?;
    writeln!(text, "\\begin{{tikzpicture}}[->, >=stealth, initial text=, x={MILLIMETRES}mm, y=-{MILLIMETRES}mm,")?;
    if scale < 1.0 {
        writeln!(text, "    scale={scale:.3}, transform shape,")?;
    }
    writeln!(
        text,
        "    every state/.style={{minimum size=8mm}}, digits/.style={{fill=white, inner sep=1pt, font=\\small}}]"
    )
}

/// The top left and the bottom right of all that is drawn.
fn corners(layout: &Layout) -> [Point; 2] {
    let lines = layout.edges.iter().flat_map(|laid| &laid.points).chain(&layout.entry).map(|&point| (point, MARGIN));
    let all = lines.chain(layout.centres.iter().map(|&centre| (centre, RADIUS + 1.0)));
    all.fold([layout.centres[0]; 2], |[(left, top), (right, bottom)], ((x, y), reach)| {
        [(left.min(x - reach), top.min(y - reach)), (right.max(x + reach), bottom.max(y + reach))]
    })
}
