//! Checks of what Walnut assumes of an automaton in a file, and does not check itself.
//!
//! Walnut pads the numbers of a formula with leading zeros as it sees fit. An automaton whose answer depends on them
//! could give one answer in the check of a lemma, and another in the claim that rests on it.
//!
//! Walnut reads a predicate, and also the negation of one, as true if some padding is accepted. Only two different
//! outputs of a word automaton show a conflict, so each predicate is first made into one.

use super::Draft;

/// `Em m=n & …` holds if some padding of n gives that answer. So at most one of `answers` may hold for each n.
fn one_answer_only(answers: [String; 2], copies: &str, equalities: &str) -> String {
    let [one, other] = answers.map(|answer| format!("(E{copies} {equalities} & {answer})"));
    format!("~({one} & {other})")
}

impl Draft {
    fn remark_on_padding(&mut self, name: &str) {
        self.script.remark(&format!("{name} gives one answer, however many zeros are put in front."));
    }

    /// Returns the name of a word automaton whose output is 1 where the predicate `name` accepts, and else 0.
    fn begin_padding_check(&mut self, name: &str) -> String {
        self.remark_on_padding(name);
        self.script.combine(&format!("{}_verdict", name.trim_start_matches("dw_")), name)
    }

    fn claim_padding(&mut self, name: &str, statement: &str) {
        self.script.claim(&format!("{}_ignores_leading_zeros", name.trim_start_matches("dw_")), statement);
    }

    pub(super) fn check_padding_of_set(&mut self, name: &str) {
        let verdict = self.begin_padding_check(name);
        let statement = one_answer_only([0, 1].map(|value| format!("{verdict}[m]=@{value}")), "m", "m=n");
        self.claim_padding(name, &format!("An {statement}"));
    }

    pub(super) fn check_padding_of_pairs(&mut self, name: &str) {
        let verdict = self.begin_padding_check(name);
        let statement = one_answer_only([0, 1].map(|value| format!("{verdict}[a][b]=@{value}")), "a,b", "a=i & b=j");
        self.claim_padding(name, &format!("Ai,j {statement}"));
    }

    pub(super) fn check_padding_of_floor(&mut self, modulus: usize) {
        let only = |value| one_answer_only(["=", "!="].map(|sign| format!("dw_floor[m]{sign}@{value}")), "m", "m=n");
        let all: Vec<String> = (0..modulus).map(only).collect();
        self.remark_on_padding("dw_floor");
        self.claim_padding("dw_floor", &format!("An (\n    {})", all.join("\n    & ")));
    }
}
