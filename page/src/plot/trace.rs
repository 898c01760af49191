//! A window of a walk at the resolution of a screen: every value close up, and far out the true
//! extremes of each pixel column.

use detwalk::{Blocks, Cursor, Direction, Extremes, IBig, Result, Stretch, UBig, Walk};

use super::profiles::{Profile, Profiles};
use crate::scene::Window;

pub(crate) struct Trace {
    /// The index of `values[0]`.
    pub first: UBig,
    /// Single values, as far as steps are about a pixel wide or more. There is always one.
    pub values: Vec<Value>,
    /// The rest of the window. The first of these is pixel column `first_column`.
    pub columns: Vec<Column>,
    pub first_column: usize,
    /// What the columns hold.
    pub words: Vec<ColumnSteps>,
    /// Of the whole window.
    pub extent: Extremes,
}

pub(crate) struct Value {
    pub height: IBig,
    pub is_record: bool,
}

/// A column may end about an eighth of a pixel off its edge. Wherever it ends, its steps and extremes are exact.
pub(crate) struct Column {
    /// Its place in the words.
    pub word: usize,
    /// The height that the first step starts from.
    pub entry: IBig,
    /// Of the heights after each step.
    pub extent: Extremes,
    pub has_high: bool,
    pub has_low: bool,
}

/// The steps of a column, by what they do to a walk that enters it at height 0.
pub(crate) struct ColumnSteps {
    pub steps: UBig,
    sum: IBig,
    extent: Extremes,
    /// `None` if shading is off, or the heights are too many.
    pub profile: Option<Profile>,
}

impl ColumnSteps {
    fn of(stretch: &Stretch<'_>, profiles: Option<&Profiles>) -> Self {
        let steps = stretch.length();
        let profile = profiles.and_then(|profiles| profiles.of_runs(stretch.runs(), &steps));
        Self { steps, sum: stretch.sum(), extent: stretch.extremes().expect("a column has a step"), profile }
    }
}

/// Where the walk stands while it is traced, and the extremes of all its past.
struct TraceState {
    height: IBig,
    past: Extremes,
}

impl TraceState {
    /// Moves the cursor on to `first`, and returns the value there too.
    fn starting_at(cursor: &mut Cursor<'_>, first: &UBig) -> Result<(Self, Value)> {
        let mut state = Self { height: IBig::ZERO, past: Extremes::at(0) };
        if first.is_zero() {
            return Ok((state, Value { height: IBig::ZERO, is_record: true }));
        }
        let before = cursor.advance(&(first - UBig::ONE))?;
        before.extremes().iter().for_each(|extremes| state.past.include(extremes));
        state.height = before.sum();
        let value = state.step(&cursor.advance(&UBig::ONE)?.sum());
        Ok((state, value))
    }

    fn step(&mut self, size: &IBig) -> Value {
        self.height += size;
        let is_record = !self.past.holds(&self.height);
        self.past.include(&Extremes::at(self.height.clone()));
        Value { height: self.height.clone(), is_record }
    }

    fn column(&mut self, word: usize, steps: &ColumnSteps) -> Column {
        let entry = self.height.clone();
        let extent = steps.extent.raised(&self.height);
        let has_high = extent.max > self.past.max;
        let has_low = extent.min < self.past.min;
        self.past.include(&extent);
        self.height += &steps.sum;
        Column { word, entry, extent, has_high, has_low }
    }
}

/// What a step in this direction adds. The steps of a discrepancy are not ±1.
fn step_size(blocks: &Blocks<'_>, direction: Direction) -> IBig {
    let is_such = |size: &IBig| (*size > IBig::ZERO) == (direction == Direction::Forward);
    blocks.of_level(0).map(|step| step.sum()).find(is_such).unwrap_or_default()
}

impl Trace {
    /// The `blocks` must reach the end of the window. The columns are shaded if there is a place for their `profiles`.
    pub fn of(blocks: &Blocks<'_>, window: &Window, columns: usize, profiles: Option<&mut Profiles>) -> Result<Self> {
        let widths = window.column_widths(columns);
        let is_close = window.width() <= UBig::from(2 * columns);
        let first_column =
            if is_close { columns } else { widths.iter().rposition(UBig::is_zero).map_or(0, |last| last + 1) };
        let (narrow, wide) = widths.split_at(first_column);
        let profiles = profiles.map(|profiles| {
            // The last column is the widest, but for rounding and tolerance, which the factor 2 covers.
            profiles.prepare(blocks, &((&widths[columns - 1] + UBig::ONE) << 1));
            &*profiles
        });

        let first = window.first();
        let mut cursor = blocks.cursor();
        let (mut state, start) = TraceState::starting_at(&mut cursor, &first)?;
        let [rise, fall] = [Direction::Forward, Direction::Backward].map(|direction| step_size(blocks, direction));
        let steps = cursor.advance(&narrow.iter().sum())?.directions()?;
        let later = steps.into_iter().map(|step| state.step(if step == Direction::Forward { &rise } else { &fall }));
        let values: Vec<Value> = std::iter::once(start).chain(later).collect();

        let cut = cursor.into_columns(wide)?;
        let words: Vec<ColumnSteps> = cut.distinct.iter().map(|stretch| ColumnSteps::of(stretch, profiles)).collect();
        let columns: Vec<Column> = cut.order.iter().map(|&word| state.column(word, &words[word])).collect();

        let mut extent = Extremes::at(values[0].height.clone());
        values.iter().for_each(|value| extent.include(&Extremes::at(value.height.clone())));
        columns.iter().for_each(|column| extent.include(&column.extent));
        Ok(Self { first, values, columns, first_column, words, extent })
    }

