//! Walks that are asked for in other words than ξ and γ.

mod support;

use detwalk::unstable::{Interpretation, offered_texts};
use detwalk::{ErrorKind, Question};
use support::real;

#[test]
fn sums_terms_and_inequalities_give_their_walk() {
    for (typed, xi, gamma) in [
        ("sqrt2", "sqrt2", "0"),
        ("(-1)^floor(n*sqrt(2))", "sqrt2", "0"),
        ("(−1)^⌊n√2⌋/n", "sqrt2", "0"),
        ("(-1)^[n√2]", "sqrt2", "0"),
        ("(-1)^{[n\\sqrt{2}]}", "sqrt2", "0"),
        ("-(-1)^floor(2(k+1)/3 + e)", "2/3", "5/3+e"),
        ("(-1)^(floor(n phi) + n + 1)", "phi+1", "1"),
        ("(-1)^n", "1", "0"),
        ("a(n) = Sum_{k=1..n} (-1)^floor(k*sqrt(2)).", "sqrt2", "0"),
        ("S_n = \\sum\\limits_{j=0}^{n} (-1)^{\\left\\lfloor j\\pi \\right\\rfloor}", "pi", "-pi"),
        ("\\sum_{n=1}^\\infty \\frac{(-1)^{\\lfloor n\\sqrt2\\rfloor}}{n}", "sqrt2", "0"),
        ("Σ_{j≤n} (−1)^⌊je⌋", "e", "0"),
        ("sum(j=1, n, (-1)^floor(j*sqrt(3)))", "sqrt3", "0"),
        ("Sum[(-1)^Floor[k Sqrt[3] + 1/3], {k, 2, n}]", "sqrt3", "1/3+sqrt3"),
        ("add((-1)^floor(k*Pi), k=1..n);", "pi", "0"),
        ("sum((-1)**math.floor(k*math.sqrt(2)) for k in range(1, n+1))", "sqrt2", "0"),
        ("sum((-1)^floor(k*e), k, 1, n)", "e", "0"),
        ("sign(sin(n))", "1/pi", "0"),
        ("\\operatorname{sgn}(\\cos k)", "1/pi", "1/2"),
        ("Sign[Sin[Pi Sqrt[2] n + Pi/3]]", "sqrt2", "1/3"),
        ("sgn(sin(2pi*(n*phi + 1/8)))", "2phi", "1/4"),
        ("frac(n*sqrt2) < 1/2", "2sqrt2", "0"),
        ("{n√2} > 1/2", "2sqrt2", "1"),
        ("\\{n\\pi\\} \\le \\frac12", "2pi", "0"),
        ("n*phi mod 1 < 0.5", "2phi", "0"),
        ("a123737", "sqrt2", "0"),
        ("https://oeis.org/A049651", "phi", "1/2"),
    ] {
        let read = typed.parse().map(|question: Question| (question.xi, question.gamma));
        assert_eq!(read, Ok((real(xi), real(gamma))), "{typed}");
    }
}

