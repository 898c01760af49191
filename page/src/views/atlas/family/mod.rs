//! A family of walks at a glance: one row for each value of the letter in a formula.

mod row;
mod table;

use detwalk::unstable::Family;
use detwalk::{Error, Real, Reason, Result};
use serde::Deserialize;
use ts_rs::TS;

use crate::incremental::Incremental;
use crate::memo::Memo;
use crate::picture::{Align, Ink, Picture, Rect, SMALL_FONT, THIN, ZERO_LINE};
use crate::scene::{Param, choices};
use crate::text::numbers::counted;
use crate::view::{Context, Purpose, Report};
use row::Row;

const MOST_ROWS: u64 = 1_000;

choices! {
    Varied { Xi = "xi", Gamma = "gamma" }
}

impl Varied {
    fn symbol(self) -> &'static str {
        match self {
            Self::Xi => "ξ",
            Self::Gamma => "γ",
        }
    }
}

/// The value of the parameter `family`.
#[derive(Clone, Debug)]
pub(crate) struct TypedFamily {
    text: String,
    family: Family,
}

impl Param for TypedFamily {
    fn read(text: &str) -> Result<Self> {
        Ok(Self { family: text.parse()?, text: text.trim().to_owned() })
    }

    fn write(&self) -> String {
        self.text.clone()
    }
}

/// The value of the parameter `over`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Values {
    first: i32,
    last: i32,
}

impl Param for Values {
    fn read(text: &str) -> Result<Self> {
        let refuse = |reason, message: String| Err(Error::new(reason, message).at(0..text.len()));
        let plain = text.replace('−', "-").replace('…', "..").replace("...", "..");
        let ends =
            plain.split_once("..").and_then(|(first, last)| first.trim().parse().ok().zip(last.trim().parse().ok()));
        match ends {
            None => refuse(
                Reason::Unreadable,
                "Type two whole numbers of up to nine digits, with two dots between them, such as 2..30.".into(),
            ),
            Some((first, last)) if last < first => {
                refuse(Reason::Invalid, "The last value lies before the first.".into())
            }
            Some((first, last)) if u64::from(i32::abs_diff(first, last)) >= MOST_ROWS => {
                refuse(Reason::AnswerLimit, "This is past the limit of 1,000 rows.".into())
            }
            Some((first, last)) => Ok(Self { first, last }),
        }
    }

    fn write(&self) -> String {
        format!("{}..{}", self.first, self.last)
    }
}

#[derive(Clone, Copy, Default, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Sorting {
    column: usize,
    is_descending: bool,
}

/// What the rows depend on: the formula, its values, what it gives, and the other one of ξ and γ.
type Key = (String, Values, Varied, Real);

#[derive(Default)]
pub(super) struct FamilyTable {
    rows: Memo<Key, Incremental<Row>>,
}

impl FamilyTable {
    pub fn show<R: Default>(
        &mut self,
        context: &mut Context<'_>,
        (typed, values, varied): (&TypedFamily, Values, Varied),
        sorting: Sorting,
    ) -> Result<Report<R>> {
        /// So that a long table is sent to the page a few dozen times at most.
        const SLICES: usize = 40;
        const LEAST_SLICE: usize = 3;
        let (xi, gamma) = context.scene.main().key();
        let fixed = if varied == Varied::Xi { gamma } else { xi };
        let count = values.first.abs_diff(values.last) as usize + 1;
        let key = (typed.write(), values, varied, fixed.clone());
        let rows = self.rows.get(key, || Ok(Incremental::new(count, count.div_ceil(SLICES).max(LEAST_SLICE))))?;
        rows.advance(context.pace, |at| {
            Ok(Row::new(&typed.family, i64::from(values.first) + at as i64, varied, &fixed))
        })?;

        let letter = typed.family.letter;
        let sorted = table::sorted(&rows.done, sorting);
        let subject = format!(
            "The walks with {} = {} for {letter} from {} to {}, and {} = {fixed}",
            varied.symbol(),
            typed.family.expression,
            values.first,
            values.last,
            if varied == Varied::Xi { "γ" } else { "ξ" },
        );
        if context.is_titled {
            context.picture.title(&crate::text::markup::literal(&subject));
        }
        draw(&mut context.picture, &sorted, letter, count);
        Ok(Report {
            caption: String::from(
                "Each row is one walk. Up to $N$, its highest, lowest and mean height and their variance are about the \
                 constant shown times ln $N$. Its records are in the last three columns. All is derived by our own \
                 argument, which has not been refereed.",
            ),
            description: format!("{subject}: a table of {}.", counted(count, "row")),
            sheet: table::html(&sorted, letter, sorting, varied),
            table: context.table(|| table::plain(&sorted, letter, varied)),
            text: if context.purpose == Purpose::Latex { table::latex(&sorted, letter, varied) } else { String::new() },
            progress: rows.progress(),
            ..Report::default()
        })
    }
}

/// The walks side by side, for paper and for a file. On screen the table lies over them.
fn draw(picture: &mut Picture, rows: &[&Row], letter: char, count: usize) {
    const CELL_SHAPE: f64 = 1.8;
    let body = picture.body;
    let across = (count as f64 * body.width() / body.height() / CELL_SHAPE).sqrt().ceil().max(1.0) as usize;
    let width = body.width() / across as f64;
    let height = body.height() / count.div_ceil(across) as f64;
    for (at, row) in rows.iter().enumerate() {
        let left = body.left + (at % across) as f64 * width;
        let top = body.top + (at / across) as f64 * height;
        let mut cell = Rect { left, top, right: left + width, bottom: top + height }.grown(-0.06 * width.min(height));
        if height > 3.0 * SMALL_FONT {
            let name = cell.take_top(SMALL_FONT * 1.3);
            let text = format!("${letter}$ = {}", row.value).replace('-', "−");
            picture.spare_text(Ink::Text, SMALL_FONT, (name.left, name.centre().1), Align::Left, &text);
        }
        let Ok(walk) = &row.walk else { continue };
        let y = |level: f64| cell.bottom - level * cell.height();
        let zero = y(walk.level(0));
        picture.rule(ZERO_LINE, (cell.left, zero), (cell.right, zero));
        picture.line(Ink::Walk(0), THIN, walk.outline().map(|(along, level)| (cell.x(along), y(level))));
    }
}
