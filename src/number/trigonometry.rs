//! sin, cos, tan, arctan and tanh: exact where a multiple of π gives square roots, and a new atom otherwise.

use dashu_base::BitTest;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::calculator::Calculator;
use super::functions::too_large;
use super::real::{Atom, Real};
use crate::{Error, Reason, Result, limits};

/// An angle that is larger than this has whole turns taken off.
const LARGEST_ANGLE: u8 = 32;

fn fraction(top: i32, bottom: u32) -> RBig {
    RBig::from_parts(top.into(), bottom.into())
}

/// cos(`multiple`·π), if it is a sum of square roots.
fn exact_cos(multiple: &RBig) -> Option<Real> {
    let degrees = multiple * RBig::from(180);
    let degrees = degrees.is_int().then(|| (degrees.numerator() % 360i32).abs())?;
    let degrees = degrees.min(360 - degrees);
    let root = |n: u8| Real::sqrt_of_integer(n.into());
    let four_times = match degrees.min(180 - degrees) {
        0 => Real::from(4),
        15 => &root(6) + &root(2),
        30 => root(12),
        36 => &root(5) + &root(1),
        45 => root(8),
        60 => Real::from(2),
        72 => &root(5) - &root(1),
        75 => &root(6) - &root(2),
        90 => Real::from(0),
        _ => return None,
    };
    Some(four_times.scaled(&fraction(if degrees > 90 { -1 } else { 1 }, 4)))
}

impl Calculator {
    pub fn cos(&mut self, angle: &Real) -> Result<Real> {
        let multiple_of_pi = angle.as_affine_in(&Real::pi()).filter(|(rest, _)| rest.is_zero());
        if let Some(exact) = multiple_of_pi.and_then(|(_, multiple)| exact_cos(&multiple)) {
            return Ok(exact);
        }
        let size = self.magnitude(angle)?;
        if size.bit_len() > limits::INEXACT_BITS {
            return Err(too_large());
        }
        let turn = &Real::pi() + &Real::pi();
        let turns = if size > LARGEST_ANGLE.into() {
            let turns = self.quotient(angle, &turn)?;
            self.bounds(&turns, 0)?.low
        } else {
            IBig::ZERO
        };
        self.inexact(Atom::Cos(angle - &turn.scaled(&turns.into())))
    }

    pub fn sin(&mut self, angle: &Real) -> Result<Real> {
        self.cos(&(&Real::pi().halved() - angle))
    }

    /// As sin 2x/(1 + cos 2x), which is exact for π/8 and π/12 as well.
    pub fn tan(&mut self, angle: &Real) -> Result<Real> {
        if let Some((factor, Atom::Arctan(x))) = angle.as_monomial()
            && factor.is_one()
        {
            return Ok(x.clone());
        }
        let double = angle + angle;
        let top = self.sin(&double)?;
        let bottom = &self.cos(&double)? + &Real::from(1);
        if bottom.is_zero() {
            return Err(Error::new(Reason::Undefined, "The tangent of an odd multiple of π/2 is infinite."));
        }
        self.quotient(&top, &bottom)
    }

    pub fn arctan(&mut self, x: &Real) -> Result<Real> {
        /// The angles up to π/2 whose tangent is rational or quadratic, in units of π/24.
        const EXACT: [i32; 8] = [0, 2, 3, 4, 6, 8, 9, 10];
        if x.as_surd().is_some() {
            for units in EXACT.into_iter().flat_map(|units| [units, -units]) {
                let angle = Real::pi().scaled(&fraction(units, 24));
                if self.tan(&angle)? == *x {
                    return Ok(angle);
                }
            }
        }
        if self.magnitude(x)?.bit_len() > limits::INEXACT_BITS {
            return Err(too_large());
        }
        self.inexact(Atom::Arctan(x.clone()))
    }

    pub fn tanh(&mut self, x: &Real) -> Result<Real> {
        let growth = self.exp(&(x + x))?;
        let one = Real::from(1);
        self.quotient(&(&growth - &one), &(&growth + &one))
    }
}
