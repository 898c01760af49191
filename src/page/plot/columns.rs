//! Cutting a walk into pixel columns.
//!
//! A column may end about an eighth of a pixel off its edge, which spares it all levels below that size.
//! Wherever it ends, its steps and its extremes are exact.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use rustc_hash::FxHashMap;

use super::profiles::{Profile, Profiles};
use crate::number::Int;
use crate::walk::{Block, Cursor, Extent, RunStack, Summary, Tower};

pub(crate) struct Column {
    /// Its place in the words.
    pub word: usize,
    /// The height that the first step starts from.
    pub entry: Int,
    /// Of the heights after each step.
    pub extent: Extent,
    pub has_high: bool,
    pub has_low: bool,
}

/// The steps of a column, by what they do to a walk that enters it at height 0.
pub(crate) struct ColumnSteps {
    pub steps: UBig,
    extent: Extent,
    /// How many columns hold it.
    uses: usize,
    /// `None` if shading is off, or the heights are too many.
    pub profile: Option<Profile>,
}

type Runs<'a> = Vec<(Block<'a>, Int)>;

/// The lengths of the longer blocks by their leading bits, for choosing a place roughly.
struct Ruler {
    /// Its unit is 2^shift steps.
    shift: usize,
    /// q_lowest, q_{lowest+1}, … in that unit.
    lengths: Vec<UBig>,
    lowest: usize,
}

impl Ruler {
    const LEADING_BITS: usize = 32;

    /// For the blocks that are longer than `length`, and their children.
    fn new(tower: &Tower, length: &UBig) -> Self {
        let lowest = tower.origin_longer_than(length).level.saturating_sub(2);
        let shift = tower.origin(lowest).length().bit_len().saturating_sub(Self::LEADING_BITS);
        let lengths = (lowest..=tower.top().level).map(|level| tower.origin(level).length() >> shift).collect();
        Self { shift, lengths, lowest }
    }

    fn length(&self, block: Block<'_>) -> &UBig {
        &self.lengths[block.rank() - self.lowest]
    }
}

pub(crate) struct Sweep<'a> {
    tower: &'a Tower,
    ahead: RunStack<'a>,
    profiles: Option<&'a Profiles>,
    so_far: Extent,
    /// The sweep aims half of this beyond a column's edge, and may stop all of it short of its aim.
    slack: UBig,
    /// How far short it stopped.
    left: IBig,
    /// If there is one, those two are in its units.
    ruler: Option<Ruler>,
    /// A rotation has few words of one length, so most columns repeat one.
    pub words: Vec<ColumnSteps>,
    known: FxHashMap<Runs<'a>, usize>,
}

impl<'a> Sweep<'a> {
    /// `so_far` is the extent of the walk up to the cursor.
    pub fn new(Cursor { tower, ahead, .. }: Cursor<'a>, profiles: Option<&'a Profiles>, so_far: Extent) -> Self {
        let (slack, left, known) = (UBig::ZERO, IBig::ZERO, FxHashMap::default());
        Self { tower, ahead, profiles, so_far, slack, left, ruler: None, words: Vec::new(), known }
    }

    /// Lets the next columns end this many steps before or after their edges.
    pub fn tolerate(&mut self, error: UBig) {
        self.left += error.as_ibig() - (&self.slack >> 1);
        self.slack = error << 1;
    }

    /// Measures by leading bits from here on. One column must have been taken since the tolerance was set: only
    /// blocks longer than the slack are opened, so after that nothing shorter than their children lies ahead.
    pub fn coarsen(&mut self) {
        let ruler = self.ruler.insert(Ruler::new(self.tower, &self.slack));
        self.left >>= ruler.shift;
        self.slack >>= ruler.shift;
    }

    /// The column that makes the steps of all columns add up to exactly `total`.
    pub fn last_column(&mut self, total: UBig) -> Column {
        (self.left, self.slack, self.ruler) = (IBig::ZERO, UBig::ZERO, None);
        self.column(&self.words.iter().fold(total, |rest, word| rest - &word.steps * word.uses))
    }

    pub fn column(&mut self, width: &UBig) -> Column {
        let (entry, ruler) = (self.ahead.height().clone(), self.ruler.as_ref());
        let shift = ruler.map_or(0, |ruler| ruler.shift);
        let mut runs = Runs::with_capacity(16);
        let length_of = |block: Block<'a>| ruler.map_or(block.length(), |ruler| ruler.length(block));
        let aim = (std::mem::take(&mut self.left) + (width >> shift)).unsigned_abs();
        let short = self.ahead.pass_about(aim.clone(), &self.slack, length_of, &mut |_, block, count| {
            runs.push((block, count.clone()));
        });

        let word = *self.known.entry(runs).or_insert_with_key(|runs| {
            let runs = runs.iter().map(|(block, count)| (*block, count));
            let steps = match shift {
                0 => aim - &short,
                _ => runs.clone().map(|(block, count)| count.times(block.length())).sum(),
            };
            let profile = self.profiles.and_then(|profiles| profiles.of_runs(runs.clone(), &steps));
            self.words.push(ColumnSteps { steps, extent: Summary::of_runs(runs).extent, uses: 0, profile });
            self.words.len() - 1
        });
        self.left = short.into();
        self.words[word].uses += 1;
        let extent = self.words[word].extent.raised(&entry);
        let (has_high, has_low) = (extent.max > self.so_far.max, extent.min < self.so_far.min);
        self.so_far.include(&extent);
        Column { word, entry, extent, has_high, has_low }
    }
}
