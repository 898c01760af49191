//! Writing numbers for labels and captions.

use dashu_base::UnsignedAbs;
use detwalk::{IBig, Real, UBig};

use crate::scene::link_text;

/// `1234567` as `1 234 567`, with thin spaces. Four digits stay together.
pub(crate) fn grouped(digits: &str) -> String {
    let mut text = String::new();
    for (at, digit) in digits.char_indices() {
        if digits.len() > 4 && at > 0 && (digits.len() - at).is_multiple_of(3) {
            text.push('\u{202f}');
        }
        text.push(digit);
    }
    text
}

/// An index as a label, in the markup of pictures: `10^{1000} − 500`. A long string of
/// digits loses its middle, and says how many digits it has.
pub(crate) fn label(n: &UBig) -> String {
    let mut text = String::new();
    let mut exponent = false;
    for piece in link_text(n).split_inclusive(['+', '-', '*', '^']) {
        let digits = piece.trim_end_matches(['+', '-', '*', '^']);
        text += &match digits.len() {
            _ if exponent => format!("^{{{digits}}}"),
            ..=21 => grouped(digits),
            length => format!("{}…{} ({length} digits)", &digits[..6], &digits[length - 6..]),
        };
        exponent = piece.ends_with('^');
        text += match &piece[digits.len()..] {
            "+" => " + ",
            "-" => " − ",
            "*" => "×",
            _ => "",
        };
    }
    text
}

pub(crate) fn signed_label(n: &IBig) -> String {
    let magnitude = label(&n.unsigned_abs());
    match (*n < IBig::ZERO, magnitude.contains(['+', '−'])) {
        (false, _) => magnitude,
        (true, false) => format!("−{magnitude}"),
        (true, true) => format!("−({magnitude})"),
    }
}

/// A gain or a loss, with its sign: `+3`, `0`, `−2`.
pub(crate) fn change_label(n: &IBig) -> String {
    if *n > IBig::ZERO { format!("+{}", signed_label(n)) } else { signed_label(n) }
}

/// A size to two digits: `3.2×10^{40}`.
pub(crate) fn rough_label(n: &UBig) -> String {
    let digits = n.to_string();
    match (digits.len(), &digits[..1], digits.get(1..2)) {
        (..=6, ..) | (_, _, None) => label(n),
        (length, "1", Some("0")) => format!("10^{{{}}}", length - 1),
        (length, first, Some(second)) => format!("{first}.{second}×10^{{{}}}", length - 1),
    }
}

/// Seven significant digits.
pub(crate) fn approximation(value: &Real) -> String {
    let Ok(float) = value.to_f64() else { return "…".to_owned() };
    let text = match float.abs() {
        size if size.is_infinite() => value.floor().map_or("…".to_owned(), |whole| signed_label(&whole)),
        size if size < 1e-20 => "0".to_owned(),
        size if (1e-3..1e7).contains(&size) => {
            format!("{float:.*}", 6usize.saturating_sub(size.log10().max(0.0) as usize))
        }
        _ => format!("{float:.6e}").replace('e', "×10^{") + "}",
    };
    text.replace('-', "−")
}

/// Ostrowski digits: run together, or with spaces between them if any needs two figures.
pub(crate) fn digit_string(digits: &[UBig]) -> String {
    let figures: Vec<String> = digits.iter().map(UBig::to_string).collect();
    match figures.iter().map(String::len).max() {
        None => "0".to_owned(),
        Some(1) => figures.concat(),
        Some(_) if figures.len() == 1 => format!("⟨{}⟩", figures[0]),
        Some(_) => figures.join(" "),
    }
}

/// `text` without its middle, if it has more than `most` characters.
pub(crate) fn elided(text: &str, most: usize) -> String {
    let characters: Vec<char> = text.chars().collect();
    if characters.len() <= most {
        return text.to_owned();
    }
    characters[..most / 2].iter().chain(&['…']).chain(&characters[characters.len() - most / 2..]).collect()
}

/// A count with its digits grouped.
pub(crate) fn count_label(n: usize) -> String {
    grouped(&n.to_string())
}
