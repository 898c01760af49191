//! A text as a walk, together with how it was read.

use std::cmp::Ordering;

use dashu_int::IBig;

use super::Question;
use super::readings::{Readings, Style};
use super::walk_of_term::{TermWalk, check_letters, progression, walk_of_term};
use crate::error::Span;
use crate::number::parse::grammar::{self, Asked};
use crate::number::parse::numeral::Numeral;
use crate::number::parse::sentence::{self, LeadIn, Line, Sentence};
use crate::number::parse::{Expression, Form, Formula, Operator, characters, check_length, tokens};
use crate::oeis::{ENTRIES, Entry, Listed};
use crate::{Error, Real, Reason, Result};

/// A lone letter other than these is more likely a name that is half typed than an index.
const USUAL_INDICES: &str = "ijkmnx";

pub struct Interpretation {
    pub question: Question,
    /// The list that the text names, if it names one.
    pub list: Option<Listed>,
    /// `None` for a plain number and for an A-number.
    pub formula: Option<ReadFormula>,
}

/// The formula of a question, with its definitions put in and all its brackets decided.
pub struct ReadFormula {
    pub subject: Subject,
    pub term: Expression,
    pub index: char,
    /// The index at step 1.
    pub first_index: IBig,
    pub stride: IBig,
    /// The first values of `term`, evaluated as it stands.
    pub first_values: Vec<Real>,
    /// Whether the line counts from 0, where the walk counts from 1.
    pub starts_at_zero: bool,
}

/// What a line asks about its formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// Where it holds.
    Indices,
    Terms,
    PartialSums,
    /// Where its partial sums compare with 0 in this way.
    SignOfSum(Ordering),
}

impl Subject {
    /// Whether the line lists values of its index, as "Numbers k such that" does.
    pub fn lists_indices(self) -> bool {
        matches!(self, Self::Indices | Self::SignOfSum(_))
    }
}

impl std::fmt::Display for ReadFormula {
    /// As a text that is read as the same walk.
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self { term, index, first_index, stride, .. } = self;
        let name = if matches!(self.subject, Subject::Indices | Subject::Terms) { "Table" } else { "Sum" };
        match self.subject {
            Subject::Indices | Subject::Terms if first_index.is_one() && stride.is_one() => write!(f, "({term})"),
            _ => write!(f, "{name}[{term}, {{{index}, {first_index}, Infinity, {stride}}}]"),
        }
    }
}

impl Entry {
    /// The entry that is known to have this list of this walk.
    pub fn find(question: &Question, listed: Listed) -> Option<&'static Self> {
        let mut candidates = ENTRIES.iter().filter(|entry| entry.listed == listed);
        candidates.find(|entry| entry.question().is_ok_and(|known| known.takes_the_steps_of(question)))
    }

    /// # Errors
    /// None for the entries that are listed, as a test shows.
    pub fn question(&self) -> Result<Question> {
        let [xi, gamma, length] = self.walk.map(str::parse);
        Ok(Question { xi: xi?, gamma: gamma?, length: length? })
    }
}

impl Interpretation {
    /// # Errors
    /// If the text is neither a number nor a question about one arc of one rotation.
    pub fn of(text: &str) -> Result<Self> {
        check_length(text)?;
        let as_number = match text.parse::<Formula>() {
            Ok(number) => return Ok(Self::of_number(number.expression.evaluate()?)),
            Err(error) => error,
        };
        match Self::of_line(text) {
            Ok(Some(interpretation)) => Ok(interpretation),
            Ok(None) => Err(as_number),
            Err(as_line) => Err(truer_cause(as_number, as_line.at(0..text.len()))),
        }
    }

    fn of_number(xi: Real) -> Self {
        Self { question: Question::of_walk(xi, Real::default()), list: None, formula: None }
    }

    /// `None` if the text is better taken for a number with a slip in it.
    fn of_line(text: &str) -> Result<Option<Self>> {
        let characters = characters::normalise(text);
        match sentence::read(text, &characters)? {
            Line::Entry(id) => Self::of_entry(&id).map(Some),
            Line::Sentence(sentence) => {
                let span = sentence.formula.span().unwrap_or_default();
                Self::of_sentence(text, &sentence, &span).map_err(|error| error.at(span))
            }
        }
    }

