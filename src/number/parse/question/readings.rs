//! The readings of a formula that may have several.
//!
//! Bare brackets round the index mean a floor or a fractional part first, but may only group. And in `1 + x mod 2`
//! the modulus may be that of the whole sum, or of its last term. The tree that was typed is never changed: each
//! reading is a new one, which comes with the edits that make the text say just that.

use crate::error::Span;
use crate::number::parse::expression::BareBrackets;
use crate::number::parse::{Expression, Form, Function, Operator};

/// A part of the typed text, and what is to stand there.
type Edit = (Span, &'static str);

/// One way to read a formula. It has no bare brackets and no loose remainder.
pub(super) struct Reading {
    pub term: Expression,
    edits: Vec<Edit>,
}

impl Reading {
    /// The part `span` of the typed `text`, written so that it has this reading alone.
    pub fn spelled_out(&self, text: &str, span: &Span) -> String {
        let mut edits: Vec<_> = self.edits.iter().collect();
        edits.sort_by_key(|(place, _)| (place.start, place.end));
        // The middle of a chain a < b < c is read twice.
        edits.dedup();
        let mut spelled = String::new();
        let mut done = span.start;
        for (place, replacement) in edits {
            spelled += text.get(done..place.start).unwrap_or_default();
            // A name must not run into the one before it.
            if spelled.ends_with(char::is_alphabetic) && replacement.starts_with(char::is_alphabetic) {
                spelled.push(' ');
            }
            spelled += replacement;
            done = done.max(place.end);
        }
        spelled + text.get(done..span.end).unwrap_or_default()
    }
}

pub(super) struct Readings {
    pub first: Reading,
    /// Those that a writer may have meant as well.
    pub rivals: Vec<Reading>,
    /// With all brackets as grouping. It is never taken, and at most offered.
    pub grouped: Option<Reading>,
}

/// How a whole formula is written.
pub(super) struct Style<'a> {
    brackets: &'a [BareBrackets],
    /// What the line says that its brackets mean.
    declared: &'a [Function],
    /// In LaTeX bare braces are invisible.
    is_latex: bool,
    /// Whoever writes a floor out may not mean one by `[x]`.
    has_floor: bool,
    /// The functions whose bare brackets stand around the index somewhere.
    around_index: Vec<Function>,
}

