//! A PARI/GP program that defines a(n), for the draft of an entry.

use crate::notation::Math;
use crate::oeis::Listed;
use crate::{GeneratingFunction, Question, Real};

pub(super) fn from_series(function: &GeneratingFunction) -> String {
    format!(
        "a(n) = polcoef(({})/({}) + O(x^(n+1)), n);",
        Math::polynomial(&function.numerator).text(),
        Math::polynomial(&function.denominator).text()
    )
}

/// It takes the steps one by one, and so owes nothing to the methods that made the data.
pub(super) fn by_steps(question: &Question, listed: Listed) -> String {
    let Question { xi, gamma, length } = question;
    let numbers = [xi, gamma, length];
    let roots: Vec<_> =
        numbers.iter().filter(|x| !x.is_rational()).map(|x| x.as_surd().map(|surd| surd.radicand().clone())).collect();
    // Within one quadratic field PARI decides every floor exactly.
    let exact_root =
        roots.first().cloned().flatten().filter(|first| roots.iter().all(|root| root.as_ref() == Some(first)));
    let written = |x: &Real| {
        let text = Math::from(x).text().replace("arctan", "atan");
        exact_root
            .as_ref()
            .map_or(text.clone(), |d| text.replace(&format!("sqrt({d})"), &format!("quadgen({})", d * 4u8)))
    };
    let [xi, gamma, length] = numbers.map(written);
    let place = if question.gamma.is_zero() { format!("k*({xi})") } else { format!("k*({xi}) + ({gamma})") };
    let visit = match question.is_walk() {
        true => format!("f(k) = 1 - floor({place})%2;"),
        false => format!("f(k) = my(t = ({place})/2); floor(t) - floor(t - ({length}));"),
    };
    let nth = |name: &str, condition: &str| {
        format!("{name}(n) = my(k = 0, v = 0); while(n > 0, k++; v += f(k); if({condition}, n--)); k;")
    };
    let record = |update: &str| {
        format!("a(n) = my(k = 0, s = 0, lo = 0, hi = 0); while(n > 0, k++; s += 2*f(k) - 1; {update}); k;")
    };
    let [high, low] = ["if(s > hi, hi = s; n--)", "if(s < lo, lo = s; n--)"];
    let [forward, backward] = [nth("p", "f(k)"), nth("q", "!f(k)")];
    let terms = match listed {
        Listed::Forward => nth("a", "f(k)"),
        Listed::Backward => nth("a", "!f(k)"),
        Listed::Difference => format!("{forward}\n{backward}\na(n) = q(n) - p(n);"),
        Listed::ForwardExcess => format!("{forward}\na(n) = p(n) - 2*n;"),
        Listed::BackwardExcess => format!("{backward}\na(n) = q(n) - 2*n;"),
        Listed::Heights | Listed::Series => "a(n) = sum(k = 1, n, 2*f(k) - 1);".to_owned(),
        Listed::Records => record(&format!("{high}; {low}")),
        Listed::Highs => record(high),
        Listed::Lows => record(low),
        Listed::Zeros => nth("a", &format!("v == k*({length})")),
        Listed::Positive => nth("a", &format!("v > floor(k*({length}))")),
        Listed::Negative => nth("a", &format!("v < -floor(-k*({length}))")),
    };
    format!("{visit}\n{terms}")
}
