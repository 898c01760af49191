//! The paper's rules in words, with the numbers of the chosen level filled in.

use detwalk::{Result, UBig, Walk};

use super::Symmetry;
use crate::text::numbers::{label, signed_label};
use crate::views::walk::Rule;

impl Symmetry {
    pub fn statement(&self, walk: &mut Walk) -> Result<String> {
        let Self { rule, level, q, before, stretches } = self;
        let at = format!("at $q$ = $q$_{{{level}}} = {}", label(q));
        let Some([(_, last), (start, _)]) = stretches else {
            return Ok(match rule {
                Rule::A => format!(
                    "Rule A: at an even denominator the height is 0, and at an odd one it is {}.",
                    signed_label(&walk.height(&UBig::ONE)?)
                ),
                _ => format!("Rule C covers no step {at}: rule B reaches all the way back to $q$_{{{}}}.", level - 1),
            });
        };
        let lift = signed_label(&walk.height(if *rule == Rule::Reflection { start } else { before })?);
        let range = format!("for 0 ≤ $j$ ≤ {}", label(last));
        Ok(match rule {
            Rule::B => format!(
                "Rule B {at}: $S$_{{$q$−1−$j$}} = {lift} + $S$_{{$j$}} {range}, so the walk arrives at $q$ as it left 0, read backwards."
            ),
            Rule::C => format!(
                "Rule C {at}: $S$_{{$q$′+$j$}} = {lift} + $S$_{{$j$}} {range}, so after $q$′ = {} the walk starts over.",
                label(before)
            ),
            _ => format!(
                "Reflection {at}: $S$_{{$q$/2+$j$}} = {lift} − $S$_{{$j$}} {range}, so after the record $q$/2 the walk starts over upside down."
            ),
        })
    }
}
