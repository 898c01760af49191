//! Tokens to an expression.
//!
//! ```text
//! sum      = product { ("+" | "-") product }
//! product  = signed { ("*" | "/") signed | power }          a bare power is an implied product
//! signed   = ("+" | "-") signed | power
//! power    = primary [ "^" signed ]
//! primary  = numeral | constant | variable | "(" sum ")" | function primary | binary "(" sum "," sum ")"
//!          | "\frac" primary primary | indexed primary primary | "[" terms [ "(" terms ")" ] "]"
//!          | "\{" sum "\}" | "⌊" sum "⌋" | "⌈" sum "⌉" | "|" sum "|"
//! ```
//!
//! A question adds the rules of [`statements`], which may stand in any bracket, and of [`sums`].
//!
//! An implied product after an operand without brackets, as in `1/2pi`, `2^3pi` or `sqrt2pi`, has
//! two readings and is refused with both. So is `cos pi/5`.

mod statements;
mod sums;

pub(super) use sums::{Asked, IndexRange};

use super::expression::{BareBrackets, Expression, Form, Formula, Function, Operator};
use super::names::{Binary, Bracket, Indexed, Symbol};
use super::tokens::{Lexeme, Token};
use crate::error::Span;
use crate::{Error, Reason, Result, limits};

const BAR: Symbol = Symbol::Sign('|');

pub(super) fn parse(text: &str, tokens: &[Token]) -> Result<Formula> {
    let mut parser = Parser::new(text, tokens, false)?;
    let expression = parser.sum()?;
    parser.end()?;
    Ok(Formula { expression, bare_brackets: parser.bare_brackets })
}

/// `defined` has the values of the line's names.
pub(super) fn parse_question(text: &str, tokens: &[Token], defined: &[Expression]) -> Result<Asked> {
    let mut parser = Parser::new(text, tokens, true)?;
    parser.defined = defined.iter().map(Some).collect();
    let asked = parser.question()?;
    parser.end()?;
    Ok(Asked { bare_brackets: parser.bare_brackets, ..asked })
}

/// The value in a definition. It uses only such names as are `defined` already.
pub(super) fn parse_value(text: &str, tokens: &[Token], defined: &[Option<Expression>]) -> Result<Expression> {
    let mut parser = Parser::new(text, tokens, true)?;
    parser.defined = defined.iter().map(Option::as_ref).collect();
    let value = parser.sum()?;
    parser.end()?;
    Ok(value)
}

struct Parser<'a> {
    text: &'a str,
    tokens: &'a [Token],
    next: usize,
    depth: usize,
    /// Set when the last thing read was an operand that an implied product might extend.
    open_operand: Option<OpenOperand>,
    bare_brackets: Vec<BareBrackets>,
    /// A question keeps its bare brackets in the tree.
    is_question: bool,
    defined: Vec<Option<&'a Expression>>,
    /// The size of all the values that have been put in for names.
    substituted: usize,
}

