//! The sequences view: the integer sequences of a walk, from any term on.

mod data;
mod download;
mod draw;
mod oeis;
mod words;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::limits::{INDEX_EXPONENT, check_index};
use crate::page::memo::Memo;
use crate::page::scene::{Bounded, Scene, WindowRole, choices, link_text, parameters};
use crate::page::text::numbers::{label, signed_label};
use crate::page::text::{Html, Table, walk_name};
use crate::page::view::{Context, Report, Suggestion, View};
use crate::substitution::noble_index;
use crate::{Real, Result, Walk};
use data::SequenceTerm;
use download::{DeliveredTerms, WantedTerms};

choices! {
    Sequence {
        Forward = "a",
        Backward = "b",
        Difference = "b-a",
        ForwardExcess = "a-2n",
        BackwardExcess = "b-2n",
        Heights = "walk",
        Records = "records",
        Highs = "highs",
        Lows = "lows",
        Zeros = "zeros",
    }
}

parameters! {
    SequencesSettings {
        sequence: Sequence = "b-a",
        /// Where the page of terms starts.
        first: Option<UBig> = "",
        /// The wanted value of b(j) − a(j).
        k: Bounded<1, 3_000> = "10",
    }
}

#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum SequencesCommand {
    TurnPage { forward: bool },
}

#[derive(Default, Deserialize, TS)]
#[serde(default)]
pub(crate) struct SequencesTransient {
    download: Option<WantedTerms>,
}

#[derive(Default, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) struct SequencesReadout {
    /// Where the page starts.
    first: String,
    /// The number of its first term.
    ordinal: Option<String>,
    oeis: Option<String>,
    /// Whether indices with a wanted difference can be constructed.
    has_witnesses: bool,
    download: Option<DeliveredTerms>,
}

/// Terms on a page of the table.
const ROWS: usize = 12;
const PLOTTED_TERMS: usize = 180;
/// Fewer, since they grow exponentially.
const PLOTTED_RECORDS: usize = 36;

struct TermPage {
    terms: Vec<SequenceTerm>,
    /// The number of the first term, where it is known.
    ordinal: Option<UBig>,
    notes: Html,
}

#[derive(Default)]
pub(crate) struct SequencesView {
    page: Memo<((Real, Real), Sequence, UBig), TermPage>,
    witnesses: Memo<usize, Html>,
}

impl View for SequencesView {
    type Settings = SequencesSettings;
    type Command = SequencesCommand;
    type Transient = SequencesTransient;
    type Readout = SequencesReadout;

    const WINDOW_ROLE: WindowRole = WindowRole::Paged;

    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] = &[
        ("", "n,b(n) − a(n)\n1,1\n2,1\n3,2\n"),
        ("sequence=lows", "n,record low\n0,0\n"),
        ("sequence=zeros", "n,zero\n0,0\n1,2\n2,4\n3,12\n"),
    ];

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &SequencesSettings,
        transient: &SequencesTransient,
    ) -> Result<Report<SequencesReadout>> {
        const EXAMPLE: Suggestion<'_> =
            ("the records of 2√2", &[("xi", ""), ("m", ""), ("gamma", ""), ("sequence", "records"), ("first", "0")]);
        let (sequence, first) = (settings.sequence, start(context.scene, settings));
        let mut report = Report::<SequencesReadout>::default();
        if let Some(wanted) = &transient.download {
            let terms = sequence.terms(context.walk, &first, wanted.count)?;
            report.text = wanted.lines(&terms)?;
            report.readout.download = Some(DeliveredTerms::of(&terms));
            return Ok(report);
        }

        let (xi, gamma) = context.scene.main().key();
        let key = ((xi.clone(), gamma.clone()), sequence, first.clone());
        report = match self.page.get(key, || TermPage::new(context, sequence, &first)) {
            Ok(page) => page.show(context, sequence, &first),
            Err(error) => context.explain(error, EXAMPLE)?,
        };
        if report.refusal.is_none() && sequence == Sequence::Difference && noble_index(&xi, &gamma) == Some(2) {
            report.notes = report.notes + self.witnesses.get(settings.k.0, || words::witnesses(settings.k.0))?.clone();
            report.readout.has_witnesses = true;
        }
        report.readout.first = link_text(&first);
        report.readout.oeis = oeis::entry(sequence, &xi, &gamma).map(str::to_owned);
        Ok(report)
    }

    fn apply(
        command: &SequencesCommand,
        scene: &mut Scene,
        settings: &mut SequencesSettings,
        walk: &mut Walk,
    ) -> Result<()> {
        let SequencesCommand::TurnPage { forward } = *command;
        let (sequence, first) = (settings.sequence, start(scene, settings));
        if !forward {
            settings.first = Some(sequence.page_before(walk, &first, ROWS)?);
            return Ok(());
        }
        let terms = sequence.terms(walk, &first, ROWS + 1)?;
        if terms.len() > ROWS {
            let next = &terms[ROWS - 1].n + UBig::ONE;
            check_index(&next, INDEX_EXPONENT)?;
            settings.first = Some(next);
        }
        Ok(())
    }

    fn reveal(scene: &Scene, settings: &mut SequencesSettings) {
        if scene.n.is_some() {
            // Without a window the page starts at the selected index anyway.
            settings.first = scene.n.clone().filter(|_| scene.from.is_some() || scene.to.is_some());
        }
    }
}

