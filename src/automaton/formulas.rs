//! The generating function and the closed form of the records, derived from their recurrence.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::{Automaton, Recurrence, Set};
use crate::number::Surd;
use crate::{Real, Result};

/// All that is known of an automaton's set as a whole. Each field is there where it applies.
///
/// ```
/// # use detwalk::{Automaton, Base, Construction, Real, Set};
/// # let Construction::Automaton(records) = Automaton::construct(&"2sqrt2".parse()?, &Real::from(0), Set::Records, Base::Half)? else { unreachable!() };
/// // `records` is the automaton of the records of 2√2.
/// let closed_form = records.describe()?.closed_form.unwrap();
/// assert_eq!(closed_form.unit, "3 + 2sqrt2".parse()?);
/// assert_eq!(closed_form.strands[0].factor, "sqrt2/8".parse()?);
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Description {
    /// Of the minimal automaton, without a dead one.
    pub states: usize,
    /// See [`Automaton::pattern`].
    pub pattern: Option<String>,
    /// Of records, highs or lows that never end. So are the next two.
    pub recurrence: Option<Recurrence>,
    /// Σ R(n)·xⁿ.
    pub generating_function: Option<GeneratingFunction>,
    /// R(n) in terms of a power.
    pub closed_form: Option<ClosedForm>,
}

/// A quotient of polynomials, each with its lowest degree first.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GeneratingFunction {
    /// Above the line.
    pub numerator: Vec<IBig>,
    /// Below it. It starts with 1.
    pub denominator: Vec<IBig>,
}

/// With c strands, R(`from` + c·j + r) = factor·`unit`^j + its conjugate + constant, for strand r and all j ≥ 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClosedForm {
    /// The least index from which it holds.
    pub from: usize,
    /// A quadratic unit above 1.
    pub unit: Real,
    /// As few as possible.
    pub strands: Vec<Strand>,
}

/// Every c-th record. See [`ClosedForm`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Strand {
    /// In the field of the unit.
    pub factor: Real,
    /// A fraction.
    pub constant: Real,
}

impl Automaton {
    /// Its size, its pattern and its formulas. They are derived, and none is fitted to terms.
    ///
    /// # Errors
    /// Past the limit on the records that the recurrence is derived from.
    pub fn describe(&self) -> Result<Description> {
        let recurrence = if self.set.is_of_records() { self.recurrence()? } else { None };
        Ok(Description {
            states: self.states.len(),
            pattern: self.pattern(),
            generating_function: recurrence.as_ref().map(generating_function),
            closed_form: recurrence.as_ref().and_then(|recurrence| closed_form(recurrence, self.numeration.base())),
            recurrence,
        })
    }
}

impl Set {
    pub(crate) fn is_of_records(self) -> bool {
        matches!(self, Self::Records | Self::Highs | Self::Lows)
    }
}

fn first_terms(Recurrence { coefficients, constant, initial }: &Recurrence, count: usize) -> Vec<IBig> {
    let mut terms: Vec<IBig> = initial.iter().cloned().map(IBig::from).collect();
    while terms.len() < count {
        let next =
            coefficients.iter().zip(terms.iter().rev()).map(|(coefficient, term)| coefficient * term).sum::<IBig>();
        terms.push(next + constant);
    }
    terms
}

fn generating_function(recurrence: &Recurrence) -> GeneratingFunction {
    let mut denominator: Vec<IBig> =
        std::iter::once(IBig::ONE).chain(recurrence.coefficients.iter().map(|c| -c)).collect();
    if !recurrence.constant.is_zero() {
        // Times 1 − x.
        denominator.push(IBig::ZERO);
        for at in (1..denominator.len()).rev() {
            denominator[at] = &denominator[at] - &denominator[at - 1];
        }
    }
    // Past these terms the recurrence makes the product vanish.
    let terms = first_terms(recurrence, recurrence.initial.len() + 1);
    let coefficient =
        |degree: usize| denominator.iter().zip(terms[..=degree].iter().rev()).map(|(d, term)| d * term).sum();
    let mut numerator: Vec<IBig> = (0..terms.len()).map(coefficient).collect();
    while numerator.pop_if(|last| last.is_zero()).is_some() {}
    GeneratingFunction { numerator, denominator }
}

/// R(n + 2c) − t·R(n + c) + N·R(n) has the period c, from some n on.
struct StrandLaw {
    strands: usize,
    trace: IBig,
    norm: IBig,
}

