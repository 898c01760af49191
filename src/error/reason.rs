//! The causes of a refusal, for a program to match on.

use super::ErrorKind;

macro_rules! reasons {
    ($($kind:ident { $($(#[$doc:meta])* $reason:ident = $name:literal,)+ })+) => {
        /// The cause of an [`Error`](super::Error). Each belongs to one [`ErrorKind`].
        ///
        /// ```
        /// use detwalk::{Reason, Walk};
        ///
        /// let error = Walk::parse("2/3", "0")?.series(None, 10).unwrap_err();
        /// assert_eq!(error.reason(), Reason::Diverges);
        /// # Ok::<(), detwalk::Error>(())
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Reason {
            $($($(#[$doc])* $reason,)+)+
        }

        impl Reason {
            /// The kind of error that this causes.
            pub fn kind(self) -> ErrorKind {
                match self {
                    $($(Self::$reason)|+ => ErrorKind::$kind,)+
                }
            }

            /// The reason as JavaScript sees it, such as `index-limit`.
            pub fn name(self) -> &'static str {
                match self {
                    $($(Self::$reason => $name,)+)+
                }
            }
        }
    };
}

reasons! {
    Syntax {
        /// The text does not follow the grammar.
        Unreadable = "unreadable",
        /// A word or a character has no meaning here.
        UnknownName = "unknown-name",
        /// The text has two readings.
        Ambiguous = "ambiguous",
    }
    Domain {
        /// An argument is missing, or is not among the values that are allowed.
        Invalid = "invalid",
        /// A formula has no real value, like 1/0 or ln 0.
        Undefined = "undefined",
        /// A number must be whole, and is not or is too small.
        NotWhole = "not-whole",
        /// A range starts after its end.
        EmptyRange = "empty-range",
        /// A number must be irrational.
        Rational = "rational",
        /// A word of digits breaks a rule of its numeration.
        InvalidDigits = "invalid-digits",
        /// The series has no limit.
        Diverges = "diverges",
        /// What is asked for provably does not exist, like a positive offset for −2√2.
        DoesNotExist = "does-not-exist",
    }
    Limit {
        /// A text is too long, or too deeply nested.
        TextLimit = "text-limit",
        /// A number has too many digits or parts.
        NumberLimit = "number-limit",
        /// A sign cannot be certified, as for a fraction in disguise.
        PrecisionLimit = "precision-limit",
        /// An index is too large, or what is searched for lies too far out.
        IndexLimit = "index-limit",
        /// The walk spans too many heights to count the visits.
        HeightLimit = "height-limit",
        /// The answer would have too many terms, digits, letters or bytes.
        AnswerLimit = "answer-limit",
        /// A period of the continued fraction is too long.
        PeriodLimit = "period-limit",
        /// An automaton has too many states, or too large a digit.
        AutomatonLimit = "automaton-limit",
        /// The computation would pass its budget of work.
        WorkLimit = "work-limit",
    }
    Unsupported {
        /// ξ must be quadratic, and the other numbers must lie in its field.
        NotQuadratic = "not-quadratic",
        /// A question is about no rotation of the circle.
        NoRotation = "no-rotation",
        /// The method does not apply for another reason.
        NotApplicable = "not-applicable",
    }
}
