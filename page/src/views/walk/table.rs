//! The plotted walks as a table.

use detwalk::{Extremes, IBig};

use crate::plot::Trace;
use crate::text::Table;

pub(super) fn table(traces: &[Trace]) -> Table {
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
    if traces.len() == 1 {
        for row in std::iter::once(&mut table.head).chain(&mut table.rows) {
            row.remove(0);
        }
    }
    table
}
