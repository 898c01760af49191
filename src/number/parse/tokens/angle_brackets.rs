//! `<x>` as a fractional part, in a line that says so.

use super::{Lexeme, Token};
use crate::number::parse::Relation;
use crate::number::parse::names::{Bracket, Symbol};

/// Turns each `<` into a bracket if the next relation is a `>`, and that too. The others stay relations, as the
/// last one of `<n*r> < 1/2` does.
pub(in crate::number::parse) fn pair_angle_brackets(tokens: &mut [Token]) {
    let mut opening = None;
    for at in 0..tokens.len() {
        let Lexeme::Symbol(Symbol::Relation(relation)) = tokens[at].lexeme else { continue };
        match (opening.take(), relation) {
            (_, Relation::Less) => opening = Some(at),
            (Some(opening), Relation::Greater) => {
                tokens[opening].lexeme = Lexeme::Symbol(Symbol::Open(Bracket::Fract));
                tokens[at].lexeme = Lexeme::Symbol(Symbol::Close(Bracket::Fract));
            }
            _ => {}
        }
    }
}
