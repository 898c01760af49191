//! How a quadratic walk grows, read off one period of its tower.
//!
//! In a period, lengths grow by a factor ε and the extremes gain their drifts. The way from a block down to a random
//! one of its steps is a Markov chain on the kinds, and the height is the sum of what it passes on the way. So the
//! mean and the variance gain fixed amounts in a period too. Each constant is such a gain over ln ε.

use std::fmt;

use dashu_base::Gcd;
use dashu_int::{IBig, UBig};

use super::moments::HeightSums;
use crate::number::{Surd, smallest_unit};
use crate::walk::{Block, Cycle, Folded, PeriodicShapes, Tower};
use crate::{Real, Result, Walk};

/// The limits, as N → ∞, of four measures of S_1, …, S_N over ln N.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Growth {
    /// Of the highest.
    pub max: Constant,
    /// Of the lowest.
    pub min: Constant,
    /// Of the mean.
    pub mean: Constant,
    /// Of the variance.
    pub variance: Constant,
}

/// A number in the field of ξ, over the logarithm of a unit of that field. As text it parses back to a [`Real`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Constant {
    gain: Real,
    unit: Real,
    value: Real,
}

impl Constant {
    /// The constant as a number.
    pub fn value(&self) -> &Real {
        &self.value
    }
}

impl fmt::Display for Constant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { gain, unit, .. } = self;
        let surd = gain.as_surd().expect("a gain lies in the field");
        let rational = surd.rational_part();
        let root = surd.root_coefficient();
        let one = rational.denominator();
        let other = root.denominator();
        let bottom: UBig = one * other / one.gcd(other);
        let top = gain.scaled(&bottom.clone().into());
        match (rational.is_zero(), root.is_zero()) {
            (true, true) => return f.write_str("0"),
            (false, false) => write!(f, "({top})")?,
            _ => write!(f, "{top}")?,
        }
        if bottom.is_one() { write!(f, "/ln({unit})") } else { write!(f, "/({bottom}*ln({unit}))") }
    }
}

impl Walk {
    /// The constants of a quadratic walk, with γ rational or in the field of ξ. They are derived, not fitted.
    ///
    /// ```
    /// let growth = detwalk::Walk::parse("sqrt2", "0")?.growth()?;
    /// assert_eq!(growth.max.to_string(), "1/(2*ln(1+sqrt(2)))");
    /// assert!((growth.max.value().to_f64()? - 0.5673).abs() < 1e-4);
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// For any other walk, and past the limit on the levels of a period.
    pub fn growth(&self) -> Result<Growth> {
        let (mut tower, shapes) = self.rotation().periodic("Growth constants")?;
        let cycle = Cycle::find(&mut tower, &shapes).ok_or_else(PeriodicShapes::too_long)?;
        let (angle, _) = self.rotation().quadratic("Growth constants")?;
        let factor = cycle.factor(&tower, &angle);
        let (mean, variance) = Chain::of(&tower, &cycle, &factor).mean_and_variance();

        let (unit, power) = smallest_unit(&factor);
        let unit = Real::from_surd(&unit);
        let per_logarithm = unit.ln()?.recip()?;
        let constant = |gain: Surd| {
            let gain = Real::from_surd(&(&gain / &Surd::integer(power)));
            Ok(Constant { value: gain.times(&per_logarithm)?, gain, unit: unit.clone() })
        };
        Ok(Growth {
            max: constant(Surd::integer(cycle.drift.max.big()))?,
            min: constant(Surd::integer(cycle.drift.min.big()))?,
            mean: constant(mean)?,
            variance: constant(variance)?,
        })
    }
}

/// The way from one kind of block to another that lies in it, one period lower. With h the height at which that one
/// is entered, and p the chance that a random step lies in it, these are the sums of p, p·h and p·h² over its copies.
struct Move {
    chance: Surd,
    height: Surd,
    square: Surd,
}

/// The moves from each kind to each.
struct Chain(Vec<Vec<Move>>);

