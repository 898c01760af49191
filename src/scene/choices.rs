//! The parameters that take one of a few words.

use super::keywords;
use crate::{Base, Format, Set};

/// Declares an enum together with its words.
macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident { $($variant:ident = $word:literal),+ $(,)? })+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum $name { $($variant),+ }
        keywords!($name { $($variant = $word),+ });
    )+};
}

choices! {
    View {
        Walk = "walk",
        Rotation = "rotation",
        Substitution = "substitution",
        Automaton = "automaton",
        Sequences = "sequences",
        Discrepancy = "discrepancy",
        Offsets = "offsets",
    }
    Theme { Auto = "auto", Light = "light", Dark = "dark" }
    /// The paper's symmetries of a one-sided walk.
    Rule { None = "none", A = "A", B = "B", C = "C", Reflection = "reflection" }
    /// The rotation on its circle, or unrolled.
    Outline { Circle = "circle", Line = "line" }
    /// The pictures of a substitution.
    SubstitutionPanel { Nesting = "nesting", Towers = "towers", Ribbons = "ribbons" }
    Sequence {
        Forward = "a",
        Backward = "b",
        Difference = "b-a",
        ForwardExcess = "a-2n",
        BackwardExcess = "b-2n",
        Heights = "walk",
        Records = "records",
        Highs = "highs",
        Lows = "lows",
        Zeros = "zeros",
    }
}

keywords!(Set { Forward = "forward", Backward = "backward", Records = "records", Highs = "highs", Lows = "lows", Zeros = "zeros" });
keywords!(Base { Half = "half", Xi = "xi" });
keywords!(Format { Walnut = "walnut", Ost = "ost", Dot = "dot", Tikz = "tikz" });
