//! An automaton as a TikZ picture.

use std::fmt::{self, Write};

use super::layout::{LaidEdge, Layout, RADIUS};
use super::{Automaton, StateId};

/// A state gets a radius of about 4 mm.
const MILLIMETRES: f64 = 0.24;
/// The shape of a figure in a paper, as its width over its height.
const ASPECT: f64 = 2.0;

impl Automaton {
    pub(super) fn write_tikz(&self, text: &mut String) -> fmt::Result {
        if Layout::is_possible(self) {
            self.write_laid_out(&Layout::new(self, Layout::size(self, ASPECT)), text)
        } else {
            self.write_on_grid(text)
        }
    }

    /// With the places, bends and labels of `layout`.
    pub(crate) fn write_laid_out(&self, layout: &Layout, text: &mut String) -> fmt::Result {
        let is_tall = layout.entry[0].0 == layout.entry[1].0;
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
            let (from, to, label) = (edge.from.0, edge.to.0, edge.label("--"));
            writeln!(text, "  \\path (q{from}) edge[{shape}] node[digits, pos={place:.2}] {{{label}}} (q{to});")?;
        }
        writeln!(text, "\\end{{tikzpicture}}")
    }

    /// For an automaton that is too large for a layout: in rows, by number.
    fn write_on_grid(&self, text: &mut String) -> fmt::Result {
        const PITCH: f64 = 8.0 * RADIUS;
        let columns = self.states.len().isqrt();
        let place =
            |state: StateId| ((state.index() % columns) as f64 * PITCH, (state.index() / columns) as f64 * PITCH);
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
        writeln!(text, "% \\usetikzlibrary{{automata}}")?;
        writeln!(text, "\\begin{{tikzpicture}}[->, >=stealth, initial text=, x={MILLIMETRES}mm, y=-{MILLIMETRES}mm,")?;
        writeln!(
            text,
            "    every state/.style={{minimum size=8mm}}, digits/.style={{fill=white, inner sep=1pt, font=\\small}}]"
        )?;
        for (state, (x, y)) in self.states().zip(centres) {
            let initial = if state == StateId::START { format!(", {initial}") } else { String::new() };
            let accepting = if self.is_accepting(state) { ", accepting" } else { "" };
            let id = state.0;
            writeln!(text, "  \\node[state{initial}{accepting}] (q{id}) at ({x:.0}, {y:.0}) {{{id}}};")?;
        }
        Ok(())
    }
}
