//! The sequences view: the integer sequences of a walk, from any term on.

mod data;
mod download;
mod draw;
mod oeis;
mod result;
mod strip;
mod words;

use detwalk::limits::{INDEX_EXPONENT, check_index};
use detwalk::unstable::{Entry, First, Listed};
use detwalk::{Question, Result, UBig, Walk, noble_index};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::memo::Memo;
use crate::plot::{ArcBar, ArcHandles};
use crate::scene::{Bounded, Scene, WindowRole, choices, link_text, parameters};
use crate::text::numbers::{counted, label, signed_label};
use crate::text::{Html, Table};
use crate::view::{Alternative, Context, Report, View};
use data::{SequenceTerm, TermSource};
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
        Positive = "positive",
        Negative = "negative",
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
    /// The entry that this is, if the page starts at its start.
    oeis: Option<String>,
    arc: Option<ArcHandles>,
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
    entry: Option<&'static Entry>,
    notes: Html,
}

#[derive(Default)]
pub(crate) struct SequencesView {
    page: Memo<(Question, Sequence, UBig), TermPage>,
    bar: ArcBar,
    witnesses: Memo<usize, Html>,
    statement: Memo<(Question, Sequence), Html>,
}

impl View for SequencesView {
    type Settings = SequencesSettings;
    type Command = SequencesCommand;
    type Transient = SequencesTransient;
    type Readout = SequencesReadout;

