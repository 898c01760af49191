//! The atlas as a field of colour, with the visitor's walk beside it.

use detwalk::{Extremes, IBig, Real, Result, UBig, Walk};

use super::columns::{Column, Columns, extents};
use super::interval::Interval;
use super::labels;
use crate::picture::{
    Align, FONT, Field, Ink, MEDIUM, Picture, Rect, SMALL_FONT, Swatch, THICK, THIN, Tint, WASH, ZERO_LINE, between,
};
use crate::plot::{Flag, Ticks, range_words};
use crate::scale::ratio;
use crate::scene::{Scene, Window, as_ratio};
use crate::text::markup;
use crate::text::numbers::signed_label;

/// From this far above or below the base, a height has the full colour.
const FULL_COLOUR: i32 = 16;
const BAND: f64 = 8.0;
const HEADROOM: f64 = 26.0;
const GAP: f64 = 8.0;
const HANDLE: f64 = 7.0;

/// The parts of the picture.
pub(super) struct Places {
    pub field: Rect,
    /// For the visitor's walk.
    side: Rect,
}

impl Places {
    /// The legend is not drawn yet, since it depends on the columns, but its room is taken.
    pub fn new(picture: &Picture) -> Self {
        const LEFT_ROOM: f64 = 58.0;
        const SIDE_SHARE: f64 = 0.15;
        let mut sized = Picture::new(picture.viewport);
        sized.body = picture.body;
        legend(&mut sized, &IBig::from(-999), 999, true);
        let mut body = sized.body;
        body.take_top(HEADROOM);
        body.take_bottom(BAND + 2.0 + labels::FOOTROOM);
        let left = picture.snap(body.left + LEFT_ROOM);
        let top = picture.snap(body.top);
        let [right, bottom] =
            [body.x(1.0 - SIDE_SHARE).max(left + GAP), body.bottom.max(top + GAP)].map(|edge| picture.snap(edge));
        Self {
            field: Rect { left, top, right, bottom },
            side: Rect { left: right + GAP, top, right: body.right.max(right + 2.0 * GAP), bottom },
        }
    }

    fn y(&self, n: &UBig, last: &UBig) -> f64 {
        self.field.bottom - self.field.height() * ratio(n.as_ibig(), last)
    }
}

fn legend(picture: &mut Picture, base: &IBig, samples: usize, shows_sides: bool) {
    const WIDE: f64 = 480.0;
    let base = signed_label(base);
    let convergents = if picture.body.width() > WIDE { "convergents: best fractions" } else { "convergents" };
    let entries = [
        Some((Swatch::Shade(Ink::Forward), format!("above {base}"))),
        Some((Swatch::Shade(Ink::Backward), format!("below {base}"))),
        shows_sides.then(|| (Swatch::Box(Ink::Zero.into()), "never below 0".to_owned())),
        Some((Swatch::Line(Ink::Marked), convergents.to_owned())),
        Some((Swatch::Box(WASH), format!("{samples} samples of ξ"))),
    ];
    picture.legend(entries.into_iter().flatten());
}

/// Small heights are told apart best.
fn cell(doubled_middle: i32) -> i8 {
    let strength = |height: f64| (height / 1.5).asinh();
    (strength(f64::from(doubled_middle) / 2.0) / strength(FULL_COLOUR.into()) * 127.0).clamp(-127.0, 127.0) as i8
}

/// Row by row, from the top.
fn cells(columns: &[&Column], rows: usize) -> Vec<i8> {
    const FULL: i32 = 2 * FULL_COLOUR;
    // A logarithm for each cell would take a fifth of a frame.
    let shades: Vec<i8> = (-FULL..=FULL).map(cell).collect();
    let mut cells = Vec::with_capacity(columns.len() * rows);
    for row in (0..rows).rev() {
        for column in columns {
            cells.push(shades[(column.doubled_middles[row].clamp(-FULL, FULL) + FULL) as usize]);
        }
    }
    cells
}

