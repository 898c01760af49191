//! Writing Walnut's commands. Every name that they make starts with `dw_`.
//!
//! Walnut 6.2 has no comments, so the remarks go into a commentary of their own.

use crate::{Automaton, Real, Result};

pub(super) struct Script {
    /// Without `msd_`.
    pub numeration: String,
    pub claims: usize,
    pub commands: String,
    /// The remarks, each followed by the names of its commands.
    pub commentary: String,
}

impl Script {
    /// Starts with the definition of the numeration of `claim`.
    pub fn new(xi: &Real, claim: &Automaton) -> Result<Self> {
        // A name of its own, so that no numeration of the reader's is in the way.
        let numeration = format!("dw{}", claim.walnut_numeration());
        let theta = xi.halved().fract()?;
        Ok(Self {
            commands: claim.ost_command(&numeration) + "\n",
            commentary: format!(
                "The first line defines the numeration, by the continued fraction of theta = {theta}.\n"
            ),
            claims: 0,
            numeration,
        })
    }

    pub fn remark(&mut self, text: &str) {
        self.commands.push('\n');
        self.commentary += &format!("\n{text}\n");
    }

    /// Its arguments are its free variables, in the order of the alphabet.
    pub fn define(&mut self, name: &str, formula: &str) {
        self.write("def", name, formula);
    }

    /// Makes a word automaton of `predicate`, and returns its name.
    pub fn combine(&mut self, name: &str, predicate: &str) -> String {
        self.commands += &format!("combine dw_{name} {predicate}=1;\n");
        self.commentary += &format!("    combine dw_{name}\n");
        format!("dw_{name}")
    }

    pub fn claim(&mut self, name: &str, statement: &str) {
        self.claims += 1;
        self.write("eval", name, statement);
    }

    fn write(&mut self, command: &str, name: &str, formula: &str) {
        self.commands += &format!("{command} dw_{name} \"?msd_{} {formula}\";\n", self.numeration);
        self.commentary += &format!("    {command} dw_{name}\n");
    }
}
