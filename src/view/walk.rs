//! The walk view.

use dashu_int::UBig;

use super::memo::Memo;
use super::studio::Subject;
use super::{Easel, Report, Table, formula};
use crate::draw::overview;
use crate::draw::walk::{self, Marks, Series};
use crate::figure::trace::Trace;
use crate::number::Expansion;
use crate::number::notation::{label, signed_label};
use crate::scene::{Spec, Window};
use crate::{Real, Result};

#[derive(Default)]
pub(super) struct Memory {
    /// By θ and the bits that they cover.
    denominators: Memo<(Real, usize), Vec<UBig>>,
}

/// `ξ = √2, γ = 1/3`.
pub(super) fn name(spec: Spec<'_>) -> String {
    let offset = spec.gamma.map(|gamma| format!(", γ = {}", formula::one_line(gamma))).unwrap_or_default();
    format!("ξ = {}{offset}", formula::one_line(spec.xi))
}

pub(super) fn show(easel: &mut Easel<'_>, subjects: &mut [&mut Subject], memory: &mut Memory) -> Result<Report> {
    let scene = easel.scene;
    let window = scene.window();
    easel.title(&format!("The walk $S$_{{$n$}} for {}", name(scene.main())));
    let mut regions = Vec::new();
    if !easel.is_export {
        regions.push(("overview", overview::draw(&mut easel.picture, &mut subjects[0].walk, &window)?));
    }

    let denominators = if scene.grid { memory.denominators_in(scene.xi.value.halved(), &window)? } else { Vec::new() };
    let marks = Marks { records: scene.records, zeros: scene.zeros, denominators: &denominators };
    let series = subjects.iter_mut().zip(scene.walks());
    let mut series: Vec<_> = series
        .map(|(subject, spec)| Series { walk: &mut subject.walk, name: name(spec), slot: spec.slot as u8 })
        .collect();
    let (chart, traces) = walk::draw(&mut easel.picture, &window, &mut series, &marks)?;
    if let Some(n) = &scene.n {
        chart.draw_selection(&mut easel.picture, n, &series[0].walk.height(n)?);
    }
    regions.push(("plot", chart.area));

    let caption = if traces[0].columns.is_empty() {
        "Step $j$ goes up when ⌊$j$ξ + γ⌋ is even and down when it is odd; a record is a height reached for the first time."
    } else {
        "Each pixel column shows the true lowest and highest height of all its steps; nothing is sampled."
    };
    let range = traces[0].extremes();
    let description = format!(
        "The walk for {} from n = {} to {}. Its lowest height there is {} and its highest {}.",
        name(scene.main()),
        label(&window.from),
        label(&window.to),
        signed_label(&range.min),
        signed_label(&range.max),
    );
    let table = Some(Box::new(move || table(&traces)) as _);
    Ok(Report { caption: caption.to_owned(), description, regions, table, ..Report::default() })
}

pub(super) fn table(traces: &[Trace]) -> Table {
    let has_columns = traces.iter().any(|trace| !trace.columns.is_empty());
    let head: &[&str] = if has_columns {
        &["walk", "first $n$", "last $n$", "lowest", "highest"]
    } else {
        &["walk", "$n$", "$S$_{$n$}"]
    };
    let rows = traces.iter().zip(1..).flat_map(|(trace, number): (_, u8)| {
        trace.rows().map(move |(first, last, extremes)| match has_columns {
            true => vec![
                number.to_string(),
                first.to_string(),
                last.to_string(),
                extremes.min.to_string(),
                extremes.max.to_string(),
            ],
            false => vec![number.to_string(), first.to_string(), extremes.min.to_string()],
        })
    });
    let mut table = Table::new(head, rows);
    if traces.len() == 1 {
        std::iter::once(&mut table.head).chain(&mut table.rows).for_each(|row| drop(row.remove(0)));
    }
    table
}

impl Memory {
    fn denominators_in(&mut self, theta: Real, window: &Window) -> Result<Vec<(usize, UBig)>> {
        let bits = dashu_base::BitTest::bit_len(&window.to).next_power_of_two();
        let all = self.denominators.get((theta.clone(), bits), || {
            let reach = UBig::ONE << bits;
            Ok(Expansion::of(&theta, &reach)?.denominators().take_while(|q| *q <= reach).collect())
        })?;
        Ok(all.iter().enumerate().filter(|(_, q)| window.holds(q)).map(|(k, q)| (k, q.clone())).collect())
    }
}