    fn of_entry(id: &str) -> Result<Self> {
        let Some(entry) = ENTRIES.iter().find(|entry| entry.id == id) else {
            let message = format!(
                "{id} is not among the {} entries that are known here. Paste its name, or type its formula.",
                ENTRIES.len()
            );
            return Err(Error::new(Reason::Invalid, message));
        };
        Ok(Self { question: entry.question()?, list: Some(entry.listed), formula: None })
    }

    fn of_sentence(text: &str, sentence: &Sentence<'_>, span: &Span) -> Result<Option<Self>> {
        let Sentence { lead_in, formula, definitions } = sentence;
        let mut tokens = tokens::scan_question(formula.characters(), &definitions.names)?;
        if definitions.has_angle_brackets {
            tokens::pair_angle_brackets(&mut tokens);
        }
        let asked = grammar::parse_question(text, &tokens, &definitions.values)?;
        let has_lead_in = !matches!(lead_in, LeadIn::None | LeadIn::Name);
        let is_bare = !has_lead_in && definitions.names.is_empty() && !asked.has_range;
        if is_bare && is_half_typed(&asked.term) {
            return Ok(None);
        }
        let subject = subject(*lead_in, &asked)?;
        let Asked { term, range, bare_brackets, .. } = asked;
        let term = if *lead_in == LeadIn::Parity { parity_of(term) } else { term };
        let readings = Style::of(&term, text, &bare_brackets, &definitions.brackets).readings(&term);
        if *lead_in == LeadIn::None && !definitions.names.is_empty() && is_number(&term) {
            return Ok(Some(Self::of_number(term.evaluate()?)));
        }

        let declared = match *lead_in {
            LeadIn::Indices { letter, starts_at_zero } => Some((letter, starts_at_zero)),
            _ => definitions.index.filter(|_| range.letter.is_none()),
        };
        let index = check_letters(&term, range.letter, declared.map(|(letter, _)| letter))?;
        let indices = progression(&range)?;
        let (term, walk) = agreed_walk(readings, text, span, |term| walk_of_term(term, &indices))?;
        let list = named_list(*lead_in, subject, &walk)?;
        let starts_at_zero = matches!(lead_in, LeadIn::SignOfSum { starts_at_zero: true, .. })
            || declared.is_some_and(|(_, starts_at_zero)| starts_at_zero);
        let formula = ReadFormula {
            subject,
            term,
            index,
            first_index: &indices.stride + &indices.shift,
            stride: indices.stride,
            first_values: walk.first_values,
            starts_at_zero,
        };
        let mut question = walk.question;
        // An even γ changes no step. A bare formula keeps it, as programs have come to expect.
        if has_lead_in && question.gamma.halved().as_integer().is_some() {
            question.gamma = Real::default();
        }
        Ok(Some(Self { question, list, formula: Some(formula) }))
    }
}

/// Every word of a question is unknown to the reader of numbers. Its error is the true one unless it stopped at such a
/// word, and the reader of lines got at least as far.
fn truer_cause(as_number: Error, as_line: Error) -> Error {
    let [word, fault] = [&as_number, &as_line].map(|error| error.span().unwrap_or_default());
    let got_as_far = as_line.reason() != Reason::UnknownName || fault.start == word.start || fault.start >= word.end;
    if as_number.reason() == Reason::UnknownName && got_as_far { as_line } else { as_number }
}

/// Whether its only letters are unusual ones, in no call and no statement: `2p`, on the way to `2pi`.
fn is_half_typed(term: &Expression) -> bool {
    let shows_index = |part: &Expression| match part.form {
        Form::Variable(letter) => USUAL_INDICES.contains(letter),
        Form::Call(_, ref argument) => argument.varies() && has_brackets(argument),
        Form::Operation(..) => true,
        Form::Power { ref base, .. } => part.varies() && !base.varies() && matches!(base.form, Form::Negated(_)),
        _ => false,
    };
    !term.has(&shows_index)
}

