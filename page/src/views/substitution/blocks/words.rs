//! What the blocks panel says.

use detwalk::{Real, UBig};

use super::RepeatedLevel;
use super::tiles::Tile;
use crate::scale::scaled_by_exp;
use crate::scene::{Axis, Scene};
use crate::text::numbers::{digit_string, elided, label, rough_label};
use crate::text::{Html, Table};

pub(super) fn levels(scene: &Scene) -> String {
    let axis = if scene.axis == Axis::Log { " Blocks are drawn on a linear axis." } else { "" };
    format!(
        "Each row, or level, cuts the walk into long and short blocks, made of those of the row below. In one row, blocks that look equal take the same steps: point at one.{axis}"
    )
}

pub(super) fn too_fine(xi: &Real) -> String {
    match xi.is_rational() {
        true => "A rational ξ has a last level, whose one block repeats for ever. Zoom in to see blocks.",
        false => "The blocks of one level are too fine to draw here, and those of the next far wider than the window. Zoom in or out.",
    }
    .to_owned()
}

/// `path` has the tile of each level that holds the selected step.
pub(super) fn digits(path: &[Tile<'_>]) -> String {
    const MOST_TERMS: usize = 8;
    const LONGEST_WORD: usize = 40;
    let digits: Vec<UBig> = path.iter().rev().map(|tile| tile.passed.clone()).skip_while(UBig::is_zero).collect();
    let n = label(&path[0].start);
    let word = elided(&digit_string(&digits), LONGEST_WORD);
    // Each start lies past its parent's by the blocks that were passed.
    let passing = path.windows(2).rev().filter(|pair| !pair[0].passed.is_zero());
    let terms: Vec<String> = passing
        .take(MOST_TERMS + 1)
        .map(|pair| {
            format!("{}·{}", label(&pair[0].passed), label(&((&pair[0].start - &pair[1].start) / &pair[0].passed)))
        })
        .collect();
    let sum = if (1..=MOST_TERMS).contains(&terms.len()) {
        format!(", and {n} = {}", terms.join(" + "))
    } else {
        String::new()
    };
    format!("Go down to step {n}, and count the blocks that you pass in each row. Those are its digits, {word}{sum}.")
}

fn factor(growth: f64) -> String {
    const PLAIN: f64 = 9.0;
    if growth < PLAIN { format!("{:.2}", growth.exp()) } else { rough_label(&scaled_by_exp(&UBig::ONE, growth)) }
}

fn name_of_level(&RepeatedLevel { level, is_walk, .. }: &RepeatedLevel<'_>) -> String {
    if is_walk { "the walk itself".to_owned() } else { format!("level {level}") }
}

/// For the legend.
pub(super) fn stretched(repeated: &RepeatedLevel<'_>) -> String {
    format!("{}, stretched ×{}", name_of_level(repeated), factor(repeated.growth))
}

pub(super) fn collapsed(row: &[Tile<'_>], repeated: Option<&RepeatedLevel<'_>>) -> String {
    let level = row[0].block.level();
    let Some(repeated) = repeated else {
        return format!(
            "Level {level}: each block of the lowest row is drawn as a single step, which rises by the block's sum."
        );
    };
    let earlier = name_of_level(repeated);
    let factor = factor(repeated.growth);
    match (repeated.is_proved, &repeated.row) {
        (true, Some(_)) => format!(
            "The picture has come back: the lowest row, level {level}, takes the steps of {earlier}, {factor} times as long, and so on for ever (proved)."
        ),
        (true, None) => format!(
            "Level {level} has the blocks of {earlier}, {factor} times as long (proved). From 0 on, the picture has come back."
        ),
        (false, _) => format!(
            "The picture has come back: the lowest row, level {level}, rises and falls as {earlier} does, {factor} times as long (checked in this window)."
        ),
    }
}

pub(super) fn notes(scene: &Scene, tiles: &[Vec<Tile<'_>>], has_path: bool) -> Html {
    let how = "A row is named after its long blocks. Each is as many long blocks of the row below as the next term of the continued fraction of θ says, and then a short one. A short block is one long block of the row below. The blocks start with a step 0, left of the axis.";
    let shown = tiles.first().zip(tiles.last()).map(|(lowest, highest)| {
        Html::paragraph(&format!(
            "The levels {} to {} are on show. Others come with the zoom.",
            lowest[0].block.level(),
            highest[0].block.level()
        ))
    });
    let to_automaton = (has_path && scene.xi.value.is_quadratic()).then(|| {
        Html::action("Let the automaton read these digits", &[("view", "automaton"), ("numeration", ""), ("base", "")])
            .within("p")
    });
    Html::section("The blocks", to_automaton.into_iter().chain([Html::paragraph(how)]).chain(shown))
}

pub(super) fn table(tiles: &[Vec<Tile<'_>>]) -> Table {
    let row = |Tile { block, start, .. }: &Tile<'_>| {
        vec![block.level().to_string(), start.to_string(), block.length().to_string(), block.sum().to_string()]
    };
    Table::new(&["level", "first step", "steps", "sum"], tiles.iter().flatten().map(row))
}
