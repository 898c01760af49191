//! The recurrence of the records, as claims for Walnut.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::Draft;
use crate::{Automaton, Real, Recurrence, Set};

/// Walnut reads a digit of every term at once, with a carry that grows with the coefficients. The cost is taken to be
/// the combinations of those digits, times the square of the coefficients' sum. Up to this it needs under a minute.
const LARGEST_COST: u32 = 100_000;

/// What a proof says of the recurrence.
pub(super) enum Coverage {
    /// The set has none.
    Nothing,
    Proved(Recurrence),
    /// The system of Van de Lune and Arias de Reyna for √3.
    PapersSystem,
    LeftOut,
}

impl Draft {
    pub(super) fn prove_recurrence(&mut self, xi: &Real, gamma: &Real, claim: &Automaton) -> Coverage {
        let is_even = |x: Real| x.halved().as_integer().is_some();
        let is_of_root_three = is_even(xi - &"sqrt3".parse().expect("it is a number")) && is_even(gamma.clone());
        let coverage = match (claim.set, claim.recurrence()) {
            (Set::Forward | Set::Backward | Set::Zeros, _) | (_, Ok(None)) => return Coverage::Nothing,
            (Set::Records, _) if is_of_root_three => Coverage::PapersSystem,
            (_, Ok(Some(recurrence))) if is_feasible(&recurrence, claim.digit_count()) => Coverage::Proved(recurrence),
            _ => return Coverage::LeftOut,
        };
        self.script
            .remark("dw_next(i,j) says that j is the next member after i. With a number, it is so many places on.");
        self.script.define("next", "$claim(i) & $claim(j) & i<j & ~(Ek i<k & k<j & $claim(k))");
        self.script.claim("members_never_end", "Ai $claim(i) => (Ej $dw_next(i,j))");
        match &coverage {
            Coverage::Proved(recurrence) => self.state(recurrence),
            _ => self.state_papers_system(),
        }
        coverage
    }

    /// Defines `dw_next2`, … up to `dw_next{most}`.
    fn define_later(&mut self, most: usize) {
        for places in 2..=most {
            self.script.define(&next(places), &format!("Ek $dw_{}(i,k) & $dw_next(k,j)", next(places - 1)));
        }
    }

    fn state(&mut self, recurrence: &Recurrence) {
        // The terms of R(n+1) − … = 0, the latest first, each with how many places before R(n+1) it stands.
        let earlier = (1..).zip(recurrence.coefficients.iter().map(|coefficient| -coefficient));
        let terms: Vec<(usize, IBig)> =
            [(0, IBig::ONE)].into_iter().chain(earlier.filter(|(_, c)| !c.is_zero())).collect();
        let name = |back: usize| format!("r{back}");
        let side = |is_negative: bool| {
            let is_here = |c: &IBig| !c.is_zero() && (*c < IBig::ZERO) == is_negative;
            let product = |(back, c): &(usize, IBig)| match c.unsigned_abs() {
                size if size.is_one() => name(*back),
                size => format!("{size}*{}", name(*back)),
            };
            let constant = Some(-&recurrence.constant).filter(is_here).map(|c| c.unsigned_abs().to_string());
            terms.iter().filter(|(_, c)| is_here(c)).map(product).chain(constant).collect::<Vec<_>>().join("+")
        };
        let gaps = || terms.windows(2).map(|pair| (pair[1].0 - pair[0].0, name(pair[1].0), name(pair[0].0)));
        self.define_later(gaps().map(|(places, ..)| places).max().unwrap_or(1));

        let last = recurrence.initial.last().expect("0 is a member");
        let initial = recurrence.initial.iter().map(|n| format!("n={n}")).collect::<Vec<_>>().join(" | ");
        self.script.remark(&format!("{recurrence}, after the first terms. Here rk stands for R(n+1-k)."));
        self.script.claim("first_terms", &format!("An ($claim(n) & n<={last}) <=> ({initial})"));
        let variables = terms.iter().map(|(back, _)| name(*back)).collect::<Vec<_>>().join(",");
        let chain: String = gaps().map(|(places, from, to)| format!("$dw_{}({from},{to}) & ", next(places))).collect();
        self.script.claim("recurrence", &format!("A{variables} ({chain}r0>{last}) => {}={}", side(false), side(true)));
    }

    fn state_papers_system(&mut self) {
        self.define_later(3);
        self.script.remark(
            "The system that Van de Lune and Arias de Reyna conjectured, as Bruin and Fokkink write it.\n\
             The records are t(0) = 0, t(1), t(2), ..., and t(-1) = 0. Here h is t(4n). It is a high: 0 is one,\n\
             and the last claim passes that on to t(4n+4).",
        );
        self.script.define("before", "$dw_next(p,h) | (h=0 & p=0)");
        for (line, name, statement) in [
            (
                "t(4n+1) = 2 t(4n) + t(4n-1) + 1",
                "line_1",
                "Ap,h,t ($dw_highs(h) & $dw_before(h,p) & $dw_next(h,t)) => t=2*h+p+1",
            ),
            (
                "t(4n+2) = t(4n+1) + 2 t(4n) + 1",
                "line_2",
                "Ah,s,t ($dw_highs(h) & $dw_next(h,s) & $dw_next(s,t)) => t=s+2*h+1",
            ),
            (
                "t(4n+3) = t(4n+2) + 2 t(4n) + 1",
                "line_3",
                "Ah,s,t ($dw_highs(h) & $dw_next2(h,s) & $dw_next(s,t)) => t=s+2*h+1",
            ),
            (
                "t(4n+4) = 2 t(4n+3) + t(4n) + 1",
                "line_4",
                "Ah,s,t ($dw_highs(h) & $dw_next3(h,s) & $dw_next(s,t)) => (t=2*s+h+1 & $dw_highs(t))",
            ),
        ] {
            self.script.remark(line);
            self.script.claim(name, statement);
        }
    }
}

fn next(places: usize) -> String {
    if places == 1 { "next".to_owned() } else { format!("next{places}") }
}

fn is_feasible(recurrence: &Recurrence, digits: usize) -> bool {
    let Recurrence { coefficients, constant, initial } = recurrence;
    let terms = 1 + coefficients.iter().filter(|coefficient| !coefficient.is_zero()).count() as u32;
    // A number in a formula has 32 bits.
    let fits = initial.iter().all(|n| i32::try_from(n).is_ok()) && i32::try_from(constant).is_ok();
    let weight: UBig = coefficients.iter().map(UnsignedAbs::unsigned_abs).sum::<UBig>() + 1u8;
    fits && weight.sqr() * digits.saturating_pow(terms) <= LARGEST_COST.into()
}
