//! An automaton as text for other programs. No typed text gets into any of them.

use std::fmt::Write;
use std::hash::Hasher;

use dashu_int::UBig;
use fnv::FnvHasher;

use super::{Automaton, Edge, State};

/// Walnut makes a file name of a numeration's name, so more partial quotients than this are hashed.
const SPELLED_QUOTIENTS: usize = 12;

/// A text form of an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A file for Walnut's `Automata Library`.
    Walnut,
    /// The Walnut command that defines the numeration of that file.
    Ost,
    /// Graphviz.
    Dot,
    /// A TikZ picture, for the `automata` library.
    Tikz,
}

/// Digits run together. One above 9 stands in angle brackets.
pub fn word(digits: &[usize]) -> String {
    digits.iter().map(|digit| if *digit < 10 { digit.to_string() } else { format!("⟨{digit}⟩") }).collect()
}

/// Increasing digits, with three or more in a row as a range: `0,1` or `2–5`.
pub(crate) fn digit_set(digits: &[usize], comma: &str, dash: &str, name: impl Fn(usize) -> String) -> String {
    let range = |run: &[usize]| match *run {
        [first, _, .., last] => format!("{}{dash}{}", name(first), name(last)),
        _ => run.iter().map(|&digit| name(digit)).collect::<Vec<_>>().join(comma),
    };
    digits.chunk_by(|a, b| a + 1 == *b).map(range).collect::<Vec<_>>().join(comma)
}

impl Edge {
    /// Its digits, with three or more in a row as a range around `dash`: `0,1` or `2–5`.
    pub fn label(&self, dash: &str) -> String {
        digit_set(&self.digits, ",", dash, |digit| digit.to_string())
    }
}

impl Automaton {
    /// The automaton in `format`.
    ///
    /// ```
    /// # use detwalk::{Automaton, Base, Construction, Format, Real, Set, StateId, index};
    /// # let Construction::Automaton(records) = Automaton::construct(&"2sqrt2".parse()?, &Real::from(0), Set::Records, Base::Half)? else { unreachable!() };
    /// // `records` is the automaton of the records of 2√2.
    /// assert!(records.to_text(Format::Walnut).starts_with("msd_pell\n"));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn to_text(&self, format: Format) -> String {
        let mut text = String::new();
        let written = match format {
            Format::Walnut => text.write_str(&self.walnut_file(&self.walnut_numeration())),
            Format::Ost => writeln!(text, "{}", self.ost_command(&self.walnut_numeration())),
            Format::Dot => self.write_dot(&mut text),
            Format::Tikz => self.write_tikz(&mut text),
        };
        written.expect("writing to a string cannot fail");
        text
    }

    pub(super) fn walnut_numeration(&self) -> String {
        let (preperiod, period) = self.quotients();
        let spelled = format!("cf{}p{}", joined(preperiod, "x"), joined(period, "x"));
        match self.numeration.name() {
            "Pell" => "pell".to_owned(),
            "Zeckendorf" => "fib".to_owned(),
            _ if preperiod.len() + period.len() <= SPELLED_QUOTIENTS => spelled,
            _ => {
                // FNV gives the same 64 bits on every machine and in every release.
                let mut hasher = FnvHasher::default();
                hasher.write(spelled.as_bytes());
                format!("cf{}h{:016x}", period.len(), hasher.finish())
            }
        }
    }

    /// Defines the numeration under that name.
    pub(super) fn ost_command(&self, numeration: &str) -> String {
        let (preperiod, period) = self.quotients();
        let start = format!("0 {}", joined(preperiod, " "));
        format!("ost {numeration} [{}] [{}];", start.trim_end(), joined(period, " "))
    }

    pub(super) fn walnut_file(&self, numeration: &str) -> String {
        walnut_table(&format!("msd_{numeration}"), self.states.iter().map(State::with_verdict), &|digit| {
            digit.to_string()
        })
    }

    fn write_dot(&self, text: &mut String) -> std::fmt::Result {
        writeln!(
            text,
            "digraph automaton {{\n  rankdir=LR;\n  node [shape=circle];\n  start [shape=point];\n  start -> 0;"
        )?;
        for state in self.states().filter(|&state| self.is_accepting(state)) {
            writeln!(text, "  {} [shape=doublecircle];", state.0)?;
        }
        for edge in self.edges() {
            writeln!(text, "  {} -> {} [label=\"{}\"];", edge.from.0, edge.to.0, edge.label("–"))?;
        }
        writeln!(text, "}}")
    }
}

impl State {
    pub(super) fn with_verdict(&self) -> (usize, &Self) {
        (self.is_accepting.into(), self)
    }
}

/// A file for Walnut, of states with their outputs. `input` spells a digit.
pub(super) fn walnut_table<'a>(
    header: &str,
    states: impl Iterator<Item = (usize, &'a State)>,
    input: &dyn Fn(usize) -> String,
) -> String {
    let mut text = format!("{header}\n");
    for (id, (output, state)) in states.enumerate() {
        text += &format!("\n{id} {output}\n");
        let moves = state.next.iter().enumerate().filter_map(|(digit, next)| Some((digit, (*next)?)));
        text.extend(moves.map(|(digit, next)| format!("{} -> {}\n", input(digit), next.0)));
    }
    text
}

fn joined(terms: &[UBig], separator: &str) -> String {
    terms.iter().map(UBig::to_string).collect::<Vec<_>>().join(separator)
}
