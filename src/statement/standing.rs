//! How a result stands: proved in the paper, checkable in Walnut, or by our own argument.

use dashu_base::BitTest;

use crate::{Automaton, Proof, Question, Real, Set};

pub const PAPER: &str = "Bruin and Fokkink (arXiv:2503.11734)";
const OWN: &str = "detwalk's own argument, which has not been refereed";

fn is_even(x: &Real) -> bool {
    x.halved().as_integer().is_some()
}

fn is_walk_of(question: &Question, xi: &str) -> bool {
    question.is_walk() && is_even(&question.gamma) && xi.parse().is_ok_and(|xi| is_even(&(&question.xi - &xi)))
}

/// Whether the automaton reads the numeration of ξ/2.
fn is_in_own_numeration(question: &Question, automaton: &Automaton) -> bool {
    (automaton.numeration().base() - &question.xi.halved()).as_integer().is_some()
}

/// The paper has the digits of the records and the zeros where every partial quotient of ξ/2 in an odd place is even,
/// and those of the steps of 2√2.
fn paper_has_digits(question: &Question, set: Set, automaton: &Automaton) -> bool {
    let (start, period) = automaton.quotients();
    let mut in_odd_places = start.iter().chain(period).chain(period).step_by(2);
    let is_of_paper = match set {
        Set::Forward | Set::Backward => is_walk_of(question, "2sqrt2"),
        Set::Records | Set::Highs | Set::Zeros => in_odd_places.all(|quotient| !quotient.bit(0)),
        Set::Lows => false,
    };
    is_of_paper && question.is_walk() && is_even(&question.gamma) && is_in_own_numeration(question, automaton)
}

/// Of an `automaton`, and of the formulas that come with it if it `has_formulas`.
pub(super) fn of_automaton(question: &Question, set: Set, automaton: &Automaton, has_formulas: bool) -> String {
    let mut sentences = Vec::new();
    let is_in_paper = paper_has_digits(question, set, automaton);
    if is_in_paper {
        sentences.push(format!("The description of the digits is proved by {PAPER}."));
    }
    if set == Set::Records && is_walk_of(question, "sqrt2") {
        sentences.push(format!("The recurrence is Van de Lune's; {PAPER} give a proof."));
    }
    let can_be_checked = question.is_walk() && is_in_own_numeration(question, automaton);
    if let Some(proof) = can_be_checked.then(|| Proof::of(&question.xi, &question.gamma, set).ok()).flatten() {
        let subject = if proof.has_recurrence() { "The automaton and the recurrence" } else { "The automaton" };
        let cost =
            if Proof::is_slow(&question.xi, &question.gamma, automaton) { ", though that may take hours" } else { "" };
        sentences
            .push(format!("{subject} can be checked in the prover Walnut, with a script that detwalk exports{cost}."));
    }
    let subject = match (sentences.is_empty(), has_formulas) {
        (true, _) => "This rests",
        (false, true) => "The rest is derived from the automaton, and rests",
        (false, false) => "That the automaton is minimal rests",
    };
    sentences.push(format!("{subject} on {OWN}."));
    sentences.join(" ")
}

pub(super) fn of_own_argument() -> String {
    format!("This rests on {OWN}.")
}
