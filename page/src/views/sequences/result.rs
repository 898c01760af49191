//! What is known of the list on show as a whole.

use detwalk::unstable::{Proposition, draft_entry};
use detwalk::{Error, Question, Reason, Result};

use super::{Sequence, oeis};
use crate::text::{Html, statement};
use crate::view::Purpose;

fn proposition(question: &Question, sequence: Sequence) -> Result<Proposition> {
    let has_none = || Error::new(Reason::NotApplicable, "No automaton is constructed for this list.");
    let set = oeis::listed(sequence).set().ok_or_else(has_none)?;
    Proposition::new(question, set, &question.automaton(set, None)?)
}

/// Empty for a list that has no automaton within the limits.
pub(super) fn as_html(question: &Question, sequence: Sequence) -> Html {
    proposition(question, sequence).as_ref().map(statement).unwrap_or_default()
}

/// `None` unless the purpose asks for it.
pub(super) fn as_text(purpose: Purpose, question: &Question, sequence: Sequence) -> Option<Result<String>> {
    match purpose {
        Purpose::Latex => Some(proposition(question, sequence).map(|proposition| proposition.latex())),
        Purpose::OeisDraft => Some(draft_entry(question, oeis::listed(sequence))),
        _ => None,
    }
}
