//! A bounded term as a function of one point on a circle, and the places where that function may jump.
//!
//! If the slopes of all its fractional parts are whole multiples of one angle, the term depends on n only through the
//! point x that turns by that angle. Between its cuts it is linear in x, so one value there tells all.

use dashu_base::Gcd;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::combination::{Bounded, Test, two_angles};
use super::line::Line;
use crate::limits::QUESTION_CUTS;
use crate::number::calculator::Calculator;
use crate::{Error, Real, Reason, Result};

pub(super) struct Circle<'a> {
    /// x at step n, modulo 1.
    pub point: Line,
    calculator: &'a mut Calculator,
}

/// A place where a term may jump.
pub(super) struct Jump {
    /// In [0, 1).
    pub place: Real,
    /// The term's value there, if some step lands there exactly.
    pub value_at: Option<Real>,
    /// Its value from there to the next jump.
    pub value_after: Real,
}

fn too_many_cuts() -> Error {
    Error::new(
        Reason::WorkLimit,
        format!("This term jumps at more than the limit of {QUESTION_CUTS} places on its circle."),
    )
}

impl Bounded {
    fn lines(&self) -> Vec<&Line> {
        let in_tests = self.tests.iter().flat_map(|(_, test)| test.terms()).flat_map(Self::lines);
        self.fractions.iter().map(|(_, line)| line).chain(in_tests).collect()
    }
}

impl Test {
    /// Those whose signs decide it.
    fn terms(&self) -> Vec<&Bounded> {
        match self {
            Self::Sign(term, _) => vec![term],
            Self::Not(test) => test.terms(),
            Self::All(tests) | Self::EvenCount(tests) => tests.iter().flat_map(Self::terms).collect(),
        }
    }
}

/// The fraction r with `slope` = r·`angle` modulo 1, if their forms show one.
fn ratio(slope: &Real, angle: &Real) -> Option<RBig> {
    match (slope.as_rational(), angle.as_rational()) {
        (Some(slope), Some(angle)) => Some(if slope.is_zero() { RBig::ZERO } else { slope / angle }),
        _ => slope.as_affine_in(angle).filter(|(whole, _)| whole.is_int()).map(|(_, ratio)| ratio),
    }
}

impl<'a> Circle<'a> {
    pub fn of(term: &Bounded, calculator: &'a mut Calculator) -> Result<Self> {
        let lines = term.lines();
        let leading = lines.iter().min_by_key(|line| (line.slope.is_rational(), line.slope.is_zero()));
        let leading = leading.filter(|line| !line.slope.is_zero()).ok_or_else(no_change)?;
        let mut parts = UBig::ONE;
        for line in &lines {
            let ratio = ratio(&line.slope, &leading.slope).ok_or_else(two_angles)?;
            parts = &parts / (&parts).gcd(ratio.denominator()) * ratio.denominator();
            if parts > QUESTION_CUTS.into() {
                return Err(too_many_cuts());
            }
        }
        Ok(Self { point: leading.scaled(&RBig::from_parts(IBig::ONE, parts)), calculator })
    }

    /// Whether `test` holds at a step, or on an arc of the circle.
    pub fn ever_holds(test: Test, calculator: &mut Calculator) -> Result<bool> {
        let truth = Bounded { tests: vec![(Real::from(1), test)], ..Bounded::default() };
        let jumps = Circle::of(&truth, calculator)?.jumps(&truth)?;
        Ok(jumps.iter().any(|jump| jump.value_at.iter().chain([&jump.value_after]).any(|value| !value.is_zero())))
    }

    /// In order round the circle. `None` if the term is not constant between them.
    pub fn steps(&mut self, term: &Bounded) -> Result<Option<Vec<Jump>>> {
        self.slope(term).is_zero().then(|| self.jumps(term)).transpose()
    }

    fn jumps(&mut self, term: &Bounded) -> Result<Vec<Jump>> {
        let mut jumps = Vec::new();
        for [place, next] in arcs_between(&self.cuts(term)?) {
            let is_met = self.point.clone().plus(&-&place).meets_an_integer();
            let value_at = is_met.then(|| self.value(term, &place)).transpose()?;
            jumps.push(Jump { value_at, value_after: self.value(term, &(&place + &next).halved())?, place });
        }
        Ok(jumps)
    }

