//! The draft of an entry for the OEIS, in its internal format.

use std::cmp::Ordering;

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::formulas::Terms;
use super::{program, standing};
use crate::automaton::readable_recurrence;
use crate::notation::Math;
use crate::oeis::{Entry, Listed};
use crate::{Automaton, Construction, Description, Direction, Error, ErrorKind, Question, Reason, Result, Side, Walk};

/// The OEIS asks for about so many characters of data.
const DATA_LENGTH: usize = 260;
/// Enough terms of one digit to fill them.
const MOST_TERMS: usize = 90;
/// A program that starts from step 1 for each term takes so many steps for all the data, in a few seconds.
const PROGRAM_STEPS: u32 = 1_500_000;

/// A term, and the index that a program must walk to in order to find it.
struct Term {
    value: IBig,
    reach: UBig,
}

/// # Errors
/// If the list is empty, or its first term is out of reach.
pub fn draft_entry(question: &Question, listed: Listed) -> Result<String> {
    if let Some(Entry { id, .. }) = Entry::find(question, listed) {
        return Ok(format!("This list is {id} in the OEIS, so it needs no new entry: https://oeis.org/{id}\n"));
    }
    let is_of_records = matches!(listed, Listed::Records | Listed::Highs | Listed::Lows);
    let described = is_of_records.then(|| described(question, listed)).flatten();
    let series = described.as_ref().and_then(|(_, description)| description.generating_function.as_ref());
    let (terms, is_whole_list) = terms(question, listed)?;
    let data = data(&terms, series.is_some());
    if data.is_empty() {
        let message = "This list has no term that a simple program reaches in seconds, so there is nothing to draft.";
        return Err(Error::new(Reason::DoesNotExist, message));
    }
    let joined = |separator| data.iter().map(IBig::to_string).collect::<Vec<_>>().join(separator);

    let mut lines = vec![format!("%S {}", joined(",")), format!("%N {}", name(question, listed))];
    lines.push(
        "%C This is a draft by the program detwalk. A person must check it, remove this line and the link to the \
         search, and sign it."
            .to_owned(),
    );
    if is_of_records {
        lines.push("%C The empty sum, at index 0, counts as the first record.".to_owned());
    }
    if let (Some((automaton, description)), Some(set)) = (&described, listed.set()) {
        let has_formulas = description.recurrence.is_some();
        lines.push(format!("%C {}", standing::of_automaton(question, set, automaton, has_formulas)));
        lines.extend(formula_lines(description));
    }
    lines.push(
        "%H Henk Bruin and Robbert Fokkink, <a href=\"https://arxiv.org/abs/2503.11734\">On the records and zeros of a \
         deterministic random walk</a>, arXiv:2503.11734, 2025."
            .to_owned(),
    );
    lines.push(format!(
        "%H <a href=\"https://oeis.org/search?q={}\">Search the OEIS for these terms first</a>.",
        search_terms(&data)
    ));
    let program = series.map_or_else(|| program::by_steps(question, listed), program::from_series);
    lines.extend(format!("(PARI) {program}").lines().map(|line| format!("%o {line}")));
    let sign = if data.iter().any(|term| *term < IBig::ZERO) { "sign" } else { "nonn" };
    lines.push(format!("%K {sign}{}", if is_whole_list && data.len() == terms.len() { ",fini,full" } else { "" }));
    let first_above_one = data.iter().position(|term| term.unsigned_abs() > UBig::ONE).unwrap_or(0) + 1;
    lines.push(format!("%O {},{first_above_one}", u8::from(!is_of_records)));
    Ok(lines.join("\n") + "\n")
}

/// `None` where there is no automaton within the limits. The draft then goes without formulas.
fn described(question: &Question, listed: Listed) -> Option<(Automaton, Description)> {
    let Construction::Automaton(automaton) = question.automaton(listed.set()?, None).ok()? else { return None };
    let description = automaton.describe().ok()?;
    Some((automaton, description))
}

fn formula_lines(Description { recurrence, generating_function, closed_form, .. }: &Description) -> Vec<String> {
    let terms = Terms('a');
    let mut lines = Vec::new();
    if let Some(recurrence) = &recurrence.as_ref().map(readable_recurrence) {
        lines.push(format!(
            "%F {} for n >= {}.",
            terms.recurrence_formula(recurrence).text(),
            recurrence.initial.len()
        ));
    }
    if let Some(function) = generating_function {
        let [top, bottom] = [&function.numerator, &function.denominator].map(|polynomial| Math::polynomial(polynomial));
        lines.push(format!("%F G.f.: {}.", top.over(bottom).text()));
        lines.extend(closed_form.as_ref().map(|form| format!("%F {}", terms.closed_form(form).text())));
        let signature: Vec<String> =
            function.denominator[1..].iter().map(|coefficient| (-coefficient).to_string()).collect();
        lines.push(format!(
            "%H <a href=\"/index/Rec#order_{:02}\">Index entries for linear recurrences with constant coefficients</a>, \
             signature ({}).",
            signature.len(),
            signature.join(",")
        ));
    }
    lines
}

/// The first term is left out, since entries differ in where they start.
fn search_terms(data: &[IBig]) -> String {
    const SEARCHED: usize = 12;
    data.iter().skip(usize::from(data.len() > 1)).take(SEARCHED).map(IBig::to_string).collect::<Vec<_>>().join(",")
}

