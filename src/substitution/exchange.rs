//! The exchange of intervals whose orbit spells a substitution's fixed point.

use super::noble::noble_index;
use crate::number::Surd;
use crate::walk::{Geometry, PeriodicShapes, Rotation, Tower};
use crate::{Expansion, Real, Result, UBig};

/// The interval [0, 1), cut into a piece for each letter, and a map that shifts each piece.
///
/// The map is a rotation. Its returns to a smaller interval are the same map again, scaled down, and the pieces that
/// a point visits between two returns spell the image of a letter.
///
/// ```
/// let silver = detwalk::Exchange::of_walk(&"2sqrt2".parse()?, &0.into())?;
/// assert_eq!((&silver.edges[1], &silver.sums), (&"1/2".parse()?, &vec![1, -1, -1]));
/// assert_eq!(silver.inner_length, "3-2sqrt2".parse()?);
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Exchange {
    /// The ends of the pieces, from 0 to 1.
    pub edges: Vec<Real>,
    /// What the map adds on each piece.
    pub shifts: Vec<Real>,
    /// What each letter adds to the height.
    pub sums: Vec<i64>,
    /// The left end of the smaller interval.
    pub inner_start: Real,
    /// Its length.
    pub inner_length: Real,
    /// The point whose orbit spells the fixed point.
    pub origin: Real,
    /// How long this interval is on the circle of the walk. A new letter starts at each step j with
    /// {jξ/2 + `scale`·`origin`} < `scale`, so where this is 1, each letter is one step.
    pub scale: Real,
}

impl Exchange {
    /// That of [`Substitution::of_walk`](super::Substitution::of_walk), but with no limit on the length of the words.
    ///
    /// # Errors
    /// Unless the walk is quadratic, and past the limit on levels.
    pub fn of_walk(xi: &Real, gamma: &Real) -> Result<Self> {
        if let Some(m) = noble_index(xi, gamma) {
            return Self::noble(m);
        }
        let rotation = Rotation::of_walk(xi, gamma);
        let (mut tower, shapes) = rotation.periodic("Substitutions")?;
        tower.extend_to(shapes.start, &shapes);
        Ok(Self::periodic(&rotation, &tower, &shapes))
    }

    /// The circle of θ = [0; m, m, …], cut at 0, 1/2 and 1 − θ.
    pub(super) fn noble(m: usize) -> Result<Self> {
        let theta: Real = format!("[0;({m})]").parse()?;
        // The first odd index at which q_n is even.
        let n = if m % 2 == 1 { 5 } else { 1 };
        let q = Expansion::of(&theta, &UBig::ONE)?.denominators().nth(n).expect("the denominators go on");
        let inner_length = (-&theta.multiple(q)).fract()?;

        let zero = Real::default();
        let one = Real::from(1);
        let half = one.halved();
        let wrap = &one - &theta;
        // Only for m = 1 does 1 − θ come before 1/2.
        let (edges, shifts, sums) = match m {
            1 => (vec![wrap.clone(), half], vec![theta, -&wrap, -&wrap], vec![1, 1, -1]),
            _ => (vec![half, wrap.clone()], vec![theta.clone(), theta, -&wrap], vec![1, -1, -1]),
        };
        let edges = [vec![zero.clone()], edges, vec![one.clone()]].concat();
        Ok(Self { edges, shifts, sums, inner_start: zero.clone(), inner_length, origin: zero, scale: one })
    }

    /// The window of the level where the tower starts to repeat, with that of the level a period higher inside it.
    pub(super) fn periodic(rotation: &Rotation, tower: &Tower, shapes: &PeriodicShapes) -> Self {
        let (_, ground) = rotation.quadratic_ground().expect("a rotation with periodic shapes is quadratic");
        let outer = raised(ground, shapes.start);
        let (left, length) = interval(&outer);
        let (inner_left, inner_length) = interval(&raised(outer.clone(), shapes.period()));
        let scaled = |x: &Surd| Real::from_surd(&(x / &length));
        let sums = tower.blocks(shapes.start).map(|block| block.gain().small().expect("a block adds at most 4").into());
        Self {
            edges: outer.edges().iter().map(|edge| scaled(&(edge - &left))).collect(),
            shifts: outer.starts().iter().map(|start| scaled(outer.step_at(start))).collect(),
            sums: sums.collect(),
            inner_start: scaled(&(&inner_left - &left)),
            inner_length: scaled(&inner_length),
            origin: scaled(&-&left),
            scale: Real::from_surd(&length),
        }
    }
}

fn raised(mut level: Geometry<Surd>, levels: usize) -> Geometry<Surd> {
    for _ in 0..levels {
        level.ascend();
    }
    level
}

/// The left end and the length of a level's window.
fn interval(level: &Geometry<Surd>) -> (Surd, Surd) {
    let edges = level.edges();
    (edges[0].clone(), &edges[edges.len() - 1] - &edges[0])
}