impl Chain {
    fn of(tower: &Tower, cycle: &Cycle, factor: &Surd) -> Self {
        let lower: Vec<_> = tower.blocks(cycle.start).collect();
        let upper: Vec<_> = tower.blocks(cycle.end()).collect();
        // For each lower kind, the heights at which its copies are entered.
        let entries_of = |wanted: &Block<'_>| {
            let entry = |block: Block<'_>| HeightSums {
                rise: block.gain().big(),
                count: (block.kind == wanted.kind).into(),
                ..HeightSums::default()
            };
            Folded::new(tower, cycle.start, cycle.end(), entry)
        };
        let entries: Vec<Folded<HeightSums>> = lower.iter().map(entries_of).collect();

        // Far up the tower a long block is `factor` times one a period lower, which says how long a short one is.
        let long = *upper.iter().find(|block| block.is_long()).expect("a level has a long block");
        let copies = |is_long: bool| {
            let kinds = lower.iter().filter(|block| block.is_long() == is_long);
            Surd::integer(kinds.map(|block| &entries[block.kind].of(long).count).sum::<IBig>())
        };
        let short = &(factor - &copies(true)) / &copies(false);
        let length = |block: &Block<'_>| if block.is_long() { Surd::integer(1) } else { short.clone() };

        let step = |from: &Block<'_>, to: &Block<'_>| {
            let share = &length(to) / &(factor * &length(from));
            let HeightSums { count, sum, squares, .. } = entries[to.kind].of(*from);
            let [chance, height, square] = [count, sum, squares].map(|total| &share * &Surd::integer(total.clone()));
            Move { chance, height, square }
        };
        Self(upper.iter().map(|from| lower.iter().map(|to| step(from, to)).collect()).collect())
    }

    /// What the mean and the variance of the height gain with each move, in the long run.
    fn mean_and_variance(&self) -> (Surd, Surd) {
        let (mean, lead) = self.long_run(|_, _, step| step.height.clone());
        // Less the mean and the change in lead, the heights of the moves are uncorrelated, so their squares add up.
        let (variance, _) = self.long_run(|from, to, step| {
            let shift = &(&lead[to] - &lead[from]) - &mean;
            let cross = &(&step.height + &step.height) + &(&shift * &step.chance);
            &step.square + &(&shift * &cross)
        });
        (mean, variance)
    }

    /// The average of a `reward`, which comes weighted by its chance, and how far a start in each kind stays ahead of a
    /// start in kind 0. They solve Poisson's equation: average + lead(from) = Σ_to reward + chance·lead(to).
    fn long_run(&self, reward: impl Fn(usize, usize, &Move) -> Surd) -> (Surd, Vec<Surd>) {
        let equation = |(from, moves): (usize, &Vec<Move>)| {
            let moves = || moves.iter().enumerate();
            let mut row: Vec<Surd> = moves().map(|(to, step)| &Surd::integer(to == from) - &step.chance).collect();
            // The lead of kind 0 is 0, which leaves its column to the average.
            row[0] = Surd::integer(1);
            row.push(moves().fold(Surd::integer(0), |sum, (to, step)| &sum + &reward(from, to, step)));
            row
        };
        let mut lead = solved(self.0.iter().enumerate().map(equation).collect());
        (std::mem::replace(&mut lead[0], Surd::integer(0)), lead)
    }
}

/// Gauss–Jordan elimination. Each row ends with its right-hand side.
fn solved(mut rows: Vec<Vec<Surd>>) -> Vec<Surd> {
    let zero = Surd::integer(0);
    for at in 0..rows.len() {
        let pivot = (at..rows.len()).find(|&row| rows[row][at] != zero);
        rows.swap(at, pivot.expect("every kind leads to every other, so there is one solution"));
        let unit_row: Vec<Surd> = rows[at].iter().map(|entry| entry / &rows[at][at]).collect();
        for row in &mut rows {
            *row = row.iter().zip(&unit_row).map(|(entry, unit)| entry - &(unit * &row[at])).collect();
        }
        rows[at] = unit_row;
    }
    rows.into_iter().filter_map(|mut row| row.pop()).collect()
}
