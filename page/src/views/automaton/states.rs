//! What a state stands for: the numbers whose digits end in it.

use detwalk::{Automaton, Result, StateId};

use crate::text::numbers::count_label;
use crate::text::{Html, grid};

/// The numbers below this one are run, and the first few of each state are kept.
const TRIED: usize = 2_000;
const KEPT: usize = 5;

/// By state.
#[derive(Default)]
pub(super) struct Endings(Vec<Vec<usize>>);

impl Endings {
    pub fn of(automaton: &Automaton) -> Result<Self> {
        let mut endings = vec![Vec::new(); automaton.states().len()];
        for n in 0..TRIED {
            let digits = automaton.numeration().digits(&n.into())?;
            let list = automaton.run(&digits).get(digits.len()).map(|last| &mut endings[last.index()]);
            if let Some(list) = list.filter(|list| list.len() < KEPT) {
                list.push(n);
            }
        }
        Ok(Self(endings))
    }

    fn listed(&self, state: StateId) -> String {
        let numbers: Vec<String> = self.0[state.index()].iter().copied().map(count_label).collect();
        match numbers.len() {
            0 => format!("none below {TRIED}"),
            KEPT => numbers.join(", ") + ", …",
            _ => format!("{}; no more below {TRIED}", numbers.join(", ")),
        }
    }

    /// The lines of a note.
    pub fn meaning(&self, automaton: &Automaton, state: StateId, members: &str) -> Vec<String> {
        let verdict = if automaton.is_accepting(state) { "only" } else { "no" };
        vec![
            format!("State {}: {verdict} {members} end here.", state.index()),
            format!("Numbers: {}", self.listed(state)),
        ]
    }

    pub fn notes(&self, automaton: &Automaton, members: &str) -> Html {
        let row = |state: StateId| {
            let verdict = if automaton.is_accepting(state) { "yes" } else { "no" };
            [&state.index().to_string(), verdict, &self.listed(state)].map(Html::text).to_vec()
        };
        let head = ["state", &format!("{members}?"), "the first numbers that end in it"].map(Html::text);
        Html::section("The states", [grid("The states", head, automaton.states().map(row))])
    }
}