fn data(terms: &[Term], has_formula: bool) -> Vec<IBig> {
    let mut length = 0;
    let mut steps = UBig::ZERO;
    let fits = |Term { value, reach }: &&Term| {
        length += value.to_string().len() + ", ".len();
        steps += reach;
        length <= DATA_LENGTH && (has_formula || steps <= PROGRAM_STEPS.into())
    };
    terms.iter().take_while(fits).map(|term| term.value.clone()).collect()
}

/// The first terms, and whether they are all that there are. Where later ones are past a limit, there are fewer.
fn terms(question: &Question, listed: Listed) -> Result<(Vec<Term>, bool)> {
    let mut count = MOST_TERMS;
    loop {
        match first_terms(question, listed, count) {
            Err(error) if error.kind() == ErrorKind::Limit && count > 1 => count /= 2,
            Err(error) => return Err(error),
            Ok(terms) => {
                let is_whole_list = terms.len() < count;
                return Ok((terms, is_whole_list));
            }
        }
    }
}

fn first_terms(question: &Question, listed: Listed, count: usize) -> Result<Vec<Term>> {
    let is_of_any_arc =
        matches!(listed, Listed::Forward | Listed::Backward | Listed::Zeros | Listed::Positive | Listed::Negative);
    if !is_of_any_arc && !question.is_walk() {
        return Err(Error::new(Reason::NotApplicable, "This list exists only where the arc is half the circle."));
    }
    let mut walk = Walk::new(&question.xi, &question.gamma);
    let mut arc = question.discrepancy()?;
    let of_indices =
        |indices: Vec<UBig>| indices.into_iter().map(|n| Term { value: n.clone().into(), reach: n }).collect();
    let mut records = |side| Ok(of_indices(walk.records(side, count)?.into_iter().map(|record| record.n).collect()));
    let mut steps = |direction| arc.steps(direction, &UBig::ONE, count);
    let excess = |indices: Vec<UBig>| {
        (1u32..).zip(indices).map(|(n, at)| Term { value: at.as_ibig() - 2 * n, reach: at }).collect()
    };
    match listed {
        Listed::Records => records(Side::Both),
        Listed::Highs => records(Side::High),
        Listed::Lows => records(Side::Low),
        Listed::Forward => steps(Direction::Forward).map(of_indices),
        Listed::Backward => steps(Direction::Backward).map(of_indices),
        Listed::ForwardExcess => steps(Direction::Forward).map(excess),
        Listed::BackwardExcess => steps(Direction::Backward).map(excess),
        Listed::Difference => {
            let pairs = steps(Direction::Forward)?.into_iter().zip(steps(Direction::Backward)?);
            Ok(pairs.map(|(a, b)| Term { value: b.as_ibig() - &a, reach: a + b }).collect())
        }
        Listed::Zeros if question.is_walk() => walk.zeros(&UBig::ONE, count).map(of_indices),
        Listed::Zeros => arc.indices(Ordering::Equal, &UBig::ONE, count).map(of_indices),
        Listed::Positive => arc.indices(Ordering::Greater, &UBig::ONE, count).map(of_indices),
        Listed::Negative => arc.indices(Ordering::Less, &UBig::ONE, count).map(of_indices),
        Listed::Heights | Listed::Series => Ok((1u32..)
            .zip(walk.values(&UBig::ONE, count)?)
            .map(|(n, value)| Term { value, reach: n.into() })
            .collect()),
    }
}

fn name(question: &Question, listed: Listed) -> String {
    let step = question.step_at('k').text();
    let floor = format!("floor({})", question.line_in('k').text());
    let [forward, backward] = match question.is_walk() {
        true => [format!("{floor} is even"), format!("{floor} is odd")],
        false => ["<", "≥"].map(|relation| question.place_at('k', relation).text()),
    };
    let signs = |relation: &str| match question.is_walk() {
        true => format!("Numbers m >= 1 such that Sum_{{k=1..m}} {step} {relation} 0."),
        false => format!(
            "Numbers m >= 1 such that #{{k = 1..m : {forward}}} {relation} m*({}).",
            Math::from(&question.length).text()
        ),
    };
    match listed {
        Listed::Forward => format!("Numbers k >= 1 such that {forward}."),
        Listed::Backward => format!("Numbers k >= 1 such that {backward}."),
        Listed::Difference => {
            format!("a(n) = (the n-th k >= 1 such that {backward}) - (the n-th such that it is even).")
        }
        Listed::ForwardExcess => format!("a(n) = (the n-th k >= 1 such that {forward}) - 2*n."),
        Listed::BackwardExcess => format!("a(n) = (the n-th k >= 1 such that {backward}) - 2*n."),
        Listed::Heights | Listed::Series => format!("a(n) = Sum_{{k=1..n}} {step}."),
        Listed::Records => format!("Indices of record high or low values in the partial sums of {step}."),
        Listed::Highs => format!("Indices of record high values in the partial sums of {step}."),
        Listed::Lows => format!("Indices of record low values in the partial sums of {step}."),
        Listed::Zeros => signs("="),
        Listed::Positive => signs(">"),
        Listed::Negative => signs("<"),
    }
}
