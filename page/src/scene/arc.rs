//! The arc of the circle on which a step is forward, where it need not be half the circle.

use detwalk::{Automaton, Base, Construction, Discrepancy, Question, Real, Result, Set};
use serde::Deserialize;
use ts_rs::TS;

use super::{Param, Scene, Typed};

/// An end snaps to where the length is {mθ} for these m, from this far away.
const MULTIPLES: [i64; 8] = [1, -1, 2, -2, 3, -3, 4, -4];
const SNAP: f64 = 0.009;
/// Elsewhere the length is the simplest fraction that is this close, and keeps clear of 0 and 1.
const DRAG_TOLERANCE: f64 = 0.003;
const SHORTEST: f64 = 0.01;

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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum ArcEnd {
    Start,
    End,
}

/// Where the arc starts, for the orbit {nθ} of 0.
pub(crate) fn start(question: &Question) -> Result<f64> {
    (-&question.gamma.halved()).fract()?.to_f64()
}

/// (m, {mθ}) for an irrational θ = ξ/2: the lengths whose discrepancy is bounded.
pub(crate) fn bounded_lengths(xi: &Real) -> Result<Vec<(i64, Real)>> {
    if xi.is_rational() {
        return Ok(Vec::new());
    }
    MULTIPLES.iter().map(|&m| Ok((m, xi.halved().multiple(m).fract()?))).collect()
}

/// A length near the one that has been dragged to.
pub(crate) fn snapped_length(xi: &Real, length: f64) -> Result<Typed> {
    for (_, bounded) in bounded_lengths(xi)? {
        if (bounded.to_f64()? - length).abs() < SNAP {
            return Typed::read(&bounded.to_string());
        }
    }
    Ok(Typed::simplest_near(length.clamp(SHORTEST, 1.0 - SHORTEST), DRAG_TOLERANCE))
}

/// `gamma` itself if it is short to write, and else a simple fraction near it, so that drags cannot pile up digits.
fn snapped_offset(gamma: &Real) -> Result<Typed> {
    const MOST_DIGITS: usize = 6;
    let exact = gamma.to_string();
    if exact.chars().filter(char::is_ascii_digit).count() <= MOST_DIGITS {
        return Typed::read(&exact);
    }
    // γ runs from 0 to 2 round the circle.
    Ok(Typed::simplest_near(gamma.to_f64()?, 2.0 * DRAG_TOLERANCE))
}

/// In the numeration of `base`, or else in that of `numeration`.
pub(crate) fn automaton_of(
    question: &Question,
    set: Set,
    base: Option<&Real>,
    numeration: Base,
) -> Result<Construction> {
    match (base, numeration) {
        (None, Base::Xi) if question.is_walk() => Automaton::construct(&question.xi, &question.gamma, set, Base::Xi),
        (None, Base::Xi) => question.automaton(set, Some(&question.xi)),
        _ => question.automaton(set, base),
    }
}

impl Scene {
    /// The main ξ and γ, with the forward arc.
    pub fn question(&self) -> Question {
        let (xi, gamma) = self.main().key();
        match &self.arc {
            Some(ArcLength(length)) => Question::new(xi, gamma, length.value.clone()),
            None => Question::of_walk(xi, gamma),
        }
    }

    /// The length of the arc as it was typed, unless the arc is the walk's.
    pub fn other_arc(&self) -> Option<&Typed> {
        let ArcLength(length) = self.arc.as_ref()?;
        (!self.question().is_walk()).then_some(length)
    }

    /// Moves one end to the place `at` of the circle, and leaves the other where it is.
    pub fn move_arc(&mut self, end: ArcEnd, at: f64) -> Result<()> {
        let old = self.question();
        let start = start(&old)?;
        let dragged_length = match end {
            ArcEnd::Start => start + old.length.to_f64()? - at,
            ArcEnd::End => at - start,
        };
        let length = snapped_length(&old.xi, dragged_length.rem_euclid(1.0))?;
        if end == ArcEnd::Start {
            let growth = &length.value - &old.length;
            self.gamma = Some(snapped_offset(&(&old.gamma.halved() + &growth).fract()?.multiple(2))?);
        }
        self.arc = Some(ArcLength(length));
        Ok(())
    }
}