    const WINDOW_ROLE: WindowRole = WindowRole::Paged;
    const TAKES_ARC: bool = true;

    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] = &[
        ("", "n,b(n) − a(n)\n1,1\n2,1\n3,2\n"),
        ("sequence=lows", "n,record low\n0,0\n"),
        ("sequence=positive&arc=1/3", "n,positive index\n1,5\n2,8\n"),
        ("sequence=zeros", "n,zero\n0,0\n1,2\n2,4\n3,12\n"),
    ];

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &SequencesSettings,
        transient: &SequencesTransient,
    ) -> Result<Report<SequencesReadout>> {
        let sequence = settings.sequence;
        let first = start(context.scene, settings);
        let arc = context.scene.question();
        if let Some(text) = result::as_text(context.purpose, &arc, sequence) {
            return Ok(Report { text: text?, ..Report::default() });
        }
        if let Some(wanted) = &transient.download {
            let entry = wanted.as_entry.then(|| oeis::entry(sequence, &arc)).flatten();
            let mut source = TermSource::new(context.scene, context.walk)?;
            let mut list = |from: &UBig, count| sequence.terms(&mut source, from, count);
            let (terms, text) = wanted.fetch(&mut list, &first, entry.map(|entry| entry.first))?;
            let readout = SequencesReadout { download: Some(DeliveredTerms::of(&terms)), ..Default::default() };
            return Ok(Report { text, readout, ..Report::default() });
        }

        let has_bar = context.scene.arc.is_some() && !context.is_export();
        let handles = has_bar.then(|| self.bar.draw(&mut context.picture, &arc)).transpose()?;
        let key = (arc.clone(), sequence, first.clone());
        let mut report = match self.page.get(key, || TermPage::new(context, sequence, &first)) {
            Ok(page) => page.show(context, sequence, &first)?,
            Err(error) => context.explain_below(error)?,
        };
        report.readout.arc = handles;
        if report.refusal.is_none() && sequence == Sequence::Difference && noble_index(&arc.xi, &arc.gamma) == Some(2) {
            report.notes = report.notes + self.witnesses.get(settings.k.0, || words::witnesses(settings.k.0))?.clone();
            report.readout.has_witnesses = true;
        }
        // The search for a long period would hold up typing. The automaton view makes it.
        if context.purpose.is_screen() && context.walk.repeat_factor().is_some() {
            let statement = || Ok(result::as_html(&arc, sequence));
            report.statement = self.statement.get((arc.clone(), sequence), statement)?.clone();
        }
        report.readout.first = link_text(&first);
        Ok(report)
    }

    fn apply(
        command: &SequencesCommand,
        scene: &mut Scene,
        settings: &mut SequencesSettings,
        walk: &mut Walk,
    ) -> Result<()> {
        let SequencesCommand::TurnPage { forward } = *command;
        let sequence = settings.sequence;
        let first = start(scene, settings);
        let source = &mut TermSource::new(scene, walk)?;
        if !forward {
            settings.first = Some(sequence.page_before(source, &first, ROWS)?);
            return Ok(());
        }
        let terms = sequence.terms(source, &first, ROWS + 1)?;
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

    fn turn_to(list: Listed, settings: &mut SequencesSettings) {
        if let Some(sequence) = oeis::sequence_of(list) {
            settings.sequence = sequence;
        }
    }

    fn suit_any_arc(settings: &mut SequencesSettings) {
        if !settings.sequence.suits_any_arc() {
            settings.sequence = Sequence::Forward;
        }
    }

    fn alternatives(settings: &SequencesSettings) -> Vec<Alternative<SequencesSettings>> {
        let from_the_start = SequencesSettings { first: Some(UBig::ZERO), ..settings.clone() };
        let forward_steps = SequencesSettings { sequence: Sequence::Forward, ..settings.clone() };
        vec![
            Alternative::Settings(vec![
                ("Start at the first term", from_the_start),
                ("Show the steps up", forward_steps),
            ]),
            // A rational walk is known for ever, so every search in it ends.
            Alternative::Convergent,
        ]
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
        let source = &mut TermSource::new(context.scene, context.walk)?;
        let entry = oeis::entry(sequence, &context.scene.question());
        let numbering = entry.map_or(First::Zero(0), |entry| entry.first);
        // Such an entry has no number left for a term at n = 0.
        let first = &first.clone().max(UBig::from(numbering == First::AfterZero(0)));
        let terms = sequence.terms(source, first, count)?;
        let ordinal = terms.first().and_then(|term| sequence.ordinal(source, &term.n));
        let ordinal = ordinal.map(|ordinal| oeis::number(ordinal, numbering));
        let notes = words::page(context.scene, sequence, &terms, ordinal.as_ref(), entry)?;
        Ok(Self { terms, ordinal, entry, notes })
    }

    fn show(&self, context: &mut Context<'_>, sequence: Sequence, start: &UBig) -> Result<Report<SequencesReadout>> {
        let (name, meaning) = words::names(sequence, context.scene);
        let mut report =
            Report::<SequencesReadout> { caption: meaning.to_owned(), notes: self.notes.clone(), ..Report::default() };
        let Some(first) = self.terms.first() else {
            report.description = format!("This walk has no such term from {} on.", label(start));
            context.picture.explain(&report.description);
            return Ok(report);
        };

        context.title(&format!("The sequence “{name}”"));
        let (axis, ordinal) = match &self.ordinal {
            Some(ordinal) => (if sequence.is_a_set() { "number in the sequence" } else { "$n$" }, ordinal),
            None => ("counted from the first shown", &UBig::ONE),
        };

        let selected = self.terms.iter().position(|term| Some(&term.n) == context.scene.n.as_ref());
        strip::draw(context, sequence, &self.terms[selected.unwrap_or(0)], selected.is_some())?;
        draw::draw(&mut context.picture, sequence, &self.terms, (axis, ordinal), name, selected);
        let count = counted(self.terms.len(), "term");
        let walk = &context.name;
        report.description = format!("{count} of “{name}” for {walk}, starting with {}.", signed_label(&first.value));
        let is_at_start =
            |entry: &&Entry| start.is_zero() || start.is_one() && matches!(entry.first, First::AfterZero(_));
        let entry = self.entry.filter(is_at_start);
        report.readout.oeis = entry.map(|entry| entry.id.to_owned());
        report.readout.ordinal =
            Some(entry.map_or_else(|| link_text(ordinal), |entry| entry.first.offset().to_string()));
        let row = |(at, term): (usize, &SequenceTerm)| vec![(ordinal + at).to_string(), term.value.to_string()];
        report.table = context.table(|| Table::new(&["$n$", name], self.terms.iter().enumerate().map(row)));
        Ok(report)
    }
}
