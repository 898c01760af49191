//! A [`Real`] as a formula that parses back to the same value.

use std::fmt;

use dashu_base::Abs;
use dashu_ratio::RBig;

use super::real::{Atom, Real};

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // (1+sqrt(5))/2 reads better than 1/2+sqrt(5)/2.
        let shared = self.constant.denominator();
        if !shared.is_one() && self.is_quadratic() && self.terms[0].coefficient.denominator() == shared {
            return write!(f, "({})/{shared}", self.scaled(&shared.clone().into()));
        }
        // And sqrt(2)-1 better than -1+sqrt(2).
        if self.constant < RBig::ZERO && self.terms.first().is_some_and(|term| term.coefficient > RBig::ZERO) {
            return write!(f, "{}{}", self - &Self::rational(self.constant.clone()), self.constant);
        }
        let mut first = self.constant.is_zero() && !self.terms.is_empty();
        if !first {
            write!(f, "{}", self.constant)?;
        }
        for term in &self.terms {
            match (term.coefficient < RBig::ZERO, std::mem::take(&mut first)) {
                (true, _) => f.write_str("-")?,
                (false, false) => f.write_str("+")?,
                (false, true) => {}
            }
            f.write_str(&unsigned_term(&term.coefficient.clone().abs(), &term.atom))?;
        }
        Ok(())
    }
}

/// As one fraction, such as `3*ln(3)/(2*ln(2))`.
fn unsigned_term(coefficient: &RBig, atom: &Atom) -> String {
    let whole = |number: String| (number != "1").then_some(number);
    let mut above = Vec::from_iter(whole(coefficient.numerator().to_string()));
    let mut below = Vec::from_iter(whole(coefficient.denominator().to_string()));
    match atom {
        Atom::Power(x, -1) => below.push(factor(x)),
        Atom::Product(..) => {
            for part in atom.factors() {
                match part.as_monomial() {
                    Some((coefficient, Atom::Power(x, -1))) if coefficient.is_one() => below.push(factor(x)),
                    _ => above.push(factor(part)),
                }
            }
        }
        _ => above.push(atom.to_string()),
    }
    let above = if above.is_empty() { "1".to_owned() } else { above.join("*") };
    match &below[..] {
        [] => above,
        [only] => format!("{above}/{only}"),
        _ => format!("{above}/({})", below.join("*")),
    }
}

/// In brackets, unless it is a single name or call.
fn factor(x: &Real) -> String {
    match x.as_monomial() {
        Some((_, Atom::Product(..) | Atom::Power(..))) | None => format!("({x})"),
        Some((coefficient, atom)) if coefficient.is_one() => atom.to_string(),
        Some(_) => format!("({x})"),
    }
}

impl fmt::Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sqrt(d) => write!(f, "sqrt({d})"),
            Self::Pi => f.write_str("pi"),
            Self::Exp(x) if *x == Real::from(1) => f.write_str("e"),
            Self::Exp(x) => write!(f, "exp({x})"),
            Self::Ln(x) => write!(f, "ln({x})"),
            Self::Cos(x) => write!(f, "cos({x})"),
            Self::Arctan(x) => write!(f, "arctan({x})"),
            Self::Root(x, 2) => write!(f, "sqrt({x})"),
            Self::Root(x, 3) => write!(f, "cbrt({x})"),
            Self::Root(x, degree) => write!(f, "root({x}, {degree})"),
            Self::Power(_, -1) | Self::Product(..) => f.write_str(&unsigned_term(&RBig::ONE, self)),
            Self::Power(x, exponent) if *exponent < 0 => write!(f, "{}^({exponent})", factor(x)),
            Self::Power(x, exponent) => write!(f, "{}^{exponent}", factor(x)),
        }
    }
}
