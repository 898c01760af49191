//! Ralston's offset, and the arcs that close in on it.

mod arcs;

use detwalk::unstable::OffsetLimit;
use detwalk::{IBig, Real, Result, UBig};

use super::{OffsetsReadout, OffsetsReport};
use crate::incremental::Incremental;
use crate::picture::{Align, FONT, Ink, MEDIUM, Picture, Rect, Swatch, Tint};
use crate::scale::{log10, ratio};
use crate::text::numbers::{label, rough_label};
use crate::text::{Html, Table, formula, markup};
use crate::view::Context;
use arcs::Arc;

const ARC: Tint = Tint(Ink::Forward, 0.9);
const ROWS: usize = 6;
/// From one row to the next, N grows by this factor.
const GROWTH: u8 = 4;
const SHOWN_DIGITS: usize = 40;
/// A walk opens with this many places of an offset that is not exact.
const LINK_DIGITS: usize = 120;
const LINK_BITS: usize = 420;

pub(super) struct ShownArcs {
    limit: OffsetLimit,
    ends: Vec<UBig>,
    arcs: Incremental<Arc>,
}

impl ShownArcs {
    pub fn new(xi: &Real, last: &UBig) -> Result<Self> {
        let smaller = |end: &UBig| Some(end / GROWTH).filter(|end| !end.is_zero());
        let mut ends: Vec<UBig> = std::iter::successors(Some(last.clone()), smaller).take(ROWS).collect();
        ends.reverse();
        let slice = if *last < UBig::from(u64::MAX) { ROWS } else { 1 };
        let limit = OffsetLimit::of(xi, arcs::bits_for(last).max(LINK_BITS))?;
        Ok(Self { limit, arcs: Incremental::new(ends.len(), slice), ends })
    }

    pub fn show(&mut self, context: &mut Context<'_>) -> Result<OffsetsReport> {
        let xi = &context.scene.xi.value;
        let limit = &self.limit;
        self.arcs.advance(context.pace, |at| Arc::of(xi, limit, self.ends[at].clone()))?;
        legend(&mut context.picture, context.shows_facts.then_some(limit));
        draw(&mut context.picture, limit, &self.arcs.done, self.ends.len());

        let gamma = limit.exact.as_ref().map_or_else(|| limit.decimal(LINK_DIGITS), Real::to_string);
        let exact = limit.exact.as_ref().and_then(formula::mathml_of).map(|exact| exact + Html::text(" = "));
        let digits = Html::text(&format!("{}…", limit.decimal(SHOWN_DIGITS))).classed("code", "exact");
        let evidence = match self.arcs.done.last().filter(|arc| arc.above.is_zero()) {
            Some(_) => {
                "As far as can be seen here, it is the open end of the last arc, and so it is not positive itself. "
            }
            None => "",
        };
        let (status, caption) = match (limit.check_reached(), &limit.exact) {
            (Err(missed), _) => {
                (missed.to_string(), "The arcs close in on one of their open ends, so no offset stays positive.")
            }
            (Ok(()), Some(_)) => (
                "With this offset $S$_{$n$} > 0 for every $n$ ≥ 1: the walk is positive, and never returns to 0. That \
                 is proved, and no other offset modulo 2 does it."
                    .to_owned(),
                "Ever fewer offsets keep the walk above 0, and exactly one keeps it positive for ever.",
            ),
            (Ok(()), None) => (
                format!(
                    "These digits are certified: no other offset can keep $S$_{{$n$}} > 0 for every $n$ ≥ 1. This one does \
                     exactly if the walk without offset is unbounded above, and for this ξ that is not known here. \
                     {evidence}The walk opens with {LINK_DIGITS} places, which hold for a long time but not for ever."
                ),
                "Ever fewer offsets keep the walk above 0, and they close in on the only one that may do so for ever.",
            ),
        };
        let method = "The offsets that are positive up to $N$ are one arc, from −($i$ + 1)ξ to just below 1 − ($j$ + 1)ξ \
                      modulo 2. Here $j$ is the last record high of the walk without offset that adds up to less than \
                      $N$ with the high before it, and $i$ is the like low. The proof is our own, and is not refereed.";
        let value = (Html::text("γ* = ") + exact.unwrap_or_default() + digits).within("p");
        let row = |arc: &Arc| {
            [
                vec![arc.last.to_string()],
                [&arc.below, &arc.above].map(|side| distance(side, limit.bits, 7).join("e")).to_vec(),
            ]
            .concat()
        };
        Ok(OffsetsReport {
            caption: caption.to_owned(),
            description: format!("They close in on γ = {}.", limit.decimal(12)),
            notes: Html::section("Ralston's offset", [value, Html::paragraph(&status)])
                + Html::section("The arcs", [Html::paragraph(method)]),
            table: context
                .table(|| Table::new(&["$N$", "reach below γ*", "reach above γ*"], self.arcs.done.iter().map(row))),
            progress: self.arcs.progress(),
            readout: OffsetsReadout { positive: Some(gamma), ..OffsetsReadout::default() },
            ..OffsetsReport::default()
        })
    }
}

