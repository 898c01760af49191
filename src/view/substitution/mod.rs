//! The substitution view.

mod powers;

use super::formula::{self, name};
use super::memo::Memo;
use super::table::grid;
use super::{Easel, Html, Report, Table};
use crate::draw::substitution::{Pieces, nesting, ribbons, towers};
use crate::figure::ribbons::Ribbons;
use crate::figure::trace::Trace;
use crate::number::notation::{approximation, count_label, label, link_text, signed_label};
use crate::scene::{SubstitutionPanel, Window};
use crate::substitution::{letter, noble_index};
use crate::{Direction, Real, Result, Substitution, Walk};

struct Built {
    substitution: Substitution,
    pieces: Pieces,
    notes: Html,
}

#[derive(Default)]
pub(super) struct Memory(Memo<(Real, Real), Built>);

pub(super) fn show(easel: &mut Easel<'_>, walk: &mut Walk, memory: &mut Memory) -> Result<Report> {
    let (xi, gamma) = easel.scene.main().key();
    let m = noble_index(&xi, &gamma);
    let build = || {
        let substitution = Substitution::of_walk(&xi, &gamma)?;
        Ok(Built { pieces: Pieces::of(&substitution)?, notes: notes(&substitution, m)?, substitution })
    };
    let drawn = memory.0.get(easel.scene.main().key(), build).and_then(|built| draw(easel, walk, built));
    let example = [("m", "2"), ("gamma", ""), ("iterate", "")];
    let mut report = drawn.or_else(|error| easel.explain(error, ("the silver mean, $m$ = 2", &example)))?;
    if report.refusal.is_some() && xi.is_quadratic() && !gamma.is_zero() {
        let hint =
            Html::text("The words grow fast with the denominator of γ. ") + Html::action("Try γ = 0", &[("gamma", "")]);
        report.notes = hint.within("p") + report.notes;
    }
    report.values.extend(m.map(|m| ("m", m.to_string())));
    Ok(report)
}

fn draw(easel: &mut Easel<'_>, walk: &mut Walk, Built { substitution, pieces, notes }: &Built) -> Result<Report> {
    let (scene, pose) = (easel.scene, easel.pose);
    easel.title("The substitution σ");
    let picture = &mut easel.picture;
    let mut report = Report { notes: notes.clone(), ..Report::default() };
    report.caption = match scene.panel {
        SubstitutionPanel::Nesting => {
            nesting::draw(picture, pieces, scene.depth.0, pose.phase);
            let w = approximation(&Real::from_surd(&substitution.exchange.inner_length));
            format!(
                "The return interval, $w$ ≈ {w} of the whole, is cut just as the whole is, so every level down is the same picture."
            )
        }
        SubstitutionPanel::Towers => {
            towers::draw(picture, substitution, pieces, pose.pointer, pose.step);
            let floors: usize = substitution.rules.iter().map(|word| word.len().min(towers::MOST_FLOORS)).sum();
            report.values.push(("floors", floors.to_string()));
            "Each small piece climbs one floor a step until it returns, and the pieces that it visits spell its image; the line is the running sum.".to_owned()
        }
        SubstitutionPanel::Ribbons => {
            let columns = (picture.body.width() * picture.viewport.ratio) as usize;
            let iterates = Ribbons::of(substitution, scene.iterate.0, columns)?;
            let mut tracer = |window: &Window, columns| Ok(vec![Trace::of(walk, window, columns, true)?]);
            let chart = ribbons::draw(picture, pieces, &iterates, substitution.start(), &mut tracer)?;
            if let Some(n) = &scene.n {
                chart.draw_selection(picture, n, walk.height(n)?);
            }
            report.regions.push(("plot", chart.area));
            report.values.extend([("plotFrom", "0".to_owned()), ("plotTo", link_text(&chart.window.to))]);
            let (start, steps) = (substitution.start(), label(&iterates.steps));
            format!(
                "Each letter lies over its image, and σ^{{{}}}(${start}$) spells the first {steps} steps, counted from $j$ = 0.",
                scene.iterate.0
            )
        }
    };
    report.description = format!("The substitution for {}. {}", name(scene.main()), report.caption);
    report.table = easel.table(|| table(substitution));
    Ok(report)
}

