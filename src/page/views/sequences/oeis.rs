//! The OEIS entry that a walk's sequence is known to be.

use super::Sequence;
use crate::Real;
use crate::oeis::{ENTRIES, Listed};

/// Adding 2 to ξ or to γ changes no step.
pub(super) fn entry(sequence: Sequence, xi: &Real, gamma: &Real) -> Option<&'static str> {
    let listed = match sequence {
        Sequence::Heights => Listed::Heights,
        Sequence::Forward => Listed::Forward,
        Sequence::Backward => Listed::Backward,
        Sequence::Records => Listed::Records,
        Sequence::Highs => Listed::Highs,
        Sequence::Lows => Listed::Lows,
        Sequence::Zeros => Listed::Zeros,
        _ => return None,
    };
    let same = |text: &str, value: &Real| {
        text.parse::<Real>().is_ok_and(|known| (&known - value).halved().as_integer().is_some())
    };
    ENTRIES
        .iter()
        .find(|(_, known, known_xi, known_gamma)| *known == listed && same(known_xi, xi) && same(known_gamma, gamma))
        .map(|(id, ..)| *id)
}
