//! Numbers as people type or paste them.

mod support;

use detwalk::ErrorKind::{self, Domain, Limit, Syntax};
use detwalk::{Real, UBig, parse_index};
use proptest::prelude::*;
use support::{real, seeded};

fn assert_all_mean(plain: &str, spellings: &[&str]) {
    for typed in spellings {
        assert_eq!(real(typed), real(plain), "{typed}");
    }
}

#[test]
fn spellings_of_twice_the_root_of_two() {
    assert_eq!(real("2*sqrt(2)").to_string(), "2*sqrt(2)");
    assert_all_mean(
        "2*sqrt(2)",
        &["2√2", "2sqrt2", "2 sqrt 2", "sqrt(8)", "2·√2", "\u{a0}2SQRT(2) ", "２√２", "2\u{200b}√2", "ξ = 2×√2"],
    );
    assert_all_mean(
        "2*sqrt(2)",
        &[r"2\sqrt{2}", r"$2\sqrt 2$", r"\(2\,\sqrt2\)", r"2\cdot\sqrt{2}", r"\sqrt[2]{8}", r"2^{\frac32}"],
    );
    assert_all_mean(
        "2*sqrt(2)",
        &["2 Sqrt[2]", "Power[2, 3/2]", "2*sqrt(2);", "sqrtn(64,4)", "2^(3/2)", "sqrt2sqrt2sqrt2"],
    );
    assert_all_mean("2*sqrt(2)", &["2**1.5", "2*math.sqrt(2)", "np.sqrt(8.)", "pow(2, 1.5)", "2**sympy.Rational(3,2)"]);
    assert_all_mean(
        "2*sqrt(2)",
        &["[2;(1,4)]", r"[2;\overline{1,4}]", "[2; 1̅, 4̅]", "{2, {1, 4}}", "[2, [1, 4]]", "[2;1,(4,1)]"],
    );
}

#[test]
fn spellings_of_other_numbers() {
    assert_all_mean("sqrt(2)-1", &["√2−1", "sqrt2-1", "√2 – 1", "1/(1+√2)", "sqrt(3-2sqrt2)"]);
    assert_all_mean(
        "(1+sqrt(5))/2",
        &["φ", "ϕ", "phi", r"\varphi", r"\frac{1+\sqrt5}{2}", "GoldenRatio", "[1;(1)]", r"[\overline{1}]"],
    );
    assert_all_mean("sqrt(3)/2", &["√3/2", "½√3", r"\tfrac12\sqrt3", r"\left(\sqrt{3}\right)/2"]);
    assert_all_mean("pi", &["π", "Pi", "𝜋", r"\pi", "math.pi", "pi+e-e", "exp(ln(pi))"]);
    assert_all_mean("2*e", &["2e", "2 E", "2exp(1)", r"2\mathrm{e}"]);
    assert_all_mean("cbrt(2)", &["2^(1/3)", "∛2", r"\sqrt[3]{2}", "Surd[2,3]", "-cbrt(-2)"]);
    assert_all_mean(
        "3/2",
        &["1.5", "1,5", "1{,}5", "[1;2]", "[1,2]", "15e-01", "1.500", "1.5e0", ".75*2", "cbrt(3)^3/2", "3*2⁻¹"],
    );
    assert_all_mean("-4", &["-2^2", "-(2)^(1)^5*2"]);
    assert_all_mean("2469/2", &["1,234.5", "1.234,5", "1 234,5", "1234.500 000"]);
}

