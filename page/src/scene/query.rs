//! Parameters to and from a URL's query, which may have been through mail, HTML or a tracker.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::parameters::Params;

/// `+` is escaped although it is read as a plus, because other programs would turn it into a space.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'*')
    .remove(b'/')
    .remove(b'^')
    .remove(b'(')
    .remove(b')')
    .remove(b',');

/// How many times over a link may have been encoded.
const ENCODINGS: usize = 3;

pub(crate) fn write(params: &Params) -> String {
    let pair = |(name, value): &(String, String)| format!("{name}={}", utf8_percent_encode(value, ESCAPED));
    params.iter().map(pair).collect::<Vec<_>>().join("&")
}

pub(crate) fn read(query: &str) -> Params {
    // Only the labels of marks can hold `%`, `&` or `?`. All else is decoded first and split afterwards.
    let (marks, others): (Vec<&str>, Vec<&str>) = query.split('&').partition(|pair| split(pair).0 == "marks");
    let decoded = (0..ENCODINGS).fold(others.join("&"), |text, _| decode(&text));
    let others = decoded.split(['&', '?']).filter(|pair| !pair.is_empty()).map(split);
    let others = others.map(|(name, value)| (name, value.to_owned()));
    let marks = marks.into_iter().map(split).map(|(name, value)| (name, decode_marks(value)));
    let mut params = Params::new();
    for (name, value) in others.chain(marks) {
        params.retain(|(earlier, _)| *earlier != name);
        params.push((name, value));
    }
    params
}

fn split(pair: &str) -> (String, &str) {
    let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
    (name.to_ascii_lowercase().trim_start_matches('?').trim_start_matches("amp;").trim().to_owned(), value)
}

fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

/// A bare `+` is a plus in an index, and in a label the space that a form has made of it.
fn decode_marks(value: &str) -> String {
    let mut pieces = value.split('+').map(decode);
    let first = pieces.next().unwrap_or_default();
    pieces.fold(first, |text, piece| {
        let is_in_label = text.rfind(':') > text.rfind(';');
        text + if is_in_label { " " } else { "+" } + &piece
    })
}
