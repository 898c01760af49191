//! Putting each label on its own edge, where it is furthest from everything else.

use super::plane::{Point, cheapest, crowding, distance, distance_to_line};
use super::{LABEL, RADIUS};

/// Each label is placed again this often, now that the others have moved.
const ROUNDS: usize = 3;

/// What each fault of a label costs.
const OVERLAP: f64 = 200.0;
const NEAR_LABEL: f64 = 4.0;
const NEAR_EDGE: f64 = 10.0;
const OFF_MIDDLE: f64 = 1.0;

/// In ems, by an estimate on the generous side. A layout is made where no font can be measured.
pub fn text_width(text: &str) -> f64 {
    let ems = |c: char| match c {
        ' ' | '\u{202f}' | '.' | ',' | ':' | ';' | 'i' | 'j' | 'l' | '(' | ')' | '/' => 0.32,
        'f' | 'r' | 't' => 0.4,
        'm' | 'w' | '…' | '→' | '—' => 0.95,
        'A'..='Z' | '+' | '−' | '×' | '=' => 0.72,
        '@' | '%' | '\u{2e80}'.. => 1.05,
        _ => 0.6,
    };
    text.chars().map(ems).sum()
}

/// Half the width of a label, with some air.
pub fn half_width(label: &str) -> f64 {
    const AIR: f64 = 0.2;
    (text_width(label) + AIR) * LABEL / 2.0
}

/// For each line, which of its points carries its label.
pub(super) fn positions(lines: &[Vec<Point>], labels: &[String], centres: &[Point]) -> Vec<usize> {
    let halves: Vec<f64> = labels.iter().map(|label| half_width(label)).collect();
    // What the states and edges make each point cost stays the same from round to round.
    let fixed: Vec<Vec<f64>> = (0..lines.len()).map(|own| fixed_costs(own, halves[own], lines, centres)).collect();
    let mut chosen: Vec<usize> = lines.iter().map(|line| line.len() / 2).collect();
    for own in std::iter::repeat_n(0..lines.len(), ROUNDS).flatten() {
        let cost = |&at: &usize| {
            let (x, y) = lines[own][at];
            let from_label = |other: usize| {
                let there = lines[other][chosen[other]];
                let clearance = ((there.0 - x).abs() - halves[own] - halves[other]).max((there.1 - y).abs() - LABEL);
                if clearance < 0.0 { OVERLAP } else { NEAR_LABEL * crowding(clearance, LABEL) }
            };
            fixed[own][at] + (0..lines.len()).filter(|&other| other != own).map(from_label).sum::<f64>()
        };
        chosen[own] = cheapest(0..lines[own].len(), cost);
    }
    chosen
}

fn fixed_costs(own: usize, half_width: f64, lines: &[Vec<Point>], centres: &[Point]) -> Vec<f64> {
    let line = &lines[own];
    let cost = |(at, &point): (usize, &Point)| {
        // An arrowhead takes about the height of a label next to each state.
        let from_state =
            |&centre: &Point| OVERLAP * crowding(distance(point, centre) - half_width, RADIUS + LABEL).sqrt();
        let from_edge =
            |other: &Vec<Point>| NEAR_EDGE * crowding(distance_to_line(point, other), half_width + LABEL / 2.0);
        let others = lines.iter().enumerate().filter(|&(other, _)| other != own).map(|(_, other)| other);
        let off_middle = (at as f64 / (line.len() - 1) as f64 - 0.5).abs();
        centres.iter().map(from_state).sum::<f64>() + others.map(from_edge).sum::<f64>() + OFF_MIDDLE * off_middle
    };
    line.iter().enumerate().map(cost).collect()
}
