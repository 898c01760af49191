//! The rotation that is induced on a small arc: watched only while it is in that arc, the point rotates again.
//!
//! With p/q the first convergent of θ, the arc starts where the point does and has the length |qθ − p|. The angle of
//! the induced rotation is θ without the first two terms of its continued fraction.

use crate::discrepancy::VisitTimes;
use crate::{Expansion, IBig, Real, Result, UBig, Walk};

/// The small arc of a walk, and the visits to it.
pub struct InducedRotation {
    /// {ξ/2}.
    pub theta: Real,
    /// The length of the arc.
    pub length: Real,
    /// The steps at which the point is in the arc.
    pub visits: VisitTimes,
    /// γ/2.
    start: Real,
}

impl InducedRotation {
    /// `None` if the point is exactly at its start after one round, which leaves no arc.
    ///
    /// # Errors
    /// If ξ is a fraction in disguise.
    pub fn of_walk(xi: &Real, gamma: &Real) -> Result<Option<Self>> {
        let theta = xi.halved().fract()?;
        let expansion = Expansion::of(&theta, &UBig::ONE)?;
        let Some(q) = expansion.iter().next() else { return Ok(None) };
        let length = &Real::from(1) - &theta.multiple(q.clone());
        if length.is_zero() {
            return Ok(None);
        }
        let visits = VisitTimes::new(&theta, &Real::default(), &length)?;
        Ok(Some(Self { theta, length, visits, start: gamma.halved() }))
    }

    /// How far round the circle from its start the point is at `step`, in turns.
    ///
    /// # Errors
    /// If that cannot be certified.
    pub fn place(&self, step: &UBig) -> Result<Real> {
        self.theta.multiple(step.clone()).fract()
    }

    /// Whether the point is in the arc at `step`.
    ///
    /// # Errors
    /// If that cannot be certified.
    pub fn is_visit(&self, step: &UBig) -> Result<bool> {
        Ok((&self.place(step)? - &self.length).sign()?.is_lt())
    }

    /// Whether the induced rotation, with its arc scaled to a full turn, has the angle θ again.
    ///
    /// # Errors
    /// If the first return is past the limit on indices.
    pub fn has_same_angle(&mut self) -> Result<bool> {
        let first_return = self.visits.at(&UBig::ONE)?;
        Ok(self.length.times(&self.theta)? == self.place(&first_return)?)
    }

    /// +1 or −1: the walk's step with this number. Unlike the walk, the rotation has a step 0.
    ///
    /// # Errors
    /// If that cannot be certified.
    pub fn step(&self, step: &UBig) -> Result<IBig> {
        let point = (&self.theta.multiple(step.clone()) + &self.start).fract()?;
        let is_forward = point.multiple(2).floor()?.is_zero();
        Ok(if is_forward { IBig::ONE } else { IBig::NEG_ONE })
    }

    /// What `walk` gains in the steps from one `visit` up to, but not including, the `next`.
    ///
    /// # Errors
    /// As for [`Walk::height`].
    pub fn gain(&self, walk: &mut Walk, visit: &UBig, next: &UBig) -> Result<IBig> {
        let after_first_step = walk.height(&(next - UBig::ONE))? - walk.height(visit)?;
        Ok(self.step(visit)? + after_first_step)
    }
}

#[test]
fn the_silver_rotation_induces_itself() {
    // θ = √2 − 1 and the arc is [0, 3 − 2√2). From step 0, the steps are ++−+− ++−+− +−+−−+−.
    let xi: Real = "2sqrt2".parse().unwrap();
    let mut induced = InducedRotation::of_walk(&xi, &Real::default()).unwrap().unwrap();
    assert_eq!(induced.length, "3-2sqrt2".parse().unwrap());
    let visits = induced.visits.list(&UBig::ZERO, 4).unwrap();
    assert_eq!(visits, [0u8, 5, 10, 17].map(UBig::from));
    assert!(induced.has_same_angle().unwrap());
    let mut walk = Walk::new(&xi, &Real::default());
    let gains: Vec<IBig> = visits.windows(2).map(|pair| induced.gain(&mut walk, &pair[0], &pair[1]).unwrap()).collect();
    assert_eq!(gains, [1, 1, -1].map(IBig::from));
}
