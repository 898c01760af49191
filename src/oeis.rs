//! The entries of the On-Line Encyclopedia of Integer Sequences that are known to come from a walk.
//!
//! Each agrees with its published terms, of which `tests/module/oeis.json` has the first. For some that is all that
//! is known: the OEIS defines them otherwise.

use First::{AfterZero, Zero};
use Listed::{Backward, Forward, Heights, Highs, Lows, Negative, Positive, Records, Series, Zeros};

use crate::Set;

/// What an entry lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Listed {
    Heights,
    Forward,
    Backward,
    Records,
    Highs,
    Lows,
    Zeros,
    Positive,
    Negative,
    /// b(n) − a(n), a(n) − 2n and b(n) − 2n, where a and b list the forward and the backward steps.
    Difference,
    ForwardExcess,
    BackwardExcess,
    /// The digits of Σ step_n/n.
    Series,
}

const SETS: [(Set, Listed); 6] = [
    (Set::Forward, Listed::Forward),
    (Set::Backward, Listed::Backward),
    (Set::Records, Listed::Records),
    (Set::Highs, Listed::Highs),
    (Set::Lows, Listed::Lows),
    (Set::Zeros, Listed::Zeros),
];

impl Listed {
    /// The same list, if automata are constructed for it.
    pub fn set(self) -> Option<Set> {
        SETS.into_iter().find(|(_, listed)| *listed == self).map(|(set, _)| set)
    }
}

impl From<Set> for Listed {
    fn from(set: Set) -> Self {
        SETS.into_iter().find(|(own, _)| *own == set).expect("every set is listed").1
    }
}

/// Whether an entry starts with the 0 that belongs to n = 0, and its offset: the number of its first term.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum First {
    Zero(u8),
    AfterZero(u8),
}

impl First {
    pub fn offset(self) -> u8 {
        let (Self::Zero(offset) | Self::AfterZero(offset)) = self;
        offset
    }
}

pub struct Entry {
    pub id: &'static str,
    pub listed: Listed,
    /// ξ, γ and the length of the arc.
    pub(crate) walk: [&'static str; 3],
    pub first: First,
}

const fn entry(id: &'static str, listed: Listed, walk: [&'static str; 3], first: First) -> Entry {
    Entry { id, listed, walk, first }
}

