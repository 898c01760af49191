//! The discrepancy view.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::formula::one_line;
use super::memo::Memo;
use super::overview::Overview;
use super::{Easel, Html, Report, Table};
use crate::draw::discrepancy as draw;
use crate::figure::trace::Trace;
use crate::limits::power_of_ten;
use crate::number::notation::{approximation, label, signed_label};
use crate::number::scale::ratio;
use crate::number::{Expansion, Int, Tail};
use crate::scene::{Param, Scene, Typed};
use crate::walk::Extent;
use crate::{Discrepancy, Real, Result};

/// The handle snaps to {mθ} for these m.
const MULTIPLES: [i64; 8] = [1, -1, 2, -2, 3, -3, 4, -4];
const SNAP: f64 = 0.009;
/// For θ that is not quadratic, the criterion is checked for denominators up to this power of ten.
const CHECKED: usize = 100;

struct Built {
    discrepancy: Discrepancy,
    multiples: Vec<(i64, f64)>,
    notes: Html,
}

#[derive(Default)]
pub(super) struct Memory {
    built: Memo<(Real, Real), Built>,
    overview: Overview,
}

/// (m, {mθ}) for an irrational θ.
fn multiples(theta: &Real) -> Result<Vec<(i64, Real)>> {
    let wanted = if theta.is_rational() { &[][..] } else { &MULTIPLES };
    wanted.iter().map(|&m| Ok((m, theta.scaled(&m.into()).fract()?))).collect()
}

pub(super) fn length_at(scene: &Scene, at: f64) -> Result<Typed> {
    for (_, length) in multiples(&scene.xi.value.halved())? {
        if (length.to_f64()? - at).abs() < SNAP {
            return Typed::read(&length.to_string());
        }
    }
    Ok(Typed::simplest_near(at.clamp(0.01, 0.99), 0.003))
}

pub(super) fn show(easel: &mut Easel<'_>, memory: &mut Memory) -> Result<Report> {
    let (scene, window) = (easel.scene, easel.scene.window());
    let (theta, length) = (scene.xi.value.halved(), &scene.length.value);
    let Built { discrepancy, multiples, notes } =
        memory.built.get((theta.clone(), length.clone()), || build(&theta, length))?;
    let subject = format!(
        "The discrepancy of [0, ℓ) with ℓ = {}, for θ = {{ξ/2}} and ξ = {}",
        one_line(&scene.length),
        one_line(&scene.xi)
    );
    let mut report = Report { notes: notes.clone(), ..Report::default() };
    let all = window.surroundings();
    let (walk, denominator) = discrepancy.scaled_walk(&all.to)?;
    if easel.is_export() {
        easel.picture.title(&subject);
    }
    report.regions.extend(memory.overview.draw(easel, (theta, length.clone()), walk)?);
    let picture = &mut easel.picture;
    report.regions.push(("interval", draw::interval(picture, length.to_f64()?, multiples)));
    let (chart, trace) = draw::plot(picture, &window, &denominator, &mut |window, columns| {
        Ok(vec![Trace::of(walk, window, columns, false)?])
    })?;
    report.regions.push(("plot", chart.area));

    let in_units = |height: &Int| approximation(&Real::rational(RBig::from_parts(height.big(), denominator.clone())));
    let (low, high) = (in_units(&chart.range.min), in_units(&chart.range.max));
    report.description = format!(
        "{subject}. For N from {} to {} it lies between {low} and {high}.",
        label(&window.from),
        label(&window.to)
    );
    report.caption =
        "Drag ℓ: the discrepancy stays bounded when ℓ is some {$m$θ}, as on the ticks, and at no other length."
            .to_owned();
    if let Some(n) = &scene.n {
        chart.draw_selection(picture, n, walk.height(n)?);
        let (visits, value) = (label(&discrepancy.visits(n)?), approximation(&discrepancy.at(n)?));
        report.caption = format!(
            "Of the first {} points {{$n$θ}}, exactly {visits} lie in [0, ℓ), so $D$_{{$N$}} ≈ {value}.",
            label(n)
        );
    }
    if scene.main().gamma.is_some() {
        report.caption += " This orbit starts at 0: the offset γ moves the walk, not the discrepancy.";
    }
    if easel.purpose.wants_table() {
        report.table = Some(table(&trace, discrepancy, &denominator)?);
    }
    Ok(report)
}

fn table(trace: &Trace, discrepancy: &mut Discrepancy, denominator: &UBig) -> Result<Table> {
    let decimal = |height: &Int| format!("{:.9}", ratio(&height.big(), denominator));
    let row = |(first, last, extent): (UBig, UBig, Extent)| {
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

fn build(theta: &Real, length: &Real) -> Result<Built> {
    let discrepancy = Discrepancy::new(theta, length).map_err(|error| error.in_field("length"))?;
    let exact = multiples(theta)?;
    let notes = if theta.is_rational() {
        Html::paragraph(
            "This θ is rational, so its orbit is periodic. The theorems of Kesten and of Boshernitzan and Ralston are about irrational θ.",
        )
    } else {
        kesten(&discrepancy, theta, length, &exact)
            + length.as_rational().map(|length| criterion(theta, length.denominator())).transpose()?.unwrap_or_default()
    };
    let multiples = exact.iter().map(|(m, length)| Ok((*m, length.to_f64()?))).collect::<Result<_>>()?;
    Ok(Built { discrepancy, multiples, notes })
}

fn kesten(discrepancy: &Discrepancy, theta: &Real, length: &Real, multiples: &[(i64, Real)]) -> Html {
    let verdict = match discrepancy.kesten_multiple() {
        Some(m) => format!("Here ℓ = {{$m$θ}} with $m$ = {}, so the discrepancy is bounded.", signed_label(&m)),
        None if theta.is_quadratic() && (length.is_rational() || length.is_quadratic()) => "This ℓ is no {$m$θ}, so the discrepancy is unbounded.".to_owned(),
        None if length.is_rational() => "A rational ℓ is no {$m$θ} if θ is irrational, and then the discrepancy is unbounded.".to_owned(),
        None => "Its formula does not show this ℓ to be an {$m$θ}. Unless it is one in disguise, the discrepancy is unbounded.".to_owned(),
    };
    let snap = |(m, length): &(i64, Real)| {
        Html::action(&format!("$m$ = {}", signed_label(&(*m).into())), &[("length", &length.to_string())])
    };
    let statement = "The discrepancy is bounded exactly when ℓ = {$m$θ} for an integer $m$.";
    Html::section(
        "Kesten's theorem",
        [Html::paragraph(&format!("{statement} {verdict}")), multiples.iter().map(snap).collect::<Html>().within("p")],
    )
}

fn criterion(theta: &Real, k: &UBig) -> Result<Html> {
    let expansion = Expansion::of(theta, &power_of_ten(CHECKED))?;
    // k divides every q_{2n+1} exactly when it divides every a_{2n+1}, and two periods show all of those.
    let known = 2 * expansion.quotients.len() + 2;
    let odd: Vec<(usize, UBig)> = expansion.denominators().enumerate().take(known.max(12)).skip(1).step_by(2).collect();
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
    let table = Table::new(&["denominator", "value", "modulo $k$"], odd.iter().take(6).map(row))
        .html("The first denominators that decide it");
    Ok(Html::section("The criterion of Boshernitzan and Ralston", [Html::paragraph(&statement), table]))
}
