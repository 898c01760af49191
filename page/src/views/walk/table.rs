//! The plotted walks as a table.

use detwalk::{Extremes, IBig, UBig};

use crate::plot::Trace;
use crate::text::Table;

/// `tosses` are the points of the coin walk, if that is drawn.
pub(super) fn table(traces: &[Trace], tosses: Option<Vec<(UBig, IBig)>>) -> Table {
    let has_columns = traces.iter().any(|trace| !trace.columns.is_empty());
    let head: &[&str] = if has_columns {
        &["walk", "first $n$", "last $n$", "lowest", "highest"]
    } else {
        &["walk", "$n$", "$S$_{$n$}"]
    };
    let mut table = Table::new(head, []);
    for (number, trace) in (1..).zip(traces) {
        for (first, last, Extremes { min, max }) in trace.rows() {
            let cells: &[IBig] = match has_columns {
                true => &[number.into(), first.into(), last.into(), min.clone(), max.clone()],
                false => &[number.into(), first.into(), min.clone()],
            };
            table.rows.push(cells.iter().map(IBig::to_string).collect());
        }
    }
    for (n, height) in tosses.iter().flatten() {
        // In a wide window the coin walk is drawn through single points, and each is a row of its own.
        let copies = if has_columns { 2 } else { 1 };
        table
            .rows
            .push([vec!["coin".to_owned()], vec![n.to_string(); copies], vec![height.to_string(); copies]].concat());
    }
    if traces.len() == 1 && tosses.is_none() {
        for row in std::iter::once(&mut table.head).chain(&mut table.rows) {
            row.remove(0);
        }
    }
    table
}