impl StrandLaw {
    fn constant_at(&self, terms: &[IBig], n: usize) -> IBig {
        &terms[n + 2 * self.strands] - &self.trace * &terms[n + self.strands] + &self.norm * &terms[n]
    }

    fn holds_at(&self, terms: &[IBig], n: usize) -> bool {
        self.constant_at(terms, n) == self.constant_at(terms, n + self.strands)
    }

    /// By how much the law fails obeys the homogeneous recurrence itself. So if it holds at as many indices in a row as
    /// that has terms, it holds for ever.
    fn proved(terms: &[IBig], strands: usize, norm: i8, settled: std::ops::Range<usize>) -> Option<Self> {
        let rise =
            |turns: usize| &terms[settled.start + (turns + 1) * strands] - &terms[settled.start + turns * strands];
        let law = Self { strands, trace: (rise(2) + rise(0) * norm) / rise(1), norm: norm.into() };
        settled.into_iter().all(|n| law.holds_at(terms, n)).then_some(law)
    }
}

/// The law with the fewest strands, the index from which it holds, and enough first terms to apply it there.
struct Strands {
    law: StrandLaw,
    from: usize,
    terms: Vec<IBig>,
}

fn strands_of(recurrence: &Recurrence) -> Option<Strands> {
    let order = recurrence.coefficients.len();
    let settled = recurrence.initial.len()..recurrence.initial.len() + order + 2;
    // The derivation of the recurrence bounds the strands by its order, unless it has shortened it.
    let most_strands = order.max(super::recurrence::SHORTENED);
    let terms = first_terms(recurrence, settled.end + 3 * most_strands);
    let mut candidates = (1..=most_strands).flat_map(|strands| [(strands, 1), (strands, -1)]);
    let law = candidates.find_map(|(strands, norm)| StrandLaw::proved(&terms, strands, norm, settled.clone()))?;
    let from = (0..settled.start).rfind(|&n| !law.holds_at(&terms, n)).map_or(0, |last_miss| last_miss + 1);
    Some(Strands { law, from, terms })
}

/// The recurrence as it is shown to a reader. Where the strands' constants differ, the shortest recurrence can have
/// hundreds of terms. The law of the strands then says the same in three, at a higher order.
pub fn readable_recurrence(shortest: &Recurrence) -> Recurrence {
    const MOST_TERMS: usize = 8;
    let is_long = shortest.coefficients.iter().filter(|coefficient| !coefficient.is_zero()).count() > MOST_TERMS;
    let Some(Strands { law, from, terms }) = is_long.then(|| strands_of(shortest)).flatten() else {
        return shortest.clone();
    };
    let StrandLaw { strands, trace, norm } = law;
    let mut coefficients = vec![IBig::ZERO; 3 * strands];
    coefficients[strands - 1] = &trace + IBig::ONE;
    coefficients[2 * strands - 1] = -(trace + &norm);
    coefficients[3 * strands - 1] = norm;
    let initial = terms[..from + 3 * strands].iter().map(UnsignedAbs::unsigned_abs).collect();
    Recurrence { coefficients, constant: IBig::ZERO, initial }
}

/// `field` is a number of the field that the unit lies in.
fn closed_form(recurrence: &Recurrence, field: &Real) -> Option<ClosedForm> {
    let Strands { law, from, terms } = strands_of(recurrence)?;
    let discriminant = (law.trace.sqr().as_ibig() - &law.norm * 4u8).unsigned_abs();
    let root = Real::from_surd(&Surd::new(&RBig::ZERO, &RBig::ONE, &discriminant)).as_surd_beside(field)?;
    let unit = &(&Surd::integer(law.trace.clone()) + &root) / &Surd::integer(2);
    let conjugate = &unit - &root;
    let strand = |start: usize| {
        let constant = RBig::from_parts_signed(law.constant_at(&terms, start), IBig::ONE - &law.trace + &law.norm);
        let [first, second] =
            [start, start + law.strands].map(|n| Surd::rational(&(RBig::from(terms[n].clone()) - &constant)));
        let factor = &(&second - &(&conjugate * &first)) / &root;
        Strand { factor: Real::from_surd(&factor), constant: Real::rational(constant) }
    };
    Some(ClosedForm { from, unit: Real::from_surd(&unit), strands: (from..from + law.strands).map(strand).collect() })
}
