//! The entries of the On-Line Encyclopedia of Integer Sequences that are known to come from a walk.

use Listed::{Backward, Forward, Heights, Highs, Lows, Records, Series, Zeros};

/// What an entry lists.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Listed {
    Heights,
    Forward,
    Backward,
    Records,
    Highs,
    Lows,
    Zeros,
    /// The digits of Σ step_n/n.
    Series,
}

/// The A-number, what it lists, ξ and γ.
pub(crate) const ENTRIES: [(&str, Listed, &str, &str); 34] = [
    ("A001075", Records, "1+1/sqrt(3)", "0"),
    ("A001108", Lows, "sqrt(2)", "0"),
    ("A001109", Records, "2*sqrt(2)", "0"),
    ("A001652", Highs, "sqrt(2)", "0"),
    ("A005652", Backward, "2*phi", "0"),
    ("A048739", Records, "sqrt(2)", "0"),
    ("A049651", Highs, "phi", "1/2"),
    ("A049652", Records, "2*phi", "0"),
    ("A084068", Records, "sqrt(2)-1", "0"),
    ("A120243", Forward, "2*sqrt(2)", "0"),
    ("A120749", Backward, "2*sqrt(2)", "0"),
    ("A123724", Heights, "2^(1/3)", "0"),
    ("A123737", Heights, "sqrt(2)", "0"),
    ("A123738", Heights, "pi", "0"),
    ("A123739", Heights, "e", "0"),
    ("A174542", Records, "phi", "0"),
    ("A190671", Backward, "2*sqrt(3)", "0"),
    ("A191159", Forward, "2*pi", "0"),
    ("A191176", Backward, "6*pi", "0"),
    ("A191230", Forward, "4*e", "0"),
    ("A194368", Zeros, "2*sqrt(2)", "0"),
    ("A194374", Zeros, "2*sqrt(5)", "0"),
    ("A194382", Zeros, "4*sqrt(2)", "0"),
    ("A194390", Zeros, "4*sqrt(3)", "0"),
    ("A194399", Zeros, "2*sqrt(15)", "0"),
    ("A194409", Zeros, "2*pi", "0"),
    ("A228639", Series, "sqrt(2)", "0"),
    ("A283767", Forward, "phi+1", "0"),
    ("A283776", Backward, "sqrt(3)", "0"),
    ("A295085", Forward, "2*phi", "1/2"),
    ("A327255", Backward, "2*sqrt(6)", "0"),
    ("A327422", Forward, "2/pi", "0"),
    ("A348299", Zeros, "sqrt(2)-1", "0"),
    ("A378594", Backward, "1+1/sqrt(5)", "0"),
];
