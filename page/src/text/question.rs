//! How a question was read: its formula and first terms, to hold against the line that was pasted.

use std::cmp::Ordering;

use detwalk::unstable::{Interpretation, ReadFormula, Subject};
use detwalk::{Direction, Question, Real, UBig};

use super::formula;
use super::html::Html;
use super::numbers::{label, signed_label};

const LISTED_TERMS: usize = 14;

/// Empty for a plain number and for an A-number, which have no formula.
pub(crate) fn question_reading(Interpretation { question, formula, .. }: &Interpretation) -> Html {
    let Some(read) = formula else { return Html::default() };
    let ReadFormula { index, first_index, stride, .. } = read;
    let formula = formula::mathml_of_term(&read.term).unwrap_or_else(|| Html::text("a long formula"));
    let indices = format!("${index}$ = {}, {}, …", signed_label(first_index), signed_label(&(first_index + stride)));
    let (words, terms) = match read.subject {
        Subject::Indices => (Html::rich(&format!("the ${index}$ with ")) + formula, first_indices(question)),
        Subject::Terms => {
            (formula + Html::rich(&format!(" for {indices}")), written(read.first_values.iter().cloned()))
        }
        Subject::PartialSums => {
            let sums = read.first_values.iter().scan(Real::default(), |sum, value| {
                *sum = &*sum + value;
                Some(sum.clone())
            });
            (Html::text("the partial sums of ") + formula + Html::rich(&format!(" for {indices}")), written(sums))
        }
        Subject::SignOfSum(sign) => {
            let last = if *index == 'n' { 'm' } else { 'n' };
            let outcome = match sign {
                Ordering::Less => "negative",
                Ordering::Equal => "0",
                Ordering::Greater => "positive",
            };
            let words = Html::rich(&format!("the ${last}$ at which the sum of "))
                + formula
                + Html::rich(&format!(" for ${index}$ = 1, …, ${last}$ is {outcome}"));
            (words, first_with_sign(question, sign))
        }
    };
    let mut lines = vec![Html::text("Read as ") + words];
    if !terms.is_empty() {
        lines.push(Html::rich(&format!("First terms: {}, …", terms.join(", "))));
    }
    let is_step = |value: &Real| [1, -1].map(Real::from).contains(value);
    if !read.subject.lists_indices() && !read.first_values.iter().all(is_step) {
        lines.push(Html::text(
            "The figure and its lists are of the walk that steps up where the term has its larger value, and down elsewhere.",
        ));
    }
    if read.starts_at_zero {
        lines.push(Html::rich(&format!("Your line starts at ${index}$ = 0. The lists here start at 1.")));
    }
    lines.into_iter().map(|line| line.within("span") + Html::text(" ")).collect()
}

/// None if they are out of reach.
fn first_indices(question: &Question) -> Vec<String> {
    let indices = question.discrepancy().and_then(|mut arc| arc.steps(Direction::Forward, &UBig::ONE, LISTED_TERMS));
    indices.unwrap_or_default().iter().map(label).collect()
}

/// None if they are out of reach.
fn first_with_sign(question: &Question, sign: Ordering) -> Vec<String> {
    let indices = question.discrepancy().and_then(|mut arc| arc.indices(sign, &UBig::ONE, LISTED_TERMS));
    indices.unwrap_or_default().iter().map(label).collect()
}

/// As far as they are short to write.
fn written(values: impl Iterator<Item = Real>) -> Vec<String> {
    values.take(LISTED_TERMS).map_while(|value| formula::short_formula(&value)).collect()
}
