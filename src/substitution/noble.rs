//! The three-letter substitution of a noble mean θ = [0; m, m, …], from its return map.

use dashu_int::UBig;

use super::{Exchange, Substitution, check_letters};
use crate::walk::Rotation;
use crate::{Direction, Error, Expansion, Real, Reason, Result, Tail, Walk};

impl Substitution {
    /// The substitution of the walk with ξ = 2·[0; m, m, …].
    ///
    /// The circle is cut at 0, 1/2 and 1 − θ. With n the first odd index at which q_n is even, the
    /// return map to [0, p_n − q_nθ) is the rotation again, and cuts that interval in the same way.
    ///
    /// # Errors
    /// If `m` is 0, or the words would pass the limit on letters.
    pub fn noble(m: usize) -> Result<Self> {
        if m == 0 {
            return Err(Error::new(Reason::Invalid, "A noble mean needs m ≥ 1.").in_field("m"));
        }
        let exchange = Exchange::noble(m)?;
        let Exchange { edges, shifts, sums, inner_length, .. } = &exchange;
        let theta = &shifts[0];
        // A word has 1/w letters on average, so this spares a hopeless m the search.
        check_letters(&inner_length.recip()?.floor()?.into_parts().1)?;
        let visits = |start: &Real, end: &Real| Rotation::of_arc(theta, start, end).map(Walk::of_rotation);

        // A piece is not cut before it returns, so its left end stands for all of it.
        let itinerary = |edge: &Real| {
            let start = edge.times(inner_length)?;
            let returns = visits(&start, inner_length)?.steps(Direction::Forward, &UBig::ONE, 1)?;
            check_letters(&returns[0])?;
            let length = usize::try_from(&returns[0]).expect("the letters are within their limit");
            // The letter counts the edges at or left of a point. Each walk's first step is at `start`.
            let mut word = vec![0; length];
            for edge in &edges[1..3] {
                let mut left_of_edge = visits(&(&start - theta), edge)?;
                let steps = left_of_edge.cursor(&UBig::ZERO, &returns[0])?.take_steps(length);
                word.iter_mut().zip(steps.iter()).for_each(|(letter, step)| *letter += u8::from(step.is_negative()));
            }
            Ok(word)
        };
        let rules: Vec<Vec<u8>> = edges[..3].iter().map(itinerary).collect::<Result<_>>()?;
        check_letters(&rules.iter().map(Vec::len).sum::<usize>().into())?;
        let signs = sums.iter().map(|&sum| if sum > 0 { Direction::Forward } else { Direction::Backward }).collect();
        Ok(Self { rules, coding: None, signs, start: 0, exchange })
    }
}

/// The m with {ξ/2} = [0; m, m, …], for a walk without offset.
///
/// ```
/// assert_eq!(detwalk::noble_index(&"2sqrt2".parse()?, &0.into()), Some(2));
/// # Ok::<(), detwalk::Error>(())
/// ```
pub fn noble_index(xi: &Real, gamma: &Real) -> Option<usize> {
    gamma.halved().as_integer().filter(|_| xi.is_quadratic())?;
    match Expansion::of(&xi.halved(), &UBig::ONE).ok()? {
        Expansion { quotients, tail: Tail::Repeats { from: 0 } } if quotients.len() == 1 => {
            (&quotients[0]).try_into().ok()
        }
        _ => None,
    }
}