/// A letter alone takes one byte, and more with its brackets.
fn has_brackets(argument: &Expression) -> bool {
    argument.span.len() > 1
}

fn is_number(term: &Expression) -> bool {
    !term.has(&|part| matches!(part.form, Form::Variable(_) | Form::Operation(..)))
}

fn subject(lead_in: LeadIn, asked: &Asked) -> Result<Subject> {
    let refuse = |message| Err(Error::new(Reason::NoRotation, message));
    match lead_in {
        LeadIn::None | LeadIn::Name if asked.is_summed => Ok(Subject::PartialSums),
        LeadIn::None if asked.term.is_statement() && !asked.has_range => Ok(Subject::Indices),
        LeadIn::None | LeadIn::Name => Ok(Subject::Terms),
        LeadIn::SignOfSum { sign, .. } => Ok(Subject::SignOfSum(sign)),
        _ if asked.has_range => refuse("A term must stand here, and no sum or list."),
        LeadIn::Indices { .. } if asked.term.is_statement() => Ok(Subject::Indices),
        LeadIn::Indices { .. } => refuse("A statement must stand here, such as {k*sqrt(2)} < 1/2."),
        LeadIn::Parity => Ok(Subject::Terms),
        LeadIn::PartialSums | LeadIn::Records(_) => Ok(Subject::PartialSums),
    }
}

fn named_list(lead_in: LeadIn, subject: Subject, walk: &TermWalk) -> Result<Option<Listed>> {
    let refuse = |message| Err(Error::new(Reason::NotApplicable, message));
    let sums_are_heights = walk.has_unit_steps() && walk.question.is_walk();
    Ok(Some(match (lead_in, subject) {
        (LeadIn::None, _) => return Ok(None),
        (LeadIn::Records(records), _) if sums_are_heights => records,
        (LeadIn::Records(_), _) => {
            return refuse("Records are found for a walk, whose terms are 1 and −1 on the two halves of the circle.");
        }
        (_, Subject::SignOfSum(_)) if !walk.has_mean_zero()? => {
            return refuse("The signs of a sum are listed only if its term has two values that average to 0.");
        }
        (_, Subject::SignOfSum(Ordering::Less)) => Listed::Negative,
        (_, Subject::SignOfSum(Ordering::Equal)) => Listed::Zeros,
        (_, Subject::SignOfSum(Ordering::Greater)) => Listed::Positive,
        (_, Subject::PartialSums) if sums_are_heights => Listed::Heights,
        _ => Listed::Forward,
    }))
}

fn parity_of(term: Expression) -> Expression {
    let span = term.span.clone();
    let two = Expression { form: Form::Numeral(Numeral::integer("2")), span: span.clone() };
    Expression { form: Form::Operation(Operator::Remainder, vec![term, two]), span }
}

/// The first reading and its walk, unless a rival is another walk. The first is never dropped for being no walk.
fn agreed_walk(
    Readings { first, rivals, grouped }: Readings,
    text: &str,
    span: &Span,
    walk_of: impl Fn(&Expression) -> Result<TermWalk>,
) -> Result<(Expression, TermWalk)> {
    let walk = match walk_of(&first.term) {
        Ok(walk) => walk,
        Err(error) => {
            let offered = rivals.iter().chain(&grouped).find(|other| walk_of(&other.term).is_ok());
            return Err(error.offering(span, offered.map(|other| other.spelled_out(text, span))));
        }
    };
    let differs = |term| walk_of(term).is_ok_and(|other| !other.question.takes_the_steps_of(&walk.question));
    match rivals.iter().find(|rival| differs(&rival.term)) {
        None => Ok((first.term, walk)),
        Some(rival) => {
            let [one, other] = [&first, rival].map(|reading| reading.spelled_out(text, span));
            Err(Error::ambiguous(one.trim(), other.trim()).at(span.clone()))
        }
    }
}