    pub fn of_walk(walk: &mut Walk, window: &Window, columns: usize, profiles: Option<&mut Profiles>) -> Result<Self> {
        Self::of(&walk.blocks(&window.to)?, window, columns, profiles)
    }

    pub fn joint_extent(traces: &[Self]) -> Extremes {
        let mut extent = traces[0].extent.clone();
        traces.iter().for_each(|trace| extent.include(&trace.extent));
        extent
    }

    pub fn is_shaded(&self) -> bool {
        self.words.iter().all(|word| word.profile.is_some())
    }

    /// Every single value and every column as (first index, last index, extent).
    pub fn rows(&self) -> Vec<(UBig, UBig, Extremes)> {
        let mut rows = Vec::new();
        let mut next = self.first.clone();
        let mut push = |steps: &UBig, extent: Extremes| {
            let first = next.clone();
            next += steps;
            rows.push((first, &next - UBig::ONE, extent));
        };
        self.values.iter().for_each(|value| push(&UBig::ONE, Extremes::at(value.height.clone())));
        self.columns.iter().for_each(|column| push(&self.words[column.word].steps, column.extent.clone()));
        rows
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::Axis;

    /// S_n(√2) for n up to `last`, from integer square roots.
    fn heights(last: u64) -> Vec<i64> {
        let step = |j: u64| 1 - 2 * ((2 * j * j).isqrt() % 2).cast_signed();
        let mut heights = vec![0];
        (1..=last).for_each(|j| heights.push(heights[heights.len() - 1] + step(j)));
        heights
    }

    fn trace(from: u64, to: u64, axis: Axis) -> Trace {
        let window = Window { from: from.into(), to: to.into(), axis };
        Trace::of_walk(&mut Walk::parse("sqrt2", "0").unwrap(), &window, 300, Some(&mut Profiles::default())).unwrap()
    }

    #[test]
    fn rows_tile_the_window_and_hold_the_true_extremes() {
        let heights = heights(200_000);
        for (from, to, axis) in
            [(0, 40, Axis::Linear), (7, 400, Axis::Linear), (999, 200_000, Axis::Linear), (1, 200_000, Axis::Log)]
        {
            let mut next = from as usize;
            for (first, last, extremes) in trace(from, to, axis).rows() {
                let first = usize::try_from(first).unwrap();
                let last = usize::try_from(last).unwrap();
                let part = &heights[first..=last];
                assert_eq!(first, std::mem::replace(&mut next, last + 1));
                assert_eq!(
                    (extremes.min.clone(), extremes.max.clone()),
                    ((*part.iter().min().unwrap()).into(), (*part.iter().max().unwrap()).into())
                );
            }
            assert_eq!(next as u64, to + 1);
        }
    }

    #[test]
    fn far_columns_tile_the_window_and_agree_with_single_queries() {
        let from = detwalk::parse_index("3^150").unwrap();
        let to = detwalk::parse_index("7^95").unwrap();
        let quotients = ["[0; (2*10^30)]", "[0; 3, 10^25, 1, 10^50, (2)]", "1/10^77+pi/10^90", "1+10^-60"];
        for xi in ["sqrt2", "2phi", "pi", "355/113"].into_iter().chain(quotients) {
            let mut walk = Walk::parse(xi, "1/7").unwrap();
            let window = Window::linear(from.clone(), to.clone());
            let rows = Trace::of_walk(&mut walk, &window, 97, Some(&mut Profiles::default())).unwrap().rows();
            let pixel = window.width() / 97u8;
            for (at, (first, last, extent)) in rows.iter().enumerate() {
                let miss = (last.as_ibig() - (&from + &pixel * at)).into_parts().1;
                assert!(miss * 1000u16 <= &pixel * 126u8, "{xi}, column {at}");
                assert_eq!(*extent, walk.extremes(first, last).unwrap(), "{xi}, column {at}");
            }
            assert_eq!(rows[97].1, to, "{xi}");
        }
    }

    #[test]
    fn columns_end_within_an_eighth_of_a_pixel_and_are_shaded_by_time() {
        let heights = heights(300_000);
        let trace = trace(0, 300_000, Axis::Linear);
        for (at, ((first, last, _), column)) in trace.rows().into_iter().skip(1).zip(&trace.columns).enumerate() {
            let first = usize::try_from(first).unwrap();
            let last = usize::try_from(last).unwrap();
            assert!(last.abs_diff(1000 * (at + 1)) <= 125);
            let profile = trace.words[column.word].profile.as_ref().unwrap();
            let total: f32 = profile.shares.iter().sum();
            for (height, share) in (heights[first - 1] + profile.lowest..).zip(&profile.shares) {
                let visits = heights[first..=last].iter().filter(|&&h| h == height).count();
                assert!((share / total - visits as f32 / (last + 1 - first) as f32).abs() < 1e-4);
            }
        }
    }
}
