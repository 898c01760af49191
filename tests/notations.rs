//! Random questions, printed in each notation and read back. The oracle says which steps they mean.

mod support;

use detwalk::unstable::Interpretation;
use detwalk::{Direction, Discrepancy, Question, UBig};
use num_integer::Integer;
use proptest::prelude::*;
use support::oracle::{Case, Number};
use support::{seeded, small};

/// Past the terms that the reader checks for itself.
const STEPS: i64 = 120;

/// Templates, in which `A` and `B` are the operands.
#[derive(Clone, Copy, Debug)]
struct Notation {
    root: &'static str,
    floor: &'static str,
    ceiling: &'static str,
    fraction: &'static str,
    quotient: &'static str,
    product: &'static str,
    sign: &'static str,
    sine_of_half_turns: &'static str,
    is_even: &'static str,
    at_most: &'static str,
    /// Of the term `T`, over the letter `K` from `F`.
    sum: &'static str,
}

const PLAIN: Notation = Notation {
    root: "sqrt(A)",
    floor: "floor(A)",
    ceiling: "ceiling(A)",
    fraction: "frac(A)",
    quotient: "(A)/(B)",
    product: "(A)*(B)",
    sign: "(-1)^(A)",
    sine_of_half_turns: "sign(sin(Pi*(A)))",
    is_even: "(A) mod 2 = 0",
    at_most: "<=",
    sum: "a(n) = Sum_{K=F..n} (T).",
};

const NOTATIONS: [Notation; 7] = [
    PLAIN,
    Notation { ceiling: "ceil(A)", is_even: "(A)%2 == 0", sum: "sum(K=F, n, T);", ..PLAIN },
    Notation { ceiling: "ceil(A)", sum: "add(T, K=F..n):", ..PLAIN },
    Notation {
        root: "math.sqrt(A)",
        floor: "math.floor(A)",
        ceiling: "math.ceil(A)",
        fraction: "((A) % 1)",
        sign: "(-1)**(A)",
        sine_of_half_turns: "np.sign(np.sin(np.pi*(A)))",
        is_even: "(A) % 2 == 0",
        sum: "sum(T for K in range(F, n+1))",
        ..PLAIN
    },
    Notation {
        root: "Sqrt[A]",
        floor: "Floor[A]",
        ceiling: "Ceiling[A]",
        fraction: "Mod[A, 1]",
        product: "(A) (B)",
        sine_of_half_turns: "Sign[Sin[Pi (A)]]",
        is_even: "Mod[A, 2] == 0",
        sum: "Sum[T, {K, F, n}]",
        ..PLAIN
    },
    Notation {
        root: r"\sqrt{A}",
        floor: r"\left\lfloor A \right\rfloor",
        ceiling: r"\lceil A \rceil",
        fraction: r"\{A\}",
        quotient: r"\frac{A}{B}",
        product: r"(A) \cdot (B)",
        sign: "(-1)^{A}",
        sine_of_half_turns: r"\operatorname{sgn}(\sin(\pi(A)))",
        is_even: r"A \equiv 0 \pmod{2}",
        at_most: r"\le",
        sum: r"\sum\limits_{K=F}^{n} \left(T\right)",
    },
    Notation {
        root: "√(A)",
        floor: "⌊A⌋",
        ceiling: "⌈A⌉",
        fraction: "{A}",
        product: "(A)·(B)",
        sign: "(−1)^(A)",
        sine_of_half_turns: "sgn(sin(π(A)))",
        is_even: "A is even",
        at_most: "≤",
        sum: "Σ_{F≤K≤n} (T)",
        ..PLAIN
    },
];

/// Fills the template in one pass, so that no operand is searched for letters.
fn fill(template: &str, operands: &[(char, &str)]) -> String {
    let letters: Vec<char> = template.chars().collect();
    let is_alone = |at: usize| letters.get(at + 1).is_none_or(|next| !next.is_ascii_lowercase());
    let piece = |(at, &letter): (usize, &char)| match operands.iter().find(|(name, _)| *name == letter) {
        Some((_, operand)) if is_alone(at) => (*operand).to_owned(),
        _ => letter.to_string(),
    };
    letters.iter().enumerate().map(piece).collect()
}

fn one(template: &str, a: &str) -> String {
    fill(template, &[('A', a)])
}

fn two(template: &str, a: &str, b: &str) -> String {
    fill(template, &[('A', a), ('B', b)])
}

/// What is asked of the line x = kξ + γ.
#[derive(Clone, Copy, Debug)]
enum Term {
    SignOfFloor,
    SignOfCeiling,
    /// (−1)^(⌊x⌋ + k).
    Alternated,
    SignOfSine,
    EvenFloor,
    /// The fractional part lies between these twelfths.
    Between(i64, i64),
    /// The floor at k + this, less that at k.
    Jump(i64),
}

#[derive(Clone, Copy, Debug)]
struct Tree {
    line: Case,
    term: Term,
    letter: char,
    /// Without it the term stands alone, and starts at 1.
    first: Option<i64>,
}