/// Where the page has been turned to, or else the start of the window, or else the selected index.
fn start(scene: &Scene, settings: &SequencesSettings) -> UBig {
    let selected = scene.n.as_ref().filter(|_| scene.to.is_none());
    settings.first.as_ref().or(scene.from.as_ref()).or(selected).cloned().unwrap_or(UBig::ZERO)
}

impl TermPage {
    fn new(context: &mut Context<'_>, sequence: Sequence, first: &UBig) -> Result<Self> {
        let count = if sequence.is_of_records() { PLOTTED_RECORDS } else { PLOTTED_TERMS };
        let terms = sequence.terms(context.walk, first, count)?;
        let ordinal = terms.first().and_then(|term| sequence.ordinal(context.walk, &term.n));
        Ok(Self { notes: words::page(context.scene, sequence, &terms, ordinal.as_ref())?, terms, ordinal })
    }

    fn show(&self, context: &mut Context<'_>, sequence: Sequence, start: &UBig) -> Report<SequencesReadout> {
        let (name, meaning) = words::names(sequence);
        let mut report =
            Report::<SequencesReadout> { caption: meaning.to_owned(), notes: self.notes.clone(), ..Report::default() };
        let Some(first) = self.terms.first() else {
            report.description = format!("This walk has no such term from {} on.", label(start));
            context.picture.explain(&report.description);
            return report;
        };

        context.title(&format!("The sequence “{name}”"));
        let (axis, ordinal) = match &self.ordinal {
            Some(ordinal) => (if sequence.is_a_set() { "number in the sequence" } else { "$n$" }, ordinal),
            None => ("counted from the first shown", &UBig::ONE),
        };
        let tabled = if context.is_export() { 0 } else { ROWS };
        let (chart, heights) = draw::draw(&mut context.picture, sequence, &self.terms, (axis, ordinal), name, tabled);
        if let Some(at) = self.terms.iter().position(|term| Some(&term.n) == context.scene.n.as_ref()) {
            chart.draw_selection(&mut context.picture, &(ordinal + at), heights[at].big());
        }
        let (count, walk) = (self.terms.len(), walk_name(context.scene.main()));
        report.description =
            format!("{count} terms of “{name}” for {walk}, starting with {}.", signed_label(&first.value));
        report.readout.ordinal = Some(link_text(ordinal));
        let row = |(at, term): (usize, &SequenceTerm)| vec![(ordinal + at).to_string(), term.value.to_string()];
        report.table = context.table(|| Table::new(&["$n$", name], self.terms.iter().enumerate().map(row)));
        report
    }
}