#[test]
fn logarithms_with_a_base() {
    let mathematica = ["Log[2,3]", "Log[2, 3]", "log[2,3]", "Log2[3]", "[Log[2,3]]"];
    let python_and_sage =
        ["math.log(3,2)", "sympy.log(3, 2)", "np.log2(3)", "log(3, 2)", "log(3, base=2)", "log(3.0,2)"];
    let maple = ["log[2](3)", "log[2] (3)", "log2(3)"];
    let latex = [r"\log_2 3", r"\log_23", r"\log_{2}\left(3\right)", "log_2(3)", "log₂3", "log₂(3)"];
    assert_all_mean("ln(3)/ln(2)", &[&mathematica[..], &python_and_sage, &maple, &latex].concat());
    assert_all_mean("ln(2)/ln(10)", &["log10(2)", "Log10[2]", r"\log_{10}2", r"\log_10 2", "log_10 2", "log(2;10)"]);
    assert_all_mean("ln(300)/ln(2)", &["log_2 300"]);
    assert_all_mean("ln(3)/ln(pi)", &["log(3,pi)", r"\log_\pi 3", "Log[Pi,3]"]);
    assert_all_mean("ln(3)/ln(5/2)", &["log_2.5 3", "Log[2.5,3]", "log[2.5](3)"]);
    assert_all_mean("-3", &["log2(1/8)", "Log[10, 0.001]"]);
    assert_all_mean("ln(2)", &["log2", "log 2", "Log[2]", "Log[2](3)/3", "log_e 2"]);
}

#[test]
fn a_comma_is_decimal_only_where_no_list_can_stand() {
    assert_all_mean("ln(2.3)", &["ln(2,3)", "[ln(2,3)]", r"\log(2{,}3)"]);
    assert_all_mean("3/2", &["sqrt(2,25)", "(1,5)", r"\frac{4,5}{3}", "[sqrt(2,25)]", "pow(sqrt(2,25),1)"]);
    assert_all_mean("cbrt(2)", &["root[3](2)", "sqrt[3]{2}"]);
    assert_all_mean("2sqrt3", &["Sqrt[3](2)", "Sqrt[3] (2)"]);
    assert_all_mean("phi", &["[(1)]", "{{1,1}}"]);
    assert_all_mean("1/2", &["frac{1}{2}", "frac12"]);
}

#[test]
fn whole_and_fractional_parts() {
    assert_all_mean(
        "sqrt2-1",
        &[r"\{\sqrt2\}", r"\left\{\sqrt{2}\right\}", "frac(sqrt2)", "FractionalPart[Sqrt[2]]", "√2-⌊√2⌋"],
    );
    assert_all_mean("3", &["floor(pi)", "Floor[Pi]", r"\lfloor\pi\rfloor", "math.floor(pi)"]);
    assert_all_mean("4-pi", &[r"\{-\pi\}"]);
    assert_all_mean("3-pi", &["FractionalPart[-Pi]"]);
    assert_all_mean("sqrt2", &["{√2}", "[√2]"]);
}

#[test]
fn assignments_and_maxima() {
    assert_all_mean("sqrt2", &["r = Sqrt[2];", "x := sqrt(2);", "α=√2", r"\theta_{1} = \sqrt2", "x <- sqrt(2)"]);
    assert_all_mean("pi", &[r"\alpha = \pi", "%pi", "eta:%pi$", "phi: %pi;"]);
    assert_all_mean("e+phi", &["%e+%phi"]);
}

#[test]
fn trigonometry_is_exact_where_square_roots_allow() {
    assert_all_mean("phi", &["2cos(pi/5)", r"2\cos\frac{\pi}{5}", "2 Sin[3 Pi/10]", "-2cos(104pi/5)", "1+2sin(pi/10)"]);
    assert_all_mean("sqrt2-1", &["tan(pi/8)", "-tan(7pi/8)", "tan(arctan(sqrt2))-1", "2sin(pi/4)+cos(pi)+sin(0)"]);
    assert_all_mean("2-sqrt3", &["tan(pi/12)", "4sin(pi/12)^2", "2-tan(pi/3)"]);
    assert_all_mean("pi", &["4 arctan(1)", "4*math.atan(1)", "-3ArcTan[-Sqrt[3]]", "8atan(sqrt2-1)+atan(0)"]);
    assert_all_mean("2(e-1)/(e+1)", &["2tanh(1/2)"]);
}

