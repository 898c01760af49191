//! A term as a line plus multiples of floors, waves and tests, all of lines in the index.

use dashu_base::BitTest;
use dashu_ratio::RBig;

use super::line::{Line, not_linear};
use crate::number::calculator::Calculator;
use crate::number::parse::Relation;
use crate::{Error, Real, Reason, Result};

#[derive(Clone, Default, PartialEq)]
pub(super) struct Combination {
    pub line: Line,
    /// Each with its weight. No two are equal, and no weight is 0.
    pub parts: Vec<(Real, Part)>,
}

#[derive(Clone, PartialEq)]
pub(super) enum Part {
    Floor(Line),
    /// Of π times the line.
    Sine(Line),
    /// Of π times the line.
    Tangent(Line),
    /// 1 where it holds, and 0 elsewhere.
    Holds(Test),
}

/// Something that is true or false at each index.
#[derive(Clone, PartialEq)]
pub(super) enum Test {
    /// How it compares with 0.
    Sign(Bounded, Relation),
    All(Vec<Test>),
    Not(Box<Test>),
    /// An even number of these hold.
    EvenCount(Vec<Test>),
}

/// A constant plus multiples of fractional parts and of tests.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Bounded {
    pub constant: Real,
    pub fractions: Vec<(Real, Line)>,
    pub tests: Vec<(Real, Test)>,
}

pub(super) fn no_walk() -> Error {
    Error::new(
        Reason::NoRotation,
        "This is neither a number, such as sqrt2, nor the step of a walk. A step takes two values, or is true or \
         false, by where a*n+b lies on a circle: (-1)^floor(a*n+b), sign(sin(n)), frac(a*n+b) < 1/3 or the like.",
    )
}

pub(super) fn grows() -> Error {
    Error::new(
        Reason::NoRotation,
        "This grows with its index, as a Beatty sequence does, so it is neither a number nor the step of a walk. The \
         parity of a Beatty sequence is one, and so are its first differences.",
    )
}

pub(super) fn two_angles() -> Error {
    Error::new(Reason::NoRotation, "This turns by two unrelated angles, and a walk here has one.")
}

impl Test {
    pub fn any(tests: Vec<Self>) -> Self {
        Self::All(tests.into_iter().map(Self::negated).collect()).negated()
    }

    /// Compares the fractional part of `line` with `bound`.
    pub fn of_fraction(line: &Line, relation: Relation, bound: &Real) -> Self {
        let fractions = vec![(Real::from(1), line.clone())];
        Self::Sign(Bounded { constant: -bound, fractions, tests: Vec::new() }, relation)
    }

    pub fn negated(self) -> Self {
        Self::Not(self.into())
    }
}

impl From<Line> for Combination {
    fn from(line: Line) -> Self {
        Self { line, parts: Vec::new() }
    }
}

impl From<Part> for Combination {
    fn from(part: Part) -> Self {
        Self { line: Line::default(), parts: vec![(Real::from(1), part)] }
    }
}

impl Combination {
    /// +1 where `test` holds, and −1 elsewhere.
    pub fn signs(test: Test) -> Self {
        Self { line: Line::constant(Real::from(-1)), parts: vec![(Real::from(2), Part::Holds(test))] }
    }

    pub fn as_line(&self) -> Option<&Line> {
        self.parts.is_empty().then_some(&self.line)
    }

    pub fn plus(mut self, other: Self) -> Self {
        self.line = self.line.added(&other.line);
        for (weight, part) in other.parts {
            match self.parts.iter_mut().find(|(_, own)| *own == part) {
                Some((own, _)) => *own = &*own + &weight,
                None => self.parts.push((weight, part)),
            }
        }
        self.parts.retain(|(weight, _)| !weight.is_zero());
        self
    }

    pub fn negated(self) -> Self {
        let parts = self.parts.into_iter().map(|(weight, part)| (-&weight, part)).collect();
        Self { line: self.line.scaled(&RBig::NEG_ONE), parts }
    }

    pub fn times(self, factor: &Real, calculator: &mut Calculator) -> Result<Self> {
        let line = calculator.line_times(&self.line, factor)?;
        let scaled = |(weight, part)| Ok((calculator.product(&weight, factor)?, part));
        Ok(Self::from(line)
            .plus(Self { line: Line::default(), parts: self.parts.into_iter().map(scaled).collect::<Result<_>>()? }))
    }

    pub fn has_wave(&self) -> bool {
        self.parts.iter().any(|(_, part)| matches!(part, Part::Sine(_) | Part::Tangent(_)))
    }

    fn has_whole_parts(&self) -> bool {
        let is_whole = |(weight, part): &(Real, Part)| {
            weight.as_integer().is_some() && matches!(part, Part::Floor(_) | Part::Holds(_))
        };
        self.parts.iter().all(is_whole)
    }

    pub fn floor(self, calculator: &mut Calculator) -> Result<Self> {
        if self.has_whole_parts() {
            let of_line = match &self.line {
                line if line.is_whole() => line.clone().into(),
                line if line.slope.is_zero() => Line::constant(Real::integer(calculator.floor(&line.offset)?)).into(),
                line => Self::from(Part::Floor(line.clone())),
            };
            return Ok(of_line.plus(Self { line: Line::default(), parts: self.parts }));
        }
        // ⌊(⌊x⌋ + k)/m⌋ = ⌊(x + k)/m⌋ for whole k and m > 0.
        if let [(weight, Part::Floor(inner))] = &self.parts[..]
            && let Some(weight) = weight.as_rational().filter(|weight| weight.numerator().is_one())
            && self.line.scaled(&weight.denominator().clone().into()).is_whole()
        {
            return Ok(Part::Floor(inner.scaled(weight).added(&self.line)).into());
        }
        Err(not_linear())
    }

    /// Where it is even. `None` unless its form shows it to be whole.
    pub fn is_even(&self) -> Option<Test> {
        if !self.has_whole_parts() || !self.line.is_whole() {
            return None;
        }
        // The whole line moves into the first floor, where it leaves the angle one rotation.
        let mut whole = Some(self.line.clone());
        let odd_floor = |line: &Line| Test::of_fraction(&line.halved(), Relation::AtLeast, &Real::from(1).halved());
        let mut odd = Vec::new();
        for (_, part) in self.parts.iter().filter(|(weight, _)| weight.as_integer().is_some_and(|weight| weight.bit(0)))
        {
            match part {
                Part::Floor(line) => odd.push(odd_floor(&line.added(&whole.take().unwrap_or_default()))),
                Part::Holds(test) => odd.push(test.clone()),
                Part::Sine(_) | Part::Tangent(_) => return None,
            }
        }
        odd.extend(whole.as_ref().map(odd_floor));
        Some(Test::EvenCount(odd))
    }

    /// Each floor is its line less a fractional part, and those lines must cancel the slope.
    pub fn bounded(self, calculator: &mut Calculator) -> Result<Bounded> {
        let mut line = self.line;
        let mut bounded = Bounded::default();
        for (weight, part) in self.parts {
            match part {
                Part::Floor(inner) => {
                    line = line.added(&calculator.line_times(&inner, &weight)?);
                    bounded.fractions.push((-&weight, inner));
                }
                Part::Holds(test) => bounded.tests.push((weight, test)),
                Part::Sine(_) | Part::Tangent(_) => return Err(no_walk()),
            }
        }
        if line.slope.is_zero() { Ok(Bounded { constant: line.offset, ..bounded }) } else { Err(grows()) }
    }
}
