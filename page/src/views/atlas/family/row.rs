//! What is known of one walk of a family.

use detwalk::limits::power_of_ten;
use detwalk::unstable::syntax::Formula;
use detwalk::unstable::{Family, Math, readable_recurrence, recurrence_formula};
use detwalk::{Automaton, Base, Constant, Construction, IBig, Real, Result, Set, Side, UBig, Walk};

use super::Varied;

const DRAWN_STEPS: usize = 120;
const LISTED_RECORDS: usize = 7;
/// A side that is not proved is checked up to this power of ten.
const CHECKED: usize = 100;

/// The titles of the cells of a walk.
pub(super) const TITLES: [&str; 8] =
    ["sides", "highest", "lowest", "mean", "variance", "states", "records", "recurrence"];

pub(super) struct Row {
    /// Of the family's letter.
    pub value: i64,
    /// Or why there is none.
    pub walk: Result<RowWalk>,
}

pub(super) struct RowWalk {
    /// The ξ or the γ that the family gives.
    pub number: Real,
    heights: Vec<i32>,
    /// One for each of [`TITLES`].
    pub cells: Vec<Cell>,
}

#[derive(Clone)]
pub(super) struct Cell {
    pub content: Content,
    /// What it is sorted by. An empty cell comes last.
    pub rank: Option<f64>,
}

#[derive(Clone)]
pub(super) enum Content {
    Words(String),
    Formula(Math),
}

impl Cell {
    fn words(words: impl Into<String>, rank: Option<f64>) -> Self {
        Self { content: Content::Words(words.into()), rank }
    }

    fn formula(math: Math, rank: f64) -> Self {
        Self { content: Content::Formula(math), rank: Some(rank) }
    }

    /// What is past a limit says so, and the other cells go on.
    fn or_reason(cell: Result<Self>) -> Self {
        cell.unwrap_or_else(|error| Self::words(error.to_string(), None))
    }
}

impl Row {
    pub fn new(family: &Family, value: i64, varied: Varied, fixed: &Real) -> Self {
        Self { value, walk: family.at(value).and_then(|number| RowWalk::new(number, varied, fixed)) }
    }
}

impl RowWalk {
    fn new(number: Real, varied: Varied, fixed: &Real) -> Result<Self> {
        let (xi, gamma) = if varied == Varied::Xi { (&number, fixed) } else { (fixed, &number) };
        let mut walk = Walk::new(xi, gamma);
        let heights =
            walk.values(&UBig::ZERO, DRAWN_STEPS + 1)?.iter().map(|height| height.to_f64().value() as i32).collect();
        let mut cells = vec![Cell::or_reason(sides(&mut walk))];
        cells.extend(growth(xi, &mut walk));
        let [states, recurrence] = automaton(xi, gamma);
        cells.extend([states, Cell::or_reason(records(&mut walk)), recurrence]);
        Ok(Self { number, heights, cells })
    }

    /// Where `height` lies between the lowest and the highest that are drawn, from 0 to 1.
    pub fn level(&self, height: i32) -> f64 {
        let lowest = self.heights.iter().min().unwrap_or(&0);
        let highest = self.heights.iter().max().unwrap_or(&0);
        f64::from(height - lowest) / f64::from((highest - lowest).max(1))
    }

    /// The first steps in the unit square.
    pub fn outline(&self) -> impl Iterator<Item = (f64, f64)> {
        self.heights.iter().enumerate().map(|(n, &height)| (n as f64 / DRAWN_STEPS as f64, self.level(height)))
    }
}

fn sides(walk: &mut Walk) -> Result<Cell> {
    let Some(bounds) = walk.proved_bounds()? else {
        let seen = walk.extremes(&UBig::ZERO, &power_of_ten(CHECKED))?;
        return Ok(Cell::words(format!("from {} to {} up to 10^{CHECKED}", seen.min, seen.max), Some(4.0)));
    };
    // Within one kind, by how far the walk strays to its bounded side.
    let nearby = |kind: f64, bound: &IBig| Some(kind + 1.0 - 1.0 / (1.0 + bound.to_f64().value().abs()));
    Ok(match (&bounds.floor, &bounds.ceiling) {
        (Some(floor), None) => Cell::words(format!("never below {floor}"), nearby(0.0, floor)),
        (None, Some(ceiling)) => Cell::words(format!("never above {ceiling}"), nearby(1.0, ceiling)),
        (Some(floor), Some(ceiling)) => {
            Cell::words(format!("from {floor} to {ceiling}"), nearby(2.0, &(ceiling - floor)))
        }
        (None, None) => Cell::words("both, unbounded", Some(3.0)),
    })
}

fn growth(xi: &Real, walk: &mut Walk) -> Vec<Cell> {
    let exact = |constant: &Constant| {
        let formula: Formula = constant.to_string().parse()?;
        Ok(Cell::formula(Math::from(&formula.expression), constant.value().to_f64()?))
    };
    match walk.growth() {
        Ok(growth) => {
            [growth.max, growth.min, growth.mean, growth.variance].iter().map(exact).map(Cell::or_reason).collect()
        }
        Err(error) => first_says_why(xi, &error.to_string(), 4),
    }
}

/// `count` cells that have nothing, of which the first says why.
fn first_says_why(xi: &Real, reason: &str, count: usize) -> Vec<Cell> {
    let reason = match (xi.is_rational(), xi.is_quadratic()) {
        (true, _) => "rational",
        (false, false) => "not quadratic",
        (false, true) => reason,
    };
    (0..count).map(|at| Cell::words(if at == 0 { reason } else { "" }, None)).collect()
}

fn records(walk: &mut Walk) -> Result<Cell> {
    let records = walk.records(Side::Both, LISTED_RECORDS)?;
    let listed: Vec<String> = records.iter().map(|record| record.n.to_string()).collect();
    let end = if records.len() == LISTED_RECORDS { ", ..." } else { "" };
    Ok(Cell::words(listed.join(", ") + end, records.last().map(|last| last.n.to_f64().value())))
}

/// The number of states for the records, and their recurrence.
fn automaton(xi: &Real, gamma: &Real) -> [Cell; 2] {
    let automaton = match Automaton::construct(xi, gamma, Set::Records, Base::Half) {
        Ok(Construction::Automaton(automaton)) => automaton,
        Ok(Construction::Impossible(reason)) => return [Cell::words(reason.to_string(), None), Cell::words("", None)],
        Err(error) => return [first_says_why(xi, &error.to_string(), 1).remove(0), Cell::words("", None)],
    };
    let states = automaton.states().len();
    let recurrence = automaton.recurrence().map(|recurrence| match recurrence {
        Some(shortest) => {
            let recurrence = readable_recurrence(&shortest);
            let start = Math::Letter('n').related("≥", Math::integer(recurrence.initial.len()));
            let formula = Math::row([recurrence_formula(&recurrence), Math::Word("for"), start]);
            Cell::formula(formula, recurrence.coefficients.len() as f64)
        }
        None => Cell::words("finitely many", None),
    });
    [Cell::words(states.to_string(), Some(states as f64)), Cell::or_reason(recurrence)]
}
