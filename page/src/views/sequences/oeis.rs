//! The OEIS entry that a sequence is known to be.

use detwalk::unstable::{Entry, First, Listed};
use detwalk::{Question, UBig};

use super::Sequence;

const LISTS: [(Sequence, Listed); 12] = [
    (Sequence::Heights, Listed::Heights),
    (Sequence::Forward, Listed::Forward),
    (Sequence::Backward, Listed::Backward),
    (Sequence::Difference, Listed::Difference),
    (Sequence::ForwardExcess, Listed::ForwardExcess),
    (Sequence::BackwardExcess, Listed::BackwardExcess),
    (Sequence::Records, Listed::Records),
    (Sequence::Highs, Listed::Highs),
    (Sequence::Lows, Listed::Lows),
    (Sequence::Zeros, Listed::Zeros),
    (Sequence::Positive, Listed::Positive),
    (Sequence::Negative, Listed::Negative),
];

pub(super) fn sequence_of(listed: Listed) -> Option<Sequence> {
    LISTS.into_iter().find(|(_, own)| *own == listed).map(|(sequence, _)| sequence)
}

pub(super) fn listed(sequence: Sequence) -> Listed {
    LISTS.into_iter().find(|(own, _)| *own == sequence).expect("every sequence is listed").1
}

pub(super) fn entry(sequence: Sequence, arc: &Question) -> Option<&'static Entry> {
    Entry::find(arc, listed(sequence))
}

/// A term's number in an entry, from its `ordinal`, which is 1 for the first term after n = 0.
pub(super) fn number(ordinal: UBig, first: First) -> UBig {
    match first {
        First::Zero(offset) => ordinal + offset,
        First::AfterZero(offset) => ordinal + offset - UBig::ONE,
    }
}