/// The leading digits and the exponent of a distance in units of 2^−`bits`, which may be past a float's range.
fn distance(units: &UBig, bits: usize, places: usize) -> [String; 2] {
    if units.is_zero() {
        return ["0".to_owned(), "0".to_owned()];
    }
    let logarithm = log10(units) - bits as f64 * std::f64::consts::LOG10_2;
    [format!("{:.places$}", 10f64.powf(logarithm - logarithm.floor())), logarithm.floor().to_string()]
}

/// Without `limit`, it does not say what γ* is.
fn legend(picture: &mut Picture, limit: Option<&OffsetLimit>) {
    let value = |limit: &OffsetLimit| {
        let fits = |exact: &String| markup::width(exact, FONT) < picture.body.width() / 3.0;
        let exact = limit.exact.as_ref().and_then(formula::short_formula).filter(fits);
        let exact = exact.map_or(String::new(), |exact| format!(" = {exact}"));
        format!("{exact} = {}…", limit.decimal(6))
    };
    let value = limit.map(value).unwrap_or_default();
    picture.legend([
        (Swatch::Line(Ink::Record), format!("γ*{value}")),
        (Swatch::Box(ARC), "offsets positive up to $N$".to_owned()),
    ]);
}

/// Each row magnifies the arc of the row above. The first spans a whole turn, if its arc can be seen in that.
fn draw(picture: &mut Picture, limit: &OffsetLimit, arcs: &[Arc], rows: usize) {
    const LEAST_PITCH: f64 = 3.0 * FONT;
    // A low picture leaves out the first rows.
    let skipped = rows.saturating_sub((picture.body.height() / LEAST_PITCH).max(1.0) as usize).min(arcs.len() - 1);
    let name = |last: &UBig| {
        if *last < 1_000_000u32.into() {
            format!("$N$ = {}", label(last))
        } else {
            format!("$N$ ≈ {}", rough_label(last))
        }
    };
    let room = arcs.iter().map(|arc| markup::width(&name(&arc.last), FONT)).fold(0.0, f64::max) + FONT;
    let mut body = Rect { left: picture.body.left + room, ..picture.body };
    let pitch = body.height() / (rows - skipped) as f64;

    let first = &arcs[skipped];
    let margin = (&first.below + &first.above + UBig::ONE) / 2u8;
    let mut span = (&first.below + &margin, &first.above + margin);
    let mut above_row = None::<Rect>;
    for arc in &arcs[skipped..] {
        let mut row = body.take_top(pitch);
        let bar = row.take_bottom((pitch * 0.36).max(FONT / 2.0));
        let length = &span.0 + &span.1 + UBig::ONE;
        let x = |distance: IBig| bar.x(ratio(&(distance + &span.0), &length).clamp(0.0, 1.0));
        let inner = Rect { left: x(-arc.below.as_ibig()), right: x(arc.above.clone().into()), ..bar };
        if let Some(above) = above_row {
            let beam =
                [(above.left, above.bottom), (above.right, above.bottom), (bar.right, bar.top), (bar.left, bar.top)];
            picture.fill(Tint(Ink::Forward, 0.09), beam);
        }
        picture.rect(Tint(Ink::Text, 0.14), bar);
        picture.rect(ARC, inner);
        let star = x(IBig::ZERO);
        picture.line(Ink::Record, 2.0 * MEDIUM, [(star, bar.top - 4.0), (star, bar.bottom + 2.0)]);
        picture.spare_text(Ink::Text, FONT, (bar.left - FONT / 2.0, bar.centre().1), Align::Right, &name(&arc.last));
        let [digits, exponent] = distance(&(&arc.below + &arc.above), limit.bits, 1);
        let size = if exponent == "0" { digits } else { format!("{digits}×10^{{{}}}", exponent.replace('-', "−")) };
        let middle = bar.grown(-5.0 * FONT).nearest_x(inner.centre().0);
        picture.spare_label((middle, bar.top - FONT), Align::Centre, &format!("length {size}"));
        span = (arc.below.clone(), arc.above.clone());
        above_row = Some(inner);
    }
}
