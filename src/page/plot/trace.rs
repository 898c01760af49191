//! A window of a walk at the resolution of a screen: every value close up, and far out the true
//! extremes of each pixel column.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::columns::{Column, ColumnSteps, Sweep};
use super::profiles::Profiles;
use crate::number::Int;
use crate::page::scene::Window;
use crate::walk::{Cursor, Extent};
use crate::{Result, Walk};

/// A column ends within one such part of a pixel of its edge.
const PIXEL_PARTS: u8 = 8;
/// Wider columns are measured by the leading bits of lengths.
const LONG_BITS: usize = 64;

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
    pub extent: Extent,
}

pub(crate) struct Value {
    pub height: Int,
    pub is_record: bool,
}

impl Trace {
    /// The columns are shaded if there is a place to keep the `profiles` of the walk's blocks.
    pub fn of(walk: &mut Walk, window: &Window, columns: usize, profiles: Option<&mut Profiles>) -> Result<Self> {
        let widths = window.column_widths(columns);
        let is_close = window.width() <= UBig::from(2 * columns);
        let first_column =
            if is_close { columns } else { widths.iter().rposition(UBig::is_zero).map_or(0, |last| last + 1) };
        let single_steps = widths[..first_column].iter().sum::<UBig>();

        let first = window.first();
        let tower = walk.tower(&window.to)?;
        let profiles = profiles.map(|profiles| {
            // The last column is the widest, but for rounding and tolerance, which the factor 2 covers.
            profiles.prepare(tower, &((&widths[columns - 1] + UBig::ONE) << 1));
            &*profiles
        });
        let (mut cursor, mut so_far) =
            Cursor::with_past(tower, &(first.clone().max(UBig::ONE) - UBig::ONE), window.to.clone());
        cursor.move_to(&first);

        let mut height = cursor.height().clone();
        let mut extent = Extent::at(&height);
        let mut values = vec![Value { is_record: first.is_zero() || !so_far.holds(&height), height: height.clone() }];
        so_far.include(&extent);
        for step in
            cursor.take_steps(usize::try_from(&single_steps).expect("single steps are about a pixel wide")).iter()
        {
            height += step;
            values.push(Value { is_record: !so_far.holds(&height), height: height.clone() });
            extent.include(&Extent::at(&height));
            so_far.include(&extent);
        }

        let mut sweep = Sweep::new(cursor, profiles, so_far);
        let (is_even, last, mut columns) = (window.log_span().is_none(), columns - 1, Vec::new());
        for (at, width) in widths.iter().enumerate().skip(first_column) {
            if at == first_column || !is_even {
                sweep.tolerate((width - UBig::ONE) / PIXEL_PARTS);
            } else if at == first_column + 1 && width.bit_len() > LONG_BITS {
                sweep.coarsen();
            }
            let column =
                if at < last { sweep.column(width) } else { sweep.last_column(&window.to - &first - &single_steps) };
            extent.include(&column.extent);
            columns.push(column);
        }
        Ok(Self { first, values, columns, first_column, words: sweep.words, extent })
    }

    pub fn joint_extent(traces: &[Self]) -> Extent {
        let mut extent = traces[0].extent.clone();
        traces.iter().for_each(|trace| extent.include(&trace.extent));
        extent
    }

    pub fn is_shaded(&self) -> bool {
        self.words.iter().all(|word| word.profile.is_some())
    }

    /// Every single value and every column as (first index, last index, extent).
    pub fn rows(&self) -> Vec<(UBig, UBig, Extent)> {
        let (mut rows, mut next) = (Vec::new(), self.first.clone());
        let mut push = |steps: &UBig, extent: Extent| {
            let first = next.clone();
            next += steps;
            rows.push((first, &next - UBig::ONE, extent));
        };
        self.values.iter().for_each(|value| push(&UBig::ONE, Extent::at(&value.height)));
        self.columns.iter().for_each(|column| push(&self.words[column.word].steps, column.extent.clone()));
        rows
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::scene::Axis;

    /// S_n(√2) for n up to `last`, from integer square roots.
    fn heights(last: u64) -> Vec<i64> {
        let step = |j: u64| 1 - 2 * ((2 * j * j).isqrt() % 2).cast_signed();
        let mut heights = vec![0];
        (1..=last).for_each(|j| heights.push(heights[heights.len() - 1] + step(j)));
        heights
    }

    fn trace(from: u64, to: u64, axis: Axis) -> Trace {
        let window = Window { from: from.into(), to: to.into(), axis };
        Trace::of(&mut Walk::parse("sqrt2", "0").unwrap(), &window, 300, Some(&mut Profiles::default())).unwrap()
    }

    #[test]
    fn rows_tile_the_window_and_hold_the_true_extremes() {
        let heights = heights(200_000);
        for (from, to, axis) in
            [(0, 40, Axis::Linear), (7, 400, Axis::Linear), (999, 200_000, Axis::Linear), (1, 200_000, Axis::Log)]
        {
            let mut next = from as usize;
            for (first, last, extremes) in trace(from, to, axis).rows() {
                let (first, last) = (usize::try_from(first).unwrap(), usize::try_from(last).unwrap());
                let part = &heights[first..=last];
                assert_eq!(first, std::mem::replace(&mut next, last + 1));
                assert_eq!(
                    (extremes.min.big(), extremes.max.big()),
                    ((*part.iter().min().unwrap()).into(), (*part.iter().max().unwrap()).into())
                );
            }
            assert_eq!(next as u64, to + 1);
        }
    }

    #[test]
    fn far_columns_tile_the_window_and_agree_with_single_queries() {
        let (from, to) = (crate::parse_index("3^150").unwrap(), crate::parse_index("7^95").unwrap());
        let quotients = ["[0; (2*10^30)]", "[0; 3, 10^25, 1, 10^50, (2)]", "1/10^77+pi/10^90", "1+10^-60"];
        for xi in ["sqrt2", "2phi", "pi", "355/113"].into_iter().chain(quotients) {
            let mut walk = Walk::parse(xi, "1/7").unwrap();
            let window = Window::linear(from.clone(), to.clone());
            let (rows, pixel) = (
                Trace::of(&mut walk, &window, 97, Some(&mut Profiles::default())).unwrap().rows(),
                window.width() / 97u8,
            );
            for (at, (first, last, extent)) in rows.iter().enumerate() {
                let miss = (last.as_ibig() - (&from + &pixel * at)).into_parts().1;
                assert!(miss * 1000u16 <= &pixel * 126u8, "{xi}, column {at}");
                assert_eq!(*extent, walk.extent(first, last).unwrap(), "{xi}, column {at}");
            }
            assert_eq!(rows[97].1, to, "{xi}");
        }
    }

    #[test]
    fn columns_end_within_an_eighth_of_a_pixel_and_are_shaded_by_time() {
        let (heights, trace) = (heights(300_000), trace(0, 300_000, Axis::Linear));
        for (at, ((first, last, _), column)) in trace.rows().into_iter().skip(1).zip(&trace.columns).enumerate() {
            let (first, last) = (usize::try_from(first).unwrap(), usize::try_from(last).unwrap());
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
