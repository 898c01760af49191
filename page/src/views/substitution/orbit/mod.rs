//! The orbit panel: a point hops over the pieces, and its returns are the hops of a point one level up.

mod bars;
mod state;
mod tapes;

use detwalk::limits::{INDEX_EXPONENT, check_index};
use detwalk::unstable::{Orbit, letter};
use detwalk::{IBig, Real, Result, UBig};

use super::pieces::Pieces;
use super::{SubstitutionReport, powers};
use crate::memo::Memo;
use crate::picture::{Align, FONT, Ink, Picture, Rect, SMALL_FONT};
use crate::scene::Scene;
use crate::text::numbers::counted;
use crate::text::{Html, Table, markup};
use crate::view::Context;
use state::OrbitState;

/// The levels on show.
const LEVELS: usize = 3;
/// With no index selected, the picture shows a moment at which each level has something to show.
const EXAMPLE_HOP: u8 = 33;
/// The least width of a letter on the lowest tape.
const CELL: f64 = 15.0;
const LEAST_CELLS: f64 = 4.0;
/// A longer image is given by its first letters and its length.
const LONGEST_SPELLED: usize = 400;
const FIRST_LETTERS: [usize; 2] = [14, 4];
const RULE_PITCH: f64 = FONT + 6.0;

pub(super) struct ShownOrbit {
    orbit: Orbit,
    pub pieces: Pieces,
    /// For each letter, ever shorter ways to write its rule.
    rules: Vec<Vec<String>>,
    /// By the selected index and the number of cells.
    state: Memo<(Option<UBig>, usize), OrbitState>,
}

impl ShownOrbit {
    pub fn new((xi, gamma): &(Real, Real)) -> Result<Self> {
        let orbit = Orbit::of_walk(xi, gamma)?;
        let pieces = Pieces::of(&orbit.exchange)?;
        let rules = pieces.letters().map(|index| rule(&orbit, index)).collect::<Result<_>>()?;
        Ok(Self { orbit, pieces, rules, state: Memo::default() })
    }

    /// Of the return interval, by the whole.
    pub fn inner_length(&self) -> &Real {
        &self.orbit.exchange.inner_length
    }

    /// The rules in the letters of the picture, for where the substitution of the other panels has different ones.
    pub fn notes(&self) -> Html {
        let rules = self.rules.iter().filter_map(|ways| ways.first()).map(|rule| Html::paragraph(rule));
        let others =
            "“Return towers” and “Iterates” spell the same walk by another substitution, with letters of its own.";
        Html::section("The rules of this orbit", rules.chain([Html::paragraph(others)]))
    }

    /// `phase` is how far the point is on its way to the next hop.
    pub fn show(&mut self, context: &mut Context<'_>, phase: f64) -> Result<SubstitutionReport> {
        if !context.picture.is_low() {
            self.pieces.legend(&mut context.picture);
        }
        let places = Places::new(context.picture.body, self.rules.len());
        let n = &context.scene.n;
        let cells = (places.tapes.width() / CELL).max(LEAST_CELLS) as usize;
        let state = self.state.get((n.clone(), cells), || {
            let hop = hop(&mut self.orbit, n.as_ref())?;
            OrbitState::at(&mut self.orbit, context.walk, &hop, cells)
        })?;
        let picture = &mut context.picture;
        bars::draw(picture, places.bars, &self.pieces, state, phase);
        tapes::draw(picture, (places.tapes, places.walk), &self.pieces, state, phase);
        draw_rules(picture, places.rules, &self.rules);

        let written = match self.orbit.letters {
            Some(_) => "a letter, which stands for a few steps",
            None => {
                "the letter a, b or c of the piece that the point is in, and that letter is a step (the first is a step 0, which leads to the start)"
            }
        };
        let caption = format!(
            "Each hop writes {written}. When the point is back in the small interval, its letters become one letter of \
             the level above, where the same rotation makes one hop."
        );
        Ok(SubstitutionReport { caption, table: context.table(|| table(state)), ..SubstitutionReport::default() })
    }
}

fn hop(orbit: &mut Orbit, n: Option<&UBig>) -> Result<UBig> {
    n.map_or(Ok(EXAMPLE_HOP.into()), |n| orbit.hop_of(n))
}

/// Whether the panel's first picture has a complete return of the point.
pub(super) fn shows_a_return(scene: &Scene) -> Result<bool> {
    let mut orbit = Orbit::of_walk(&scene.xi.value, &scene.main().offset())?;
    Ok(orbit.returns.at(&UBig::ONE)? <= EXAMPLE_HOP.into())
}

