//! A machine that takes turns at the digits of two words in two numerations, and accepts if they spell one number.
//!
//! The *carry* is what was read of the one less what was guessed of the other, and must be 0 at the end. Both words
//! are cut into groups, in which the place values grow by the same factor. With m groups still to come, every place
//! value, and so the carry, is a sequence with c(m+2) = t·c(m+1) − d·c(m). Two numbers hold it for all m, so the
//! machine need not know the length of the words.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

use super::dfa::{Nfa, Numbering, Work};
use crate::limits::PERIOD_LEVELS;
use crate::number::Convergents;
use crate::walk::PeriodicShapes;
use crate::{Error, Numeration, Reason, Result};

pub(super) struct Carries {
    /// It starts in state 0, and has no move that cannot lead to acceptance.
    pub machine: Nfa,
    /// What the moves of each state stand for.
    pub turns: Vec<Turn>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Turn {
    /// A digit of the target, or nothing at the end of both words.
    Read,
    /// A digit of the source.
    Guess,
    /// No digit: another group follows, or the tail.
    EndOfGroup,
}

impl Carries {
    pub fn between(source: &Numeration, target: &Numeration, work: &mut Work) -> Result<Self> {
        let words = Words::new(source, target)?;
        let mut positions = Numbering::default();
        positions.id(words.group_start([IBig::ZERO, IBig::ZERO], [false; 2]));
        let mut machine = Nfa { starts: vec![0], accepting: Vec::new(), moves: Vec::new() };
        let mut turns = Vec::new();
        while let Some(position) = positions.next_pending() {
            let (turn, next) = words.moves(&position);
            work.spend((next.len() + 1) * (2 * Work::SEARCH_STEP + position.carry[1].bit_len()))?;
            let hopeful = next.into_iter().enumerate().filter(|(_, next)| words.is_hopeful(next));
            machine.moves.push(hopeful.map(|(digit, next)| (digit, positions.id(next).0)).collect());
            machine.accepting.push(position.left == [0, 0] && position.carry[0].is_zero());
            turns.push(turn);
        }
        machine.drop_dead_ends();
        Ok(Self { machine, turns })
    }
}

/// c(0) and c(1).
type Sequence = [IBig; 2];

/// One of the two numerations, cut into a tail of the lowest places and the groups above it.
struct GroupedPlaces {
    /// Enough of them for the tail and two groups.
    places: Vec<IBig>,
    /// The partial quotient that bounds each digit, from the lowest.
    quotients: Vec<usize>,
    /// Whether the lowest digit stays below its quotient.
    is_last_digit_smaller: bool,
    tail: usize,
    group: usize,
}

impl GroupedPlaces {
    fn new(numeration: &Numeration, (preperiod, period): (&[UBig], &[UBig]), tail: usize, group: usize) -> Self {
        let written = preperiod.iter().chain(period.iter().cycle()).skip(numeration.skips_first_place().into());
        let small = |quotient| usize::try_from(quotient).expect("digits are within their limit");
        Self {
            places: numeration.periodic_places().take(tail + 2 * group + 1).map(IBig::from).collect(),
            quotients: written.take(tail + group).map(small).collect(),
            is_last_digit_smaller: !numeration.skips_first_place(),
            tail,
            group,
        }
    }

