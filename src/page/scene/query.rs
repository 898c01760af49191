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

/// No written value holds `%`, `&` or `?`, so decoding first and splitting afterwards loses nothing.
pub(crate) fn read(query: &str) -> Params {
    let decode = |text: String, _| percent_decode_str(&text).decode_utf8_lossy().into_owned();
    let decoded = (0..ENCODINGS).fold(query.to_owned(), decode);
    let mut params = Params::new();
    for pair in decoded.split(['&', '?']).filter(|pair| !pair.is_empty()) {
        let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
        let name = name.to_ascii_lowercase().trim_start_matches("amp;").trim().to_owned();
        params.retain(|(earlier, _)| *earlier != name);
        params.push((name, value.to_owned()));
    }
    params
}
