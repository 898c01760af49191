//! The units of a quadratic field: the factors by which a periodic continued fraction makes its denominators grow.

use dashu_base::SquareRoot;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::{Convergents, Expansion, Real, Surd, Tail};

/// The factor by which denominators grow in the limit, over one period of partial quotients from the field of
/// √`radicand`. It is the larger eigenvalue of their matrix.
pub(crate) fn period_factor(period: impl Iterator<Item = IBig>, radicand: &UBig) -> Surd {
    let matrix = period.fold(Convergents::IDENTITY, |matrix, quotient| matrix.then(&quotient));
    let discriminant = (matrix.trace().sqr().as_ibig() - (matrix.determinant() << 2)).into_parts().1;
    let root = RBig::from_parts((discriminant * radicand).sqrt().into(), radicand << 1);
    Surd::new(&RBig::from_parts(matrix.trace(), 2u8.into()), &root, radicand)
}

/// `factor` as a power of the field's fundamental unit, or as its own first power if that unit is not found.
pub(crate) fn smallest_unit(factor: &Surd) -> (Surd, usize) {
    let as_power_of = |unit: Surd| {
        let powers = std::iter::successors(Some(unit.clone()), |power| Some(power * &unit));
        let exponent = powers.take_while(|power| power <= factor).position(|power| power == *factor)? + 1;
        Some((unit, exponent))
    };
    fundamental_unit(factor.radicand()).and_then(as_power_of).unwrap_or_else(|| (factor.clone(), 1))
}

/// The period factor of the number that generates the field's integers.
fn fundamental_unit(radicand: &UBig) -> Option<Surd> {
    let half = RBig::from_parts(IBig::ONE, 2u8.into());
    let generator = match radicand % 4u8 {
        1 => Surd::new(&half, &half, radicand),
        _ => Surd::new(&RBig::ZERO, &RBig::ONE, radicand),
    };
    let Expansion { quotients, tail } = Expansion::of(&Real::from_surd(&generator), &UBig::ONE).ok()?;
    let Tail::Repeats { from } = tail else { return None };
    Some(period_factor(quotients.into_iter().skip(from).map(IBig::from), radicand))
}