/// Where a bracket stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    SideOfRelation,
    /// It is all that a floor, a fractional part or a sign is taken of.
    WholeArgument,
    /// Somewhere in the argument of a sine, cosine or tangent.
    InAngle,
    Elsewhere,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Meaning {
    Grouping,
    Function,
    /// The function, or else grouping.
    Doubtful,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Choice {
    First,
    DoubtfulBracketsGroup,
    AllBracketsGroup,
    ModulusOfLastTerm,
}

impl<'a> Style<'a> {
    pub fn of(term: &Expression, text: &str, brackets: &'a [BareBrackets], declared: &'a [Function]) -> Self {
        let has_around_index = |is_such: &dyn Fn(&Form) -> bool| term.has(&|part| is_such(&part.form) && part.varies());
        let is_around_index = |function: &Function| {
            has_around_index(&|form| matches!(form, Form::Operation(Operator::Bare(own), _) if own == function))
        };
        Self {
            brackets,
            declared,
            is_latex: text.contains('\\'),
            has_floor: has_around_index(&|form| matches!(form, Form::Call(Function::Floor, _))),
            around_index: [Function::Floor, Function::Fract].into_iter().filter(is_around_index).collect(),
        }
    }

    pub fn readings(&self, term: &Expression) -> Readings {
        let reading = |choice| {
            let mut edits = Vec::new();
            let term = self.read(term, Place::Elsewhere, choice, &mut edits);
            Reading { term, edits }
        };
        let first = reading(Choice::First);
        let other = |choice| Some(reading(choice)).filter(|other| other.edits != first.edits);
        let rivals = [Choice::DoubtfulBracketsGroup, Choice::ModulusOfLastTerm].into_iter().filter_map(other).collect();
        let grouped = other(Choice::AllBracketsGroup).filter(|_| self.declared.is_empty());
        Readings { first, rivals, grouped }
    }

    fn read(&self, typed: &Expression, place: Place, choice: Choice, edits: &mut Vec<Edit>) -> Expression {
        let form = match &typed.form {
            Form::Operation(Operator::Bare(function), inner) => {
                return self.read_bracket(typed, (*function, &inner[0]), place, choice, edits);
            }
            _ => {
                let inside = place_inside(typed, place);
                typed.form.with_parts(&mut |part| self.read(part, inside, choice, edits))
            }
        };
        let form = match form {
            // A negative frac would be below every bound that anyone asks about.
            Form::Call(Function::EitherFract, argument) if argument.varies() => Form::Call(Function::Fract, argument),
            Form::Operation(Operator::LooseRemainder, parts) => loose_remainder(parts, choice, edits),
            form => form,
        };
        Expression { form, span: typed.span.clone() }
    }

    fn read_bracket(
        &self,
        whole: &Expression,
        (function, inner): (Function, &Expression),
        place: Place,
        choice: Choice,
        edits: &mut Vec<Edit>,
    ) -> Expression {
        let is_function = match self.meaning(function, inner, place) {
            Meaning::Grouping => false,
            Meaning::Function => choice != Choice::AllBracketsGroup,
            Meaning::Doubtful => !matches!(choice, Choice::AllBracketsGroup | Choice::DoubtfulBracketsGroup),
        };
        // Inner brackets are closed, and so listed, before those around them.
        let is_around =
            |pair: &&BareBrackets| pair.opening.end <= inner.span.start && inner.span.end <= pair.closing.start;
        if let Some(BareBrackets { opening, closing, .. }) = self.brackets.iter().find(is_around) {
            let name = if function == Function::Floor { "floor(" } else { "frac(" };
            edits.extend([(opening.clone(), if is_function { name } else { "(" }), (closing.clone(), ")")]);
        }
        let form = match is_function {
            true => Form::Call(function, self.read(inner, Place::WholeArgument, choice, edits).into()),
            false => self.read(inner, place, choice, edits).form,
        };
        Expression { form, span: whole.span.clone() }
    }

    fn meaning(&self, function: Function, inner: &Expression, place: Place) -> Meaning {
        let is_curly = function == Function::Fract;
        let needs_grouping = matches!(inner.form, Form::Sum(_) | Form::Negated(_));
        match place {
            _ if inner.is_statement() => Meaning::Grouping,
            _ if self.declared.contains(&function) => Meaning::Function,
            Place::SideOfRelation if inner.varies() => Meaning::Function,
            _ if is_curly && self.is_latex => Meaning::Grouping,
            Place::InAngle | Place::WholeArgument if inner.varies() || !needs_grouping => Meaning::Doubtful,
            Place::InAngle | Place::WholeArgument => Meaning::Grouping,
            _ if inner.varies() && !is_curly && self.has_floor => Meaning::Doubtful,
            _ if self.around_index.contains(&function) => Meaning::Function,
            _ if needs_grouping => Meaning::Grouping,
            _ => Meaning::Doubtful,
        }
    }
}

fn place_inside(expression: &Expression, place: Place) -> Place {
    match &expression.form {
        Form::Operation(Operator::Compare(_), _) => Place::SideOfRelation,
        Form::Call(Function::Sin | Function::Cos | Function::Tan, _) => Place::InAngle,
        Form::Call(..) if expression.varies() => Place::WholeArgument,
        _ if place == Place::InAngle => Place::InAngle,
        _ => Place::Elsewhere,
    }
}

/// `parts` are a sum without brackets, and the modulus.
fn loose_remainder(mut parts: Vec<Expression>, choice: Choice, edits: &mut Vec<Edit>) -> Form {
    let mut enclose = |span: Span| edits.extend([(span.start..span.start, "("), (span.end..span.end, ")")]);
    let modulus = parts.remove(1);
    let dividend = parts.remove(0);
    let (Form::Sum(terms), Choice::ModulusOfLastTerm) = (&dividend.form, choice) else {
        enclose(dividend.span.clone());
        return Form::Operation(Operator::Remainder, vec![dividend, modulus]);
    };
    let mut terms = terms.clone();
    let last = terms.last_mut().expect("a sum has terms");
    let unsigned = match &mut last.form {
        Form::Negated(inner) => &mut **inner,
        _ => last,
    };
    let span = unsigned.span.start..modulus.span.end;
    enclose(span.clone());
    *unsigned = Expression { form: Form::Operation(Operator::Remainder, vec![unsigned.clone(), modulus]), span };
    Form::Sum(terms)
}
