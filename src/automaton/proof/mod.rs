//! Files with which the prover Walnut checks an automaton, without trusting anything that is constructed here.
//!
//! Walnut cannot sum the steps. So it is handed the automata of the [first passages](super::passages), and verifies
//! them by induction.
//!
//! A file may also accept strings of digits that are no numbers. So each variable that is quantified inside a formula
//! stands in a comparison too, such as `i<j`, which holds of numbers only.

mod guide;
mod recurrences;
mod script;
mod steps;
mod trust;

use super::export::walnut_table;
use super::levels::Levels;
use super::{Automaton, Base, Construction, Set, State, passages};
use crate::walk::{PeriodicShapes, Rotation};
use crate::{Direction, Error, Real, Reason, Result};
use recurrences::Coverage;
use script::Script;
use steps::Offset;

/// With more digits than this, or a larger denominator in γ, Walnut takes minutes at least.
const QUICK_DIGITS: usize = 11;
const QUICK_DENOMINATOR: usize = 6;

/// A script for Walnut, with the automata that it checks and a text on how to run it.
///
/// Nothing here runs Walnut: this is a proof that *can* be checked.
///
/// ```
/// use detwalk::{Proof, Real, Set};
///
/// let proof = Proof::of(&"sqrt3".parse()?, &Real::from(0), Set::Records)?;
/// let (_, script) = proof.files().find(|(path, _)| *path == "Command Files/proof.txt").unwrap();
/// assert!(script.contains("eval dw_claim_is_the_records"));
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Proof {
    files: Vec<(String, String)>,
    has_recurrence: bool,
}

impl Proof {
    /// The folders that Walnut needs to find, even if they are empty.
    pub const FOLDERS: [&str; 8] = [
        "Automata Library",
        "Command Files",
        "Custom Bases",
        "Macro Library",
        "Morphism Library",
        "Result",
        "Transducer Library",
        "Word Automata Library",
    ];

    /// For the automaton of `set` in the numeration of ξ/2.
    ///
    /// # Errors
    /// Where [`Automaton::construct`] finds none, and past the limits on states and on the numbers in γ.
    pub fn of(xi: &Real, gamma: &Real, set: Set) -> Result<Self> {
        let claim = constructed(xi, gamma, set)?;
        let offset = Offset::of(xi, gamma)?;
        let mut draft = Draft {
            script: Script::new(xi, &claim)?,
            levels: Levels::new(Rotation::of_walk(xi, gamma).periodic("Proofs")?, true)?
                .ok_or_else(PeriodicShapes::too_long)?,
            files: Vec::new(),
        };
        draft.add_set("claim", &claim);
        draft.define_steps(xi, &offset)?;
        draft.prove_members(xi, gamma, set)?;
        let coverage = draft.prove_recurrence(xi, gamma, &claim);

        let has_recurrence = matches!(coverage, Coverage::Proved(_));
        let Draft { script, mut files, .. } = draft;
        let guide = guide::text(xi, gamma, set, &script, coverage, Self::is_slow(xi, gamma, &claim));
        files.extend([("Command Files/proof.txt".to_owned(), script.commands), ("README.txt".to_owned(), guide)]);
        Ok(Self { files, has_recurrence })
    }

    /// Whether the script also checks the [recurrence](Automaton::recurrence) itself.
    pub(crate) fn has_recurrence(&self) -> bool {
        self.has_recurrence
    }

    /// Each path in Walnut's folder, with that file's text.
    pub fn files(&self) -> impl Iterator<Item = (&str, &str)> {
        self.files.iter().map(|(path, text)| (path.as_str(), text.as_str()))
    }

    /// Whether Walnut is likely to need more than a few minutes for the proof of `automaton`, by a rule of thumb.
    pub fn is_slow(xi: &Real, gamma: &Real, automaton: &Automaton) -> bool {
        automaton.digit_count() > QUICK_DIGITS
            || !Offset::of(xi, gamma).is_ok_and(|offset| offset.denominator <= QUICK_DENOMINATOR)
    }
}

fn constructed(xi: &Real, gamma: &Real, set: Set) -> Result<Automaton> {
    match Automaton::construct(xi, gamma, set, Base::Half)? {
        Construction::Automaton(automaton) => Ok(automaton),
        Construction::Impossible(reason) => Err(Error::new(Reason::DoesNotExist, reason.to_string())),
    }
}

