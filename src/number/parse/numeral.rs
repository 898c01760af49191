//! One numeral: grouped digits, a decimal point or comma, and an exponent.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Expected;
use super::characters::Character;
use crate::limits::{self, power_of_ten};
use crate::{Error, Reason, Result};

/// The digits before and after the decimal mark, and the power of ten.
#[derive(Clone, Debug, Default)]
pub struct Numeral {
    pub whole: String,
    pub fraction: String,
    pub exponent: isize,
}

impl Numeral {
    pub(super) fn integer(digits: impl Into<String>) -> Self {
        Self { whole: digits.into(), ..Self::default() }
    }

    pub(super) fn value(&self) -> RBig {
        let digits: UBig = format!("{}{}", self.whole, self.fraction).parse().expect("a numeral has digits");
        match self.exponent - self.fraction.len().cast_signed() {
            shift @ 0.. => (digits * power_of_ten(shift.unsigned_abs())).into(),
            shift => RBig::from_parts(IBig::from(digits), power_of_ten(shift.unsigned_abs())),
        }
    }
}

/// A run of digits and the mark before it.
struct Group {
    mark: char,
    digits: String,
}

/// Reads the numeral at the start of `text`, and says how many characters it took.
/// In a list, commas separate and spaces do not group.
pub(super) fn scan(text: &[Character], expected: Expected, in_list: bool) -> Result<(Numeral, usize)> {
    let digits_at =
        |at: usize| -> String { text.iter().skip(at).map(|c| c.plain).take_while(char::is_ascii_digit).collect() };
    let plain = |at: usize| text.get(at).map_or('\0', |c| c.plain);
    let mut groups = vec![Group { mark: '\0', digits: digits_at(0) }];
    let mut length = groups[0].digits.len();
    loop {
        let mark = plain(length);
        let digits = digits_at(length + 1);
        let after_point = groups.iter().any(|group| group.mark == '.');
        let joins = match mark {
            _ if is_precision_mark(text, length) => false,
            '.' | '_' | '\'' => true,
            ',' => !in_list,
            ' ' => !in_list && (digits.len() == 3 || after_point && groups[groups.len() - 1].digits.len() >= 3),
            _ => false,
        };
        if !joins || digits.is_empty() {
            break;
        }
        length += 1 + digits.len();
        groups.push(Group { mark, digits });
    }
    let span = |length: usize| text[0].span.start..text[length - 1].span.end;
    let mut numeral = interpret(&groups, expected).map_err(|error| error.at(span(length)))?;

    // Python and PARI allow `2.`, but `2.(3)` would be a repeating decimal.
    if plain(length) == '.' && groups.len() == 1 && !matches!(plain(length + 1), '(' | '.') {
        length += 1;
    }
    if !numeral.fraction.is_empty() && matches!(plain(length), '…' | '\u{305}') {
        let message = "A decimal that goes on is not exact. Type a fraction or a formula, or leave the dots out.";
        return Err(Error::syntax(message).at(span(length + 1)));
    }
    let bracketed = digits_at(length + 1);
    if !numeral.fraction.is_empty() && plain(length) == '(' && plain(length + 1 + bracketed.len()) == ')' {
        let message = "This may be a repeating decimal or a product. Type a fraction, or put * before the bracket.";
        return Err(Error::syntax(message).at(span(length + 2 + bracketed.len())));
    }

    length += precision_mark(text, length);
    let marker = match (plain(length), plain(length + 1)) {
        ('e', _) => 1,
        ('*', '^') => 2,
        // gp puts a space before its exponent.
        (' ', 'e') if !numeral.fraction.is_empty() => 2,
        _ => return Ok((numeral, length)),
    };
    let is_spaced_e = plain(length) == ' ' && text[length + 1].typed != 'E';
    let sign = Some(plain(length + marker)).filter(|sign| matches!(sign, '+' | '-'));
    let start = length + marker + usize::from(sign.is_some());
    let exponent = digits_at(start);
    if exponent.is_empty() {
        return Ok((numeral, length));
    }
    length = start + exponent.len();
    if is_spaced_e {
        let decimal = format!("{}.{}", numeral.whole, numeral.fraction);
        let sign = sign.unwrap_or('*');
        let scientific = format!("{decimal}e{}{exponent}", if sign == '-' { "-" } else { "" });
        return Err(Error::ambiguous(&scientific, &format!("{decimal}*e{sign}{exponent}")).at(span(length)));
    }
    let could_be_euler =
        expected != Expected::Index && marker == 1 && numeral.fraction.is_empty() && numeral.whole != "1";
    if let Some(sign) = sign.filter(|_| could_be_euler && exponent.len() == 1) {
        let whole = &numeral.whole;
        let error = Error::ambiguous(&format!("{whole}*10^({sign}{exponent})"), &format!("{whole}*e{sign}{exponent}"));
        return Err(error.at(span(length)));
    }
    let size = exponent.parse::<isize>().ok().filter(|size| size.unsigned_abs() <= limits::NUMBER_BITS * 3 / 10);
    let size = size.ok_or_else(|| {
        Error::new(Reason::NumberLimit, "This number is past the limit of about 78,000 digits.").at(span(length))
    })?;
    numeral.exponent = if sign == Some('-') { -size } else { size };
    Ok((numeral, length))
}

fn is_precision_mark(text: &[Character], at: usize) -> bool {
    text.get(at).is_some_and(|c| c.typed == '`')
}

/// The length of what Mathematica writes after a decimal to say how many of its digits count, as in ``0.618`10.``.
fn precision_mark(text: &[Character], at: usize) -> usize {
    let marks = (at..).take_while(|&at| is_precision_mark(text, at)).count();
    let precision = text[at + marks..].iter().take_while(|c| c.plain.is_ascii_digit() || c.plain == '.');
    if marks == 0 { 0 } else { marks + precision.count() }
}

/// Decides which mark, if any, is the decimal one.
fn interpret(groups: &[Group], expected: Expected) -> Result<Numeral> {
    let join = |groups: &[Group]| groups.iter().map(|group| group.digits.as_str()).collect::<String>();
    let is_grouping = |groups: &[Group]| match groups {
        [_] => true,
        _ if groups[1..].iter().all(|group| group.mark == '_') => true,
        [first, rest @ ..] => {
            (1..=3).contains(&first.digits.len())
                && !first.digits.starts_with('0')
                && rest.iter().all(|group| group.digits.len() == 3 && group.mark == rest[0].mark)
        }
        [] => false,
    };
    let is_point = |group: &Group| matches!(group.mark, '.' | ',');
    let as_decimal = groups
        .iter()
        .rposition(is_point)
        .filter(|&at| is_grouping(&groups[..at]) && groups[..at].iter().all(|group| group.mark != groups[at].mark));
    let decimal = |at: usize| Numeral { whole: join(&groups[..at]), fraction: join(&groups[at..]), exponent: 0 };
    match (is_grouping(groups), as_decimal) {
        (true, None) => Ok(Numeral::integer(join(groups))),
        (false, Some(at)) => Ok(decimal(at)),
        (false, None) => Err(Error::syntax("Digits are grouped in threes, with one decimal point at most.")),
        (true, Some(at)) => match (expected, groups[at].mark) {
            (Expected::Real | Expected::Question, '.') => Ok(decimal(at)),
            (Expected::Index, ',') => Ok(Numeral::integer(join(groups))),
            _ => {
                let Numeral { whole, fraction, .. } = decimal(at);
                Err(Error::ambiguous(&format!("{whole}{fraction}"), &format!("the decimal {whole}.{fraction}0")))
            }
        },
    }
}
