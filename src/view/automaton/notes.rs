//! What stands under an automaton: its numeration, its first members, its pattern and its recurrences.

use dashu_int::UBig;

use super::set_name;
use crate::figure::run::Run;
use crate::number::notation::{count_label, elided, label, link_text};
use crate::scene::Scene;
use crate::view::Html;
use crate::{Automaton, Base, Construction, Result, Set};

const MEMBERS: usize = 14;
/// A longer list of terms ends in dots, and says how many there are.
const LISTED: usize = 10;

fn listed(terms: impl ExactSizeIterator<Item = String>, joint: &str) -> String {
    let total = terms.len();
    let shown = terms.take(LISTED).collect::<Vec<_>>().join(joint);
    if total > LISTED { format!("{shown}{joint}… ({} in all)", count_label(total)) } else { shown }
}

pub(super) fn place_values(run: &Run) -> Html {
    let products = run.digits.iter().zip(&run.places).map(|(digit, place)| format!("{digit}·{}", label(place)));
    let sum = if run.digits.is_empty() { "the empty sum".to_owned() } else { listed(products, " + ") };
    Html::section("Place values", [Html::paragraph(&format!("{} = {sum}", label(&run.n)))])
}

pub(super) fn about(automaton: &Automaton, scene: &Scene) -> Result<Html> {
    let numeration = automaton.numeration();
    let base = if scene.numeration == Base::Half { "ξ/2" } else { "ξ" };
    let places = numeration.periodic_places().take(6).map(|place| label(&place)).collect::<Vec<_>>().join(", ");
    let summary = format!(
        "{} states, minimal. It reads {} numeration, that of {base}, with place values {places}, … It is constructed from the continued fraction, not fitted to terms, and holds for every $n$.",
        count_label(automaton.states().len()),
        numeration.name(),
    );
    let pattern = automaton.pattern().map(|pattern| {
        (Html::rich("For $n$ > 0, as a regular expression: ") + Html::text(&pattern).within("code")).within("p")
    });
    let mut notes = Html::section("The automaton", [Html::paragraph(&summary)].into_iter().chain(pattern));

    let member = |n: &UBig| Html::action(&label(n), &[("view", "walk"), ("n", &link_text(n))]);
    let members = match automaton.first_accepted(MEMBERS) {
        Ok(first) => {
            first.iter().map(member).collect::<Html>()
                + Html::text(if first.len() < MEMBERS { " and no more" } else { " …" })
        }
        Err(limit) => Html::text(&limit.to_string()),
    };
    notes = notes
        + Html::section(
            &format!("The first {}; click one to see it in the walk", set_name(scene.set)),
            [members.within("p")],
        );

    if matches!(scene.set, Set::Records | Set::Highs | Set::Lows) {
        let line = |(set, letter)| {
            Html::paragraph(&format!(
                "For the {}: {}",
                set_name(set),
                recurrence(scene, set, letter).unwrap_or_else(|limit| limit.to_string())
            ))
        };
        notes = notes
            + Html::section(
                "Recurrences, derived from the automata",
                [(Set::Records, "R"), (Set::Highs, "A"), (Set::Lows, "B")].map(line),
            );
    }
    Ok(notes)
}

fn recurrence(scene: &Scene, set: Set, letter: &str) -> Result<String> {
    let found = match Automaton::construct(&scene.xi.value, &scene.main().offset(), set, scene.numeration)? {
        Construction::Automaton(automaton) => automaton.recurrence()?,
        Construction::Impossible(_) => None,
    };
    let Some(recurrence) = found else { return Ok("they are finitely many.".to_owned()) };
    let term =
        |back: usize| if back == 0 { format!("${letter}$_{{$n$}}") } else { format!("${letter}$_{{$n$−{back}}}") };
    let initial = listed(recurrence.initial.iter().map(|n| elided(&n.to_string(), 24)), ", ");
    Ok(format!("${letter}$_{{$n$+1}} = {}, starting {initial}.", recurrence.right_side("−", term)))
}