/// The index that is so many hops, or returns, away.
pub(super) fn index_after(scene: &Scene, by: i32, is_by_return: bool) -> Result<UBig> {
    let mut orbit = Orbit::of_walk(&scene.xi.value, &scene.main().offset())?;
    let moved = |number: UBig, by: i32| UBig::try_from(number.as_ibig() + by).unwrap_or_default();
    let now = hop(&mut orbit, scene.n.as_ref())?;
    let next = if is_by_return {
        // From the middle of a word, the first way back is to its start.
        let here = if by < 0 { moved(now, -1) } else { now };
        let last = orbit.returns.last_up_to(&here)?;
        orbit.returns.at(&moved(last, if by < 0 { by + 1 } else { by }))?
    } else {
        moved(now, by)
    };
    let n = orbit.step_of(&next)?;
    check_index(&n, INDEX_EXPONENT).map(|()| n)
}

struct Places {
    bars: Rect,
    tapes: Rect,
    walk: Rect,
    rules: Rect,
}

impl Places {
    fn new(mut body: Rect, rules: usize) -> Self {
        // Shares of the width, where bars and tapes stand side by side.
        const BAR_SHARE: f64 = 0.36;
        const GAP: f64 = 0.04;
        // Shares of the height.
        const TALLEST_RULES: f64 = 0.36;
        const LOWEST_WALK: f64 = 0.3;
        const STACKED_BARS: f64 = 0.44;
        const STACKED_TAPES: f64 = 0.36;
        // A picture that is this narrow, and this high for its width, has all its parts above each other.
        const NARROW: f64 = 520.0;
        const UPRIGHT: f64 = 0.8;
        let rules_height = (rules as f64 * RULE_PITCH).min(body.height() * TALLEST_RULES);
        if body.width() < NARROW && body.height() > UPRIGHT * body.width() {
            let rules = body.take_bottom(rules_height);
            let height = body.height();
            let bars = body.take_top(STACKED_BARS * height);
            let tapes = body.take_top(STACKED_TAPES * height);
            return Self { bars, tapes, walk: body, rules };
        }
        let below = body.take_bottom(rules_height.max(body.height() * LOWEST_WALK));
        let [bars, rules] = [body, below].map(|row| row.slice(0.0, BAR_SHARE));
        let [tapes, walk] = [body, below].map(|row| row.slice(BAR_SHARE + GAP, 1.0));
        Self { bars, tapes, walk, rules: Rect { top: rules.top + FONT / 3.0, ..rules } }
    }
}

fn rule(orbit: &Orbit, index: u8) -> Result<Vec<String>> {
    let (length, word) = orbit.image(index, LONGEST_SPELLED)?;
    let spelled = (length == word.len().into()).then(|| powers::written(&word)).flatten();
    let start = |letters: usize| word.iter().take(letters).copied().map(letter).collect::<String>();
    let count = counted(length.clone(), "letter");
    let abbreviated = FIRST_LETTERS.into_iter().filter(|&letters| length > letters.into());
    let abbreviated = abbreviated.map(|letters| format!("{}… ({count})", start(letters)));
    let images = spelled.into_iter().chain(abbreviated).chain([count.clone()]);
    Ok(images.map(|image| format!("${}$ → {image}", letter(index))).collect())
}

fn draw_rules(picture: &mut Picture, area: Rect, rules: &[Vec<String>]) {
    const WIDEST_PITCH: f64 = RULE_PITCH * 1.3;
    const LEADING: f64 = 5.0;
    const LARGEST: f64 = FONT + 3.0;
    let pitch = (area.height() / rules.len() as f64).min(WIDEST_PITCH);
    let size = (pitch - LEADING).clamp(SMALL_FONT, LARGEST);
    for (ways, row) in rules.iter().zip((0..rules.len()).rev()) {
        let at = (area.left, area.bottom - (row as f64 + 0.5) * pitch);
        if let Some(text) = ways.iter().find(|text| markup::width(text, size) <= area.width()).filter(|_| pitch > size)
        {
            picture.text(Ink::Text, size, at, Align::Left, text);
        }
    }
}

fn table(state: &OrbitState) -> Table {
    let row = |(at, (index, height)): (usize, (&u8, &IBig))| {
        vec![(&state.first + at).to_string(), letter(*index).to_string(), height.to_string()]
    };
    Table::new(
        &["hop", "letter", "height after it"],
        state.letters.iter().zip(&state.heights[1..]).enumerate().map(row),
    )
}
