//! An expression as plain text, which reads back as the same.

use std::fmt;

use super::{Expression, Form, Function, NamedConstant, Operator, Relation};

impl Function {
    /// As it is typed before a bracket.
    pub fn name(self) -> &'static str {
        match self {
            Self::Root(2) => "sqrt",
            Self::Root(3) => "cbrt",
            Self::Root(_) => "∜",
            Self::Ln => "ln",
            Self::Exp => "exp",
            Self::Sin => "sin",
            Self::Cos => "cos",
            Self::Tan => "tan",
            Self::Arctan => "arctan",
            Self::Tanh => "tanh",
            Self::Floor => "floor",
            Self::Ceiling => "ceil",
            Self::Round => "round",
            Self::Truncate => "int",
            Self::Sign => "sgn",
            Self::Abs => "abs",
            Self::Fract | Self::EitherFract => "frac",
            Self::SignedFract => "FractionalPart",
        }
    }
}

impl Relation {
    pub fn sign(self) -> &'static str {
        match self {
            Self::Less => "<",
            Self::AtMost => "≤",
            Self::Equal => "=",
            Self::Unequal => "≠",
            Self::AtLeast => "≥",
            Self::Greater => ">",
        }
    }
}

/// In brackets, unless it is a single name, numeral or call.
fn operand(expression: &Expression) -> String {
    match expression.form {
        Form::Numeral(_) | Form::Constant(_) | Form::Variable(_) | Form::Call(..) => expression.to_string(),
        _ => format!("({expression})"),
    }
}

/// In brackets only if it binds less tightly than a product.
fn term(expression: &Expression) -> String {
    match expression.form {
        Form::Product { .. } | Form::Power { .. } => expression.to_string(),
        _ => operand(expression),
    }
}

fn joined(parts: &[Expression], write: fn(&Expression) -> String, separator: &str) -> String {
    parts.iter().map(write).collect::<Vec<_>>().join(separator)
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.form {
            Form::Numeral(numeral) if numeral.value().is_int() => write!(f, "{}", numeral.value()),
            Form::Numeral(numeral) => write!(f, "({})", numeral.value()),
            Form::Constant(NamedConstant::Pi) => f.write_str("pi"),
            Form::Constant(NamedConstant::E) => f.write_str("e"),
            Form::Constant(NamedConstant::Phi) => f.write_str("phi"),
            Form::Variable(letter) => write!(f, "{letter}"),
            Form::Negated(inner) => write!(f, "-{}", term(inner)),
            Form::Sum(terms) => terms.iter().enumerate().try_for_each(|(at, next)| match &next.form {
                Form::Negated(inner) => write!(f, "{}{}", if at == 0 { "-" } else { " - " }, term(inner)),
                _ => write!(f, "{}{}", if at == 0 { "" } else { " + " }, term(next)),
            }),
            Form::Product { factors, divisors } => {
                f.write_str(&joined(factors, operand, "*"))?;
                divisors.iter().try_for_each(|divisor| write!(f, "/{}", operand(divisor)))
            }
            Form::Power { base, exponent } => write!(f, "{}^{}", operand(base), operand(exponent)),
            Form::Root { radicand, degree } => write!(f, "root({radicand}, {degree})"),
            Form::Logarithm { argument, base } => write!(f, "log({argument}, {base})"),
            // Of a negative number, `frac` has two readings.
            Form::Call(Function::Fract, argument) if !argument.varies() => write!(f, "\\{{{argument}\\}}"),
            Form::Call(function, argument) => write!(f, "{}({argument})", function.name()),
            Form::ContinuedFraction { start, period } => {
                let period = (!period.is_empty()).then(|| format!("({})", joined(period, Self::to_string, "; ")));
                let terms: Vec<String> = start.iter().map(Self::to_string).chain(period).collect();
                write!(f, "[{}]", terms.join("; "))
            }
            Form::Operation(operator, parts) => f.write_str(&operation(*operator, parts)),
        }
    }
}

fn operation(operator: Operator, parts: &[Expression]) -> String {
    match operator {
        Operator::Bare(Function::Floor) => format!("[{}]", parts[0]),
        Operator::Bare(_) => format!("{{{}}}", parts[0]),
        Operator::Remainder | Operator::LooseRemainder => joined(parts, operand, " mod "),
        Operator::Compare(relation) => joined(parts, term, &format!(" {} ", relation.sign())),
        Operator::All => joined(parts, operand, " and "),
        Operator::Any => joined(parts, operand, " or "),
        Operator::Choice => format!("{} if {} else {}", term(&parts[1]), operand(&parts[0]), term(&parts[2])),
    }
}
