//! The OEIS entry that a sequence is known to be.

use detwalk::Real;
use detwalk::unstable::{ENTRIES, Entry, Listed};

use super::Sequence;
use crate::scene::{ArcOfWalk, Param};

fn sequence_of(entry: &Entry) -> Option<Sequence> {
    Some(match entry.listed {
        Listed::Heights => Sequence::Heights,
        Listed::Forward => Sequence::Forward,
        Listed::Backward => Sequence::Backward,
        Listed::Records => Sequence::Records,
        Listed::Highs => Sequence::Highs,
        Listed::Lows => Sequence::Lows,
        Listed::Zeros => Sequence::Zeros,
        Listed::Positive => Sequence::Positive,
        Listed::Negative => Sequence::Negative,
        Listed::Series => return None,
    })
}

/// Adding 2 to ξ or to γ changes no step.
pub(super) fn entry(sequence: Sequence, arc: &ArcOfWalk) -> Option<&'static Entry> {
    let is_same = |one: &Real, other: &Real| (one - other).halved().as_integer().is_some();
    ENTRIES.iter().filter(|entry| sequence_of(entry) == Some(sequence)).find(|entry| {
        entry.question().is_ok_and(|known| {
            is_same(&known.xi, &arc.xi) && is_same(&known.gamma, &arc.gamma) && known.length == arc.length
        })
    })
}

/// The value of `sequence` that answers a question: the list of its A-number, or else the forward steps.
pub(crate) fn list_asked_by(question: &str) -> String {
    let named = ENTRIES.iter().find(|entry| question.to_ascii_uppercase().contains(entry.id));
    named.and_then(sequence_of).unwrap_or(Sequence::Forward).write()
}
