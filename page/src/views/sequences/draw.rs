//! Terms of a sequence as dots.

use detwalk::{Extremes, IBig, UBig};

use super::Sequence;
use super::data::SequenceTerm;
use crate::picture::{Ink, Mark, Picture, Swatch, Tint};
use crate::plot::{Chart, Flag, Flags, VerticalAxis};
use crate::scale::log10;
use crate::scene::Window;
use crate::text::numbers::{label, signed_label};

/// A logarithm is plotted in these parts of a decade.
const LOG_UNITS: u16 = 1000;
/// The axis has room for this many terms, even if there are fewer.
const LEAST_TERMS: usize = 5;
const SMALLEST_MARK: f64 = 1.4;
const LARGEST_MARK: f64 = 4.2;

/// `first` numbers the first term on the axis `index`.
pub(super) fn draw(
    picture: &mut Picture,
    sequence: Sequence,
    terms: &[SequenceTerm],
    (index, first): (&str, &UBig),
    name: &str,

    selected: Option<usize>,
) {
    let mark = match sequence {
        Sequence::Forward | Sequence::ForwardExcess => Some(Mark::Forward),
        Sequence::Backward | Sequence::BackwardExcess => Some(Mark::Backward),
        Sequence::Records | Sequence::Highs | Sequence::Lows => Some(Mark::Record),
        Sequence::Zeros => Some(Mark::Zero),
        Sequence::Difference | Sequence::Heights | Sequence::Positive | Sequence::Negative => None,
    };
    picture.legend([(mark.map_or(Swatch::Line(Ink::Walk(0)), Swatch::Mark), name.to_owned())]);
    // Records grow exponentially.
    let is_logarithmic = sequence.is_of_records();
    let plotted = |term: &SequenceTerm| match is_logarithmic {
        true => IBig::from((log10(&(&term.n + UBig::ONE)) * f64::from(LOG_UNITS)) as i32),
        false => term.value.clone(),
    };
    let values: Vec<IBig> = terms.iter().map(plotted).collect();
    let mut range = Extremes::at(values[0].clone());
    values.iter().for_each(|value| range.include(&Extremes::at(value.clone())));
    let heights = match is_logarithmic {
        true => VerticalAxis { name: "log_{10}(1 + $n$)", indent: 0.0, range, denominator: LOG_UNITS.into() },
        false => {
            // That a difference keeps its sign is the point of it.
            if matches!(sequence, Sequence::Difference | Sequence::ForwardExcess | Sequence::BackwardExcess) {
                range.include(&Extremes::at(0));
            }
            VerticalAxis::whole(name, range)
        }
    };
    let window = Window::linear(first.clone(), first + terms.len().max(LEAST_TERMS) - UBig::ONE);
    let chart = Chart::new(picture, picture.body, (index, window), heights);

    let points: Vec<_> =
        values.iter().enumerate().map(|(at, value)| (chart.x(&(first + at)), chart.y(value))).collect();
    let size = (chart.area.width() / points.len() as f64 / 2.0).clamp(SMALLEST_MARK, LARGEST_MARK);
    picture.line(Tint(Ink::Walk(0), 0.3), 1.0, points.iter().copied());
    for &point in &points {
        match mark {
            Some(mark) => picture.mark(mark, point, size),
            None => picture.disc(Ink::Walk(0), point, size),
        }
    }
    let words = |at: usize| {
        let number = format!("{} {}", if sequence.is_a_set() { "number" } else { "$n$ =" }, label(&(first + at)));
        let value = signed_label(&terms[at].value);
        vec![number, if sequence.is_a_set() { format!("{name} {value}") } else { format!("{name} = {value}") }]
    };
    let mut flags = Flags::default();
    flags.selected = selected.map(|at| {
        let wordings = vec![words(at).join(", "), words(at).remove(1)];
        Flag { wordings, ..Flag::at(&(first + at), values[at].clone()) }
    });
    flags.draw(picture, &chart, picture.body);
    chart.point_at_nearest(picture, points.into_iter().zip(0..), words);
}
