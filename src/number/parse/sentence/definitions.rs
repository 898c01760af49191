//! What follows "where".
//!
//! ```text
//! definitions = definition { ( "," | ";" | "and" ) definition }
//! definition  = name is values | "(" names ")" "=" "(" values, … ")" | ( "[ ]" | "{ }" | "< >" ) is meaning
//!             | [ "for" ] letter ( ">= 0" | ">= 1" | "> 0" )
//! values      = value { "=" value }                                          all must be equal
//! value       = constant [ value ] | formula [ "(" constant ")" ]
//! ```

use super::{Text, pointing_at};
use crate::limits::{DEFINITION_SIZE, DEFINITIONS};
use crate::number::parse::names::{self, Spelling, Symbol};
use crate::number::parse::tokens::{self, Lexeme, Token};
use crate::number::parse::{Expression, Form, Formula, Function, grammar};
use crate::{Error, Reason, Result};

const SEPARATORS: [&str; 3] = [",|; and|with?", "and", "where"];
const IS: &str = ":=|=|is|denotes|represents|means|indicates";
const BRACKETS: [(Function, char, char, &str); 2] =
    [(Function::Floor, '[', ']', "the? floor function? (x)? of? x?"), (Function::Fract, '{', '}', FRACTIONAL_PART)];
const FRACTIONAL_PART: &str = "the? fractional part function? of? x?";
const ANGLE_BRACKETS: &str = "< .|*|x? >";
/// Constants by their names, and by the entries that list their digits.
const CONSTANTS: [(&str, &str); 10] = [
    ("the? golden ratio|mean|section", "phi"),
    ("the? silver ratio|mean", "1+sqrt(2)"),
    ("a000796", "pi"),
    ("a001113", "e"),
    ("a001622", "phi"),
    ("a002163", "sqrt(5)"),
    ("a002193", "sqrt(2)"),
    ("a002194", "sqrt(3)"),
    ("a014176", "1+sqrt(2)"),
    ("a094214", "phi-1"),
];

#[derive(Default)]
pub(in crate::number::parse) struct Definitions {
    /// A single letter keeps its case.
    pub names: Vec<String>,
    /// One for each name.
    pub values: Vec<Expression>,
    /// What bare brackets are said to mean.
    pub brackets: Vec<Function>,
    /// Whether `<x>` is said to be the fractional part of x.
    pub has_angle_brackets: bool,
    /// The letter that is said to be the index, and whether it starts at 0.
    pub index: Option<(char, bool)>,
}

/// The letter, if `word` is one that can be a variable.
pub(in crate::number::parse) fn variable(word: Text<'_>) -> Option<char> {
    match (word.characters().len(), names::longest_in_question(word.characters(), &[])?) {
        (1, (_, Spelling::Symbol(Symbol::Variable(letter)))) => Some(letter),
        _ => None,
    }
}

/// Whether `letter` stands in `text`, and is not merely a part of a known name.
pub(super) fn mentions(text: Text<'_>, letter: char) -> bool {
    let mut rest = text.characters();
    while !rest.is_empty() {
        match names::longest_in_question(rest, &[]) {
            Some((_, Spelling::Symbol(Symbol::Variable(found)))) if found == letter => return true,
            found => rest = &rest[found.map_or(1, |(length, _)| length)..],
        }
    }
    false
}

/// The formula, and its definitions if it has any. A comma starts them only if one follows it.
pub(super) fn split_off(text: Text<'_>) -> (Text<'_>, Option<Text<'_>>) {
    // A bracket that is left open must not hide this word, or the word would be blamed.
    let at_where = text.starts().find_map(|at| Some((at, text.from(at).after(",|;? where")?)));
    let at_comma = text.outer_starts().into_iter().find_map(|at| {
        let rest =
            text.from(at).after_any(&[",|; with?", "with"]).or(text.from(at).after("for").map(|_| text.from(at)))?;
        (subject(rest).is_some() || index_range(rest).is_some()).then_some((at, rest))
    });
    match at_where.into_iter().chain(at_comma).min_by_key(|(at, _)| *at) {
        Some((at, definitions)) => (text.before(at), Some(definitions)),
        None => (text, None),
    }
}