pub const ENTRIES: &[Entry] = &[
    entry("A000201", Backward, ["2*phi", "0", "2-phi"], AfterZero(1)),
    entry("A001075", Records, ["1+1/sqrt(3)", "0", "1/2"], AfterZero(0)),
    entry("A001108", Lows, ["sqrt(2)", "0", "1/2"], Zero(0)),
    entry("A001109", Records, ["2*sqrt(2)", "0", "1/2"], Zero(0)),
    entry("A001652", Highs, ["sqrt(2)", "0", "1/2"], Zero(0)),
    entry("A001950", Forward, ["2*phi", "0", "2-phi"], AfterZero(1)),
    entry("A001951", Backward, ["sqrt(2)", "0", "1-1/sqrt(2)"], Zero(0)),
    entry("A001952", Forward, ["sqrt(2)", "0", "1-1/sqrt(2)"], AfterZero(1)),
    entry("A003151", Backward, ["2*sqrt(2)", "0", "2-sqrt(2)"], AfterZero(1)),
    entry("A003152", Forward, ["2*sqrt(2)", "0", "2-sqrt(2)"], AfterZero(1)),
    entry("A003622", Forward, ["2*phi", "2*phi", "2-phi"], AfterZero(1)),
    entry("A003623", Backward, ["2*phi", "0", "4-2*phi"], AfterZero(1)),
    entry("A005652", Backward, ["2*phi", "0", "1/2"], AfterZero(1)),
    entry("A005653", Forward, ["2*phi", "0", "1/2"], AfterZero(1)),
    entry("A022342", Backward, ["2*phi", "2*phi", "2-phi"], Zero(1)),
    entry("A048739", Records, ["sqrt(2)", "0", "1/2"], AfterZero(0)),
    entry("A049651", Highs, ["phi", "1/2", "1/2"], Zero(0)),
    entry("A049652", Records, ["2*phi", "0", "1/2"], Zero(0)),
    entry("A070751", Backward, ["1/pi", "0", "1/2"], AfterZero(1)),
    entry("A070752", Forward, ["1/pi", "0", "1/2"], AfterZero(1)),
    entry("A084068", Records, ["sqrt(2)-1", "0", "1/2"], AfterZero(1)),
    entry("A101864", Forward, ["2*phi", "0", "5-3*phi"], AfterZero(1)),
    entry("A120243", Forward, ["2*sqrt(2)", "0", "1/2"], AfterZero(1)),
    entry("A120749", Backward, ["2*sqrt(2)", "0", "1/2"], AfterZero(1)),
    entry("A123724", Heights, ["2^(1/3)", "0", "1/2"], AfterZero(1)),
    entry("A123737", Heights, ["sqrt(2)", "0", "1/2"], AfterZero(1)),
    entry("A123738", Heights, ["pi", "0", "1/2"], AfterZero(1)),
    entry("A123739", Heights, ["e", "0", "1/2"], AfterZero(1)),
    entry("A131503", Forward, ["1/pi", "1/2", "1/2"], Zero(1)),
    entry("A174542", Records, ["phi", "0", "1/2"], AfterZero(1)),
    entry("A187485", Forward, ["2*phi", "0", "4-2*phi"], AfterZero(1)),
    entry("A187945", Backward, ["2*phi", "0", "5-3*phi"], AfterZero(1)),
    entry("A187951", Forward, ["2*phi", "0", "7-4*phi"], AfterZero(1)),
    entry("A187952", Backward, ["2*phi", "0", "7-4*phi"], AfterZero(1)),
    entry("A187970", Forward, ["2*sqrt(2)", "0", "5-3*sqrt(2)"], AfterZero(1)),
    entry("A187971", Backward, ["2*sqrt(2)", "0", "5-3*sqrt(2)"], AfterZero(1)),
    entry("A190428", Forward, ["2*phi", "0", "1-phi/2"], AfterZero(1)),
    entry("A190429", Forward, ["2*phi", "phi", "1/2"], AfterZero(1)),
    entry("A190430", Backward, ["2*phi", "0", "(3-phi)/2"], AfterZero(1)),
    entry("A190432", Forward, ["2*phi", "0", "(2-phi)/3"], AfterZero(1)),
    entry("A190433", Forward, ["2*phi", "2*(phi+1)/3", "1/3"], AfterZero(1)),
    entry("A190434", Forward, ["2*phi", "2*phi/3", "1/3"], AfterZero(1)),
    entry("A190435", Backward, ["2*phi", "0", "(4-phi)/3"], AfterZero(1)),
    entry("A190670", Forward, ["2*sqrt(3)", "0", "1/2"], AfterZero(1)),
    entry("A190671", Backward, ["2*sqrt(3)", "0", "1/2"], AfterZero(1)),
    entry("A191159", Forward, ["2*pi", "0", "1/2"], AfterZero(1)),
    entry("A191176", Backward, ["6*pi", "0", "1/2"], AfterZero(1)),
    entry("A191230", Forward, ["4*e", "0", "1/2"], AfterZero(1)),
    entry("A194368", Zeros, ["2*sqrt(2)", "0", "1/2"], AfterZero(1)),
    entry("A194370", Positive, ["2*sqrt(2)", "0", "1/2"], AfterZero(1)),
    entry("A194371", Negative, ["2*sqrt(3)", "0", "1/2"], AfterZero(1)),
    entry("A194372", Zeros, ["2*sqrt(3)", "0", "1/2"], AfterZero(1)),
    entry("A194373", Positive, ["2*sqrt(3)", "0", "1/2"], AfterZero(1)),
    entry("A194374", Zeros, ["2*sqrt(5)", "0", "1/2"], AfterZero(1)),
    entry("A194382", Zeros, ["4*sqrt(2)", "0", "1/2"], AfterZero(1)),
    entry("A194390", Zeros, ["4*sqrt(3)", "0", "1/2"], AfterZero(1)),
    entry("A194399", Zeros, ["2*sqrt(15)", "0", "1/2"], AfterZero(1)),
    entry("A194401", Negative, ["2*phi", "0", "1/2"], AfterZero(1)),
    entry("A194402", Zeros, ["2*phi", "0", "1/2"], AfterZero(1)),
    entry("A194404", Positive, ["2*phi", "0", "1/2"], AfterZero(1)),
    entry("A194405", Negative, ["2*e", "0", "1/2"], AfterZero(1)),
    entry("A194406", Zeros, ["2*e", "0", "1/2"], AfterZero(1)),
    entry("A194407", Positive, ["2*e", "0", "1/2"], AfterZero(1)),
    entry("A194409", Zeros, ["2*pi", "0", "1/2"], AfterZero(1)),
    entry("A194411", Negative, ["2*sqrt(2)", "0", "2/3"], AfterZero(1)),
    entry("A194412", Zeros, ["2*sqrt(2)", "0", "2/3"], AfterZero(1)),
    entry("A194414", Positive, ["2*sqrt(2)", "0", "2/3"], AfterZero(1)),
    entry("A194415", Negative, ["2*sqrt(3)", "0", "2/3"], AfterZero(1)),
    entry("A194416", Zeros, ["2*sqrt(3)", "0", "2/3"], AfterZero(1)),
    entry("A194418", Positive, ["2*sqrt(3)", "0", "2/3"], AfterZero(1)),
    entry("A194422", Negative, ["2*sqrt(2)", "0", "1/3"], AfterZero(1)),
    entry("A194423", Zeros, ["2*sqrt(2)", "0", "1/3"], AfterZero(1)),
    entry("A194425", Positive, ["2*sqrt(2)", "0", "1/3"], AfterZero(1)),
    entry("A194461", Negative, ["2*phi", "0", "(3-phi)/2"], AfterZero(1)),
    entry("A194462", Positive, ["2*phi", "0", "(3-phi)/2"], AfterZero(1)),
    entry("A194463", Negative, ["2*phi", "0", "1-phi/2"], AfterZero(1)),
    entry("A194464", Positive, ["2*phi", "0", "1-phi/2"], AfterZero(1)),
    entry("A194465", Negative, ["2*sqrt(2)", "0", "1-1/sqrt(2)"], AfterZero(1)),
    entry("A194466", Positive, ["2*sqrt(2)", "0", "1-1/sqrt(2)"], AfterZero(1)),
    entry("A228639", Series, ["sqrt(2)", "0", "1/2"], AfterZero(0)),
    entry("A246388", Forward, ["1/pi", "1/pi+1", "1/(2*pi)"], AfterZero(0)),
    entry("A246393", Forward, ["1/pi", "1/pi-1/2", "1/(2*pi)"], AfterZero(0)),
    entry("A283767", Forward, ["phi+1", "0", "1/2"], AfterZero(1)),
    entry("A283776", Backward, ["sqrt(3)", "0", "1/2"], AfterZero(1)),
    entry("A295085", Forward, ["2*phi", "1/2", "1/2"], AfterZero(0)),
    entry("A327136", Forward, ["2/pi", "3/pi+1/2", "1/pi"], AfterZero(1)),
    entry("A327137", Forward, ["2/pi", "1/pi-1/2", "1/2-1/pi"], AfterZero(1)),
    entry("A327138", Backward, ["2/pi", "1/pi", "1/2"], AfterZero(1)),
    entry("A327139", Forward, ["2/pi", "3/pi+1", "1/pi"], AfterZero(1)),
    entry("A327255", Backward, ["2*sqrt(6)", "0", "1/2"], AfterZero(1)),
    entry("A327422", Forward, ["2/pi", "0", "1/2"], AfterZero(1)),
    entry("A327423", Backward, ["2/pi", "0", "1/2"], AfterZero(1)),
    entry("A348299", Zeros, ["sqrt(2)-1", "0", "1/2"], Zero(1)),
    entry("A378594", Backward, ["1+1/sqrt(5)", "0", "1/2"], AfterZero(1)),
];
