//! The walk S_n(ξ, γ), and the tower that answers every question about it.
//!
//! [`geometry`] renormalises the rotation by ξ/2 into levels with a few kinds of block each,
//! [`tower`] sums those blocks up, and a [`cursor`] moves through them. `docs/tower.md` has the idea.

mod block;
mod blocks;
mod columns;
mod coordinate;
mod cursor;
mod cycle;
mod descent;
mod extent;
mod fold;
mod geometry;
mod height_count;
mod iterators;
mod proved_bounds;
mod rotation;
mod run_stack;
mod search;
mod search_state;
mod shape;
mod sign_target;
mod speller;
mod stretch;
mod targets;
mod tower;

use dashu_int::{IBig, UBig};

pub use block::{Block, Run};
pub use blocks::Blocks;
pub use columns::Columns;
pub(crate) use coordinate::Coordinate;
pub use cursor::Cursor;
pub(crate) use cycle::Cycle;
pub(crate) use extent::Extent;
pub use extent::Extremes;
pub(crate) use fold::{Foldable, Folded};
pub(crate) use geometry::Geometry;
pub use height_count::Heights;
pub use proved_bounds::ProvedBounds;
use rotation::GrowingTower;
pub(crate) use rotation::Rotation;
pub(crate) use run_stack::RunStack;
pub use search::{Direction, Record, Side};
pub(crate) use search_state::{SearchState, Searchable};
pub(crate) use shape::{Copies, Kind, LevelShape, PeriodicShapes};
pub(crate) use sign_target::SignTarget;
pub(crate) use speller::Speller;
pub use stretch::Stretch;
pub use tower::BlocksId;
pub(crate) use tower::Tower;

use crate::limits::{self, check_answer, check_index, check_range};
use crate::{IntoIndex, Real, Result};

/// The walk S_n(ξ, γ) = Σ_{j=1..n} (−1)^⌊jξ+γ⌋, exact at every index.
///
/// A query takes time polynomial in the digits of its indices. It takes `&mut self` because the walk
/// keeps the levels that it builds, which makes later queries faster.
///
/// ```
/// use detwalk::{IBig, Walk, parse_index};
///
/// let mut walk = Walk::parse("sqrt2", "0")?;
/// assert_eq!(walk.height(&parse_index("10^1000")?)?, IBig::from(-10));
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Walk {
    rotation: Rotation,
    growing: Option<GrowingTower>,
    proved: Option<ProvedBounds>,
}

impl Walk {
    /// The walk for `xi` and the offset `gamma`.
    ///
    /// ```
    /// # use detwalk::{Real, Walk};
    /// let mut walk = Walk::new(&"phi".parse()?, &Real::fraction(1, 2)?);
    /// assert_eq!(walk.at(27)?, 3.into());
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn new(xi: &Real, gamma: &Real) -> Self {
        Self::of_rotation(Rotation::of_walk(xi, gamma))
    }

    /// The walk for ξ and γ as a person types them. An error names its [field](crate::Error::field).
    ///
    /// ```
    /// let error = detwalk::Walk::parse("sqrt2", "1/0").unwrap_err();
    /// assert_eq!((error.field(), error.kind().name()), (Some("gamma"), "domain"));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If either text is no number within the limits.
    pub fn parse(xi: &str, gamma: &str) -> Result<Self> {
        let read = |text: &str, field| text.parse::<Real>().map_err(|error| error.in_field(field));
        Ok(Self::new(&read(xi, "xi")?, &read(gamma, "gamma")?))
    }

    /// Only heights and extremes make sense unless the rotation's steps are ±1.
    pub(crate) fn of_rotation(rotation: Rotation) -> Self {
        Self { rotation, growing: None, proved: None }
    }

    /// S_n.
    ///
    /// # Errors
    /// Past the limit on values.
    pub fn height(&mut self, n: &UBig) -> Result<IBig> {
        check_index(n, limits::VALUE_EXPONENT)?;
        self.start_quickly(n);
        Ok(self.tower(n)?.height_at(n).big())
    }

    /// S_n, for an index of any integer type or as text.
    ///
    /// ```
    /// let mut walk = detwalk::Walk::parse("2sqrt2", "0")?;
    /// assert_eq!(walk.at(204)?, 4.into());
    /// assert_eq!(walk.at("10^18")?, 12.into());
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `n` is no index, or past the limit on values.
    pub fn at(&mut self, n: impl IntoIndex) -> Result<IBig> {
        self.height(&n.into_index()?)
    }

    /// `count` values S_from, S_{from+1}, ….
    ///
    /// ```
    /// # use detwalk::{IBig, UBig, Walk};
    /// let values = Walk::parse("sqrt2", "0")?.values(&UBig::ZERO, 5)?;
    /// assert_eq!(values, [0, -1, 0, 1, 0].map(IBig::from));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// Past the limit on values, or on the size of an answer.
    pub fn values(&mut self, from: &UBig, count: usize) -> Result<Vec<IBig>> {
        check_index(from, limits::VALUE_EXPONENT)?;
        check_answer(count, &UBig::ZERO)?;
        if count == 1 {
            return Ok(vec![self.height(from)?]);
        }
        let steps = count.saturating_sub(1);
        let last = from + steps;
        self.start_quickly(&last);
        let mut cursor = self.cursor(from, &last)?;
        check_answer(count, &cursor.height().magnitude())?;
        let first = cursor.height().big();
        Ok(std::iter::once(0).chain(cursor.take_steps(steps).rises()).take(count).map(|rise| &first + rise).collect())
    }

    /// The lowest and the highest of S_from, …, S_to.
    ///
    /// ```
    /// # use detwalk::{IBig, UBig, Walk, parse_index};
    /// let extremes = Walk::parse("2sqrt2", "0")?.extremes(&UBig::ZERO, &parse_index("10^100")?)?;
    /// assert_eq!(extremes.min, IBig::ZERO);
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `from` lies after `to`, or past the limit on indices.
    pub fn extremes(&mut self, from: &UBig, to: &UBig) -> Result<Extremes> {
        self.extent(from, to).map(Extremes::from)
    }

    pub(crate) fn extent(&mut self, from: &UBig, to: &UBig) -> Result<Extent> {
        check_range(from, to)?;
        let tower = self.tower(to)?;
        // From the start, one descent is enough.
        Ok(if from.is_zero() {
            Cursor::with_past(tower, to, to.clone()).1
        } else {
            Cursor::new(tower, from, to.clone()).extent_to(to)
        })
    }

    pub(crate) fn rotation(&self) -> &Rotation {
        &self.rotation
    }

    fn start_quickly(&mut self, reach: &UBig) {
        if self.growing.is_none() {
            self.growing = self.rotation.quick_tower(reach);
        }
    }

    /// A cursor at `n` that may move on to `reach`.
    pub(crate) fn cursor(&mut self, n: &UBig, reach: &UBig) -> Result<Cursor<'_>> {
        Ok(Cursor::new(self.tower(reach)?, n, reach.clone()))
    }

    /// A tower that covers the steps up to `reach`.
    pub(crate) fn tower(&mut self, reach: &UBig) -> Result<&Tower> {
        if !self.growing.as_mut().is_some_and(|growing| growing.extend(reach)) {
            // The old tower goes first, since the two may be large.
            self.growing = None;
            self.growing = Some(self.rotation.tower(reach)?);
        }
        Ok(&self.growing.as_ref().expect("it has just been made").tower)
    }
}

/// Roughly how much memory a walk takes with the levels that it has built so far.
pub fn bytes_of_walk(walk: &Walk) -> usize {
    walk.growing.as_ref().map_or(0, |growing| growing.tower.bytes())
}
