//! The crate's one error type: a reason, a message, and the place in typed text that is at fault.

mod reason;

use std::fmt;
use std::ops::Range;

pub use reason::Reason;

/// A range of bytes in typed text.
pub type Span = Range<usize>;

/// The result of anything that can be refused.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The broad class of a refusal. Its [`Reason`] says more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text cannot be read, or can be read in two ways.
    Syntax,
    /// The value is not allowed here, as in `sqrt(-1)` or a negative index.
    Domain,
    /// The answer lies past one of the documented [limits](crate::limits).
    Limit,
    /// The question is sound, but the construction does not apply to this walk.
    Unsupported,
}

impl ErrorKind {
    /// The kind as JavaScript sees it: `syntax`, `domain`, `limit` or `unsupported`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Domain => "domain",
            Self::Limit => "limit",
            Self::Unsupported => "unsupported",
        }
    }
}

/// A refusal that names its cause.
///
/// ```
/// use detwalk::{ErrorKind, Real};
///
/// let error = "1 + sqr(2)".parse::<Real>().unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Syntax);
/// assert_eq!(error.span(), Some(4..7));
/// assert!(error.to_string().contains("sqrt"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    reason: Reason,
    message: String,
    span: Option<Span>,
    field: Option<String>,
    /// What the writer may have meant: other texts for the part `offered_span`, or else for `span`.
    offered: Vec<String>,
    offered_span: Option<Span>,
}

/// What the writer of `typed` may have meant. Each is the part that differs, and the whole text with that part in it.
/// Some are only sketches, and cannot be read.
pub fn offered_texts(Error(details): &Error, typed: &str) -> Vec<(String, String)> {
    let whole = |part: &String| {
        let span = details.offered_span.as_ref().or(details.span.as_ref())?;
        Some((
            part.trim().to_owned(),
            [typed.get(..span.start)?, part, typed.get(span.end..)?].concat().trim().to_owned(),
        ))
    };
    details.offered.iter().filter_map(whole).collect()
}

impl Error {
    /// For a program that builds on this crate, and refuses in the same form.
    pub fn new(reason: Reason, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            reason,
            message: message.into(),
            span: None,
            field: None,
            offered: Vec::new(),
            offered_span: None,
        }))
    }

    pub(crate) fn syntax(message: impl Into<String>) -> Self {
        Self::new(Reason::Unreadable, message)
    }

    /// The refusal of text that has two readings.
    pub(crate) fn ambiguous(one: &str, other: &str) -> Self {
        let mut error = Self::new(Reason::Ambiguous, format!("This may mean {one} or {other}. Type one of the two."));
        error.0.offered = vec![one.to_owned(), other.to_owned()];
        error
    }

    /// Offers `text`, if there is one, in the place of `span`.
    pub(crate) fn offering(mut self, span: &Span, text: Option<String>) -> Self {
        if let Some(text) = text {
            self.0.offered = vec![text];
            self.0.offered_span = Some(span.clone());
        }
        self
    }

    /// Points at these bytes of the typed text, unless a narrower place is known already.
    #[must_use]
    pub fn at(mut self, span: Span) -> Self {
        self.0.span.get_or_insert(span);
        self
    }

    /// Names the input at fault.
    #[must_use]
    pub fn in_field(mut self, name: &str) -> Self {
        self.0.field = Some(name.to_owned());
        self
    }

    /// The broad class of the cause.
    pub fn kind(&self) -> ErrorKind {
        self.0.reason.kind()
    }

    /// The cause itself.
    pub fn reason(&self) -> Reason {
        self.0.reason
    }

    /// The bytes at fault, if the cause is in typed text.
    pub fn span(&self) -> Option<Span> {
        self.0.span.clone()
    }

    /// The input at fault, such as `xi` or `gamma`, where there were several.
    pub fn field(&self) -> Option<&str> {
        self.0.field.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}
