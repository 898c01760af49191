//! The plotted walks as a table.

use dashu_int::IBig;

use crate::page::plot::Trace;
use crate::page::text::Table;
use crate::walk::Extent;

pub(super) fn table(traces: &[Trace]) -> Table {
    let has_columns = traces.iter().any(|trace| !trace.columns.is_empty());
    let head: &[&str] = if has_columns {
        &["walk", "first $n$", "last $n$", "lowest", "highest"]
    } else {
        &["walk", "$n$", "$S$_{$n$}"]
    };
    let mut table = Table::new(head, []);
    for (number, trace) in (1..).zip(traces) {
        for (first, last, Extent { min, max }) in trace.rows() {
            let cells: &[IBig] = match has_columns {
                true => &[number.into(), first.into(), last.into(), min.big(), max.big()],
                false => &[number.into(), first.into(), min.big()],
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
