//! The number of zeros against N.

use dashu_base::BitTest;
use detwalk::{Extremes, Result, UBig};

use super::{GrowthRange, GrowthReadout, GrowthReport, spaced, up_to};
use crate::incremental::Incremental;
use crate::picture::{Align, FONT, Ink, MEDIUM, Mark, Swatch, THIN};
use crate::plot::{Chart, VerticalAxis};
use crate::scale::{log10, ratio};
use crate::text::numbers::{counted, label, rough_label};
use crate::text::{Html, Table};
use crate::view::Context;

const POINTS: usize = 48;
const MARK: f64 = 3.2;
/// Up to this many bits of N, all counts take less time than a frame.
const QUICK_BITS: usize = 70;

pub(super) struct Counts {
    /// N comes first, since its count is the one that is asked for.
    ends: Vec<UBig>,
    zeros: Incremental<UBig>,
}

impl Counts {
    pub fn new(last: &UBig) -> Self {
        let mut ends = spaced(last, POINTS);
        ends.rotate_right(1);
        Self { zeros: Incremental::new(ends.len(), if last.bit_len() <= QUICK_BITS { ends.len() } else { 1 }), ends }
    }

    pub fn show(&mut self, context: &mut Context<'_>, reach: &GrowthRange) -> Result<GrowthReport> {
        self.zeros.advance(context.pace, |at| context.walk.count_zeros(&self.ends[at]))?;
        let mut counts: Vec<(&UBig, &UBig)> = self.ends.iter().zip(&self.zeros.done).collect();
        counts.rotate_left(1);
        let total = &self.zeros.done[0];
        let picture = &mut context.picture;

        picture.legend([
            (Swatch::Mark(Mark::Zero), "exact count".to_owned()),
            (Swatch::Dashes, "every second index".to_owned()),
        ]);
        let range = Extremes { min: 0.into(), max: (log10(&reach.last).ceil() as i32).into() };
        let heights = VerticalAxis::whole("log_{10} of the zeros up to $N$", range);
        let flags = reach.flags(context.scene)?;
        let bounds = picture.body;
        let chart = Chart::new(picture, flags.room_below(bounds), ("$N$", reach.window()), heights);
        flags.draw(picture, &chart, bounds);
        let point = |last: &UBig, zeros: &UBig| (chart.x(last), chart.y(&0.into()) - log10(zeros) * chart.unit);
        if reach.last > UBig::from(2u8) {
            picture.dashes(Ink::Text, THIN, [point(&2u8.into(), &UBig::ONE), point(&reach.last, &(&reach.last >> 1))]);
        }
        // A logarithmic axis has no place for a count of 0.
        let shown = counts.iter().filter(|(last, zeros)| **last <= reach.now && !zeros.is_zero());
        let points: Vec<_> = shown.map(|(last, zeros)| point(last, zeros)).collect();
        if self.zeros.progress().is_none() {
            picture.line(Ink::Zero, MEDIUM, points.clone());
        }
        points.into_iter().for_each(|point| picture.mark(Mark::Zero, point, MARK));
        let result = format!("{} up to {}", in_words(total), label(&reach.last));
        picture.spare_text(
            Ink::Text,
            FONT + 1.0,
            (chart.area.right, chart.area.bottom - 2.0 * FONT),
            Align::Right,
            &result,
        );

        let places = counts
            .iter()
            .filter(|(_, zeros)| !zeros.is_zero())
            .map(|&(last, zeros)| (point(last, zeros), (last, zeros)));
        chart.point_at_nearest(picture, places, |(last, zeros)| vec![up_to(last), in_words(zeros)]);

        let share = share_in_words(total, &reach.last);
        let exact = Html::text(&total.to_string()).classed("code", "exact").within("p");
        let row = |(last, zeros): &(&UBig, &UBig)| vec![last.to_string(), zeros.to_string()];
        Ok(GrowthReport {
            caption: "The zeros are counted without visiting them. The nearer the dashes, the more time the walk spends at 0."
                .to_owned(),
            description: format!("There are {result}."),
            notes: Html::section(&format!("The zeros from 1 to {}", label(&reach.last)), [exact, Html::paragraph(&share)]),
            table: context.table(|| Table::new(&["$N$", "zeros"], counts.iter().map(row))),
            progress: self.zeros.progress(),
            readout: GrowthReadout { exact: total.to_string(), ..GrowthReadout::default() },
            ..GrowthReport::default()
        })
    }
}

fn in_words(zeros: &UBig) -> String {
    const LONGEST_BITS: usize = 60;
    if zeros.bit_len() > LONGEST_BITS {
        format!("about {} zeros", rough_label(zeros))
    } else {
        counted(zeros.clone(), "zero")
    }
}

fn share_in_words(zeros: &UBig, indices: &UBig) -> String {
    const SMALLEST_PERCENTAGE: f64 = 0.1;
    let percentage = 100.0 * ratio(zeros.as_ibig(), indices);
    if zeros.is_zero() {
        "The walk does not return to 0 in this range.".to_owned()
    } else if percentage < SMALLEST_PERCENTAGE {
        format!("That is about one index in {}.", rough_label(&(indices / zeros)))
    } else {
        format!("That is about {percentage:.3}% of the indices.")
    }
}