pub(super) fn field(picture: &mut Picture, places: &Places, columns: &Columns, shows_sides: bool) {
    legend(picture, &columns.base, columns.computed(), shows_sides);
    let area = places.field;
    let in_place = columns.in_place();
    picture.field = Some(Field { area, columns: in_place.len(), cells: cells(&in_place, columns.rows) });
    picture.outline(ZERO_LINE, THIN, area);

    let band = band_under(area);
    let share = 1.0 / in_place.len() as f64;
    picture.rect(WASH, band);
    let is_one_sided = |column: &&Column| column.extent.min.is_zero();
    let mut start = 0.0;
    for run in in_place.chunk_by(|a, b| is_one_sided(a) == is_one_sided(b)) {
        let end = start + run.len() as f64 * share;
        if shows_sides && is_one_sided(&run[0]) {
            picture.rect(Ink::Zero, band.slice(start, end));
        }
        start = end;
    }

    let ticks = Ticks::linear(&IBig::ZERO, columns.last.as_ibig(), 0, area.height(), |_| 3.0 * FONT);
    for (tick, text) in ticks.marks.iter().filter_map(|(tick, text)| Some((tick.as_ubig()?, text))) {
        let y = places.y(tick, &columns.last);
        picture.rule(Ink::Muted, (area.left - 4.0, y), (area.left, y));
        picture.spare_text(Ink::Muted, SMALL_FONT, (area.left - 6.0, y), Align::Right, text);
    }
    picture.spare_text(Ink::Text, FONT + 1.0, (picture.body.left, area.top - FONT - 2.0), Align::Left, "$n$");
}

pub(super) fn band_under(field: Rect) -> Rect {
    Rect { top: field.bottom + 2.0, bottom: field.bottom + 2.0 + BAND, ..field }
}

/// The visitor's walk, upright on the same axis of n: the extremes of each row, and the line midway between.
pub(super) fn own_walk(
    picture: &mut Picture,
    Places { side, .. }: &Places,
    walk: &mut Walk,
    columns: &Columns,
) -> Result<()> {
    let rows = extents(walk, &columns.last, columns.rows)?;
    let mut range = rows[0].clone();
    rows.iter().for_each(|extent| range.include(extent));
    let inner = Rect { left: side.left + 3.0, right: side.right - 3.0, ..*side };
    let x = |height: &IBig| inner.x(ratio(&(height - &range.min), &range.span().max(UBig::ONE)));
    let y = |row: usize| side.bottom - side.height() * (row as f64 + 0.5) / rows.len() as f64;
    picture.rect(WASH, *side);
    if range.holds(&IBig::ZERO) {
        picture.rule(ZERO_LINE, (x(&IBig::ZERO), side.top), (x(&IBig::ZERO), side.bottom));
    }
    let side_of =
        |end: fn(&Extremes) -> &IBig| rows.iter().enumerate().map(move |(row, extent)| (x(end(extent)), y(row)));
    let lowest = side_of(|extent| &extent.min);
    let highest = side_of(|extent| &extent.max);
    picture.fill(Tint(Ink::Walk(0), 0.25), lowest.clone().chain(highest.clone().rev()));
    picture.line(Ink::Walk(0), 0.8, lowest.zip(highest).map(|(low, high)| between(low, high, 0.5)));
    let under = side.bottom + FONT;
    picture.spare_text(Ink::Muted, SMALL_FONT, (side.left, under), Align::Left, &signed_label(&range.min));
    picture.spare_text(Ink::Muted, SMALL_FONT, (side.right, under), Align::Right, &signed_label(&range.max));
    picture.spare_text(Ink::Text, FONT, (side.right, side.top - FONT), Align::Right, "its walk");
    Ok(())
}

