//! Writing numbers for labels and captions.

use std::cmp::Ordering;

use dashu_base::UnsignedAbs;
use detwalk::limits::power_of_ten;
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

/// A size rounded to two digits: `3.2×10^{40}`.
pub(crate) fn rough_label(n: &UBig) -> String {
    const LONGEST_EXACT: usize = 6;
    let length = n.to_string().len();
    if length <= LONGEST_EXACT {
        return label(n);
    }
    let unit = power_of_ten(length - 2);
    let exponent = length - 1;
    match u8::try_from((n + &unit / 2u8) / unit).expect("two digits round to at most 100") {
        10 => format!("10^{{{exponent}}}"),
        100 => format!("10^{{{length}}}"),
        digits => format!("{}.{}×10^{{{exponent}}}", digits / 10, digits % 10),
    }
}

/// `1 term`, `2 terms`.
pub(crate) fn counted(count: impl Into<UBig>, noun: &str) -> String {
    let count = count.into();
    format!("{} {noun}{}", label(&count), if count.is_one() { "" } else { "s" })
}

/// Seven significant digits.
pub(crate) fn approximation(value: &Real) -> String {
    let Ok(float) = value.to_f64() else { return "…".to_owned() };
    let text = match float.abs() {
        size if size.is_infinite() => value.floor().map_or("…".to_owned(), |whole| signed_label(&whole)),
        size if size == 0.0 || size < 1e-20 && value.sign().is_ok_and(Ordering::is_eq) => "0".to_owned(),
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

#[test]
fn rough_sizes_are_rounded_and_single_things_are_singular() {
    let rough = |text| rough_label(&detwalk::parse_index(text).unwrap());
    assert_eq!(rough("586*10^96"), "5.9×10^{98}");
    assert_eq!(rough("584*10^96"), "5.8×10^{98}");
    assert_eq!(rough("996*10^96"), "10^{99}");
    assert_eq!(rough("104*10^96"), "10^{98}");
    assert_eq!([0u8, 1, 2].map(|count| counted(count, "term")), ["0 terms", "1 term", "2 terms"]);
    assert_eq!(approximation(&"10^-30".parse().unwrap()), "1.000000×10^{−30}");
}