#[test]
fn spellings_of_an_index() {
    for typed in [
        "1e6",
        "1E+6",
        "10^6",
        "10**6",
        "10^{6}",
        "10⁶",
        "1*^6",
        "1,000,000",
        "1.000.000",
        "1 000 000",
        "1\u{202f}000\u{202f}000",
    ] {
        assert_eq!(parse_index(typed), Ok(UBig::from(1_000_000u32)), "{typed}");
    }
    for typed in ["1_000", "1'000", "1,000", r"1\,000", "10^3+1-1", "n = 1000", "2.5*400"] {
        assert_eq!(parse_index(typed), Ok(UBig::from(1000u32)), "{typed}");
    }
}

fn assert_refused(error: Option<detwalk::Error>, typed: &str, kind: ErrorKind, at: &str, says: &[&str]) {
    let error = error.unwrap_or_else(|| panic!("{typed} was accepted"));
    assert_eq!((error.kind(), &typed[error.span().unwrap()]), (kind, at), "{typed}: {error}");
    assert!(says.iter().all(|words| error.to_string().contains(words)), "{typed}: {error}");
}

#[test]
fn a_refusal_names_its_cause_and_its_place() {
    for (typed, kind, at, says) in [
        ("", Syntax, "", "empty"),
        ("sqr(2)", Syntax, "sqr", "“sqrt”"),
        ("(1+2", Syntax, "(", "not closed"),
        ("1+2)", Syntax, ")", "closes nothing"),
        ("2 3", Syntax, "3", "missing"),
        ("√2+", Syntax, "+", "must follow"),
        ("2<b>", Syntax, "<", "no meaning"),
        ("[1;2,2,...]", Syntax, "...", "period"),
        ("0.333…", Syntax, "0.333…", "not exact"),
        ("1.2.3", Syntax, "1.2.3", "grouped"),
        ("1+sqrt(-1)", Domain, "sqrt(-1)", "negative"),
        ("1/0", Domain, "0", "zero"),
        ("1/(π-π)", Domain, "(π-π)", "zero"),
        ("ln(0)", Domain, "ln(0)", "positive"),
        ("[1;0]", Domain, "0", "positive"),
        ("tau", Syntax, "tau", "2pi or phi"),
        ("2x = 1", Syntax, "x", "not a known name"),
        ("pi:2", Syntax, ":", "no meaning"),
        ("math.gamma(2)", Syntax, "gamma", "not a known name"),
        ("log(1, 2, 3)", Syntax, "log", "two numbers"),
        ("ArcTan[1, 2]", Syntax, ",", "cannot stand"),
        (r"\{1,5\}", Syntax, ",", "cannot stand"),
        ("log(2, 1)", Domain, "log(2, 1)", "base"),
        ("tan(pi/2)", Domain, "tan(pi/2)", "infinite"),
        ("cos(10^3000)", Limit, "cos(10^3000)", "too large"),
        ("9^9^9^9", Limit, "9^9^9", "too large"),
        ("exp(10^9)", Limit, "exp(10^9)", "too large"),
        ("1/(ln(pi^2)-2ln(pi))", Limit, "(ln(pi^2)-2ln(pi))", "Cannot certify"),
    ] {
        assert_refused(typed.parse::<Real>().err(), typed, kind, at, &[says]);
    }
    for (typed, kind, at, says) in
        [("-1", Domain, "-1", "negative"), ("2.5", Domain, "2.5", "whole"), ("10^10^10", Limit, "10^10^10", "large")]
    {
        assert_refused(parse_index(typed).err(), typed, kind, at, &[says]);
    }
}

