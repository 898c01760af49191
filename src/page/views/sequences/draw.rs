//! Terms of a sequence as dots.

use dashu_int::UBig;

use super::Sequence;
use super::data::SequenceTerm;
use crate::number::Int;
use crate::page::picture::{Ink, Mark, Picture, Rect, Swatch, Tint, WASH};
use crate::page::plot::{Chart, VerticalAxis};
use crate::page::scale::log10;
use crate::page::scene::Window;
use crate::walk::Extent;

/// A logarithm is plotted in these parts of a decade.
const LOG_UNITS: u16 = 1000;
/// The axis has room for this many terms, even if there are fewer.
const LEAST_TERMS: usize = 5;
const SMALLEST_MARK: f64 = 1.4;
const LARGEST_MARK: f64 = 4.2;

/// `first` numbers the first term on the axis `index`. The first `tabled` terms are those of the table.
/// Returns the chart, and the height at which each term is plotted.
pub(super) fn draw(
    picture: &mut Picture,
    sequence: Sequence,
    terms: &[SequenceTerm],
    (index, first): (&str, &UBig),
    name: &str,
    tabled: usize,
) -> (Chart, Vec<Int>) {
    let mark = match sequence {
        Sequence::Forward | Sequence::ForwardExcess => Some(Mark::Forward),
        Sequence::Backward | Sequence::BackwardExcess => Some(Mark::Backward),
        Sequence::Records | Sequence::Highs | Sequence::Lows => Some(Mark::Record),
        Sequence::Zeros => Some(Mark::Zero),
        Sequence::Difference | Sequence::Heights => None,
    };
    let table = (tabled > 0).then(|| (Swatch::Box(Tint(Ink::Text, 0.15)), "in the table".to_owned()));
    picture
        .legend(std::iter::once((mark.map_or(Swatch::Line(Ink::Walk(0)), Swatch::Mark), name.to_owned())).chain(table));

    // Records grow exponentially.
    let is_logarithmic = sequence.is_of_records();
    let plotted = |term: &SequenceTerm| match is_logarithmic {
        true => Int::from((log10(&(&term.n + UBig::ONE)) * f64::from(LOG_UNITS)) as i32),
        false => term.value.clone().into(),
    };
    let values: Vec<Int> = terms.iter().map(plotted).collect();
    let mut range = Extent::at(&values[0]);
    values.iter().for_each(|value| range.include(&Extent::at(value)));
    let heights = match is_logarithmic {
        true => VerticalAxis { name: "log_{10}(1 + $n$)", range, denominator: LOG_UNITS.into() },
        false => VerticalAxis::whole(name, range),
    };
    let window = Window::linear(first.clone(), first + terms.len().max(LEAST_TERMS) - UBig::ONE);
    let chart = Chart::new(picture, picture.body, (index, window), heights);

    if tabled > 0 {
        picture.rect(
            WASH,
            Rect { right: chart.x(&(first + tabled.min(terms.len()) - UBig::ONE)) + LARGEST_MARK, ..chart.area },
        );
    }
    let points: Vec<_> =
        values.iter().enumerate().map(|(at, value)| (chart.x(&(first + at)), chart.y(value))).collect();
    let size = (chart.area.width() / points.len() as f64 / 2.0).clamp(SMALLEST_MARK, LARGEST_MARK);
    picture.line(Tint(Ink::Walk(0), 0.3), 1.0, points.iter().copied());
    for point in points {
        match mark {
            Some(mark) => picture.mark(mark, point, size),
            None => picture.disc(Ink::Walk(0), point, size),
        }
    }
    (chart, values)
}
