//! The walk as strides along a ruler whose cells say up, down, up, down.
//!
//! Every cell gets the same number of footprints, or now and then one more. Those spare steps are the walk of another
//! number, and the others make a zigzag that goes nowhere. The reduction is classical.

use dashu_int::IBig;

use crate::{Error, Real, Reason, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Strides {
    /// Between 0 and 1.
    pub length: Real,
    /// Whether the cell 0 says up. It says down where ξ mod 2 is above 1, and the stride is what that lacks of 2.
    pub starts_up: bool,
    /// The footprints in a cell without a spare one.
    pub usual_count: IBig,
    /// The fuller cells are the whole parts of its multiples.
    pub spacing: Real,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Footprint {
    pub cell: usize,
    pub is_up: bool,
    /// The last one in a fuller cell. That of the cell 0 is footprint 0, which is no step.
    pub is_spare: bool,
}

impl Strides {
    /// # Errors
    /// For a rational ξ, and where a floor cannot be certified.
    pub fn of(xi: &Real) -> Result<Self> {
        if xi.is_rational() {
            let message = "The strides are drawn for an irrational ξ. With a fraction, the steps simply repeat.";
            return Err(Error::new(Reason::NotApplicable, message));
        }
        let rest = xi.halved().fract()?.multiple(2);
        let starts_up = rest.floor()?.is_zero();
        let length = if starts_up { rest } else { &Real::from(2) - &rest };
        let per_cell = length.recip()?;
        Ok(Self { usual_count: per_cell.floor()?, spacing: per_cell.fract()?.recip()?, length, starts_up })
    }

    /// Those whose steps are the spare steps of these.
    ///
    /// # Errors
    /// Where a floor cannot be certified.
    pub fn of_spare_steps(&self) -> Result<Self> {
        let next = Self::of(&self.spacing)?;
        Ok(Self { starts_up: next.starts_up == self.starts_up, ..next })
    }

    /// The footprints 1 to `count`.
    ///
    /// # Errors
    /// Where a floor cannot be certified.
    pub fn footprints(&self, count: usize) -> Result<Vec<Footprint>> {
        let cell_of = |j: usize| Ok(usize::try_from(self.length.multiple(j).floor()?).expect("it is at most j"));
        let cells: Vec<usize> = (0..=count).map(cell_of).collect::<Result<_>>()?;
        let usual = usize::try_from(&self.usual_count).unwrap_or(usize::MAX);
        let footprint = |(j, &cell): (usize, &usize)| Footprint {
            cell,
            is_up: (cell % 2 == 0) == self.starts_up,
            is_spare: j > usual && cells[j - usual] == cell,
        };
        Ok(cells.iter().enumerate().skip(1).map(footprint).collect())
    }

    /// Zigzags that add up to the first `count` steps, the fastest first. Each has its height after 0 to `count` steps.
    ///
    /// # Errors
    /// Where a floor cannot be certified.
    pub fn zigzags(&self, count: usize) -> Result<Vec<Vec<i32>>> {
        let mut zigzags = Vec::new();
        let mut strides = self.clone();
        // Where the steps of the present strides are taken in the first walk.
        let mut times: Vec<usize> = (1..=count).collect();
        loop {
            let mut rises = vec![0; count + 1];
            let mut spare_times = Vec::new();
            for (Footprint { is_up, is_spare, .. }, time) in strides.footprints(times.len())?.into_iter().zip(times) {
                if is_spare {
                    spare_times.push(time);
                } else {
                    rises[time] = if is_up { 1 } else { -1 };
                }
            }
            let height_after = |height: &mut i32, rise| {
                *height += rise;
                Some(*height)
            };
            zigzags.push(rises.into_iter().scan(0, height_after).collect());
            if spare_times.is_empty() {
                return Ok(zigzags);
            }
            times = spare_times;
            strides = strides.of_spare_steps()?;
        }
    }
}

#[test]
fn the_zigzags_add_up_to_the_walk() {
    for (text, value) in
        [("2sqrt2", 8f64.sqrt()), ("sqrt3", 3f64.sqrt()), ("-pi", -std::f64::consts::PI), ("e/7", 1f64.exp() / 7.0)]
    {
        let zigzags = Strides::of(&text.parse().unwrap()).unwrap().zigzags(500).unwrap();
        let mut height = 0;
        for n in 1..=500 {
            height += if (n as f64 * value).floor() % 2.0 == 0.0 { 1 } else { -1 };
            assert_eq!(zigzags.iter().map(|zigzag| zigzag[n]).sum::<i32>(), height, "{text} at {n}");
        }
        assert!(text != "2sqrt2" || zigzags.iter().flatten().all(|height| (0..=1).contains(height)));
    }
}