/// What a definition defines, and what it says of that.
fn subject(definition: Text<'_>) -> Option<(Text<'_>, Text<'_>)> {
    let bracket =
        [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find_map(|(open, close)| definition.bracket(open, close));
    let (_, rest) = bracket.unwrap_or_else(|| definition.split_run(|c| c.is_alphabetic() || c == '\\'));
    let subject = definition.up_to(rest);
    Some((subject, rest.after(IS)?)).filter(|_| !subject.is_empty())
}

/// Of `for n >= 1`: the letter, whether it starts at 0, and what follows.
pub(super) fn index_range(text: Text<'_>) -> Option<(char, bool, Text<'_>)> {
    let (word, bound) = text.after("for?")?.split_run(char::is_alphabetic);
    let from_zero = bound.after(">=|≥ 0").map(|rest| (true, rest));
    let (starts_at_zero, rest) = from_zero.or_else(|| Some((false, bound.after_any(&[">=|≥ 1", "> 0"])?)))?;
    Some((variable(word)?, starts_at_zero, rest))
}

/// A name with all the texts that are said to be its value.
struct Named<'a> {
    name: Text<'a>,
    values: Vec<Value<'a>>,
}

#[derive(Clone, Copy)]
enum Value<'a> {
    Formula(Text<'a>),
    /// Its words, and its formula in [`CONSTANTS`].
    Constant(Text<'a>, &'static str),
}

impl Definitions {
    pub(super) fn read(typed: &str, list: Text<'_>) -> Result<Self> {
        let mut definitions = Self::default();
        let mut named = Vec::new();
        for definition in list.split(&SEPARATORS) {
            definitions
                .add(definition, &mut named)
                .map_err(|error| pointing_at(list, pointing_at(definition, error)))?;
        }
        if named.len() > DEFINITIONS {
            let message = format!("This is past the limit of {DEFINITIONS} definitions.");
            return Err(pointing_at(list, Error::new(Reason::TextLimit, message)));
        }
        for Named { name, .. } in &named {
            let spelled =
                variable(*name).map_or_else(|| name.spelled().trim_start_matches('\\').to_owned(), String::from);
            if definitions.names.contains(&spelled) {
                return Err(pointing_at(*name, Error::syntax("This is defined twice.")));
            }
            definitions.names.push(spelled);
        }
        definitions.values = values(typed, &named, &definitions.names)?;
        Ok(definitions)
    }

    fn add<'a>(&mut self, definition: Text<'a>, named: &mut Vec<Named<'a>>) -> Result<()> {
        let unknown = || Error::syntax("This is no definition that is known here, such as r = sqrt(2) or [ ] = floor.");
        if let Some((letter, starts_at_zero, _)) = index_range(definition).filter(|(.., rest)| rest.is_empty()) {
            return self.index.replace((letter, starts_at_zero)).map_or(Ok(()), |_| Err(unknown()));
        }
        if let Some(said) = definition.after(ANGLE_BRACKETS).and_then(|rest| rest.after(IS)) {
            self.has_angle_brackets = true;
            return if said.is(FRACTIONAL_PART) { Ok(()) } else { Err(unknown()) };
        }
        let Some((subject, said)) = subject(definition) else {
            // As in "r = (1+sqrt(5))/2, the golden ratio".
            let last = named.last_mut().filter(|_| constant(definition).is_some()).ok_or_else(unknown)?;
            return restatements(definition, &mut last.values);
        };
        for (function, opening, closing, meaning) in BRACKETS {
            let Some((inside, _)) = subject.bracket(opening, closing) else { continue };
            if !inside.is(".|*|x|…?") || !said.is(meaning) {
                return Err(unknown());
            }
            self.brackets.push(function);
            return Ok(());
        }
        let pairs = match (subject.bracket('(', ')'), said.bracket('(', ')')) {
            (None, _) => vec![(subject, said)],
            (Some((names, _)), Some((values, rest))) if rest.is_empty() => {
                let [names, values] = [names, values].map(|list| list.split(&[","]));
                if names.len() != values.len() {
                    return Err(Error::syntax("These two lists must be equally long."));
                }
                names.into_iter().zip(values).collect()
            }
            _ => return Err(unknown()),
        };
        for (name, said) in pairs {
            let (word, rest) = name.after("\\?").unwrap_or(name).split_run(char::is_alphabetic);
            if word.is_empty() || !rest.is_empty() || is_reserved(name) {
                return Err(pointing_at(name, Error::syntax("This cannot be given a value.")));
            }
            let mut values = Vec::new();
            said.split(&[IS]).into_iter().try_for_each(|value| restatements(value, &mut values))?;
            named.push(Named { name, values });
        }
        Ok(())
    }
}

