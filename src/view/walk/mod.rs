//! The walk view.

mod blocks;
mod rules;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

pub(super) use rules::fit_rule;

use super::formula::name;
use super::memo::Memo;
use super::overview::Overview;
use super::{Easel, Html, Report, Table};
use crate::draw::walk::{self, Marks, Series};
use crate::figure::symmetry::Symmetry;
use crate::figure::trace::Trace;
use crate::number::Expansion;
use crate::number::notation::{label, signed_label};
use crate::scene::{Rule, Scene, Window};
use crate::walk::Extent;
use crate::{Real, Result, Walk};

#[derive(Default)]
pub(super) struct Memory {
    overview: Overview,
    /// By θ and the bits that they cover.
    denominators: Memo<(Real, usize), Vec<UBig>>,
    symmetry: Memo<((Real, Real), Rule, usize), Symmetry>,
    blocks: Memo<((Real, Real), UBig), Html>,
}

pub(super) fn show(easel: &mut Easel<'_>, walks: &mut [&mut Walk], memory: &mut Memory) -> Result<Report> {
    let (scene, window) = (easel.scene, easel.scene.window());
    easel.title("The walk $S$_{$n$}");
    let mut report = Report::default();
    report.regions.extend(memory.overview.draw(easel, scene.main().key(), walks[0])?);

    let has_grid = scene.grid || scene.rule == Rule::A;
    let denominators = if has_grid { memory.denominators_in(scene.xi.value.halved(), &window)? } else { Vec::new() };
    let symmetry = (scene.rule != Rule::None).then(|| memory.symmetry(scene));
    let shown = symmetry.as_ref().and_then(|symmetry| symmetry.as_ref().ok());
    let marks = Marks { records: scene.records, zeros: scene.zeros, symmetry: shown, denominators: &denominators };
    let series: Vec<Series> = scene.walks().map(|spec| Series { name: name(spec), slot: spec.slot as u8 }).collect();
    let mut tracer =
        |window: &Window, columns| walks.iter_mut().map(|walk| Trace::of(walk, window, columns, true)).collect();
    let (chart, traces) = walk::draw(&mut easel.picture, &window, &series, &marks, &mut tracer)?;
    report.regions.push(("plot", chart.area));

    let ringed = denominators.iter().map(|(_, q)| q).filter(|_| shown.is_some_and(|symmetry| symmetry.rule == Rule::A));
    // The largest are the ones that stand apart.
    for n in ringed.rev().take(12).chain(&scene.n) {
        chart.draw_selection(&mut easel.picture, n, walks[0].height(n)?);
    }
    if let Some(n) = &scene.n {
        report.notes =
            memory.blocks.get((scene.main().key(), n.clone()), || blocks::notes(&scene.xi.value, walks[0], n))?.clone();
    }

    report.caption = match symmetry {
        Some(Ok(symmetry)) => rules::statement(&symmetry, walks[0])?,
        Some(Err(refusal)) => refusal.to_string(),
        None if traces[0].columns.is_empty() => {
            "Step $j$ goes up when ⌊$j$ξ + γ⌋ is even and down when it is odd; a record is a height reached for the first time.".to_owned()
        }
        None => "Each pixel column shows the true lowest and highest height of all its steps; nothing is sampled.".to_owned(),
    };
    let range = &traces[0].extent;
    report.description = format!(
        "The walk for {} from n = {} to {}. Its lowest height there is {} and its highest {}.",
        name(scene.main()),
        label(&window.from),
        label(&window.to),
        signed_label(&range.min.big()),
        signed_label(&range.max.big()),
    );
    report.table = easel.table(|| table(&traces));
    Ok(report)
}

fn table(traces: &[Trace]) -> Table {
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
        std::iter::once(&mut table.head).chain(&mut table.rows).for_each(|row| drop(row.remove(0)));
    }
    table
}

impl Memory {
    fn denominators_in(&mut self, theta: Real, window: &Window) -> Result<Vec<(usize, UBig)>> {
        let bits = window.to.bit_len().next_power_of_two();
        let all = self
            .denominators
            .get((theta.clone(), bits), || Expansion::denominators_up_to(&theta, &(UBig::ONE << bits)))?;
        Ok(all.iter().enumerate().filter(|(_, q)| window.holds(q)).map(|(k, q)| (k, q.clone())).collect())
    }

    fn symmetry(&mut self, scene: &Scene) -> Result<Symmetry> {
        self.symmetry.get((scene.main().key(), scene.rule, scene.level.0), || rules::symmetry(scene)).cloned()
    }
}