#[test]
fn what_is_no_such_walk_is_told_why() {
    for (typed, kind, cause, culprit) in [
        ("(-1)^floor(n^2*sqrt2)", ErrorKind::Unsupported, "a·n + b", "n^2"),
        ("(-1)^floor(n*n)", ErrorKind::Unsupported, "a·n + b", "(n*n)"),
        ("⌊n²√2⌋ mod 1 < 1/2", ErrorKind::Unsupported, "a·n + b", "⌊n²√2⌋"),
        ("⌊n²√2⌋", ErrorKind::Unsupported, "a·n + b", "n²"),
        ("floor(n*sqrt2)", ErrorKind::Unsupported, "nor the step", "floor(n*sqrt2)"),
        ("(-1)^(n*sqrt2)", ErrorKind::Domain, "whole", "(n*sqrt2)"),
        ("(-1)^floor(n*x)", ErrorKind::Domain, "two letters", "(n*x)"),
        ("{nr} < 1/2", ErrorKind::Syntax, "not a known name", "nr"),
        ("Sum_{k|n} (-1)^floor(k*sqrt(2))", ErrorKind::Unsupported, "equal steps", "|"),
        ("sum((-1)**floor(k*sqrt(2)) for k in range(1,n) if k > 3)", ErrorKind::Unsupported, "equal steps", "if"),
        ("sum(k=1,n,(-1)^floor(n*sqrt(2)))", ErrorKind::Domain, "runs over k", "(-1)^floor(n*sqrt(2))"),
        ("(-1)^([n√2]+[n√3])", ErrorKind::Unsupported, "two unrelated angles", "(-1)^([n√2]+[n√3])"),
        ("FractionalPart[n (1-Sqrt[5])/2] < 1/2", ErrorKind::Unsupported, "negative", "[n (1-Sqrt[5])/2]"),
        ("sign(sin(pi*n/2))", ErrorKind::Unsupported, "exactly 0", "(sin(pi*n/2))"),
        ("frac(n/4) <= 1/2", ErrorKind::Unsupported, "exactly 1/2", "frac(n/4) <= 1/2"),
        ("A000045", ErrorKind::Domain, "not among", "A000045"),
        ("a(n) = [3nr]-3[nr], where r=sqrt(19)", ErrorKind::Unsupported, "three values", "[3nr]-3[nr]"),
        ("Beatty sequence: a(n) = floor(n*e).", ErrorKind::Unsupported, "grows", "floor(n*e)"),
        (
            "{k*e} < 1/7 or 1/3 < {k*e} < 3/5",
            ErrorKind::Unsupported,
            "several arcs",
            "{k*e} < 1/7 or 1/3 < {k*e} < 3/5",
        ),
        ("Parity of floor(n*r, where r = e", ErrorKind::Syntax, "not closed", "("),
        ("Complement of: floor(n*e) mod 2", ErrorKind::Syntax, "title", "Complement"),
        ("Parity of A000201", ErrorKind::Domain, "stands alone", "A000201"),
        ("{n*r} < 1/2, where r = sqrt(2) = A001622", ErrorKind::Syntax, "equal", "A001622"),
        ("{n*r} < 1/2, where r = 2s, s = r/2", ErrorKind::Syntax, "by itself", "r"),
        ("{n*e} < 1/2, where { } = floor", ErrorKind::Syntax, "no definition", "{ } = floor"),
        ("Numbers k such that {n*e} < 1/2", ErrorKind::Domain, "index is k", "{n*e} < 1/2"),
        ("(-1)^int(-n*e)", ErrorKind::Unsupported, "negative", "(-n*e)"),
        ("(-1)^floor(n*sqrtint(2))", ErrorKind::Syntax, "not a known name", "sqrtint"),
        ("sqr(2)", ErrorKind::Syntax, "Did you mean", "sqr"),
    ] {
        let error = typed.parse::<Question>().unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{typed}: {error}");
        assert_eq!(&typed[error.span().unwrap()], culprit);
    }
}

#[test]
fn each_reading_that_is_offered_can_be_read() {
    for (typed, offered) in [
        ("1 + floor(n*phi) mod 2", &["(1 + floor(n*phi)) mod 2", "1 + (floor(n*phi) mod 2)"][..]),
        ("a(n) = cos(pi*[n*sqrt(2)]) > 0.", &["a(n) = cos(pi*(n*sqrt(2))) > 0."]),
        ("sin([n+1/2]*r) > 0, r = 3", &["sin((n+1/2)*r) > 0, r = 3"]),
        ("1/2pi", &["(1/2)*pi", "1/(2*pi)"]),
    ] {
        let error = typed.parse::<Question>().unwrap_err();
        let texts: Vec<String> = offered_texts(&error, typed).into_iter().map(|(_, text)| text).collect();
        assert_eq!(texts, offered, "{error}");
        assert!(texts.iter().all(|text| text.parse::<Question>().is_ok()), "{typed}");
    }
}

#[test]
fn a_reading_is_printed_as_a_text_with_the_same_walk() {
    for typed in [
        "a(n) = [nr]-[nr-kr]-[kr], where r=sqrt(11), k=5, [ ]=floor.",
        "a(n) = 1 if {n*r} < 0.3, otherwise 0, where r = [1; (2, 3)]",
        "Numbers k such that |sin(2k)| > |cos(2k+3)|",
        "Sum_{k=0..n, k odd} -(-1)^floor(k*log_2(3))/k",
        "Parity of n + floor(n*5^(1/3))",
    ] {
        let read = Interpretation::of(typed).unwrap_or_else(|error| panic!("{typed}: {error}"));
        let printed = read.formula.unwrap().to_string();
        assert_eq!(printed.parse(), Ok(read.question), "{printed}");
    }
}

#[test]
fn numbers_are_written_tidily() {
    for (typed, written) in [("log2(3)", "ln(3)/ln(2)"), ("sqrt2*pi*sqrt3/3", "sqrt(6)*pi/3"), ("1/pi/2", "1/(2*pi)")] {
        assert_eq!(real(typed).to_string(), written);
    }
}
