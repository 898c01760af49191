//! The arc of the circle on which a step is forward, where it need not be half the circle.

use detwalk::{Automaton, Base, Construction, Direction, Discrepancy, Error, Real, Reason, Result, Set};
use serde::Deserialize;
use ts_rs::TS;

use super::{Param, Scene, Typed};

/// An end snaps to where the length is {mθ} for these m, from this far away.
const MULTIPLES: [i64; 8] = [1, -1, 2, -2, 3, -3, 4, -4];
const SNAP: f64 = 0.009;
/// Elsewhere the length is the simplest fraction that is this close, and keeps clear of 0 and 1.
const DRAG_TOLERANCE: f64 = 0.003;
const SHORTEST: f64 = 0.01;

pub(crate) fn half() -> Real {
    Real::from(1).halved()
}

/// The value of the parameter `arc`.
#[derive(Clone, Debug)]
pub(crate) struct ArcLength(pub Typed);

impl Param for ArcLength {
    fn read(text: &str) -> Result<Self> {
        let length = Typed::read(text)?;
        Discrepancy::new(&Real::default(), &length.value).map_err(|error| error.at(0..text.len()))?;
        Ok(Self(length))
    }

    fn write(&self) -> String {
        self.0.write()
    }
}

/// Step n is forward when {(nξ + γ)/2} < `length`.
#[derive(Clone, PartialEq)]
pub(crate) struct ArcOfWalk {
    pub xi: Real,
    pub gamma: Real,
    pub length: Real,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum ArcEnd {
    Start,
    End,
}

impl ArcOfWalk {
    pub fn is_half(&self) -> bool {
        self.length == half()
    }

    pub fn discrepancy(&self) -> Result<Discrepancy> {
        let arc = Discrepancy::starting_at(&self.xi.halved(), &self.gamma.halved(), &self.length);
        arc.map_err(|error| error.in_field("length"))
    }

    /// Where the arc starts, for the orbit {nθ} of 0.
    pub fn start(&self) -> Result<f64> {
        (-&self.gamma.halved()).fract()?.to_f64()
    }

    /// (m, {mθ}) for an irrational θ: the lengths whose discrepancy is bounded.
    pub fn multiples(&self) -> Result<Vec<(i64, Real)>> {
        let wanted = if self.xi.is_rational() { &[][..] } else { &MULTIPLES };
        wanted.iter().map(|&m| Ok((m, self.xi.halved().multiple(m).fract()?))).collect()
    }

    /// A length near the one that has been dragged to.
    pub fn snapped(&self, length: f64) -> Result<Typed> {
        for (_, multiple) in self.multiples()? {
            if (multiple.to_f64()? - length).abs() < SNAP {
                return Typed::read(&multiple.to_string());
            }
        }
        Ok(Typed::simplest_near(length.clamp(SHORTEST, 1.0 - SHORTEST), DRAG_TOLERANCE))
    }

    /// In the numeration of `base`, or else in that of `numeration`.
    pub fn automaton(&self, set: Set, base: Option<&Real>, numeration: Base) -> Result<Construction> {
        let Self { xi, gamma, .. } = self;
        let direction = match (set, base) {
            (_, Some(base)) if self.is_half() => return Automaton::construct_in(xi, gamma, set, base),
            (_, None) if self.is_half() => return Automaton::construct(xi, gamma, set, numeration),
            (Set::Forward, _) => Direction::Forward,
            (Set::Backward, _) => Direction::Backward,
            _ => {
                self.discrepancy()?;
                let message = "For an arc that is not half the circle, automata are constructed for the steps alone.";
                return Err(Error::new(Reason::NotApplicable, message));
            }
        };
        let base = base.cloned().unwrap_or_else(|| numeration.of(xi));
        Automaton::of_arc(&self.discrepancy()?, direction, &base).map(Construction::Automaton)
    }
}

impl Scene {
    pub fn arc_of_walk(&self) -> ArcOfWalk {
        let (xi, gamma) = self.main().key();
        ArcOfWalk { xi, gamma, length: self.arc.as_ref().map_or_else(half, |arc| arc.0.value.clone()) }
    }

    /// The length as it was typed, unless it is 1/2.
    pub fn other_arc(&self) -> Option<&Typed> {
        self.arc.as_ref().map(|arc| &arc.0).filter(|length| length.value != half())
    }

    /// Moves one end to the place `at` of the circle, and leaves the other exactly where it is.
    pub fn move_arc(&mut self, end: ArcEnd, at: f64) -> Result<()> {
        let arc = self.arc_of_walk();
        let (start, old) = (arc.start()?, arc.length.to_f64()?);
        let length = arc.snapped((if end == ArcEnd::End { at - start } else { start + old - at }).rem_euclid(1.0))?;
        if end == ArcEnd::Start {
            let gamma = (&arc.gamma.halved() + &(&length.value - &arc.length)).fract()?.multiple(2);
            self.gamma = Some(Typed::read(&gamma.to_string())?);
        }
        self.arc = Some(ArcLength(length));
        Ok(())
    }
}