impl Tree {
    fn print(&self, notation: &Notation) -> String {
        let Notation { root, floor, quotient, product, sign, at_most, .. } = notation;
        let number = |x: Number| {
            let surd = two(product, &x.multiple.to_string(), &one(root, &x.radicand().to_string()));
            two(quotient, &format!("{} + {surd}", x.constant), &x.denominator.to_string())
        };
        let line =
            |index: &str| format!("{} + {}", two(product, index, &number(self.line.xi)), number(self.line.gamma));
        let k = self.letter.to_string();
        let twelfths = |top: i64| two(quotient, &top.to_string(), "12");
        let x = line(&k);
        let term = match self.term {
            Term::SignOfFloor => one(sign, &one(floor, &x)),
            Term::SignOfCeiling => one(sign, &one(notation.ceiling, &x)),
            Term::Alternated => one(sign, &format!("{} + {k}", one(floor, &x))),
            Term::SignOfSine => one(notation.sine_of_half_turns, &x),
            Term::EvenFloor => one(notation.is_even, &one(floor, &x)),
            Term::Between(low, high) => {
                format!("{} {at_most} {} < {}", twelfths(low), one(notation.fraction, &x), twelfths(high))
            }
            Term::Jump(by) => format!("{} - {}", one(floor, &line(&format!("{k} + {by}"))), one(floor, &x)),
        };
        self.first
            .map_or(term.clone(), |first| fill(notation.sum, &[('T', &term), ('K', &k), ('F', &first.to_string())]))
    }

    /// The line is never whole, nor a twelfth: see [`tree`].
    fn is_forward(&self, k: i64) -> bool {
        let floor = self.line.floor(k);
        match self.term {
            Term::SignOfFloor | Term::SignOfSine | Term::EvenFloor => floor.is_even(),
            Term::SignOfCeiling => floor.is_odd(),
            Term::Alternated => (floor + k).is_even(),
            Term::Between(low, high) => {
                let times_twelve = |x: Number| Number { constant: 12 * x.constant, multiple: 12 * x.multiple, ..x };
                let finer = Case { xi: times_twelve(self.line.xi), gamma: times_twelve(self.line.gamma) };
                (low.into()..high.into()).contains(&(finer.floor(k) - floor * 12))
            }
            Term::Jump(by) => self.line.floor(k + by) - floor > Case::plain(self.line.xi).floor(by),
        }
    }
}

fn tree() -> impl Strategy<Value = Tree> {
    let term = prop_oneof![
        prop::sample::select(vec![
            Term::SignOfFloor,
            Term::SignOfCeiling,
            Term::Alternated,
            Term::SignOfSine,
            Term::EvenFloor
        ]),
        (0..6i64, 1..=6i64).prop_map(|(low, width)| Term::Between(low, low + width)),
        (1..4i64).prop_map(Term::Jump),
    ];
    let slope = (-5..=5i64, prop_oneof![-3..=-1i64, 1..=3i64], prop::sample::select(vec![2, 3, 5, 7]), 1..=4i64);
    // No multiple of the slope cancels a seventh of its root.
    let line = (slope, -6..=6i64).prop_map(|((constant, multiple, radicand, denominator), shift)| Case {
        xi: Number::surd(constant, multiple, radicand, denominator),
        gamma: Number::surd(shift, 1, radicand, 7),
    });
    let letter = prop::sample::select(vec!['k', 'j', 'i', 'd', 'm', 't', 'r']);
    (line, term, letter, prop::option::of(-3..=3i64)).prop_map(|(line, term, letter, first)| Tree {
        line,
        term,
        letter,
        first,
    })
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn a_question_means_the_same_in_every_notation(tree in tree()) {
        let expected: Vec<i64> = (1..=STEPS).filter(|n| tree.is_forward(n - 1 + tree.first.unwrap_or(1))).collect();
        for text in NOTATIONS.iter().map(|notation| tree.print(notation)) {
            let Question { xi, gamma, length, .. } = text.parse().map_err(|error| TestCaseError::fail(format!("{text}: {error}")))?;
            let mut arc = Discrepancy::starting_at(&xi.halved(), &gamma.halved(), &length)?;
            let printed = Interpretation::of(&text)?.formula.unwrap().to_string();
            prop_assert_eq!(printed.parse::<Question>(), text.parse(), "{}", printed);
            prop_assert_eq!(&small(arc.steps(Direction::Forward, &UBig::ONE, expected.len())?), &expected, "{}", text);
        }
    }

    #[test]
    fn a_stray_word_is_never_skipped(tree in tree(), notation in prop::sample::select(NOTATIONS.to_vec()), place: prop::sample::Index) {
        let text = tree.print(&notation);
        let gaps: Vec<usize> = text.match_indices(' ').map(|(at, _)| at).chain([0, text.len()]).collect();
        let (before, after) = text.split_at(*place.get(&gaps));
        for stray in ["prime", "if", "|", "@"] {
            let spoilt = format!("{before} {stray} {after}");
            prop_assert!(spoilt.parse::<Question>().is_err(), "{}", spoilt);
        }
    }
}
