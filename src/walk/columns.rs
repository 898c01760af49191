//! Cutting a walk into many stretches at once, as a picture does with its columns of pixels.
//!
//! A stretch may end a little off its place, which spares it all levels below that size.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use rustc_hash::FxHashMap;

use super::run_stack::RunStack;
use super::{Block, Cursor, Stretch, Tower};
use crate::Result;
use crate::number::Int;

/// A column ends within one such part of its width of its place.
const PARTS: u8 = 8;
/// Wider columns are measured by the leading bits of lengths.
const LONG_BITS: usize = 64;

/// Stretches that follow each other. A rotation has few words of one length, so each different one is given once.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Columns<'a> {
    /// The different stretches.
    pub distinct: Vec<Stretch<'a>>,
    /// For each column in turn, its place in `distinct`.
    pub order: Vec<usize>,
}

impl<'a> Cursor<'a> {
    /// Cuts the next steps into columns of about these `widths`.
    ///
    /// Each ends within about an eighth of a column of its place, and the last ends exactly there. The work does not
    /// depend on the digits of the widths.
    ///
    /// ```
    /// use detwalk::{UBig, Walk, index};
    ///
    /// let mut walk = Walk::parse("sqrt2", "0")?;
    /// let columns = walk.blocks(&index("10^100")?)?.cursor().into_columns(&vec![index("10^97")?; 1000])?;
    /// let total: UBig = columns.order.iter().map(|&at| columns.distinct[at].length()).sum();
    /// assert_eq!(total, index("10^100")?);
    /// assert!(columns.distinct.len() < 500);
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the columns go past the index that the blocks were made for.
    pub fn into_columns(self, widths: &[UBig]) -> Result<Columns<'a>> {
        let total: UBig = widths.iter().sum();
        self.check_room(&total)?;
        let (Some(narrowest), Some(widest)) = (widths.iter().min(), widths.iter().max()) else {
            return Ok(Columns { distinct: Vec::new(), order: Vec::new() });
        };
        let is_even = widest - narrowest <= UBig::ONE;
        let mut splitter = ColumnSplitter::new(self.ahead);
        for (at, pair) in widths.windows(2).enumerate() {
            if !is_even {
                splitter.tolerate_part_of((&pair[0]).min(&pair[1]));
            } else if at == 0 {
                splitter.tolerate_part_of(narrowest);
            } else if at == 1 && narrowest.bit_len() > LONG_BITS {
                splitter.coarsen(self.tower);
            }
            splitter.cut(&pair[0]);
        }
        Ok(splitter.finish(total))
    }
}

/// The lengths of the longer blocks by their leading bits, for choosing a place roughly.
struct RoughLengths {
    /// Its unit is 2^shift steps.
    shift: usize,
    /// q_lowest, q_{lowest+1}, … in that unit.
    lengths: Vec<UBig>,
    lowest: usize,
}

impl RoughLengths {
    const LEADING_BITS: usize = 32;

    /// For the blocks that are longer than `length`, and their children.
    fn new(tower: &Tower, length: &UBig) -> Self {
        let lowest = tower.origin_longer_than(length).level.saturating_sub(2);
        let shift = tower.long_length(lowest).bit_len().saturating_sub(Self::LEADING_BITS);
        let lengths = (lowest..=tower.top().level).map(|level| tower.long_length(level) >> shift).collect();
        Self { shift, lengths, lowest }
    }

    fn length(&self, block: Block<'_>) -> &UBig {
        &self.lengths[block.rank() - self.lowest]
    }
}

struct ColumnSplitter<'a> {
    ahead: RunStack<'a>,
    /// It aims half of this beyond a column's end, and may stop all of it short of its aim.
    slack: UBig,
    /// How far short it stopped.
    left: IBig,
    /// If there is one, those two are in its units.
    rough: Option<RoughLengths>,
    columns: Columns<'a>,
    known: FxHashMap<Stretch<'a>, usize>,
}

impl<'a> ColumnSplitter<'a> {
    fn new(ahead: RunStack<'a>) -> Self {
        let columns = Columns { distinct: Vec::new(), order: Vec::new() };
        Self { ahead, slack: UBig::ZERO, left: IBig::ZERO, rough: None, columns, known: FxHashMap::default() }
    }

    /// Lets the next columns end that part of `width` before or after their places.
    fn tolerate_part_of(&mut self, width: &UBig) {
        let error = (width.max(&UBig::ONE) - UBig::ONE) / PARTS;
        self.left += error.as_ibig() - (&self.slack >> 1);
        self.slack = error << 1;
    }

    /// Measures by leading bits from here on. One column must have been cut since the tolerance was set: only
    /// blocks longer than the slack are opened, so after that nothing shorter than their children lies ahead.
    fn coarsen(&mut self, tower: &Tower) {
        let rough = self.rough.insert(RoughLengths::new(tower, &self.slack));
        self.left >>= rough.shift;
        self.slack >>= rough.shift;
    }

    fn cut(&mut self, width: &UBig) {
        let rough = self.rough.as_ref();
        let aim = (std::mem::take(&mut self.left) + (width >> rough.map_or(0, |rough| rough.shift))).unsigned_abs();
        let length_of = |block: Block<'a>| rough.map_or(block.length(), |rough| rough.length(block));
        let mut runs = Vec::with_capacity(16);
        let mut note = |_: &_, block, count: &Int| runs.push((block, count.clone()));
        self.left = self.ahead.pass_about(aim, &self.slack, length_of, &mut note).into();

        let Columns { distinct, order } = &mut self.columns;
        order.push(*self.known.entry(Stretch(runs)).or_insert_with_key(|stretch| {
            distinct.push(stretch.clone());
            distinct.len() - 1
        }));
    }

    /// Cuts the column that makes the steps of all columns add up to exactly `total`.
    fn finish(mut self, total: UBig) -> Columns<'a> {
        let mut uses = vec![0usize; self.columns.distinct.len()];
        self.columns.order.iter().for_each(|&at| uses[at] += 1);
        let taken: UBig = self.columns.distinct.iter().zip(uses).map(|(stretch, uses)| stretch.length() * uses).sum();
        self.left = IBig::ZERO;
        self.slack = UBig::ZERO;
        self.rough = None;
        self.cut(&(total - taken));
        self.columns
    }
}
