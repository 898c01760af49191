//! The rows of a family as a table: for the page, for a spreadsheet and for LaTeX.

use detwalk::unstable::Math;

use super::row::{Cell, Content, Row, RowWalk, TITLES};
use super::{Sorting, Varied};
use crate::scene::Param;
use crate::text::{Html, Table};

/// The letter's value, and the number that it gives.
const LEADING_COLUMNS: usize = 2;

pub(super) fn sorted(rows: &[Row], Sorting { column, is_descending }: Sorting) -> Vec<&Row> {
    let rank = |row: &Row| {
        let rank = match column {
            0 => row.value as f64,
            1 => row.walk.as_ref().ok()?.number.to_f64().ok()?,
            _ => row.walk.as_ref().ok()?.cells.get(column - LEADING_COLUMNS)?.rank?,
        };
        Some(if is_descending { -rank } else { rank })
    };
    let mut ranked: Vec<_> = rows.iter().map(|row| (rank(row), row)).collect();
    ranked.sort_by(|(one, _), (other, _)| {
        one.is_none().cmp(&other.is_none()).then(one.unwrap_or_default().total_cmp(&other.unwrap_or_default()))
    });
    ranked.into_iter().map(|(_, row)| row).collect()
}

fn titles(letter: char, varied: Varied) -> Vec<String> {
    [letter.to_string(), varied.symbol().to_owned()].into_iter().chain(TITLES.map(str::to_owned)).collect()
}

pub(super) fn html(rows: &[&Row], letter: char, sorting: Sorting, varied: Varied) -> Html {
    let heading = |(column, title): (usize, String)| {
        let order = match (column == sorting.column, sorting.is_descending) {
            (false, _) => "none",
            (true, false) => "ascending",
            (true, true) => "descending",
        };
        let button = Html::text(&title).tagged("button", &[("type", "button"), ("data-sort", &column.to_string())]);
        button.tagged("th", &[("scope", "col"), ("aria-sort", order)])
    };
    let head =
        titles(letter, varied).into_iter().enumerate().map(heading).collect::<Html>().within("tr").within("thead");
    let body = rows.iter().map(|row| html_row(row, varied)).collect::<Html>().within("tbody");
    (head + body).within("table")
}

fn html_row(Row { value, walk }: &Row, varied: Varied) -> Html {
    let cell = |Cell { content, .. }: &Cell| match content {
        Content::Words(words) => Html::text(&words.replace(" -", " −")).within("td"),
        Content::Formula(math) => Html::math(math).within("td"),
    };
    let cells = match walk {
        Ok(walk) => opening_button(walk, varied).within("td") + walk.cells.iter().map(cell).collect(),
        Err(error) => Html::text(&error.to_string()).tagged("td", &[("colspan", &(TITLES.len() + 1).to_string())]),
    };
    (Html::text(&value.to_string().replace('-', "−")).tagged("th", &[("scope", "row")]) + cells).within("tr")
}

/// The first steps and the number, as a button that opens the walk.
fn opening_button(walk: &RowWalk, varied: Varied) -> Html {
    const WIDTH: f64 = 120.0;
    const HEIGHT: f64 = 26.0;
    let y = |level: f64| (1.0 - level) * HEIGHT;
    let points: Vec<String> =
        walk.outline().map(|(along, level)| format!("{:.0},{:.0}", along * WIDTH, y(level))).collect();
    let axis = Html::default().tagged("path", &[("d", &format!("M0,{:.0}h{WIDTH}", y(walk.level(0))))]);
    let line = Html::default().tagged("polyline", &[("points", &points.join(" "))]);
    let picture =
        (axis + line).tagged("svg", &[("viewBox", &format!("0 -1 {WIDTH} {}", HEIGHT + 2.0)), ("aria-hidden", "true")]);
    let number = walk.number.to_string();
    let changes = [("view", "walk"), ("family", ""), ("over", ""), ("vary", ""), (&varied.write(), &number)];
    (picture + Html::math(&Math::from(&walk.number))).setting(&changes)
}

/// Each row's cells, written by one of the two functions. A row that is refused has its reason alone.
fn written(Row { value, walk }: &Row, words: fn(&str) -> String, formula: fn(&Math) -> String) -> Vec<String> {
    let cell = |Cell { content, .. }: &Cell| match content {
        Content::Words(text) => words(text),
        Content::Formula(math) => formula(math),
    };
    let mut cells = vec![formula(&Math::integer(*value))];
    match walk {
        Ok(walk) => cells.extend([formula(&Math::from(&walk.number))].into_iter().chain(walk.cells.iter().map(cell))),
        Err(error) => cells.extend([String::new(), words(&error.to_string())]),
    }
    cells.resize(LEADING_COLUMNS + TITLES.len(), String::new());
    cells
}

pub(super) fn plain(rows: &[&Row], letter: char, varied: Varied) -> Table {
    Table {
        head: titles(letter, varied),
        rows: rows.iter().map(|row| written(row, str::to_owned, Math::text)).collect(),
    }
}

/// Two tables, since one would be too wide for a page.
pub(super) fn latex(rows: &[&Row], letter: char, varied: Varied) -> String {
    let mut head: Vec<String> = titles(letter, varied).iter().map(|title| words_in_latex(title)).collect();
    head[0] = format!("${letter}$");
    let rows: Vec<_> =
        rows.iter().map(|row| written(row, words_in_latex, |math| format!("${}$", math.latex().trim()))).collect();
    let table = |layout: &str, columns: &[usize]| {
        let line = |cells: &Vec<String>| {
            columns.iter().map(|&at| cells[at].as_str()).collect::<Vec<_>>().join(" & \\raggedright ")
                + " \\tabularnewline\n"
        };
        let body: String = rows.iter().map(line).collect();
        format!("\\begin{{longtable}}{{{layout}}}\n{}\\hline\n\\endhead\n{body}\\end{{longtable}}\n", line(&head))
    };
    format!(
        "% This needs the packages amsmath and longtable, and two runs.\n\
         Take the highest, the lowest and the mean height of a walk up to $N$, and the variance of its heights. \
         Divided by $\\ln N$, they tend to the constants in the first table. The states are those of the minimal automaton of the records \
         $0 = R(0) < R(1) < \\dots$. All rests on detwalk's own argument, which has not been refereed.\n\n{{\\footnotesize\\renewcommand{{\\arraystretch}}{{1.6}}\n{}{}}}\n",
        table("rlllll", &[0, 1, 3, 4, 5, 6]),
        table("rp{.16\\linewidth}p{.09\\linewidth}p{.22\\linewidth}p{.32\\linewidth}", &[0, 2, 7, 8, 9])
    )
}

/// For the crate's own words. Quotation marks, dashes and the like stay as they are, since LaTeX reads UTF-8.
fn words_in_latex(words: &str) -> String {
    let sign = |sign: char| match sign {
        'ξ' => "$\\xi$".to_owned(),
        'γ' => "$\\gamma$".to_owned(),
        'θ' => "$\\theta$".to_owned(),
        'π' => "$\\pi$".to_owned(),
        '√' => "$\\surd$".to_owned(),
        '−' => "$-$".to_owned(),
        '<' | '>' => format!("${sign}$"),
        '^' => "\\^{}".to_owned(),
        '%' | '&' | '#' | '_' | '$' | '{' | '}' => format!("\\{sign}"),
        _ => sign.to_string(),
    };
    words.chars().map(sign).collect::<String>().replace(" -", " $-$")
}