#[derive(Clone, Copy)]
struct OpenOperand {
    start: usize,
    under_root: bool,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, tokens: &'a [Token], is_question: bool) -> Result<Self> {
        if tokens.is_empty() {
            return Err(Error::syntax("This is empty. Type a number.").at(0..text.len()));
        }
        Ok(Self {
            text,
            tokens,
            next: 0,
            depth: 0,
            open_operand: None,
            bare_brackets: Vec::new(),
            is_question,
            defined: Vec::new(),
            substituted: 0,
        })
    }

    /// No token may be left over.
    fn end(&self) -> Result<()> {
        if self.next < self.tokens.len() { Err(self.unexpected()) } else { Ok(()) }
    }

    fn peek(&self) -> Option<Symbol> {
        self.symbol_at(self.next)
    }

    fn symbol_at(&self, at: usize) -> Option<Symbol> {
        match self.tokens.get(at)?.lexeme {
            Lexeme::Symbol(symbol) => Some(symbol),
            Lexeme::Numeral(_) => None,
        }
    }

    fn advance(&mut self) {
        self.next += 1;
        self.open_operand = None;
    }

    fn accept(&mut self, symbol: Symbol) -> bool {
        let found = self.peek() == Some(symbol);
        if found {
            self.advance();
        }
        found
    }

    /// The next token, or the last one at the end of the text.
    fn here(&self) -> Span {
        self.tokens[self.next.min(self.tokens.len() - 1)].span.clone()
    }

    fn finish(&self, start: usize, form: Form) -> Expression {
        Expression { form, span: start..self.tokens[self.next - 1].span.end }
    }

    fn unexpected(&self) -> Error {
        let typed = &self.text[self.here()];
        let message = match self.tokens.get(self.next).map(|token| &token.lexeme) {
            None => format!("A number must follow “{typed}”."),
            Some(Lexeme::Numeral(_)) => "A sign such as + or * is missing before this number.".to_owned(),
            Some(Lexeme::Symbol(Symbol::Close(_))) => {
                format!("The bracket “{typed}” comes too early, or closes nothing.")
            }
            Some(Lexeme::Symbol(Symbol::Sign('…'))) => {
                "Dots do not say what repeats. Put the period in brackets, as in [1; (2)].".to_owned()
            }
            Some(_) => format!("“{typed}” cannot stand here."),
        };
        Error::syntax(message).at(self.here())
    }

    fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Result<Expression>) -> Result<Expression> {
        if self.depth == limits::NESTING {
            let message = format!("The text is nested past the limit of {} levels.", limits::NESTING);
            return Err(Error::new(Reason::TextLimit, message).at(self.here()));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn close(&mut self, bracket: Bracket, opened: Span) -> Result<()> {
        if self.accept(Symbol::Close(bracket)) {
            return Ok(());
        }
        if self.next < self.tokens.len() && !matches!(self.peek(), Some(Symbol::Close(_))) {
            return Err(self.unexpected());
        }
        Err(Error::syntax(format!("This bracket is not closed: “{}” is missing.", bracket.closing())).at(opened))
    }

    fn sum(&mut self) -> Result<Expression> {
        let start = self.here().start;
        let mut terms = vec![self.product()?];
        while let Some(Symbol::Sign(sign @ ('+' | '-'))) = self.peek() {
            let start = self.here().start;
            self.advance();
            let term = self.product()?;
            terms.push(if sign == '-' { self.finish(start, Form::Negated(Box::new(term))) } else { term });
        }
        Ok(if terms.len() == 1 { terms.remove(0) } else { self.finish(start, Form::Sum(terms)) })
    }

    fn product(&mut self) -> Result<Expression> {
        let start = self.here().start;
        let mut factors = vec![self.signed()?];
        let mut divisors = Vec::new();
        let mut has_remainder = false;
        loop {
            if self.accept(Symbol::Sign('*')) {
                factors.push(self.signed()?);
            } else if self.accept(Symbol::Sign('/')) {
                let start = self.here().start;
                divisors.push(self.signed()?);
                self.open_operand = Some(OpenOperand { start, under_root: false });
            } else if !has_remainder && self.accept(Symbol::Sign('%')) {
                let dividend = self.joined(start, factors, divisors);
                let remainder = Form::Operation(Operator::Remainder, vec![dividend, self.signed()?]);
                factors = vec![self.finish(start, remainder)];
                divisors = Vec::new();
                has_remainder = true;
            } else if self.peek().is_some_and(Symbol::starts_operand) && !self.is_at_bracketed_modulus() {
                factors.push(self.implied_factor(start)?);
            } else {
                return Ok(self.joined(start, factors, divisors));
            }
        }
    }

    fn joined(&self, start: usize, mut factors: Vec<Expression>, divisors: Vec<Expression>) -> Expression {
        if factors.len() == 1 && divisors.is_empty() {
            return factors.remove(0);
        }
        self.finish(start, Form::Product { factors, divisors })
    }

    fn implied_factor(&mut self, product_start: usize) -> Result<Expression> {
        let another_root = matches!(self.peek(), Some(Symbol::Function(Function::Root(_))));
        let open = self.open_operand.filter(|open| !(open.under_root && another_root));
        let factor_start = self.here().start;
        let factor = self.power()?;
        let Some(open) = open else { return Ok(factor) };
        let piece = |span: Span| self.text.get(span).unwrap_or_default().trim();
        let before = piece(product_start..open.start);
        let operand = piece(open.start..factor_start);
        let last = piece(factor_start..factor.span.end);
        let end = factor.span.end;
        let error = Error::ambiguous(&format!("({before}{operand})*{last}"), &format!("{before}({operand}*{last})"));
        Err(error.at(product_start..end))
    }

    fn signed(&mut self) -> Result<Expression> {
        let start = self.here().start;
        if self.accept(Symbol::Sign('+')) {
            self.nested(Self::signed)
        } else if self.accept(Symbol::Sign('-')) {
            let operand = self.nested(Self::signed)?;
            Ok(self.finish(start, Form::Negated(Box::new(operand))))
        } else {
            self.power()
        }
    }

    fn power(&mut self) -> Result<Expression> {
        let start = self.here().start;
        let base = self.primary()?;
        if let Some(open) = self.open_operand.filter(|open| !open.under_root)
            && self.peek() == Some(Symbol::Sign('^'))
        {
            let name = &self.text[start..open.start];
            let operand = &self.text[open.start..base.span.end];
            let error = Error::ambiguous(&format!("({name}{operand})^…"), &format!("{name}({operand}^…)"));
            return Err(error.at(start..self.here().end));
        }
        if !self.accept(Symbol::Sign('^')) {
            return Ok(base);
        }
        // Older texts write (−1)^[x] with a floor.
        let is_square = self.is_question && self.peek() == Some(Symbol::Open(Bracket::Square));
        let mut exponent = if is_square { self.primary()? } else { self.operand(false, Self::signed)? };
        // 2^(3)^2 is a tower, as 2^3^2 is.
        if self.accept(Symbol::Sign('^')) {
            let start = exponent.span.start;
            let top = self.nested(Self::signed)?;
            exponent = self.finish(start, Form::power(exponent, top));
        }
        Ok(self.finish(start, Form::power(base, exponent)))
    }

    /// An exponent or an argument, which stays open to an implied product unless it is bracketed.
    fn operand(&mut self, under_root: bool, parse: fn(&mut Self) -> Result<Expression>) -> Result<Expression> {
        if let Some(Symbol::Open(bracket)) = self.peek() {
            let mut operand = self.primary()?;
            // The brackets around an operand are not bare.
            self.bare_brackets.pop_if(|brackets| brackets.opening.start == operand.span.start);
            if let (Form::Operation(Operator::Bare(_), inner), Bracket::Square | Bracket::Curly) =
                (&mut operand.form, bracket)
            {
                operand.form = inner.remove(0).form;
            }
            return Ok(operand);
        }
        let start = self.here().start;
        let operand = self.nested(parse)?;
        self.open_operand.get_or_insert(OpenOperand { start, under_root }).under_root &= under_root;
        Ok(operand)
    }

    fn primary(&mut self) -> Result<Expression> {
        let span = self.here();
        let symbol = match self.tokens.get(self.next).map(|token| &token.lexeme) {
            Some(Lexeme::Numeral(numeral)) => {
                self.advance();
                return Ok(Expression { form: Form::Numeral(numeral.clone()), span });
            }
            Some(Lexeme::Symbol(symbol)) if symbol.starts_operand() || *symbol == BAR => *symbol,
            _ => return Err(self.unexpected()),
        };
        self.advance();
        let form = match symbol {
            Symbol::Constant(constant) => Form::Constant(constant),
            Symbol::Variable(letter) => Form::Variable(letter),
            Symbol::Defined(at) => self.value_of_name(at, &span)?,
            BAR => self.absolute_value(&span)?,
            Symbol::Open(bracket) => self.bracketed(bracket, &span)?,
            Symbol::OpenList(bracket) => self.continued_fraction(bracket, &span)?,
            Symbol::Function(function) => self.call(function, &span)?,
            Symbol::Frac => Form::fraction(self.latex_argument()?, self.latex_argument()?),
            Symbol::Indexed(Indexed::Root) => {
                let degree = self.latex_argument()?;
                Form::root(self.latex_argument()?, degree)
            }
            Symbol::Indexed(Indexed::Logarithm) => {
                let base = self.latex_argument()?;
                Form::logarithm(self.undivided_argument(&span)?, base)
            }
            Symbol::Binary(binary) => self.binary(binary, &span)?,
            _ => unreachable!("these start no number"),
        };
        Ok(self.finish(span.start, form))
    }

    fn value_of_name(&mut self, at: usize, name: &Span) -> Result<Form> {
        let value = self.defined[at].expect("a value is parsed after those that it uses");
        self.substituted += value.size();
        if self.substituted > limits::TEXT_LENGTH {
            let message = "With its definitions put in, the text is past the limit of 20,000 numbers and signs.";
            return Err(Error::new(Reason::TextLimit, message).at(name.clone()));
        }
        Ok(value.placed_at(name).form)
    }

    fn absolute_value(&mut self, opening: &Span) -> Result<Form> {
        let inner = self.nested(Self::sum)?;
        if !self.accept(BAR) {
            return Err(Error::syntax("This bar is not closed: a second “|” is missing.").at(opening.clone()));
        }
        if matches!(inner.form, Form::Call(Function::Abs, _)) {
            let message =
                "Double bars are not read. Write the distance from x to the nearest integer as |x - round(x)|.";
            return Err(Error::syntax(message).at(opening.start..inner.span.end));
        }
        Ok(Form::Call(Function::Abs, inner.into()))
    }

    fn bracketed(&mut self, bracket: Bracket, opening: &Span) -> Result<Form> {
        let inner = self.nested(Self::statement)?;
        let closing = self.here();
        self.close(bracket, opening.clone())?;
        let other_meaning = match bracket {
            Bracket::Round => return Ok(inner.form),
            Bracket::Fract => return Ok(Form::Call(Function::Fract, inner.into())),
            Bracket::Floor => return Ok(Form::Call(Function::Floor, inner.into())),
            Bracket::Ceiling => return Ok(Form::Call(Function::Ceiling, inner.into())),
            Bracket::Curly => Function::Fract,
            Bracket::Square => Function::Floor,
        };
        if !self.text[..opening.start].ends_with("\\mathrm") {
            self.bare_brackets.push(BareBrackets { other_meaning, opening: opening.clone(), closing });
        }
        Ok(if self.is_question { Form::Operation(Operator::Bare(other_meaning), vec![inner]) } else { inner.form })
    }

    fn call(&mut self, function: Function, name: &Span) -> Result<Form> {
        let argument = match function {
            // By custom √3/2 and ln 3/ln 2 are quotients.
            Function::Root(_) => self.operand(true, Self::primary)?,
            Function::Ln | Function::Exp => self.operand(false, Self::primary)?,
            _ => self.undivided_argument(name)?,
        };
        Ok(Form::Call(function, argument.into()))
    }

    /// An argument that needs brackets before a division, since `cos pi/5` is seldom meant as (cos π)/5.
    fn undivided_argument(&mut self, name: &Span) -> Result<Expression> {
        let argument = self.operand(false, Self::primary)?;
        if self.open_operand.is_none() || self.peek() != Some(Symbol::Sign('/')) {
            return Ok(argument);
        }
        let function = &self.text[name.start..argument.span.start];
        let operand = &self.text[argument.span.clone()];
        let error = Error::ambiguous(&format!("({function}{operand})/…"), &format!("{}({operand}/…)", function.trim()));
        Err(error.at(name.start..self.here().end))
    }

    fn latex_argument(&mut self) -> Result<Expression> {
        let argument = self.operand(false, Self::primary)?;
        self.open_operand = None;
        Ok(argument)
    }

    fn binary(&mut self, binary: Binary, name: &Span) -> Result<Form> {
        let typed = &self.text[name.clone()];
        let hint = if binary == Binary::Root { " A square root is sqrt(2)." } else { "" };
        let usage = Error::syntax(format!("“{typed}” takes two numbers, as in {typed}(2, 3).{hint}")).at(name.clone());
        let (Some(Symbol::Open(bracket)), opened) = (self.peek(), self.here()) else { return Err(usage) };
        self.advance();
        let [first, second]: [Expression; 2] = self.terms()?.try_into().map_err(|_| usage)?;
        self.close(bracket, opened)?;
        Ok(match binary {
            Binary::Power => Form::power(first, second),
            Binary::Fraction => Form::fraction(first, second),
            Binary::Root => Form::root(first, second),
            Binary::Logarithm => Form::logarithm(first, second),
            Binary::Remainder => Form::Operation(Operator::Remainder, vec![first, second]),
            Binary::BaseAndLogarithm => Form::logarithm(second, first),
        })
    }

    fn accept_separator(&mut self) -> bool {
        self.accept(Symbol::Sign(',')) || self.accept(Symbol::Sign(';'))
    }

    fn terms(&mut self) -> Result<Vec<Expression>> {
        let mut terms = Vec::new();
        loop {
            // Unicode puts an overline on each term.
            self.accept(Symbol::Overline);
            terms.push(self.nested(Self::sum)?);
            if !self.accept_separator() {
                return Ok(terms);
            }
        }
    }

    fn continued_fraction(&mut self, bracket: Bracket, opened: &Span) -> Result<Form> {
        let mut start = Vec::new();
        let period = loop {
            let overlined = self.accept(Symbol::Overline);
            if let Some(Symbol::Open(bracket)) = self.peek() {
                let opened = self.here();
                self.advance();
                let period = self.terms()?;
                self.close(bracket, opened)?;
                // Sage marks the period with a star.
                self.accept(Symbol::Sign('*'));
                break period;
            }
            if overlined {
                break self.terms()?;
            }
            start.push(self.nested(Self::sum)?);
            if !self.accept_separator() {
                break Vec::new();
            }
        };
        self.close(bracket, opened.clone())?;
        Ok(Form::ContinuedFraction { start, period })
    }
}
