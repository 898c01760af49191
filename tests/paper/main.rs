//! The statements of Bruin and Fokkink's paper, one file for each section, checked through the public
//! library. Expected values are the paper's own, or come from the oracles. `docs/paper.md` maps them.

#[path = "../support/mod.rs"]
mod support;

mod introduction;
mod section_1_rotations;
mod section_2_records;
mod section_3_zeros;
mod section_4_differences;
mod section_5_noble_means;
mod section_6_offsets;

use detwalk::{Direction, IBig, Side, UBig, Walk};

/// The denominators q_0, q_1, … for these partial quotients, by their own recurrence.
fn denominators(quotients: impl Iterator<Item = usize>, count: usize) -> Vec<UBig> {
    let mut list = vec![UBig::ZERO, UBig::ONE];
    quotients.take(count - 1).for_each(|a| list.push(&list[list.len() - 1] * a + &list[list.len() - 2]));
    list.split_off(1)
}

/// 1, 2, 5, 12, …
fn pell(count: usize) -> Vec<UBig> {
    denominators(std::iter::repeat(2), count)
}

fn record_indices(walk: &mut Walk, side: Side, count: usize) -> Vec<IBig> {
    walk.records(side, count).unwrap().into_iter().map(|record| record.n.into()).collect()
}

/// a(n) and b(n) for ξ = 2√2.
fn a_and_b(walk: &mut Walk, n: &UBig) -> [UBig; 2] {
    [Direction::Forward, Direction::Backward].map(|direction| walk.steps(direction, n, 1).unwrap().remove(0))
}

/// Some j in `first..=last`: both ends, and a spread between.
fn spread(first: u8, last: &UBig) -> Vec<UBig> {
    let candidates = (0..=12u8).flat_map(|part| [last * part / 12u8, UBig::from(part)]);
    candidates.filter(|j| *j >= first.into() && j <= last).collect()
}
