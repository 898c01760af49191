//! How a block divides its time among heights, for shading pictures.
//!
//! These are floats, and they decide no step and no extreme. Heights with less than a millionth of
//! the busiest one's share are dropped from both ends, which keeps a profile short at any level.

use dashu_base::BitTest;
use detwalk::{Block, Blocks, BlocksId, IBig, Run, UBig};

use crate::scale::ratio;

const NEGLIGIBLE_BITS: usize = 20;
const NEGLIGIBLE: f32 = 1.0 / (1 << NEGLIGIBLE_BITS) as f32;
/// A profile over more heights than this is not kept, and pictures that need it go without shading.
pub(super) const WIDEST: usize = 1024;

/// `shares[i]` of the time is spent at height `lowest + i`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Profile {
    pub lowest: i64,
    pub shares: Vec<f32>,
}

/// The profiles of one walk's blocks, by level and kind, built on demand.
#[derive(Clone, Debug, Default)]
pub(crate) struct Profiles {
    /// The blocks that they belong to.
    id: Option<BlocksId>,
    levels: Vec<Vec<Option<Profile>>>,
}

impl Profiles {
    /// Builds the profiles of all blocks up to `length` steps long.
    pub fn prepare(&mut self, blocks: &Blocks<'_>, length: &UBig) {
        if self.id != Some(blocks.id()) {
            *self = Self { id: Some(blocks.id()), levels: Vec::new() };
        }
        let is_needed = |level: &usize| blocks.of_level(*level).any(|block| block.length() <= length);
        for level in (self.levels.len()..).take_while(is_needed) {
            let profiles = blocks.of_level(level).map(|block| self.profile(block)).collect();
            self.levels.push(profiles);
        }
    }

    fn profile(&self, block: Block<'_>) -> Option<Profile> {
        if block.level() == 0 {
            return Some(Profile { lowest: small(&block.sum())?, shares: vec![1.0] });
        }
        self.of_runs(block.children(), block.length())
    }

    /// The profile of runs that follow each other and are about `total` steps long. `None` if it is too wide.
    pub fn of_runs<'a>(&self, runs: impl Iterator<Item = Run<'a>>, total: &UBig) -> Option<Profile> {
        let mut profile = Profile::default();
        let mut height = IBig::ZERO;
        let least_bits = total.bit_len().saturating_sub(NEGLIGIBLE_BITS);
        for run in runs {
            if run.block.length().bit_len() + run.copies.bit_len() >= least_bits {
                self.add_run(&mut profile, small(&height)?, &run, total)?;
            }
            height += run.block.sum() * run.copies;
        }
        Some(profile.trimmed())
    }

    fn add_run(&self, profile: &mut Profile, height: i64, run: &Run<'_>, total: &UBig) -> Option<()> {
        let Run { block, copies, .. } = run;
        let own = self.levels.get(block.level())?[block.kind()].as_ref()?;
        let gain = small(&block.sum())?;
        if gain == 0 && !copies.is_one() {
            return profile.add(own, height, ratio((copies * block.length()).as_ibig(), total) as f32);
        }
        let share = ratio(block.length().as_ibig(), total) as f32;
        let copies = i64::try_from(copies).ok().filter(|&copies| copies <= WIDEST as i64)?;
        (0..copies).try_for_each(|copy| profile.add(own, height + copy * gain, share))
    }
}

/// A height that leaves room for the sums and products of a profile.
fn small(height: &IBig) -> Option<i64> {
    i32::try_from(height).ok().map(i64::from)
}

impl Profile {
    fn add(&mut self, other: &Self, shift: i64, weight: f32) -> Option<()> {
        let start = other.lowest + shift;
        if self.shares.is_empty() {
            self.lowest = start;
        }
        let lowest = self.lowest.min(start);
        let cells = |height: i64| usize::try_from(height - lowest).ok().filter(|&cells| cells <= WIDEST);
        let missing = cells(self.lowest)?;
        let offset = cells(start)?;
        let width = (self.shares.len() + missing).max(offset + other.shares.len());
        if width > WIDEST {
            return None;
        }
        self.shares.resize(width, 0.0);
        self.shares.rotate_right(missing);
        self.lowest = lowest;
        for (share, added) in self.shares[offset..].iter_mut().zip(&other.shares) {
            *share += weight * added;
        }
        Some(())
    }

    fn trimmed(self) -> Self {
        let threshold = peak(&self.shares) * NEGLIGIBLE;
        let first = self.shares.iter().take_while(|&&share| share < threshold).count();
        let end = self.shares.len() - self.shares[first..].iter().rev().take_while(|&&share| share < threshold).count();
        Self { lowest: self.lowest + first as i64, shares: self.shares[first..end].to_vec() }
    }
}

pub(crate) fn peak(shares: &[f32]) -> f32 {
    shares.iter().copied().fold(0.0, f32::max)
}