struct Draft {
    script: Script,
    levels: Levels,
    files: Vec<(String, String)>,
}

impl Draft {
    fn add(&mut self, name: &str, automaton: String) {
        self.files.push((format!("Automata Library/{name}.txt"), automaton));
    }

    fn add_set(&mut self, name: &str, automaton: &Automaton) {
        self.add(name, automaton.walnut_file(&self.script.numeration));
        self.check_padding_of_set(name);
    }

    fn prove_members(&mut self, xi: &Real, gamma: &Real, set: Set) -> Result<()> {
        match set {
            Set::Forward | Set::Backward => {
                let not = if set == Set::Backward { "~" } else { "" };
                self.script.remark("The claim.");
                self.script.claim("claim_is_the_steps", &format!("An $claim(n) <=> (n>0 & {not}$dw_up(n))"));
            }
            Set::Highs | Set::Lows => {
                let direction = if set == Set::Highs { Direction::Forward } else { Direction::Backward };
                self.prove_passages(&[direction])?;
                self.prove_side("claim", direction);
            }
            Set::Records => {
                self.prove_passages(&[Direction::Forward, Direction::Backward])?;
                for (name, set, direction) in
                    [("dw_highs", Set::Highs, Direction::Forward), ("dw_lows", Set::Lows, Direction::Backward)]
                {
                    self.add_set(name, &constructed(xi, gamma, set)?);
                    self.prove_side(name, direction);
                }
                self.script.remark("A record is a high or a low.");
                self.script.claim("claim_is_the_records", "An $claim(n) <=> ($dw_highs(n) | $dw_lows(n))");
            }
            Set::Zeros => {
                self.prove_passages(&[Direction::Forward, Direction::Backward])?;
                self.script
                    .remark("The zeros are 0 and, after a zero and one step away from it, the first passage back.");
                let back = "($dw_up(i+1) & $dw_fall(i+1,j)) | (~$dw_up(i+1) & $dw_rise(i+1,j))";
                self.script.define("back_at_zero", back);
                self.script.claim(
                    "claim_is_the_zeros",
                    "Aj $claim(j) <=> (j=0 | (Ei i<j & $claim(i) & $dw_back_at_zero(i,j)))",
                );
            }
        }
        Ok(())
    }

    fn prove_side(&mut self, automaton: &str, direction: Direction) {
        let (side, passage) = if direction == Direction::Forward { ("highs", "rise") } else { ("lows", "fall") };
        self.script.remark(&format!("The {side} are 0 and the first {passage} after each of them."));
        self.script.claim(
            &format!("{side}_are_right"),
            &format!("Aj ${automaton}(j) <=> (j=0 | (Ei i<j & ${automaton}(i) & $dw_{passage}(i,j)))"),
        );
    }

    fn prove_passages(&mut self, directions: &[Direction]) -> Result<()> {
        let numeration = self.script.numeration.clone();
        let digits = self.levels.digits();
        for &direction in directions {
            let (name, sign, toward, away) = match direction {
                Direction::Forward => ("rise", '+', "$dw_up(i+1)", "~$dw_up(i+1)"),
                Direction::Backward => ("fall", '-', "~$dw_up(i+1)", "$dw_up(i+1)"),
            };
            let states = passages::automaton(&self.levels, direction)?;
            let header = format!("msd_{numeration} msd_{numeration}");
            let pair = |pair| format!("{} {}", pair / digits, pair % digits);
            self.add(&format!("dw_{name}"), walnut_table(&header, states.iter().map(State::with_verdict), &pair));
            self.check_padding_of_pairs(&format!("dw_{name}"));

            self.script.remark(&format!(
                "dw_{name}(i,j) is to say that j is the first index after i with S(j) = S(i) {sign} 1.\n\
                 Either the next step gets there, or it leads away, and two such passages must follow.\n\
                 With i < j, this pins the relation down, by induction on j - i."
            ));
            self.script.claim(&format!("{name}_goes_on"), &format!("Ai,j $dw_{name}(i,j) => i<j"));
            self.script.define(&format!("{name}_twice"), &format!("Ek i<k & k<j & $dw_{name}(i,k) & $dw_{name}(k,j)"));
            self.script.claim(
                &format!("{name}_is_the_first_passage"),
                &format!("Ai,j $dw_{name}(i,j) <=> (({toward} & j=i+1) | ({away} & $dw_{name}_twice(i+1,j)))"),
            );
        }
        Ok(())
    }
}
