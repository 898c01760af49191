//! Writing an index for a link.

use dashu_base::UnsignedAbs;
use detwalk::UBig;
use detwalk::limits::power_of_ten;

/// A run of this many zeros or nines is worth a power of ten.
const RUN: usize = 7;

/// The index in full, or through powers of ten where it has a long run of zeros or nines:
/// `10^1000-500`, `25*10^40`.
pub(crate) fn link_text(n: &UBig) -> String {
    let digits = n.to_string();
    let run = |digit: &str| digits.find(&digit.repeat(RUN));
    let Some(start) = run("0").into_iter().chain(run("9")).min() else { return digits };
    let exponent = digits.len() - start;
    let unit = power_of_ten(exponent);
    let head = (n + (&unit >> 1)) / &unit;
    let rest = n.as_ibig() - &head * unit;
    let factor = if head.is_one() { String::new() } else { format!("{head}*") };
    // The rest has no long run at its front, so one more term is usually all that it needs.
    let tail = match rest.unsigned_abs() {
        rest if rest.is_zero() => return format!("{factor}10^{exponent}"),
        rest => with_trailing_power(&rest),
    };
    let sign = if n > &(head * power_of_ten(exponent)) { '+' } else { '-' };
    format!("{factor}10^{exponent}{sign}{tail}")
}

fn with_trailing_power(n: &UBig) -> String {
    let digits = n.to_string();
    let head = digits.trim_end_matches('0');
    match digits.len() - head.len() {
        zeros if zeros < RUN => digits,
        zeros if head == "1" => format!("10^{zeros}"),
        zeros => format!("{head}*10^{zeros}"),
    }
}
