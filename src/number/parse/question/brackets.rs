//! What the bare brackets of a question mean: `[x]` may be a floor and `{x}` a fractional part, or they only group.

use crate::number::parse::{Expression, Form, Function, Operator};
use crate::{Error, Reason, Result};

/// How a whole question is written.
struct Style {
    /// In LaTeX bare braces are invisible.
    is_latex: bool,
    /// Whoever writes a floor out does not mean one by `[x]`.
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

pub(super) fn settle(term: &mut Expression, text: &str) -> Result<()> {
    let is_around_index = |function: &Function| {
        term.has(&|part| {
            matches!(part.form, Form::Operation(Operator::Bare(own), _) if own == *function) && part.varies()
        })
    };
    let style = Style {
        is_latex: text.contains('\\'),
        has_floor: term.has(&|part| matches!(part.form, Form::Call(Function::Floor, _)) && part.varies()),
        around_index: [Function::Floor, Function::Fract].into_iter().filter(is_around_index).collect(),
    };
    style.settle(term, Place::Elsewhere)
}

impl Style {
    fn settle(&self, expression: &mut Expression, place: Place) -> Result<()> {
        if let Form::Operation(Operator::Bare(function), inner) = &mut expression.form {
            let (function, inner) = (*function, inner.remove(0));
            let Some(is_function) = self.is_function(function, &inner, place) else {
                let name = if function == Function::Floor { "floor" } else { "frac" };
                let message = format!("These brackets may only group, or may mean {name}(…). Type (…) or {name}(…).");
                return Err(Error::new(Reason::Ambiguous, message).at(expression.span.clone()));
            };
            expression.form = if is_function { Form::Call(function, inner.into()) } else { inner.form };
            return self.settle(expression, place);
        }
        let varies = expression.varies();
        let inside = match &mut expression.form {
            Form::Operation(Operator::Compare(_), _) => Place::SideOfRelation,
            Form::Call(Function::Sin | Function::Cos | Function::Tan, _) => Place::InAngle,
            // A negative frac would be below every bound that anyone asks about.
            Form::Call(function @ Function::EitherFract, _) if varies => {
                *function = Function::Fract;
                Place::WholeArgument
            }
            Form::Call(..) if varies => Place::WholeArgument,
            _ if place == Place::InAngle => Place::InAngle,
            _ => Place::Elsewhere,
        };
        expression.parts_mut().into_iter().try_for_each(|part| self.settle(part, inside))
    }

    /// `None` if both readings are likely.
    fn is_function(&self, function: Function, inner: &Expression, place: Place) -> Option<bool> {
        let is_curly = function == Function::Fract;
        let needs_grouping = matches!(inner.form, Form::Sum(_) | Form::Negated(_));
        match place {
            _ if matches!(inner.form, Form::Operation(Operator::Compare(_) | Operator::All, _)) => Some(false),
            Place::SideOfRelation if inner.varies() => Some(true),
            _ if is_curly && self.is_latex => Some(false),
            Place::InAngle | Place::WholeArgument => Some(false),
            _ if !inner.varies() && self.around_index.contains(&function) => Some(true),
            _ if !inner.varies() => needs_grouping.then_some(false),
            _ if !is_curly && self.has_floor => is_whole(inner).then_some(false),
            _ => Some(true),
        }
    }
}

/// Whether its form shows it to be whole at every index, so that a floor changes nothing.
fn is_whole(expression: &Expression) -> bool {
    match &expression.form {
        Form::Variable(_) | Form::Call(Function::Floor | Function::Ceiling | Function::Round | Function::Sign, _) => {
            true
        }
        Form::Numeral(numeral) => numeral.value().is_int(),
        Form::Power { base, .. } => base.evaluate().is_ok_and(|base| base == (-1).into()),
        Form::Product { divisors, .. } if !divisors.is_empty() => false,
        Form::Sum(_) | Form::Negated(_) | Form::Product { .. } => expression.parts().into_iter().all(is_whole),
        _ => false,
    }
}
