//! What the theorems say about an interval, and the plotted data as a table.

use detwalk::limits::power_of_ten;
use detwalk::{Discrepancy, Expansion, Extremes, IBig, Question, Real, Result, Tail, UBig};

use crate::plot::Trace;
use crate::scale::ratio;
use crate::scene::{Param, Typed, arc};
use crate::text::numbers::{label, signed_label};
use crate::text::{Html, Table};

/// For θ that is not quadratic, the criterion is checked for denominators up to this power of ten.
const CHECKED: usize = 100;
/// Denominators in the table of the criterion.
const LISTED: usize = 6;

/// Buttons for the lengths that are bounded, which set the parameter `field`, and for the lists of this arc.
pub(super) fn offers(arc: &Question, length: &Typed, field: &str) -> Result<Html> {
    // Without an arc of its own, the scene may have an offset that this view does not use.
    let unused_offset = (field == "length").then_some(("gamma", ""));
    let snap = |(m, length): (i64, Real)| {
        let length = length.to_string();
        let changes: Vec<_> = [("arc", length.as_str())].into_iter().chain(unused_offset).collect();
        Html::action(&format!("$m$ = {}", signed_label(&m.into())), &changes)
    };
    let bounded = arc::bounded_lengths(&arc.xi)?.into_iter().map(snap).collect::<Html>().within("p");
    let bounded = (!arc.xi.is_rational()).then(|| Html::section("Lengths {$m$θ} to try", [bounded]));
    let length = length.write();
    let same_arc = [("arc", length.as_str())].into_iter().chain(unused_offset);
    let offer = |(label, view, name, value)| {
        Html::action(label, &same_arc.clone().chain([("view", view), (name, value)]).collect::<Vec<_>>())
    };
    let lists = [
        ("the visits", "sequences", "sequence", "a"),
        ("their automaton", "automaton", "set", "forward"),
        ("where $D$_{$N$} > 0", "sequences", "sequence", "positive"),
        ("where $D$_{$N$} = 0", "sequences", "sequence", "zeros"),
        ("where $D$_{$N$} < 0", "sequences", "sequence", "negative"),
    ];
    Ok(bounded.unwrap_or_default()
        + Html::section("For this arc", [lists.map(offer).into_iter().collect::<Html>().within("p")]))
}

pub(super) fn theorems(discrepancy: &Discrepancy, arc: &Question) -> Result<Html> {
    let theta = &arc.xi.halved();
    let length = &arc.length;
    if theta.is_rational() {
        return Ok(Html::paragraph(
            "This θ is rational, so its orbit is periodic. The theorems of Kesten and of Boshernitzan and Ralston are about irrational θ.",
        ));
    }
    // The criterion is for the orbit of 0.
    let criterion = length
        .as_fraction()
        .filter(|_| arc.gamma.halved().as_integer().is_some())
        .map(|(_, k)| criterion(theta, k))
        .transpose()?;
    Ok(kesten(discrepancy, theta, length) + criterion.unwrap_or_default())
}

fn kesten(discrepancy: &Discrepancy, theta: &Real, length: &Real) -> Html {
    let verdict = match discrepancy.kesten_multiple() {
        Some(m) => format!("Here ℓ = {{$m$θ}} with $m$ = {}, so the discrepancy is bounded.", signed_label(&m)),
        None if theta.is_quadratic() && (length.is_rational() || length.is_quadratic()) => "This ℓ is no {$m$θ}, so the discrepancy is unbounded.".to_owned(),
        None if length.is_rational() => "A rational ℓ is no {$m$θ} if θ is irrational, and then the discrepancy is unbounded.".to_owned(),
        None => "Its formula does not show this ℓ to be an {$m$θ}. Unless it is one in disguise, the discrepancy is unbounded.".to_owned(),
    };
    let statement = "The discrepancy is bounded exactly when ℓ = {$m$θ} for an integer $m$.";
    Html::section("Kesten's theorem", [Html::paragraph(&format!("{statement} {verdict}"))])
}

fn criterion(theta: &Real, k: &UBig) -> Result<Html> {
    let expansion = Expansion::of(theta, &power_of_ten(CHECKED))?;
    // k divides every q_{2n+1} exactly when it divides every a_{2n+1}, and two periods show all of those.
    let known = 2 * expansion.quotients.len() + 2;
    let odd: Vec<(usize, UBig)> =
        expansion.denominators().enumerate().take(known.max(2 * LISTED)).skip(1).step_by(2).collect();
    let verdict = match (odd.iter().find(|(_, q)| !(q % k).is_zero()), expansion.tail) {
        (Some((at, _)), _) => format!("It fails at $q$_{{{at}}}, so the discrepancy takes negative values."),
        (None, Tail::Repeats { .. }) => {
            "It holds through the period of θ, and so for ever: the discrepancy is never negative.".to_owned()
        }
        (None, _) => format!("It holds for the denominators up to 10^{{{CHECKED}}}; later ones are not checked."),
    };
    let statement = format!(
        "For ℓ = $h$/$k$ the discrepancy is never negative exactly when $k$ = {} divides every $q$_{{2$n$+1}}. {verdict}",
        label(k)
    );
    let row = |(at, q): &(usize, UBig)| vec![format!("$q$_{{{at}}}"), label(q), label(&(q % k))];
    let table = Table::new(&["denominator", "value", "modulo $k$"], odd.iter().take(LISTED).map(row))
        .html("The first denominators that decide it");
    Ok(Html::section("The criterion of Boshernitzan and Ralston", [Html::paragraph(&statement), table]))
}

pub(super) fn table(trace: &Trace, discrepancy: &mut Discrepancy, denominator: &UBig) -> Result<Table> {
    let decimal = |height: &IBig| format!("{:.9}", ratio(height, denominator));
    let row = |(first, last, extent): (UBig, UBig, Extremes)| {
        Ok(vec![
            first.to_string(),
            last.to_string(),
            discrepancy.visits(&last)?.to_string(),
            decimal(&extent.min),
            decimal(&extent.max),
        ])
    };
    let rows: Vec<Vec<String>> = trace.rows().into_iter().map(row).collect::<Result<_>>()?;
    Ok(Table::new(&["first $N$", "last $N$", "visits up to the last", "lowest", "highest"], rows))
}
