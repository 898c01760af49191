//! The sequences view.

mod download;
mod oeis;

use dashu_base::UnsignedAbs;
use dashu_int::UBig;

use super::formula::name;
use super::memo::Memo;
use super::{Easel, Html, Purpose, Report, Table};
use crate::draw;
use crate::figure::sequence::Term;
use crate::limits::{INDEX_EXPONENT, check_index};
use crate::number::notation::{digit_string, label, link_text, signed_label};
use crate::scene::{Scene, Sequence};
use crate::substitution::noble_index;
use crate::{Numeration, Real, Result, Walk, Witness, kimberling_witnesses};

/// Terms on a page of the table.
const ROWS: usize = 12;

struct Page {
    terms: Vec<Term>,
    /// The number of the first term, where it is known.
    ordinal: Option<UBig>,
    notes: Html,
}

#[derive(Default)]
pub(super) struct Memory {
    page: Memo<((Real, Real), Sequence, UBig), Page>,
    witnesses: Memo<usize, Html>,
}

/// The name on the axis, and a sentence on what the sequence is.
fn names(sequence: Sequence) -> (&'static str, &'static str) {
    match sequence {
        Sequence::Forward => ("$a$($n$)", "$a$($n$) is the index of the $n$-th forward step."),
        Sequence::Backward => ("$b$($n$)", "$b$($n$) is the index of the $n$-th backward step."),
        Sequence::Difference => (
            "$b$($n$) − $a$($n$)",
            "The $n$-th backward step comes $b$($n$) − $a$($n$) steps after the $n$-th forward one; that is always positive exactly when the walk is never negative.",
        ),
        Sequence::ForwardExcess => {
            ("$a$($n$) − 2$n$", "The $n$-th forward step is due at 2$n$, and $a$($n$) − 2$n$ is how late it comes.")
        }
        Sequence::BackwardExcess => {
            ("$b$($n$) − 2$n$", "The $n$-th backward step is due at 2$n$, and $b$($n$) − 2$n$ is how late it comes.")
        }
        Sequence::Heights => ("$S$_{$n$}", "$S$_{$n$} is the height after $n$ steps."),
        Sequence::Records => ("record", "A record is an index at which the walk reaches a height for the first time."),
        Sequence::Highs => ("record high", "A record high is an index at which the walk is higher than ever before."),
        Sequence::Lows => ("record low", "A record low is an index at which the walk is lower than ever before."),
        Sequence::Zeros => ("zero", "A zero is an index at which the walk is back at height 0."),
    }
}

/// Where the page has been turned to, or else the start of the window, or else the selected index.
fn start(scene: &Scene) -> UBig {
    let selected = scene.n.as_ref().filter(|_| scene.to.is_none());
    scene.first.as_ref().or(scene.from.as_ref()).or(selected).cloned().unwrap_or_default()
}

pub(super) fn turn_page(scene: &mut Scene, walk: &mut Walk, forward: bool) -> Result<()> {
    let start = start(scene);
    if !forward {
        scene.first = Some(scene.sequence.page_before(walk, &start, ROWS)?);
    } else if let [.., last, _] = &scene.sequence.terms(walk, &start, ROWS + 1)?.get(..=ROWS).unwrap_or_default() {
        let next = &last.n + UBig::ONE;
        check_index(&next, INDEX_EXPONENT)?;
        scene.first = Some(next);
    }
    Ok(())
}