#[test]
fn ambiguous_text_gets_both_readings() {
    for (typed, readings) in [
        ("1/2sqrt2", ["(1/2)*sqrt2", "1/(2*sqrt2)"]),
        ("√2π", ["(√2)*π", "√(2*π)"]),
        ("e^2pi", ["(e^2)*pi", "e^(2*pi)"]),
        ("log(3,2)", ["log(3, 2)", "ln(3.2)"]),
        ("sqrt[3](2)", ["root(2, 3)", "sqrt(3)*(2)"]),
        ("arctan(1,2)", ["arctan(1.2)", "quotient"]),
        ("frac(1,2)", ["frac(1.2)", "(1)/(2)"]),
        ("frac(-pi)", ["x-floor(x)", "-frac(-x)"]),
        ("1,414", ["1414", "1.414"]),
        ("2e-1", ["2*10^(-1)", "2*e-1"]),
        ("1½", ["1+1/2", "1*1/2"]),
        ("0.1(6)", ["repeating", "product"]),
    ] {
        assert_refused(typed.parse::<Real>().err(), typed, Syntax, typed, &readings);
    }
    assert_refused("2*{1,5}".parse::<Real>().err(), "2*{1,5}", Syntax, "{1,5}", &["(1.5)", "[1; 5]"]);
    assert_refused("cos pi/5".parse::<Real>().err(), "cos pi/5", Syntax, "cos pi/", &["(cos pi)/", "cos(pi/"]);
    assert_refused(parse_index("1.000").err(), "1.000", Syntax, "1.000", &["1000", "1.000"]);
}

#[test]
fn long_and_deep_text_is_read_up_to_the_limits() {
    assert_eq!(real(&format!("0{}", "+1".repeat(9_999))), Real::from(9_999));
    assert_eq!(real(&format!("{}7{}", "(".repeat(100), ")".repeat(100))), Real::from(7));
    assert!(!real(&format!("{}1{}", "sqrt(1+".repeat(100), ")".repeat(100))).is_rational());
    for text in [
        "1".repeat(20_001),
        "(".repeat(5_000),
        "-".repeat(5_000),
        "2^".repeat(5_000),
        "√".repeat(5_000),
        "π*".repeat(5_000) + "1",
    ] {
        assert_eq!(text.parse::<Real>().unwrap_err().kind(), Limit);
    }
}

#[test]
fn a_huge_inexact_power_is_sized_up_without_its_digits() {
    // Found by fuzzing: all their digits would take seconds.
    assert_eq!(parse_index("{ee}^2001").unwrap_err().kind(), Domain);
    for text in ["{ee}^6001", "1e40152log40150", "11^-311^-884^-884^-6398", "311,4^40.841^1e4"] {
        assert_eq!(text.parse::<Real>().unwrap_err().kind(), Limit, "{text}");
    }
}

#[test]
fn a_float_has_its_leading_digits_at_any_size() {
    for (text, expected) in [("sqrt2", 2f64.sqrt()), ("-pi/10^200", -std::f64::consts::PI / 1e200), ("e-e", 0.0)] {
        assert!((real(text).to_f64().unwrap() - expected).abs() <= expected.abs() * 1e-15, "{text}");
    }
    assert_eq!(real("-10^400").to_f64(), Ok(f64::NEG_INFINITY));
    assert_eq!(Real::fraction(1, 0).unwrap_err().kind(), Domain);
}

fn formula() -> impl Strategy<Value = String> {
    "[1-9][0-9]?|pi|e|phi|[0-9]\\.[0-9]".prop_recursive(4, 16, 2, |part| {
        prop_oneof![
            (part.clone(), "[-+*/]", part.clone()).prop_map(|(a, sign, b)| format!("({a}){sign}({b})")),
            ("sqrt|cbrt|ln|-|sin|tan|arctan|tanh|log2", part.clone()).prop_map(|(name, x)| format!("{name}({x})")),
            (part, -3..=3).prop_map(|(x, power)| format!("({x})^({power})")),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_printed_number_reads_back(text in formula()) {
        let Ok(number) = text.parse::<Real>() else { return Err(TestCaseError::reject("outside a domain")) };
        prop_assert_eq!(real(&number.to_string()), number);
    }

    #[test]
    fn a_span_lies_in_the_text(text in r"([0-9 .,;e√π²½̅^*/+(){}\[\]-]|sqrt|ln|log|_|frac|base=|root|pow|\\frac|\\sqrt|\\overline){0,12}") {
        if let Err(error) = text.parse::<Real>() {
            prop_assert!(error.span().and_then(|span| text.get(span)).is_some());
        }
    }
}
