//! What stands under a sequence: its name, a page of its terms, and Kimberling's differences.

use detwalk::unstable::{Entry, First};
use detwalk::{Numeration, Result, UBig, Witness, kimberling_witnesses};

use super::data::SequenceTerm;
use super::{ROWS, Sequence};
use crate::scene::Scene;
use crate::text::numbers::{digit_string, label, signed_label};
use crate::text::{Html, Table};

/// The name on the axis, and a sentence on what the sequence is.
pub(super) fn names(sequence: Sequence, scene: &Scene) -> (&'static str, &'static str) {
    let is_walk = scene.other_arc().is_none();
    match sequence {
        Sequence::Positive if is_walk => ("positive index", "These are the indices at which the walk is above 0."),
        Sequence::Negative if is_walk => ("negative index", "These are the indices at which the walk is below 0."),
        Sequence::Positive => ("positive index", "Up to these $n$, more than ℓ$n$ of the steps go up."),
        Sequence::Negative => ("negative index", "Up to these $n$, fewer than ℓ$n$ of the steps go up."),
        Sequence::Zeros if !is_walk => ("zero", "Up to these $n$, exactly ℓ$n$ of the steps go up."),
        Sequence::Forward => ("$a$($n$)", "$a$($n$) is the index of the $n$-th step up."),
        Sequence::Backward => ("$b$($n$)", "$b$($n$) is the index of the $n$-th step down."),
        Sequence::Difference => (
            "$b$($n$) − $a$($n$)",
            "The $n$-th step down comes $b$($n$) − $a$($n$) steps after the $n$-th step up. That is always positive exactly when the walk is never negative.",
        ),
        Sequence::ForwardExcess => {
            ("$a$($n$) − 2$n$", "The $n$-th step up is due at 2$n$, and $a$($n$) − 2$n$ is how late it comes.")
        }
        Sequence::BackwardExcess => {
            ("$b$($n$) − 2$n$", "The $n$-th step down is due at 2$n$, and $b$($n$) − 2$n$ is how late it comes.")
        }
        Sequence::Heights => ("$S$_{$n$}", "$S$_{$n$} is the height after $n$ steps."),
        Sequence::Records => ("record", "A record is an index at which the walk reaches a height for the first time."),
        Sequence::Highs => ("record high", "A record high is an index at which the walk is higher than ever before."),
        Sequence::Lows => ("record low", "A record low is an index at which the walk is lower than ever before."),
        Sequence::Zeros => ("zero", "A zero is an index at which the walk is back at height 0."),
    }
}

/// The first terms as a table. `ordinal` numbers the first of them.
pub(super) fn page(
    scene: &Scene,
    sequence: Sequence,
    terms: &[SequenceTerm],
    ordinal: Option<&UBig>,
    entry: Option<&Entry>,
) -> Result<Html> {
    // The digits are those of whatever is an index of the walk.
    let spells_value = sequence.is_a_set() || matches!(sequence, Sequence::Forward | Sequence::Backward);
    let numeration = Numeration::new(scene.xi.value.halved()).ok();
    let row = |(at, term): (usize, &SequenceTerm)| {
        let spelled = term.value.as_ubig().filter(|_| spells_value).unwrap_or(&term.n);
        let digits =
            numeration.as_ref().map(|numeration| numeration.digits(spelled).map(|digits| digit_string(&digits)));
        let number = ordinal.map_or("?".to_owned(), |first| label(&(first + at)));
        Ok([number, term.value.to_string().replace('-', "−")].into_iter().chain(digits.transpose()?).collect())
    };
    let rows: Vec<Vec<String>> = terms.iter().take(ROWS).enumerate().map(row).collect::<Result<_>>()?;
    let (axis, _) = names(sequence, scene);
    let digits = numeration
        .as_ref()
        .map(|numeration| format!("{} digits{}", numeration.name(), if spells_value { "" } else { " of $n$" }));
    let head = [if sequence.is_a_set() { "number" } else { "$n$" }, axis].into_iter().map(str::to_owned).chain(digits);
    let table = Table { head: head.collect(), rows }.html("Terms");

    let entry = entry.map(|Entry { id, first, .. }| {
        let start = match first {
            First::Zero(offset) => format!(", which has the 0 of $n$ = 0 as its term number {offset}."),
            First::AfterZero(offset) => format!(", which has no term for $n$ = 0, and is numbered from {offset}."),
        };
        let link = Html::text(id)
            .tagged("a", &[("href", &format!("https://oeis.org/{id}")), ("target", "_blank"), ("rel", "noopener")]);
        (Html::text("In the OEIS this is ") + link + Html::rich(&start)).within("p")
    });
    Ok(Html::section("Terms", entry.into_iter().chain([table])))
}

pub(super) fn witnesses(k: usize) -> Result<Html> {
    let row = |witness: Witness| {
        let difference = witness.b.as_ibig() - &witness.a;
        vec![signed_label(&difference), witness.j.to_string(), witness.a.to_string(), witness.b.to_string()]
    };
    let head = ["$b$($j$) − $a$($j$)", "$j$", "$a$($j$)", "$b$($j$)"];
    let table =
        Table::new(&head, kimberling_witnesses(k, 4)?.into_iter().map(row)).html("Indices with the wanted difference");
    let how = "The paper's construction gives infinitely many such $j$, though not always the least. Each row is checked by evaluating $a$($j$) and $b$($j$).";
    Ok(Html::section(&format!("Where $b$($j$) − $a$($j$) = {k}"), [Html::paragraph(how), table]))
}