fn table(substitution: &Substitution) -> Table {
    let words = substitution.rules().zip(substitution.running_sums());
    let rows = words.flat_map(|((name, word), sums)| {
        let row = |(at, (letter, sum)): (usize, (char, i64))| {
            vec![name.to_string(), (at + 1).to_string(), letter.to_string(), sum.to_string()]
        };
        word.chars().zip(sums).enumerate().map(row).collect::<Vec<_>>()
    });
    Table::new(&["image of", "place", "letter", "running sum"], rows)
}

fn rule_list(label: &str, words: &[Vec<u8>]) -> Html {
    let line = |(index, word): (u8, &Vec<u8>)| {
        (Html::rich(&format!("${}$ → ", letter(index))) + powers::written(word)).within("p")
    };
    (0..)
        .zip(words)
        .map(line)
        .collect::<Html>()
        .tagged("div", &[("class", "scroll rules"), ("tabindex", "0"), ("role", "group"), ("aria-label", label)])
}

fn notes(substitution: &Substitution, m: Option<usize>) -> Result<Html> {
    let letters = |direction| {
        substitution
            .signs()
            .filter(|(_, sign)| *sign == direction)
            .map(|(letter, _)| format!("${letter}$"))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let signs = format!("Forward: {}. Backward: {}.", letters(Direction::Forward), letters(Direction::Backward));
    let rules = rule_list("The rules", &substitution.rules);
    let rules = match &substitution.coding {
        None => Html::section("The rules, computed from the return map", [rules, Html::paragraph(&signs)]),
        Some(coding) => {
            let how = Html::paragraph(&format!(
                "The fixed point from ${}$ is then coded once, into single steps:",
                substitution.start()
            ));
            Html::section(
                "The rules, read off one period of the continued fraction",
                [rules, how, rule_list("The coding", coding), Html::paragraph(&signs)],
            )
        }
    };

    let (matrix, sums) = (substitution.matrix(), substitution.running_sums());
    let names = || (0..matrix.len() as u8).map(letter);
    let signed = |sum: Option<&i64>| sum.map_or(String::new(), |&sum| signed_label(&sum.into()));
    let counts = names()
        .zip(&matrix)
        .map(|(name, row)| (format!("${name}$"), row.iter().map(|&n| count_label(n)).collect::<Vec<_>>()));
    let totals = [
        ("sum", sums.iter().map(|sums| signed(sums.last())).collect()),
        ("least running sum", sums.iter().map(|sums| signed(sums.iter().min())).collect()),
    ];
    let rows = counts
        .chain(totals.map(|(name, row)| (name.to_owned(), row)))
        .map(|(name, row)| std::iter::once(&name).chain(&row).map(|cell| Html::rich(cell)).collect());
    let head = std::iter::once("count of".to_owned()).chain(names().map(|name| format!("σ(${name}$)")));
    let growth = substitution.growth();
    let exact = formula::mathml_of(&growth).map(|exact| exact + Html::text(" ≈ ")).unwrap_or_default();
    let factor = (Html::text("Lengths grow by the matrix's largest eigenvalue, ")
        + exact
        + Html::rich(&approximation(&growth))
        + Html::text("."))
    .within("p");
    let side = m.map(|m| match m % 2 {
        0 => "With $m$ even, σ($a$) stays above 0 and the other words dip by 1 at most. A dip only comes where the walk one level up is above 0, so the walk never goes negative.",
        _ => "With $m$ odd, a word dips further than the walk one level up can make good, and each level adds to the dip: the walk is unbounded on both sides.",
    });
    let parts = [grid("The matrix", head.map(|name| Html::rich(&name)), rows), factor]
        .into_iter()
        .chain(side.map(Html::paragraph));
    Ok(rules + Html::section("The matrix and the running sums", parts))
}