    /// k and b with `line` = k·x + b modulo 1.
    fn in_terms_of_point(&self, line: &Line) -> (IBig, Real) {
        let (multiple, _) = ratio(&line.slope, &self.point.slope).expect("the angle fits every line").into_parts();
        let phase = &line.offset - &self.point.offset.multiple(multiple.clone());
        (multiple, phase)
    }

    /// Of `term` against x, between its cuts.
    fn slope(&self, term: &Bounded) -> Real {
        let slopes = term.fractions.iter().map(|(weight, line)| weight.multiple(self.in_terms_of_point(line).0));
        slopes.fold(Real::default(), |sum, slope| &sum + &slope)
    }

    fn fract(&mut self, x: &Real) -> Result<Real> {
        Ok(x - &Real::integer(self.calculator.floor(x)?))
    }

    fn value(&mut self, term: &Bounded, x: &Real) -> Result<Real> {
        let mut sum = term.constant.clone();
        for (weight, line) in &term.fractions {
            let (multiple, phase) = self.in_terms_of_point(line);
            let fraction = self.fract(&(&x.multiple(multiple) + &phase))?;
            sum = &sum + &self.calculator.product(weight, &fraction)?;
        }
        for (weight, test) in &term.tests {
            if self.holds(test, x)? {
                sum = &sum + weight;
            }
        }
        self.calculator.checked(sum)
    }

    fn holds(&mut self, test: &Test, x: &Real) -> Result<bool> {
        Ok(match test {
            Test::Sign(term, relation) => {
                let value = self.value(term, x)?;
                relation.holds(self.calculator.sign(&value)?)
            }
            Test::Not(test) => !self.holds(test, x)?,
            Test::All(tests) => self.count(tests, x)? == tests.len(),
            Test::EvenCount(tests) => self.count(tests, x)? % 2 == 0,
        })
    }

    fn count(&mut self, tests: &[Test], x: &Real) -> Result<usize> {
        tests.iter().map(|test| self.holds(test, x).map(usize::from)).sum()
    }

    /// Where a fractional part of `term` wraps, or a term of one of its tests passes 0. They are in order.
    fn cuts(&mut self, term: &Bounded) -> Result<Vec<Real>> {
        let mut cuts = Vec::new();
        for (_, line) in &term.fractions {
            let (multiple, phase) = self.in_terms_of_point(line);
            let count = i64::try_from(&multiple).map_err(|_| too_many_cuts())?;
            for whole in 0..count.abs() {
                self.insert(&mut cuts, &(&Real::from(whole) - &phase).scaled(&(RBig::ONE / RBig::from(count))))?;
            }
        }
        for tested in term.tests.iter().flat_map(|(_, test)| test.terms()) {
            let own = self.cuts(tested)?;
            for cut in self.roots(tested, &own)?.iter().chain(&own) {
                self.insert(&mut cuts, cut)?;
            }
        }
        Ok(cuts)
    }

    /// Where `term` passes 0 between its `cuts`.
    fn roots(&mut self, term: &Bounded, cuts: &[Real]) -> Result<Vec<Real>> {
        let slope = self.slope(term);
        let mut roots = Vec::new();
        for [left, right] in arcs_between(if slope.is_zero() { &[] } else { cuts }) {
            let middle = (&left + &right).halved();
            let value = self.value(term, &middle)?;
            let root = &middle - &self.calculator.quotient(&value, &slope)?;
            if self.calculator.sign(&(&root - &left))?.is_gt() && self.calculator.sign(&(&root - &right))?.is_lt() {
                roots.push(root);
            }
        }
        Ok(roots)
    }

    fn insert(&mut self, cuts: &mut Vec<Real>, cut: &Real) -> Result<()> {
        let cut = self.fract(cut)?;
        if !cuts.contains(&cut) {
            let mut at = 0;
            while at < cuts.len() && self.calculator.sign(&(&cuts[at] - &cut))?.is_lt() {
                at += 1;
            }
            cuts.insert(at, cut);
        }
        if cuts.len() > QUESTION_CUTS { Err(too_many_cuts()) } else { Ok(()) }
    }
}

pub(super) fn no_change() -> Error {
    Error::new(Reason::NoRotation, "This is the same nearly everywhere on its circle, so it tells no two steps apart.")
}

/// Each cut with the next. The last is followed by the first, a turn later.
fn arcs_between(cuts: &[Real]) -> Vec<[Real; 2]> {
    let later = cuts.iter().skip(1).cloned().chain(cuts.first().map(|first| first + &Real::from(1)));
    cuts.iter().cloned().zip(later).map(Into::into).collect()
}
