//! The partial sums of Σ step_n/n, and their limit.

use detwalk::unstable::partial_sums;
use detwalk::{Extremes, IBig, Real, Result, UBig, Walk};

use super::{GrowthRange, GrowthReadout, GrowthReport, spaced, up_to};
use crate::picture::{Align, FONT, Ink, MEDIUM, Swatch, THIN};
use crate::plot::{Chart, VerticalAxis};
use crate::scale::ratio;
use crate::text::numbers::label;
use crate::text::{Html, Table};
use crate::view::Context;

const POINTS: usize = 600;
/// The precision of the plotted sums.
const BITS: usize = 48;
const PARTIAL_DIGITS: usize = 20;
const LIMIT_DIGITS: usize = 50;
/// The vertical axis counts in units of 1/this.
const FINENESS: u16 = 1000;

pub(super) struct PartialSums {
    /// Each N with its sum, in units of 2^−[`BITS`].
    points: Vec<(UBig, IBig)>,
    partial: String,
    limit: Result<String>,
}

impl PartialSums {
    pub fn of(walk: &mut Walk, last: &UBig) -> Result<Self> {
        let ends = spaced(last, POINTS);
        let middles = partial_sums(walk, &ends, BITS)?.into_iter().map(|bounds| (bounds.low + bounds.high) >> 1);
        let points = ends.into_iter().zip(middles).collect();
        Ok(Self { points, partial: walk.series(Some(last), PARTIAL_DIGITS)?, limit: walk.series(None, LIMIT_DIGITS) })
    }

    pub fn show(&self, context: &mut Context<'_>, reach: &GrowthRange) -> Result<GrowthReport> {
        let picture = &mut context.picture;
        let one = UBig::ONE << BITS;
        let limit = self.limit.as_ref().ok().filter(|_| context.shows_facts);
        let sums = (Swatch::Line(Ink::Walk(0)), "partial sums".to_owned());
        picture.legend([sums].into_iter().chain(limit.map(|_| (Swatch::Dashes, "their limit".to_owned()))));

        // The limit's first places are all that a picture shows of it.
        let limit_in_units =
            limit.and_then(|limit| limit.parse::<Real>().ok()?.to_f64().ok()).map(|limit| limit * f64::from(FINENESS));
        let mut range = Extremes::at(0);
        let in_units = self.points.iter().map(|(_, sum)| (sum * FINENESS) >> BITS);
        in_units
            .chain(limit_in_units.map(|limit| (limit as i64).into()))
            .for_each(|sum| range.include(&Extremes::at(sum)));
        let heights =
            VerticalAxis { name: "Σ step_{$n$}/$n$ up to $N$", indent: 0.0, range, denominator: FINENESS.into() };
        let flags = reach.flags(context.scene)?;
        let bounds = picture.body;
        let chart = Chart::new(picture, flags.room_below(bounds), ("$N$", reach.window()), heights);
        flags.draw(picture, &chart, bounds);
        if let Some((limit, height)) = limit.zip(limit_in_units) {
            let y = chart.y(&0.into()) - height * chart.unit;
            picture.dashes(Ink::Text, THIN, [(chart.area.left, y), (chart.area.right, y)]);
            let mut texts = [limit.len(), 24, 10].into_iter().map(|length| limit[..length].replace('-', "−") + "…");
            texts.any(|text| picture.spare_text(Ink::Text, FONT, (chart.area.right, y - FONT), Align::Right, &text));
        }
        let place = |(last, sum): &(UBig, IBig)| (chart.x(last), chart.y_of_fraction(&(sum * FINENESS), &one));
        let shown = self.points.iter().take_while(|(last, _)| *last <= reach.now);
        picture.line(Ink::Walk(0), MEDIUM, shown.clone().map(place));
        chart.point_at_nearest(picture, shown.map(|point| (place(point), point)), |(last, sum)| {
            vec![up_to(last), format!("the sum ≈ {:.6}", ratio(sum, &one)).replace('-', "−")]
        });

        let digits = |digits: &str| Html::text(digits).classed("code", "exact").within("p");
        let (whole, caption) = match &self.limit {
            Ok(limit) => (
                digits(limit) + Html::paragraph("Every digit is certified, and the last is within one unit."),
                "The walk grows so slowly that the series of its steps over $n$ converges.",
            ),
            Err(refusal) => (
                Html::text(&refusal.to_string()).within("p"),
                "The partial sums are certified. No limit is, and the notes say why.",
            ),
        };
        let method = Html::paragraph(&format!("The curve joins the sums at {} values of $N$.", self.points.len()));
        let row = |(last, sum): &(UBig, IBig)| vec![last.to_string(), format!("{:.6}", ratio(sum, &one))];
        Ok(GrowthReport {
            caption: caption.to_owned(),
            description: format!("It is {}.", self.partial),
            notes: Html::section("The whole series", [whole])
                + Html::section(&format!("The sum up to {}", label(&reach.last)), [digits(&self.partial), method]),
            table: context.table(|| Table::new(&["$N$", "sum"], self.points.iter().map(row))),
            readout: GrowthReadout { exact: limit.unwrap_or(&self.partial).clone(), ..GrowthReadout::default() },
            ..GrowthReport::default()
        })
    }
}
