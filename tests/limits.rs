//! Each limit of `docs/input.md` at its edge: the last input that works, and the first that is refused.

mod support;

use detwalk::{Automaton, Base, Direction, ErrorKind, Real, Result, Set, Side, Substitution, UBig, Walk};
use support::{big, index, real, walk};

#[track_caller]
fn assert_edge<I: Copy, T>(attempt: impl Fn(I) -> Result<T>, [inside, outside]: [I; 2], named: &str) {
    assert_eq!(attempt(inside).err(), None);
    let error = attempt(outside).err().expect("the input past the limit is refused");
    assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    assert!(error.to_string().contains(named), "{error}");
}

fn parse(text: String) -> Result<Real> {
    text.parse()
}

fn construct(xi: String, set: Set, base: Base) -> Result<detwalk::Construction> {
    Automaton::construct(&real(&xi), &Real::from(0), set, base)
}

#[test]
fn indices() {
    assert_edge(|n| walk("sqrt2").height(&index(n)), ["10^10001", "10^10001+1"], "10^10001");
    assert_edge(|n| walk("sqrt2").extremes(&UBig::ZERO, &index(n)), ["10^1200", "10^1200+1"], "10^1200");
    assert_edge(|n| walk("1").zeros(&index(n), 2), ["10^1200-2", "10^1200-1"], "10^1200");
    assert_edge(|n| walk("sqrt2").count_zeros(&index(n)), ["10^400", "10^400+1"], "10^400");
}

#[test]
fn heights_in_a_count_of_zeros() {
    // The walk of 1/k spans k heights, and that of 2·[0; m, m, …] soon far more than m.
    assert_eq!(walk("1/120000").count_zeros(&index("24*10^40")), Ok(index("2*10^36")));
    assert_edge(|m| walk(&format!("2*[0;({m})]")).count_zeros(&index("10^30")), [3_001, 3_000_001], "120000 heights");
}

#[test]
fn terms_in_an_answer() {
    assert_edge(|count| walk("sqrt2").values(&UBig::ZERO, count), [1_000_000, 1_000_001], "1,000,000");
    // Each of these has 400 bytes.
    assert_edge(|count| walk("2").steps(Direction::Forward, &index("2^3200"), count), [250_000, 250_001], "100 MB");
    assert_edge(|count| walk("1").records(Side::Both, count), [1_000_000, 1_000_001], "1,000,000");
}

#[test]
fn text() {
    assert_edge(|length| parse("7".repeat(length)), [20_000, 20_001], "20,000 characters");
    assert_edge(|depth| parse(format!("{}7{}", "(".repeat(depth), ")".repeat(depth))), [128, 129], "128");
}

/// Of primes, so that none is a sum of others.
fn logarithms(count: usize) -> String {
    let primes = (2u32..).filter(|&n| (2..=n.isqrt()).all(|factor| n % factor != 0));
    primes.take(count).map(|prime| format!("ln({prime})")).collect::<Vec<_>>().join("+")
}

#[test]
fn numbers() {
    assert_edge(|digits| parse(format!("10^{digits}")), [78_000, 79_000], "78,000");
    assert_edge(|digits| parse(format!("pi*10^{digits}")), [2_400, 2_500], "2,400");
    assert_edge(|terms| parse(vec!["0*10^78000"; terms].join("+")), [24, 40], "arithmetic");
    assert_edge(|count| parse(logarithms(count)), [256, 257], "256");
    assert_edge(|digits| parse(format!("[0;10^{digits}]")), [39_000, 39_500], "39,000");
}

#[test]
fn precision() {
    // The first step of this walk misses an integer by about 10^−digits.
    let near_tie = |digits: usize| Walk::parse(&format!("1-(pi/3*10^-({digits}/50))^50"), "0")?.height(&big(1));
    assert_edge(near_tie, [2_400, 2_700], "2,400 extra digits");
    assert_edge(|n| walk(&logarithms(20)).height(&index(n)), ["10^1200", "10^10000"], "so many digits");
}

#[test]
fn automata() {
    let noble = |m: usize| format!("2*[0;({m})]");
    assert_edge(|m| construct(noble(m), Set::Highs, Base::Half), [1_000, 1_001], "1000");
    assert_edge(|d| construct(format!("sqrt{d}"), Set::Backward, Base::Half), [61, 9_949], "20000 states");
    assert_edge(|d| construct(format!("sqrt({d})"), Set::Highs, Base::Half), ["9949", "10^12+39"], "2000 levels");
}

#[test]
fn substitutions() {
    assert_edge(Substitution::noble, [9, 11], "2,000,000 letters");
    assert_edge(Substitution::noble, [816, 818], "2,000,000 letters");
}
