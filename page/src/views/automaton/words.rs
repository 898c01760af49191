//! What stands under an automaton: its first members and its numeration.

use detwalk::{Automaton, Base, Result, Set, UBig};

use super::AutomatonSettings;
use super::path::{DigitPath, Progress};
use crate::scene::{Scene, link_text};
use crate::text::numbers::{count_label, counted, digit_string, elided, label};
use crate::text::{Html, Table, one_line};

const MEMBERS: usize = 14;
/// A longer list of terms ends in dots, and says how many there are.
const LISTED: usize = 10;

fn listed(terms: impl ExactSizeIterator<Item = String>, joint: &str) -> String {
    let total = terms.len();
    let shown = terms.take(LISTED).collect::<Vec<_>>().join(joint);
    if total > LISTED { format!("{shown}{joint}… ({} in all)", count_label(total)) } else { shown }
}

pub(super) fn place_values(path: &DigitPath) -> Html {
    let products = path.digits.iter().zip(&path.places).map(|(digit, place)| format!("{digit}·{}", label(place)));
    let sum = if path.digits.is_empty() { "the empty sum".to_owned() } else { listed(products, " + ") };
    Html::section("Place values", [Html::paragraph(&format!("{} = {sum}", label(&path.n)))])
}

pub(super) fn about(automaton: &Automaton, scene: &Scene, settings: &AutomatonSettings) -> Result<Html> {
    let numeration = automaton.numeration();
    let own = if settings.numeration == Base::Half { "ξ/2" } else { "ξ" };
    let base = settings.base.as_ref().map_or(own.to_owned(), one_line);
    let places = numeration.places(6)?.iter().map(label).collect::<Vec<_>>().join(", ");
    let summary = format!(
        "{}, minimal. It reads {} numeration, that of {base}, with place values {places}, … It is constructed from the \
         continued fraction, and not fitted to terms.",
        counted(automaton.states().len(), "state"),
        numeration.name(),
    );
    let view = if scene.other_arc().is_some() { "discrepancy" } else { "walk" };
    let member = |n: &UBig| Html::action(&label(n), &[("view", view), ("n", &link_text(n))]);
    let members = match automaton.first_accepted(MEMBERS) {
        Ok(first) => {
            first.iter().map(member).collect::<Html>()
                + Html::text(if first.len() < MEMBERS { " and no more" } else { " …" })
        }
        Err(limit) => Html::text(&limit.to_string()),
    };
    let title = format!("The first {}; click one to see it in the {view}", set_name(settings.set));
    Ok(Html::section(&title, [members.within("p")]) + Html::section("The automaton", [Html::paragraph(&summary)]))
}

pub(super) fn set_name(set: Set) -> &'static str {
    match set {
        Set::Forward => "steps up",
        Set::Backward => "steps down",
        Set::Records => "records",
        Set::Highs => "record highs",
        Set::Lows => "record lows",
        Set::Zeros => "zeros",
    }
}

pub(super) fn verdict(Progress { path, read }: Progress<'_>, members: &str) -> String {
    const LONGEST_PATH: usize = 60;
    const LONGEST_WORD: usize = 40;
    let word = format!("{} = {}", label(&path.n), elided(&digit_string(&path.digits), LONGEST_WORD));
    if read < path.length() {
        return format!("{word}: is it one of the {members}? Each digit, from the left, picks an arrow.");
    }
    let states =
        elided(&path.states.iter().map(|state| state.index().to_string()).collect::<Vec<_>>().join("→"), LONGEST_PATH);
    let end = match (path.is_accepted, path.states.len() > path.digits.len()) {
        (true, _) => "and is accepted: it is",
        (false, true) => "and is rejected: it is not",
        (false, false) => "and then finds no arrow: it is not",
    };
    format!("{word} runs through the states {states} {end} one of the {members}.")
}

pub(super) fn transitions(automaton: &Automaton) -> Table {
    let digits = 0..automaton.digit_count();
    let row = |state| {
        let next = digits
            .clone()
            .map(|digit| automaton.next(state, digit).map_or(String::new(), |next| next.index().to_string()));
        let accepts = if automaton.is_accepting(state) { "yes" } else { "no" };
        [state.index().to_string(), accepts.to_owned()].into_iter().chain(next).collect()
    };
    let head =
        ["state".to_owned(), "accepts".to_owned()].into_iter().chain(digits.clone().map(|digit| format!("on {digit}")));
    Table { head: head.collect(), rows: automaton.states().map(row).collect() }
}

pub(super) fn how_to_read(numeration: &str, members: &str) -> String {
    format!(
        "Read the {numeration} digits of $n$ from the left: the {members} are the words that end in a double circle."
    )
}
