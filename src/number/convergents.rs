//! The matrix of a continued fraction.

use dashu_int::IBig;

/// The last two convergents of some partial quotients. They give the map
/// x ↦ [quotients…, x] = (p·x + p_before)/(q·x + q_before).
pub(crate) struct Convergents {
    pub p: IBig,
    pub p_before: IBig,
    pub q: IBig,
    pub q_before: IBig,
}

impl Convergents {
    /// Of no quotients.
    pub const IDENTITY: Self = Self { p: IBig::ONE, p_before: IBig::ZERO, q: IBig::ZERO, q_before: IBig::ONE };

    pub fn trace(&self) -> IBig {
        &self.p + &self.q_before
    }

    pub fn determinant(&self) -> IBig {
        &self.p * &self.q_before - &self.p_before * &self.q
    }

    pub fn then(self, quotient: &IBig) -> Self {
        let Self { p, p_before, q, q_before } = self;
        Self { p: quotient * &p + p_before, p_before: p, q: quotient * &q + q_before, q_before: q }
    }
}
