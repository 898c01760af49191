//! The steps of a walk in Walnut's logic, from ξ and γ alone.

use dashu_base::{Gcd, RemEuclid};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Draft;
use crate::automaton::export::walnut_table;
use crate::automaton::levels::Levels;
use crate::automaton::{State, StateId, residues};
use crate::limits::{PROOF_DENOMINATOR, PROOF_MULTIPLE};
use crate::walk::Rotation;
use crate::{Error, Real, Reason, Result};

/// γ = (`whole` + `multiple`·θ)/`denominator` modulo 2, for θ = {ξ/2}.
pub(super) struct Offset {
    whole: usize,
    multiple: i64,
    pub denominator: usize,
}

impl Offset {
    pub fn of(xi: &Real, gamma: &Real) -> Result<Self> {
        let too_large = || {
            let message = format!(
                "For a proof γ is written as (a + bθ)/c, and this one is past the limit of {PROOF_DENOMINATOR} for c or \
                 {PROOF_MULTIPLE} for b."
            );
            Error::new(Reason::AutomatonLimit, message).in_field("gamma")
        };
        let theta = xi.halved().fract()?;
        let [theta, gamma] = [&theta, gamma].map(|x| x.as_surd_beside(xi).expect("the automaton has been constructed"));
        let multiple = gamma.root_coefficient() / theta.root_coefficient();
        let whole = gamma.rational_part() - &multiple * theta.rational_part();
        let denominator: UBig =
            whole.denominator() * multiple.denominator() / whole.denominator().gcd(multiple.denominator());
        let scaled = |x: &RBig| (x * RBig::from(denominator.clone())).into_parts().0;
        if denominator > PROOF_DENOMINATOR.into() {
            return Err(too_large());
        }
        let multiple = i64::try_from(scaled(&multiple))
            .ok()
            .filter(|b| b.unsigned_abs() <= PROOF_MULTIPLE)
            .ok_or_else(too_large)?;
        let whole = scaled(&whole).rem_euclid(IBig::from(&denominator * 2u8));
        let [whole, denominator] = [whole, denominator].map(|n| usize::try_from(n).expect("it is within the limit"));
        Ok(Self { whole, multiple, denominator })
    }

    /// Whether a step is forward if ⌊(2cn + b)θ⌋ has this residue modulo 2c.
    fn is_forward(&self, residue: usize) -> bool {
        (residue + self.whole) % (2 * self.denominator) < self.denominator
    }

    /// Says that `residue_of(k)` is forward, where k is the residue of ⌊(m + 1)θ⌋.
    fn forward_floors(&self, residue_of: impl Fn(usize) -> usize) -> String {
        let forward = (0..2 * self.denominator).filter(|&floor| self.is_forward(residue_of(floor)));
        forward.map(|floor| format!("dw_floor[m]=@{floor}")).collect::<Vec<_>>().join(" | ")
    }

    fn formula(&self) -> String {
        let turn = 2 * self.denominator;
        let shift = self.multiple.unsigned_abs();
        let plus = |n: u64| if n == 0 { String::new() } else { format!("+{n}") };
        let above = self.forward_floors(|floor| floor);
        if self.multiple >= 0 {
            return format!("Em m+1={turn}*n{} & ({above})", plus(shift));
        }
        let below = self.forward_floors(|floor| turn - 1 - floor);
        let at_zero = if self.is_forward(0) { format!(" | {turn}*n={shift}") } else { String::new() };
        format!("(Em m+{}={turn}*n & ({above}))\n    | (Em m+1+{turn}*n={shift} & ({below})){at_zero}", shift + 1)
    }
}

/// It does not know at which level of the period it starts, and so keeps two residues for each level.
fn floor_automaton(xi: &Real, modulus: usize) -> Result<Vec<(usize, State)>> {
    let too_large = |_| {
        let message = format!(
            "The proof needs an automaton for ⌊nθ⌋ modulo {modulus}, twice the denominator of γ, and that is past the \
             limit on states. It grows with the denominator, and far faster where the period of θ is long."
        );
        Error::new(Reason::AutomatonLimit, message).in_field("gamma")
    };
    // The floors depend on no offset and on no heights, which would only add kinds of block.
    let levels = Levels::new(Rotation::of_walk(xi, &Real::default()).periodic("Proofs")?, false)?;
    residues::automaton(&levels.expect("steps need no heights"), modulus).map_err(too_large)
}

impl Draft {
    pub(super) fn define_steps(&mut self, xi: &Real, offset: &Offset) -> Result<()> {
        let Offset { whole, multiple, denominator } = offset;
        let modulus = 2 * denominator;
        let header = format!("msd_{}", self.script.numeration);
        let digit = |digit: usize| digit.to_string();
        self.add("dw_jump", walnut_table(&header, self.jumps().iter().map(State::with_verdict), &digit));
        let floors = floor_automaton(xi, modulus)?;
        let floors = walnut_table(&header, floors.iter().map(|(residue, state)| (*residue, state)), &digit);
        self.files.push(("Word Automata Library/dw_floor.txt".to_owned(), floors));
        self.check_padding_of_floor(modulus);

        let parity = if self.levels.bottom == 0 { "odd" } else { "even" };
        self.script.remark(&format!(
            "This is trusted: dw_jump(n) says that n > 0 ends in an {parity} number of digits 0, and that is so\n\
             exactly when floor((n+1)*theta) > floor(n*theta).\n\
             dw_floor[n] is to be floor((n+1)*theta) modulo {modulus}. This is checked by induction."
        ));
        self.script.claim("floor_starts_at_zero", "An n=0 => dw_floor[n]=@0");
        self.script.claim("floor_stays_without_a_jump", "An ~$dw_jump(n+1) => dw_floor[n+1]=dw_floor[n]");
        let next = |floor| format!("(dw_floor[n]=@{floor} & dw_floor[n+1]=@{})", (floor + 1) % modulus);
        let grows = (0..modulus).map(next).collect::<Vec<_>>().join("\n    | ");
        self.script.claim("floor_grows_at_a_jump", &format!("An $dw_jump(n+1) => (\n    {grows})"));

        let negative =
            if *multiple < 0 { "\nFor the first few n, floor(-k*theta) = -floor(k*theta) - 1 is used." } else { "" };
        self.script.remark(&format!(
            "Modulo 2, xi is 2*theta and gamma is (a + b*theta)/c, with a = {whole}, b = {multiple} and c = {denominator}.\n\
             So step n is +1 exactly when floor((floor((2*c*n + b)*theta) + a)/c) is even.{negative}"
        ));
        self.script.define("up", &offset.formula());
        Ok(())
    }

    /// Its states are: only zeros so far, an even number of zeros at the end, and an odd number. A last digit that is
    /// left out counts as one more.
    fn jumps(&self) -> [State; 3] {
        let state = |is_accepting, on_zero| {
            let next = (0..self.levels.digits()).map(|digit| Some(StateId(if digit == 0 { on_zero } else { 1 })));
            State { is_accepting, next: next.collect() }
        };
        let is_left_out = self.levels.bottom == 1;
        [state(false, 0), state(is_left_out, 2), state(!is_left_out, 1)]
    }
}
