//! The three ways to write a formula.

use super::{Fence, Math, Sign};

/// How a sign is written in Unicode, in LaTeX and in plain ASCII.
fn spellings(sign: Sign) -> [&'static str; 3] {
    match sign {
        Sign::Plus => ["+", " + ", " + "],
        Sign::Minus => ["−", " - ", " - "],
        Sign::Negative => ["−", "-", "-"],
        Sign::Times => ["·", " \\cdot ", "*"],
        Sign::ImpliedTimes => ["\u{2062}", " ", "*"],
        Sign::Comma => [",", ",\\allowbreak ", ", "],
        Sign::Semicolon => [";", "; ", "; "],
        Sign::Dots => ["…", "\\dots ", "..."],
        Sign::Prime => ["′", "'", "'"],
        Sign::Infinity => ["∞", "\\infty ", "oo"],
        Sign::Pi => ["π", "\\pi ", "Pi"],
        Sign::E => ["e", "e", "exp(1)"],
        Sign::Phi => ["φ", "\\varphi ", "phi"],
        Sign::Xi => ["ξ", "\\xi ", "xi"],
        Sign::Gamma => ["γ", "\\gamma ", "gamma"],
        Sign::Theta => ["θ", "\\theta ", "theta"],
        Sign::Epsilon => ["ε", "\\varepsilon ", "eps"],
        Sign::Relation("<") => ["<", " < ", " < "],
        Sign::Relation("≤") => ["≤", " \\le ", " <= "],
        Sign::Relation("≠") => ["≠", " \\ne ", " != "],
        Sign::Relation("≥") => ["≥", " \\ge ", " >= "],
        Sign::Relation(">") => [">", " > ", " > "],
        Sign::Relation(_) => ["=", " = ", " = "],
    }
}

