//! A walk of seeded coin tosses, to compare with.

use detwalk::{IBig, UBig};

use crate::scene::Window;

const SEED: u64 = 1189;
/// Tosses are made one by one, 64 at a time, so they end at this power of ten.
pub(super) const LAST_EXPONENT: u32 = 8;
const POINTS: usize = 1200;

/// Its heights at up to [`POINTS`] indices of `window`, or `None` if that ends too far out.
pub(super) fn heights(window: &Window) -> Option<Vec<(UBig, IBig)>> {
    let last = u32::try_from(&window.to).ok().filter(|&last| last <= 10u32.pow(LAST_EXPONENT))?;
    let index = |at: usize| u32::try_from(window.index_at(at as f64 / POINTS as f64)).map_or(last, |n| n.min(last));
    let mut indices: Vec<u32> = (0..=POINTS).map(index).collect();
    indices.dedup();

    let mut random = fastrand::Rng::with_seed(SEED);
    // `word` holds the tosses after the first `tossed`, of which `heads` were heads.
    let mut word = random.u64(..);
    let mut tossed = 0;
    let mut heads = 0;
    let point = |n: u32| {
        while n - tossed >= u64::BITS {
            tossed += u64::BITS;
            heads += word.count_ones();
            word = random.u64(..);
        }
        let heads = heads + (word & ((1 << (n - tossed)) - 1)).count_ones();
        (n.into(), IBig::from(2 * heads.cast_signed() - n.cast_signed()))
    };
    Some(indices.into_iter().map(point).collect())
}

#[test]
fn the_tosses_are_one_walk_in_every_window() {
    let of = |from: u32, to: u32| heights(&Window::linear(from.into(), to.into())).unwrap();
    let all = of(0, 1000);
    let part = of(130, 200);
    assert!(all.windows(2).all(|pair| (&pair[0].1 - &pair[1].1).sqr().is_one()) && all[0].1.is_zero());
    assert_eq!(part, all[130..=200]);
}
