//! A substitution in words: its rules, its matrix and its table.

use detwalk::unstable::letter;
use detwalk::{Direction, Result, Substitution};

use super::powers;
use crate::text::numbers::{approximation, count_label, signed_label};
use crate::text::{Html, Table, formula, grid, markup};

pub(super) fn table(substitution: &Substitution) -> Table {
    let words = substitution.rules().zip(substitution.running_sums());
    let rows = words.flat_map(|((name, word), sums)| {
        let row = |(at, (letter, sum)): (usize, (char, i64))| {
            vec![name.to_string(), (at + 1).to_string(), letter.to_string(), sum.to_string()]
        };
        word.chars().zip(sums).enumerate().map(row).collect::<Vec<_>>()
    });
    Table::new(&["image of", "place", "letter", "running sum"], rows)
}

/// The images of the letters, written once for the notes and the pictures.
pub(super) struct Rules(Vec<(Option<String>, usize)>);

impl Rules {
    pub fn of(words: &[Vec<u8>]) -> Self {
        Self(words.iter().map(|word| (powers::written(word), word.len())).collect())
    }

    fn html(&self, label: &str) -> Html {
        let line = |(index, (written, length)): (u8, &(Option<String>, usize))| {
            let image = match written {
                Some(word) => Html::rich(word).classed("span", "word"),
                None => Html::text(&format!(
                    "a word of {} letters, which the table and the CSV export list",
                    count_label(*length)
                )),
            };
            (Html::rich(&format!("${}$ → ", letter(index))) + image).within("p")
        };
        let lines: Html = (0..).zip(&self.0).map(line).collect();
        lines.tagged("div", &[("class", "scroll rules"), ("tabindex", "0"), ("role", "group"), ("aria-label", label)])
    }

    /// Each rule in markup. One that is wider than `room` gives only its length.
    pub fn lines(&self, size: f64, room: f64) -> Vec<String> {
        let line = |(index, (written, length)): (u8, &(Option<String>, usize))| {
            let rule = |image: &str| format!("${}$ → {image}", letter(index));
            let full = written.as_deref().map(rule).filter(|rule| markup::width(rule, size) <= room);
            full.unwrap_or_else(|| rule(&format!("{} letters", count_label(*length))))
        };
        (0..).zip(&self.0).map(line).collect()
    }
}

pub(super) fn notes(
    substitution: &Substitution,
    rules: &Rules,
    coding: Option<&[Vec<u8>]>,
    m: Option<usize>,
) -> Result<Html> {
    let letters = |direction| {
        substitution
            .signs()
            .filter(|(_, sign)| *sign == direction)
            .map(|(letter, _)| format!("${letter}$"))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let signs = format!("Up: {}. Down: {}.", letters(Direction::Forward), letters(Direction::Backward));
    let rules = rules.html("The rules");
    let rules = match coding {
        None => Html::section("The rules, computed from the return map", [rules, Html::paragraph(&signs)]),
        Some(coding) => {
            let how = Html::paragraph(&format!(
                "The fixed point from ${}$ is then coded once, into single steps:",
                substitution.start()
            ));
            let signs = format!("On the right of these arrows each letter is one step. {signs}");
            Html::section(
                "The rules, read off one period of the continued fraction",
                [rules, how, Rules::of(coding).html("The coding"), Html::paragraph(&signs)],
            )
        }
    };

    let matrix = substitution.matrix();
    let sums = substitution.running_sums();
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