/// The opening and the closing of a fence, in the same three ways.
fn fence_spellings(fence: Fence) -> [[&'static str; 2]; 3] {
    match fence {
        Fence::Round => [["(", ")"]; 3],
        Fence::Square => [["[", "]"]; 3],
        Fence::Floor => [["⌊", "⌋"], ["\\lfloor ", "\\rfloor "], ["floor(", ")"]],
        Fence::Fract => [["{", "}"], ["\\{", "\\}"], ["frac(", ")"]],
        Fence::Bars => [["|", "|"], ["\\lvert ", "\\rvert "], ["abs(", ")"]],
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn element(tag: &str, content: &str) -> String {
    format!("<{tag}>{content}</{tag}>")
}

impl Math {
    /// A `<math>` element. Its `alttext` is the plain text, which a visitor who copies it gets.
    pub fn mathml(&self) -> String {
        format!("<math alttext=\"{}\">{}</math>", escaped(&self.text()), self.markup())
    }

    fn markup(&self) -> String {
        let all = |parts: &[Self]| parts.iter().map(Self::markup).collect::<String>();
        match self {
            Self::Number(digits) => element("mn", &escaped(digits)),
            Self::Letter(letter) => element("mi", &escaped(&letter.to_string())),
            Self::Name(name) => element("mi", name),
            Self::Word(word) => element("mtext", &format!("\u{a0}{word}\u{a0}")),
            Self::Sign(
                sign @ (Sign::Pi | Sign::E | Sign::Phi | Sign::Xi | Sign::Gamma | Sign::Theta | Sign::Epsilon),
            ) => {
                format!("<mi mathvariant=\"normal\">{}</mi>", spellings(*sign)[0])
            }
            Self::Sign(sign) => element("mo", &escaped(spellings(*sign)[0])),
            Self::Row(parts) => element("mrow", &all(parts)),
            Self::Fenced(fence, inner) => {
                let [opening, closing] = fence_spellings(*fence)[0].map(|sign| element("mo", sign));
                element("mrow", &format!("{opening}{}{closing}", inner.markup()))
            }
            Self::Fraction(parts) => element("mfrac", &all(&**parts)),
            Self::Power(parts) => element("msup", &all(&**parts)),
            Self::Subscript(parts) => element("msub", &all(&**parts)),
            Self::Root(radicand, None) => element("msqrt", &radicand.markup()),
            Self::Root(radicand, Some(degree)) => element("mroot", &(radicand.markup() + &degree.markup())),
            Self::Period(terms) => format!("<mrow class=\"period\">{}</mrow>", terms.markup()),
            Self::Sum(parts) => {
                element("mrow", &(element("msubsup", &(element("mo", "∑") + &all(&parts[..2]))) + &parts[2].markup()))
            }
        }
    }

    /// For maths mode, with amsmath.
    pub fn latex(&self) -> String {
        const DIGITS_IN_A_PIECE: usize = 30;
        match self {
            // A very long number may break across lines.
            Self::Number(digits) => {
                let digits: Vec<char> = digits.chars().collect();
                digits.chunks(DIGITS_IN_A_PIECE).map(String::from_iter).collect::<Vec<_>>().join("\\allowbreak ")
            }
            Self::Letter(letter) => letter.to_string(),
            Self::Name(name) => format!("\\operatorname{{{name}}}"),
            Self::Word(word) => format!("\\text{{ {word} }}"),
            Self::Sign(sign) => spellings(*sign)[1].to_owned(),
            Self::Row(parts) => {
                let row: String = parts.iter().map(Self::latex).collect();
                let is_term_of_sequence = matches!(parts[..], [Self::Letter(_), Self::Fenced(Fence::Round, _)]);
                // Braces keep a line from breaking inside R(n − 2).
                if is_term_of_sequence { format!("{{{row}}}") } else { row }
            }
            Self::Fenced(fence, inner) => {
                let [opening, closing] = fence_spellings(*fence)[1];
                let (left, right) = if inner.is_tall() { ("\\left", "\\right") } else { ("", "") };
                format!("{left}{opening}{}{right}{closing}", inner.latex())
            }
            Self::Fraction(parts) => format!("\\frac{{{}}}{{{}}}", parts[0].latex(), parts[1].latex()),
            Self::Power(parts) => format!("{{{}}}^{{{}}}", parts[0].latex(), parts[1].latex()),
            Self::Subscript(parts) => format!("{}_{{{}}}", parts[0].latex(), parts[1].latex()),
            Self::Root(radicand, None) => format!("\\sqrt{{{}}}", radicand.latex()),
            Self::Root(radicand, Some(degree)) => format!("\\sqrt[{}]{{{}}}", degree.latex(), radicand.latex()),
            Self::Period(terms) => format!("\\overline{{{}}}", terms.latex()),
            Self::Sum(parts) => format!("\\sum_{{{}}}^{{{}}} {}", parts[0].latex(), parts[1].latex(), parts[2].latex()),
        }
    }

    fn is_tall(&self) -> bool {
        match self {
            Self::Fraction(_) | Self::Sum(_) => true,
            Self::Row(parts) => parts.iter().any(Self::is_tall),
            _ => false,
        }
    }

    /// In ASCII, as the OEIS writes formulas.
    pub fn text(&self) -> String {
        match self {
            Self::Number(digits) => digits.clone(),
            Self::Letter(letter) => letter.to_string(),
            Self::Name("ln") => "log".to_owned(),
            Self::Name(name) => (*name).to_owned(),
            Self::Word(word) => format!(" {word} "),
            Self::Sign(sign) => spellings(*sign)[2].to_owned(),
            Self::Row(parts) => parts.iter().map(Self::text).collect(),
            Self::Fenced(fence, inner) => {
                let [opening, closing] = fence_spellings(*fence)[2];
                format!("{opening}{}{closing}", inner.text())
            }
            Self::Fraction(parts) => format!("{}/{}", parts[0].product_text(), parts[1].operand_text()),
            Self::Power(parts) => format!("{}^{}", parts[0].operand_text(), parts[1].operand_text()),
            Self::Subscript(parts) => format!("{}_{}", parts[0].text(), parts[1].operand_text()),
            Self::Root(radicand, None) => format!("sqrt({})", radicand.text()),
            Self::Root(radicand, Some(degree)) => format!("{}^(1/{})", radicand.operand_text(), degree.operand_text()),
            Self::Period(terms) => format!("({})", terms.text()),
            Self::Sum(parts) => {
                format!("Sum_{{{}..{}}} {}", parts[0].text().replace(' ', ""), parts[1].text(), parts[2].text())
            }
        }
    }

    /// In brackets, unless it holds together by itself.
    fn operand_text(&self) -> String {
        match self {
            Self::Row(parts) if parts.len() == 1 => parts[0].operand_text(),
            Self::Row(parts) if matches!(parts[..], [Self::Name(_) | Self::Letter(_), Self::Fenced(..)]) => self.text(),
            Self::Row(_) | Self::Fraction(_) | Self::Power(_) | Self::Root(_, Some(_)) => format!("({})", self.text()),
            _ => self.text(),
        }
    }

    /// In brackets only if it is a sum.
    fn product_text(&self) -> String {
        if self.has_outer_sum() { format!("({})", self.text()) } else { self.text() }
    }

    fn has_outer_sum(&self) -> bool {
        match self {
            Self::Sign(sign) => matches!(sign, Sign::Plus | Sign::Minus),
            Self::Word(_) => true,
            Self::Row(parts) => parts.iter().any(Self::has_outer_sum),
            _ => false,
        }
    }
}
