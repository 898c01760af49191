//! Tick labels that stay short at any size: where the ticks share many digits, the axis names a
//! common base and the ticks show offsets from it.

use dashu_base::{DivEuclid, UnsignedAbs};
use detwalk::limits::power_of_ten;
use detwalk::{IBig, UBig};

use crate::picture::FONT;
use crate::scale::{log10, ratio};
use crate::scene::Window;
use crate::text::markup;
use crate::text::numbers::{grouped, label};

#[derive(Clone, Debug)]
pub(crate) struct Ticks {
    pub marks: Vec<(IBig, String)>,
    /// What has been subtracted from every label.
    pub base: IBig,
}

/// Numbers with up to this many digits are written out.
const PLAIN_DIGITS: usize = 7;
/// Ticks that need more digits than this to tell them apart are shown as offsets from a base.
const DISTINCT_DIGITS: usize = 4;
const MOST_TICKS: u8 = 50;
/// Between the labels of two ticks, or an eighth of a short axis.
const LABEL_GAP: f64 = 42.0;

impl Ticks {
    /// Round numbers in `from..=to`, on an axis of `room` pixels where a label needs `extent` of them.
    /// The labels count in units of 10^−decimals.
    pub fn linear(from: &IBig, to: &IBig, decimals: usize, room: f64, extent: impl Fn(&str) -> f64) -> Self {
        let span = (to - from).unsigned_abs().max(UBig::ONE);
        let finest = (&span / MOST_TICKS).max(UBig::ONE).ilog(&10u8.into());
        let steps = (finest..).flat_map(|exponent| [1u8, 2, 5].map(|factor| (factor, exponent)));
        let mut spaced = steps.filter_map(|(factor, exponent)| {
            let spacing = ratio(&(power_of_ten(exponent) * factor).into(), &span) * room.max(1.0);
            let ticks = (spacing >= extent("0")).then(|| Self::every(factor, exponent, from, to, decimals))?;
            ticks.marks.iter().all(|(_, text)| extent(text) <= spacing).then_some(ticks)
        });
        spaced.next().expect("a wide enough step leaves room for any label")
    }

    /// The multiples of `factor`·10^`exponent`.
    fn every(factor: u8, exponent: usize, from: &IBig, to: &IBig, decimals: usize) -> Self {
        let unit = IBig::from(power_of_ten(exponent));
        let step = &unit * factor;
        let first = -(-from).div_euclid(&step) * factor;
        let last = to.div_euclid(&step) * factor;
        let units: Vec<IBig> =
            std::iter::successors(Some(first), |tick| Some(tick + factor)).take_while(|tick| *tick <= last).collect();

        let digits = |n: &IBig| n.unsigned_abs().max(UBig::ONE).ilog(&10u8.into()) + 1;
        let longest = units.first().into_iter().chain(units.last()).map(digits).max().unwrap_or(1);
        let needs_base = longest > DISTINCT_DIGITS && longest + exponent > PLAIN_DIGITS + decimals;
        let roundest = |tick: &&IBig| tick.unsigned_abs().remove(&10u8.into());
        let base = units.iter().filter(|_| needs_base).max_by_key(roundest).cloned().unwrap_or_default();

        let offsets: Vec<i64> = units.iter().map(|tick| i64::try_from(tick - &base).expect("ticks are few")).collect();
        let leading = offsets.iter().map(|offset| offset.unsigned_abs().max(1).ilog10() as usize).max().unwrap_or(0);
        let text = |offset: i64| {
            let sign = if offset < 0 {
                "−"
            } else if needs_base && offset > 0 {
                "+"
            } else {
                ""
            };
            let size = offset.unsigned_abs();
            if size == 0 {
                "0".to_owned()
            } else if leading + exponent < PLAIN_DIGITS + decimals {
                format!("{sign}{}", decimal(size * 10u64.pow(exponent as u32), decimals))
            } else {
                let own = size.ilog10() as usize;
                let power = format!("10^{{{}}}", own + exponent - decimals);
                match decimal(size, own).as_str() {
                    "1" => format!("{sign}{power}"),
                    mantissa => format!("{sign}{mantissa}×{power}"),
                }
            }
        };
        Self {
            marks: units.iter().map(|tick| tick * &unit).zip(offsets.into_iter().map(text)).collect(),
            base: base * unit,
        }
    }

    pub fn of_window(window: &Window, room: f64) -> Self {
        let extent = |text: &str| markup::width(text, FONT) + LABEL_GAP.min(room / 8.0);
        let decades = window.log_span().unwrap_or(0.0) / std::f64::consts::LN_10;
        if decades < 2.0 {
            return Self::linear(window.first().as_ibig(), window.to.as_ibig(), 0, room, extent);
        }
        let [first, last] = [&window.first(), &window.to].map(log10);
        let exponents = Self::linear(&(first as u64).into(), &(last as u64 + 1).into(), 0, room, |text| {
            extent(&format!("10^{{{text}}}"))
        });
        let power = |(exponent, _): (IBig, String)| {
            let exponent = usize::try_from(exponent).ok()?;
            let text =
                if exponent < 2 { 10usize.pow(exponent as u32).to_string() } else { format!("10^{{{exponent}}}") };
            Some(power_of_ten(exponent)).filter(|n| window.holds(n)).map(|n| (n.into(), text))
        };
        Self { marks: exponents.marks.into_iter().filter_map(power).collect(), base: IBig::ZERO }
    }

    /// The name of the axis, less the base: `n − 10^1000`.
    pub fn title(&self, name: &str) -> String {
        if self.base.is_zero() {
            return name.to_owned();
        }
        let sign = if self.base > IBig::ZERO { '−' } else { '+' };
        let base = label(&(&self.base).unsigned_abs());
        if base.contains(['+', '−']) { format!("{name} {sign} ({base})") } else { format!("{name} {sign} {base}") }
    }
}

/// `n`·10^−decimals, without trailing zeros.
fn decimal(n: u64, decimals: usize) -> String {
    let digits = format!("{n:0>width$}", width = decimals + 1);
    let (whole, fraction) = digits.split_at(digits.len() - decimals);
    match fraction.trim_end_matches('0') {
        "" => grouped(whole),
        fraction => format!("{}.{fraction}", grouped(whole)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn axis(from: &str, to: &str) -> (String, Vec<String>) {
        let [from, to] = [from, to].map(|end| detwalk::parse_index(end).unwrap());
        let ticks = Ticks::of_window(&Window::linear(from, to), 400.0);
        (ticks.title("n"), ticks.marks.into_iter().map(|(_, text)| text).collect())
    }

    #[test]
    fn labels_stay_short_at_any_size() {
        assert_eq!(axis("0", "250"), ("n".into(), ["0", "50", "100", "150", "200", "250"].map(String::from).into()));
        assert_eq!(axis("0", "10^1000").1, ["0", "5×10^{999}", "10^{1000}"]);
        let (title, labels) = axis("10^1000-500", "10^1000");
        assert_eq!((title.as_str(), &labels[..2]), ("n − 10^{1000}", &["−500".to_owned(), "−400".to_owned()][..]));
    }
}