    fn place(&self, at: usize) -> Sequence {
        [self.places[at].clone(), self.places[at + self.group].clone()]
    }
}

/// The places of the source and of the target in the arrays below.
const SOURCE: usize = 0;
const TARGET: usize = 1;

#[derive(Clone, PartialEq, Eq, Hash)]
struct CarryState {
    /// How many digits are left of either word, if this group is the last.
    left: [usize; 2],
    is_in_tail: bool,
    carry: Sequence,
    /// Whether the last digit was the largest for its place, so that the next must be 0.
    is_full: [bool; 2],
}

struct Words {
    sides: [GroupedPlaces; 2],
    trace: IBig,
    determinant: IBig,
}

/// The least multiples of two periods whose matrices have the same trace and determinant, and one of those matrices.
/// They exist because both eigenvalues are powers of the field's fundamental unit.
fn matching_groups(periods: [&[UBig]; 2]) -> Result<([usize; 2], Convergents)> {
    let longer = |matrix, period: &[UBig]| period.iter().fold(matrix, |all: Convergents, a| all.then(a.as_ibig()));
    let [mut one, mut other] = periods.map(|period| longer(Convergents::IDENTITY, period));
    let mut groups = periods.map(<[UBig]>::len);
    while (one.trace(), one.determinant()) != (other.trace(), other.determinant()) {
        if one.trace() < other.trace() {
            one = longer(one, periods[0]);
            groups[0] += periods[0].len();
        } else {
            other = longer(other, periods[1]);
            groups[1] += periods[1].len();
        }
        if groups.iter().any(|&group| group > PERIOD_LEVELS) {
            return Err(Error::new(
                Reason::PeriodLimit,
                format!("The numerations do not meet within the limit of {PERIOD_LEVELS} digits."),
            ));
        }
    }
    Ok((groups, one))
}

impl Words {
    fn new(source: &Numeration, target: &Numeration) -> Result<Self> {
        let numerations = [source, target];
        let [Some(of_source), Some(of_target)] = numerations.map(Numeration::periodic_quotients) else {
            return Err(PeriodicShapes::too_long());
        };
        let quotients = [of_source, of_target];
        let (groups, matrix) = matching_groups(quotients.map(|(_, period)| period))?;

        // The tails hold the preperiods, and end at about the same place value, which keeps the carries few.
        let above_preperiod = |at: usize| numerations[at].periodic_places().nth(quotients[at].0.len() + 1);
        let border = above_preperiod(SOURCE).max(above_preperiod(TARGET)).expect("the places go on");
        let sides = [SOURCE, TARGET].map(|at| {
            let tail = numerations[at].periodic_places().take_while(|place| *place < border).count();
            GroupedPlaces::new(numerations[at], quotients[at], tail, groups[at])
        });
        Ok(Self { sides, trace: matrix.trace(), determinant: matrix.determinant() })
    }

    fn group_start(&self, carry: Sequence, is_full: [bool; 2]) -> CarryState {
        CarryState { left: self.sides.each_ref().map(|side| side.tail + side.group), is_in_tail: false, carry, is_full }
    }

    /// Whose turn it is, and where each digit leads. The larger place goes first, which keeps the carry small.
    fn moves(&self, position: &CarryState) -> (Turn, Vec<CarryState>) {
        let next_place = |at: usize| {
            let side = &self.sides[at];
            let left = position.left[at];
            (left > if position.is_in_tail { 0 } else { side.tail }).then(|| &side.places[left - 1])
        };
        match (next_place(SOURCE), next_place(TARGET)) {
            (None, None) if position.is_in_tail => (Turn::Read, Vec::new()),
            (None, None) => {
                let another = self.group_start(self.shifted(position.carry.clone()), position.is_full);
                // In the tail no group is to come, so c(1) no longer matters.
                let tail = CarryState { is_in_tail: true, carry: [position.carry[0].clone(), IBig::ZERO], ..*position };
                (Turn::EndOfGroup, vec![another, tail])
            }
            (guess, read) if guess > read => (Turn::Guess, self.after_each_digit(position, SOURCE)),
            _ => (Turn::Read, self.after_each_digit(position, TARGET)),
        }
    }

    fn after_each_digit(&self, position: &CarryState, word: usize) -> Vec<CarryState> {
        let side = &self.sides[word];
        let at = position.left[word] - 1;
        let quotient = side.quotients[at];
        let largest =
            if position.is_full[word] { 0 } else { quotient - usize::from(at == 0 && side.is_last_digit_smaller) };
        let mut worth = side.place(at).map(|place| if word == TARGET { place } else { -place });
        if position.is_in_tail {
            worth[1] = IBig::ZERO;
        }
        let after = |digit: usize| {
            let mut next = CarryState { carry: [0, 1].map(|m| &position.carry[m] + &worth[m] * digit), ..*position };
            next.left[word] = at;
            next.is_full[word] = digit == quotient;
            next
        };
        (0..=largest).map(after).collect()
    }

    /// The same sequence, with one group fewer to come.
    fn shifted(&self, [now, next]: Sequence) -> Sequence {
        let after = &self.trace * &next - &self.determinant * now;
        [next, after]
    }

    /// The rest of a valid word is worth less than the place above it. So the carry can still come to 0 only if, for
    /// some m, it lies strictly between minus the target's such place and the source's.
    fn is_hopeful(&self, CarryState { left, is_in_tail, carry, .. }: &CarryState) -> bool {
        let [unguessed, unread] = [SOURCE, TARGET].map(|at| self.sides[at].place(left[at]));
        let mut margins = [[0, 1].map(|m| &unread[m] + &carry[m]), [0, 1].map(|m| &unguessed[m] - &carry[m])];
        loop {
            if margins.iter().all(|[now, _]| *now > IBig::ZERO) {
                return true;
            }
            // A sequence that is falling and not positive stays so, and each is that or positive before long.
            if *is_in_tail || margins.iter().any(|[now, next]| next <= now && *now <= IBig::ZERO) {
                return false;
            }
            margins = margins.map(|margin| self.shifted(margin));
        }
    }
}