pub(super) fn show(easel: &mut Easel<'_>, walk: &mut Walk, memory: &mut Memory) -> Result<Report> {
    let scene = easel.scene;
    let (sequence, from) = (scene.sequence, start(scene));
    if let Purpose::Terms { format, offset, done, count } = easel.purpose {
        let terms = sequence.terms(walk, &from, *count)?;
        let next = terms.last().map(|last| ("next", link_text(&(&last.n + UBig::ONE))));
        let longest = terms.iter().map(|term| (&term.value).unsigned_abs()).max().unwrap_or_default().to_string().len();
        let values =
            next.into_iter().chain([("found", terms.len().to_string()), ("longest", longest.to_string())]).collect();
        return Ok(Report { text: Some(download::lines(&terms, format, offset, *done)?), values, ..Report::default() });
    }

    let (xi, gamma) = scene.main().key();
    let Page { terms, ordinal, notes } =
        match memory.page.get((scene.main().key(), sequence, from.clone()), || page(scene, walk, &from)) {
            Ok(page) => page,
            Err(error) => {
                return easel.explain(
                    error,
                    (
                        "the records of 2√2",
                        &[("xi", ""), ("m", ""), ("gamma", ""), ("sequence", "records"), ("first", "0")],
                    ),
                );
            }
        };
    let (axis, meaning) = names(sequence);
    let values = vec![("first", link_text(&from))];
    let mut report = Report { caption: meaning.to_owned(), notes: notes.clone(), values, ..Report::default() };
    if sequence == Sequence::Difference && noble_index(&xi, &gamma) == Some(2) {
        report.notes = report.notes + memory.witnesses.get(scene.k.0, || witnesses(scene.k.0))?.clone();
        report.values.push(("kimberling", "1".to_owned()));
    }
    let Some(first) = terms.first() else {
        report.description = format!("This walk has no such term from {} on.", label(&from));
        easel.picture.explain(&report.description);
        return Ok(report);
    };

    easel.title(&format!("The sequence “{axis}”"));
    let index = match ordinal {
        Some(ordinal) => (if sequence.is_a_set() { "number in the sequence" } else { "$n$" }, &*ordinal),
        None => ("counted from the first shown", &UBig::ONE),
    };
    let tabled = if easel.is_export() { 0 } else { ROWS };
    draw::sequence::draw(&mut easel.picture, sequence, terms, index, axis, tabled);
    report.description = format!(
        "{} terms of “{axis}” for {}, starting with {}.",
        terms.len(),
        name(scene.main()),
        signed_label(&first.value)
    );
    report.values.extend(oeis::entry(sequence, &xi, &gamma).map(|id| ("oeis", id.to_owned())));
    report.values.push(("offset", link_text(index.1)));
    let row = |(at, term): (usize, &Term)| vec![(index.1 + at).to_string(), term.value.to_string()];
    report.table = easel.table(|| Table::new(&["$n$", axis], terms.iter().enumerate().map(row)));
    Ok(report)
}

fn page(scene: &Scene, walk: &mut Walk, from: &UBig) -> Result<Page> {
    let sequence = scene.sequence;
    let terms = sequence.terms(walk, from, if sequence.is_of_records() { 36 } else { 180 })?;
    let ordinal = terms.first().and_then(|first| sequence.ordinal(walk, &first.n));

    // The digits are those of whatever is an index of the walk.
    let spells_value = sequence.is_a_set() || matches!(sequence, Sequence::Forward | Sequence::Backward);
    let numeration = Numeration::new(scene.xi.value.halved()).ok();
    let row = |(at, term): (usize, &Term)| {
        let spelled = term.value.as_ubig().filter(|_| spells_value).unwrap_or(&term.n);
        let digits =
            numeration.as_ref().map(|numeration| numeration.digits(spelled).map(|digits| digit_string(&digits)));
        let number = ordinal.as_ref().map_or("?".to_owned(), |first| label(&(first + at)));
        Ok([number, term.value.to_string().replace('-', "−")].into_iter().chain(digits.transpose()?).collect())
    };
    let rows: Vec<Vec<String>> = terms.iter().take(ROWS).enumerate().map(row).collect::<Result<_>>()?;
    let (axis, _) = names(sequence);
    let digits = numeration
        .as_ref()
        .map(|numeration| format!("{} digits{}", numeration.name(), if spells_value { "" } else { " of $n$" }));
    let head = [if sequence.is_a_set() { "number" } else { "$n$" }, axis].into_iter().map(str::to_owned).chain(digits);
    let table = Table { head: head.collect(), rows }.html("Terms");

    let entry = oeis::entry(sequence, &scene.xi.value, &scene.main().offset()).map(|id| {
        let link = Html::text(id)
            .tagged("a", &[("href", &format!("https://oeis.org/{id}")), ("target", "_blank"), ("rel", "noopener")]);
        (Html::text("In the OEIS this is ") + link + Html::text(", up to its offset and a leading 0.")).within("p")
    });
    Ok(Page { notes: Html::section("Terms", entry.into_iter().chain([table])), terms, ordinal })
}

fn witnesses(k: usize) -> Result<Html> {
    let row = |witness: Witness| {
        let difference = witness.b.as_ibig() - &witness.a;
        vec![signed_label(&difference), witness.j.to_string(), witness.a.to_string(), witness.b.to_string()]
    };
    let head = ["$b$($j$) − $a$($j$)", "$j$", "$a$($j$)", "$b$($j$)"];
    let table =
        Table::new(&head, kimberling_witnesses(k, 4)?.into_iter().map(row)).html("Indices with the wanted difference");
    let how = "The paper's construction gives infinitely many such $j$, though not always the least. Each row is checked by evaluating $a$($j$) and $b$($j$).";
    Ok(Html::section(&format!("Where $b$($j$) − $a$($j$) = {k}"), [Html::paragraph(how), table]))
}
