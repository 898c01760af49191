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
            let (numerator, denominator) = term.coefficient.clone().abs().into_parts();
            match &*term.atom {
                Atom::Power(x, -1) if *x == Self::pi() => write!(f, "{numerator}/pi")?,
                atom if numerator.is_one() => write!(f, "{atom}")?,
                atom => write!(f, "{numerator}*{atom}")?,
            }
            if !denominator.is_one() {
                write!(f, "/{denominator}")?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sqrt(d) => write!(f, "sqrt({d})"),
            Self::Pi => f.write_str("pi"),
            Self::Exp(x) => write!(f, "exp({x})"),
            Self::Ln(x) => write!(f, "ln({x})"),
            Self::Cos(x) => write!(f, "cos({x})"),
            Self::Arctan(x) => write!(f, "arctan({x})"),
            Self::Root(x, degree) => write!(f, "root(({x}),{degree})"),
            Self::Power(x, -1) => write!(f, "(1/({x}))"),
            Self::Power(x, exponent) => write!(f, "({x})^{exponent}"),
            Self::Product(x, y) => write!(f, "(({x})*({y}))"),
        }
    }
}