/// Returns the area that takes the handle, if ξ is in sight.
pub(super) fn handle(picture: &mut Picture, &Places { field, .. }: &Places, place: f64, name: &str) -> Option<Rect> {
    let x = field.x(place.clamp(0.0, 1.0));
    let y = field.top - HANDLE - 3.0;
    if !(0.0..=1.0).contains(&place) {
        let (align, words) =
            if place < 0.0 { (Align::Left, format!("← {name}")) } else { (Align::Right, format!("{name} →")) };
        picture.spare_text(Ink::Text, FONT, (x, y), align, &words);
        return None;
    }
    picture.line(Ink::Text, THIN, [(x, y), (x, field.bottom)]);
    picture.disc(Ink::Paper, (x, y), HANDLE);
    picture.ring(Ink::Text, THICK, (x, y), HANDLE);
    picture.disc(Ink::Text, (x, y), HANDLE / 3.0);
    let (align, beside) = if place < 0.5 { (Align::Left, x + 2.0 * HANDLE) } else { (Align::Right, x - 2.0 * HANDLE) };
    picture.spare_text(Ink::Text, FONT, (beside, y), align, name);
    Some(Rect { left: x, right: x, top: y - HANDLE, bottom: field.top + HANDLE })
}

/// The marks and the selected index, as lines across.
pub(super) fn indices(
    picture: &mut Picture,
    places: &Places,
    scene: &Scene,
    walk: &mut Walk,
    last: &UBig,
) -> Result<()> {
    let selected = scene
        .n
        .as_ref()
        .filter(|n| *n <= last)
        .map(|n| walk.height(n).map(|height| Flag::at(n, height)))
        .transpose()?;
    let marks = scene.marks.iter().filter(|mark| mark.n <= *last).map(|mark| Flag::of_mark(mark, None));
    let field = places.field;
    let flags: Vec<Flag> = selected.into_iter().chain(marks).collect();
    for flag in &flags {
        let y = places.y(&flag.n, last);
        picture.dashes(flag.ink, MEDIUM, [(field.left, y), (places.side.right, y)]);
    }
    let mut unnamed = 0;
    for flag in &flags {
        let y = places.y(&flag.n, last);
        let text = flag.wording(FONT, field.width() / 2.0);
        let half = markup::width(text, FONT) / 2.0 + GAP;
        // A label moves along its line until it is clear of the others.
        let mut spots = (0..)
            .map(|shift| (field.left + half + f64::from(shift) * GAP, y))
            .take_while(|(x, _)| x + half <= field.right);
        let is_free = |&at: &_| {
            picture.texts().all(|(_, other)| !other.overlaps(Align::Centre.bounds(text, FONT, at).grown(2.0)))
        };
        if let Some(at) = spots.find(is_free) {
            picture.text_on_paper(flag.ink, FONT, at, text);
        } else {
            unnamed += 1;
        }
    }
    if unnamed > 0 {
        let at = (picture.body.left, picture.body.bottom - FONT / 2.0);
        picture.spare_text(Ink::Marked, SMALL_FONT, at, Align::Left, &format!("{unnamed} unnamed"));
    }
    Ok(())
}

/// Notes the cell under the pointer.
pub(super) fn point(
    picture: &mut Picture,
    places: &Places,
    (interval, gamma): (&Interval, &Real),
    columns: &Columns,
) -> Result<()> {
    let field = places.field;
    let Some((x, y)) = picture.pointer_in(field) else { return Ok(()) };
    let nth = |share: f64, count: usize| ((share * count as f64) as usize).min(count - 1);
    let in_place = columns.in_place();
    let column = in_place[nth((x - field.left) / field.width(), in_place.len())];
    let row = nth((field.bottom - y) / field.height(), columns.rows);
    let widths = Window::linear(UBig::ZERO, columns.last.clone()).column_widths(columns.rows);
    let before: UBig = widths[..row].iter().sum();
    let first = &before + UBig::ONE;
    let last = &before + &widths[row];
    let Extremes { min, max } = Walk::new(&column.xi, gamma).extremes(&first, &last)?;
    let heights = if min == max {
        format!("= {}", signed_label(&min))
    } else {
        format!("from {} to {}", signed_label(&min), signed_label(&max))
    };
    let xi = format!("ξ ≈ {} in this column", labels::placed(&as_ratio(&column.xi, 0)?, interval));
    picture.ring(Ink::Text, MEDIUM, (x, y), HANDLE / 2.0);
    picture.note(field, (x, y), &[xi, range_words("$n$", &first, &last), format!("$S$_{{$n$}} {heights}")]);
    Ok(())
}