/// Whether `name` is that of a function, or a word of the grammar.
fn is_reserved(name: Text<'_>) -> bool {
    match names::longest_in_question(name.characters(), &[]) {
        Some((_, Spelling::Symbol(Symbol::Variable(_) | Symbol::Constant(_)))) | None => false,
        Some((length, _)) => length == name.characters().len(),
    }
}

/// The constant that `text` starts with, perhaps in brackets of its own, and what follows it.
fn constant(text: Text<'_>) -> Option<(Value<'_>, Text<'_>)> {
    CONSTANTS.iter().find_map(|&(phrase, formula)| {
        let in_brackets = text.bracket('(', ')').filter(|(inside, _)| inside.is(phrase)).map(|(_, rest)| rest);
        let rest = text.after(phrase).or(in_brackets)?;
        Some((Value::Constant(text.up_to(rest), formula), rest))
    })
}

/// Adds the one value of `text`, or its several: "the golden ratio (1+sqrt(5))/2 (A001622)" has three.
fn restatements<'a>(mut text: Text<'a>, values: &mut Vec<Value<'a>>) -> Result<()> {
    if text.is_empty() {
        return Err(Error::syntax("A value is missing here."));
    }
    while let Some((value, rest)) = constant(text) {
        values.push(value);
        text = rest;
    }
    let closing_remark = text.outer_starts().into_iter().rev().take(1).find_map(|at| {
        let (value, _) = constant(text.from(at)).filter(|_| text.from(at).after("(").is_some())?;
        Some((at, value))
    });
    let formula = closing_remark.map_or(text, |(at, _)| text.before(at));
    values.extend((!formula.is_empty()).then_some(Value::Formula(formula)));
    values.extend(closing_remark.map(|(_, value)| value));
    Ok(())
}

/// The value of each name. One may use another, in any order.
fn values(typed: &str, named: &[Named<'_>], names: &[String]) -> Result<Vec<Expression>> {
    let mut known: Vec<Option<Expression>> = vec![None; named.len()];
    while let Some(first_unknown) = known.iter().position(Option::is_none) {
        let mut has_advanced = false;
        for (at, Named { values, .. }) in named.iter().enumerate() {
            if known[at].is_none() {
                known[at] = common_value(typed, values, names, &known)?;
                has_advanced |= known[at].is_some();
            }
        }
        if !has_advanced {
            return Err(pointing_at(named[first_unknown].name, Error::syntax("This is defined by itself.")));
        }
    }
    Ok(known.into_iter().flatten().collect())
}

/// The first of `values`, all of which must be equal. `None` if one uses a name that is not `known` yet.
fn common_value(
    typed: &str,
    values: &[Value<'_>],
    names: &[String],
    known: &[Option<Expression>],
) -> Result<Option<Expression>> {
    let mut expressions = Vec::new();
    for value in values {
        expressions.push(match *value {
            Value::Constant(words, formula) => {
                formula.parse::<Formula>()?.expression.placed_at(&words.span().unwrap_or_default())
            }
            Value::Formula(text) => {
                let tokens = tokens::scan_question(text.characters(), names)?;
                let is_unknown =
                    |token: &Token| matches!(token.lexeme, Lexeme::Symbol(Symbol::Defined(at)) if known[at].is_none());
                if tokens.iter().any(is_unknown) {
                    return Ok(None);
                }
                grammar::parse_value(typed, &tokens, known)?
            }
        });
    }
    let first = expressions.remove(0);
    if first.size() > DEFINITION_SIZE {
        let message = format!("This value is past the limit of {DEFINITION_SIZE} numbers and signs.");
        return Err(Error::new(Reason::TextLimit, message).at(first.span));
    }
    if first.has(&|part| matches!(part.form, Form::Operation(..))) {
        let message = "A value must be a plain formula, with floor(…) and frac(…) written out.";
        return Err(Error::syntax(message).at(first.span));
    }
    let value = first.evaluate()?;
    for other in expressions {
        if other.evaluate()? != value {
            let message = "This does not show itself equal to the value before it. Keep one of the two.";
            return Err(Error::new(Reason::Ambiguous, message).at(other.span));
        }
    }
    Ok(Some(first))
}
