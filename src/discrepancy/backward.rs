//! Going back through the indices at which a discrepancy has one sign, with a search that only goes forward.

use std::cmp::Ordering;

use crate::{Discrepancy, Result, UBig};

/// The first of the last `count` indices before `end` at which the discrepancy has this sign. `None` if there are fewer.
///
/// It squares its distance from `end` until that many indices fit, and then bisects.
///
/// # Errors
/// As for [`Discrepancy::indices`].
pub fn index_back_from(
    discrepancy: &mut Discrepancy,
    sign: Ordering,
    end: &UBig,
    count: usize,
) -> Result<Option<UBig>> {
    // The first such index within `distance` of `end`, if there are `count` of them.
    let mut first_within = |distance: &UBig| -> Result<Option<UBig>> {
        let indices = discrepancy.indices(sign, &(end - distance), count)?;
        let all_fit = indices.len() == count && indices.last().is_some_and(|last| last < end);
        Ok(indices.into_iter().next().filter(|_| all_fit))
    };

    let mut too_near = UBig::ZERO;
    let mut distance = UBig::from(count.max(2)).min(end.clone());
    let mut first = loop {
        if let Some(first) = first_within(&distance)? {
            break first;
        }
        if distance == *end {
            return Ok(None);
        }
        too_near = distance;
        distance = too_near.sqr().min(end.clone());
    };

    while end - &first > &too_near + UBig::ONE {
        let middle: UBig = (end - &first + &too_near) >> 1;
        match first_within(&middle)? {
            Some(later) => first = later,
            None => too_near = middle,
        }
    }
    Ok(Some(first))
}

#[test]
fn it_agrees_with_counting_back_one_index_at_a_time() {
    // {n√2} < 1/3 exactly when ⌊3n√2⌋ is a multiple of 3.
    let visits = |last: u64| (1..=last).filter(|n| (18 * n * n).isqrt() % 3 == 0).count() as u64;
    let mut third = Discrepancy::new(&"sqrt2".parse().unwrap(), &"1/3".parse().unwrap()).unwrap();
    for sign in [Ordering::Less, Ordering::Equal, Ordering::Greater] {
        for (end, count) in [(0, 1), (4, 1), (30, 12), (200, 1), (200, 12), (500, 40)] {
            let expected = (0..end).rev().filter(|&n| (3 * visits(n)).cmp(&n) == sign).nth(count - 1);
            let found = index_back_from(&mut third, sign, &end.into(), count).unwrap();
            assert_eq!(found, expected.map(UBig::from), "{sign:?}, {count} before {end}");
        }
    }
}
