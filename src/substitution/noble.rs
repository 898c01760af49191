//! The three-letter substitution of a noble mean θ = [0; m, m, …], from its return map.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::periodic::visits;
use super::{Exchange, Substitution, check_letters};
use crate::number::{Expansion, Surd, Tail};
use crate::{Direction, Error, Real, Result};

impl Substitution {
    /// The substitution of the walk with ξ = 2·[0; m, m, …].
    ///
    /// The circle is cut at 0, 1/2 and 1 − θ. With n the first odd index at which q_n is even, the
    /// return map to [0, p_n − q_nθ) is the rotation again, and cuts that interval in the same way.
    ///
    /// # Errors
    /// If `m` is 0, or the words would pass the limit on letters.
    pub fn noble(m: usize) -> Result<Self> {
        let (exchange, signs) = noble_exchange(m)?;
        let Exchange { edges, shifts, inner_length, .. } = &exchange;
        let theta = &shifts[0];
        // A word has 1/w letters on average, so this spares a hopeless m the search.
        check_letters(&inner_length.recip().floor().into_parts().1)?;

        // A piece is not cut before it returns, so its left end stands for all of it.
        let itinerary = |edge: &Surd| {
            let start = edge * inner_length;
            let returns = visits(theta, &start, inner_length).steps(Direction::Forward, &UBig::ONE, 1)?;
            check_letters(&returns[0])?;
            let length = usize::try_from(&returns[0]).expect("the letters are within their limit");
            // The letter counts the edges at or left of a point. Each walk's first step is at `start`.
            let mut word = vec![0; length];
            for edge in &edges[1..3] {
                let mut left_of_edge = visits(theta, &(&start - theta), edge);
                let mut cursor = left_of_edge.cursor(&UBig::ZERO, &returns[0])?;
                word.iter_mut()
                    .zip(cursor.take_steps(length).iter())
                    .for_each(|(letter, step)| *letter += u8::from(step.is_negative()));
            }
            Ok(word)
        };
        let rules: Vec<Vec<u8>> = edges[..3].iter().map(itinerary).collect::<Result<_>>()?;
        check_letters(&rules.iter().map(Vec::len).sum::<usize>().into())?;
        Ok(Self { rules, coding: None, signs, start: 0, exchange })
    }
}

/// The three pieces of the circle, and the step that each takes.
pub(super) fn noble_exchange(m: usize) -> Result<(Exchange, Vec<Direction>)> {
    if m == 0 {
        return Err(Error::domain("A noble mean needs m ≥ 1.").in_field("m"));
    }
    let real: Real = format!("[0;({m})]").parse()?;
    let theta = real.as_surd().expect("a periodic continued fraction is quadratic");
    let denominators: Vec<UBig> = Expansion::of(&real, &UBig::ONE)?.denominators().take(7).collect();
    let n = if denominators[1].bit(0) { 5 } else { 1 };
    let inner_length = (-&(&theta * &Surd::integer(denominators[n].clone()))).fract();

    let (zero, one) = (Surd::integer(0), Surd::integer(1));
    let (half, wrap) = (Surd::integer(2).recip(), &one - &theta);
    let edges = vec![zero.clone(), (&half).min(&wrap).clone(), (&half).max(&wrap).clone(), one.clone()];
    let shifts = edges[..3].iter().map(|start| if *start < wrap { theta.clone() } else { -&wrap }).collect();
    let signs =
        edges[..3].iter().map(|start| if *start < half { Direction::Forward } else { Direction::Backward }).collect();
    Ok((Exchange { edges, shifts, inner_start: zero, inner_length }, signs))
}

/// The m with {ξ/2} = [0; m, m, …], for a walk without offset.
pub(crate) fn noble_index(xi: &Real, gamma: &Real) -> Option<usize> {
    gamma.halved().as_integer().filter(|_| xi.is_quadratic())?;
    match Expansion::of(&xi.halved(), &UBig::ONE).ok()? {
        Expansion { quotients, tail: Tail::Repeats { from: 0 } } if quotients.len() == 1 => {
            (&quotients[0]).try_into().ok()
        }
        _ => None,
    }
}
