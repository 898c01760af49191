//! Two independent ways to the walk: term by term, and by floor sums.

use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;

/// An irrational unit, known to 250 digits by its own series or integer root.
#[derive(Clone, Copy, Debug)]
pub enum Unit {
    Sqrt(u64),
    Cbrt(u64),
    Pi,
    E,
    Ln2,
}

fn scale() -> BigInt {
    BigInt::from(10).pow(250)
}

/// Σ sign^k / ((2k+1)·x^(2k+1)): arctan(1/x) or artanh(1/x).
fn odd_series(x: i64, sign: i64) -> BigInt {
    let powers = std::iter::successors(Some(scale() / x), |power| Some(power * sign / (x * x)));
    powers.take(400).zip((1..).step_by(2)).map(|(power, k): (_, i64)| power / k).sum()
}

impl Unit {
    fn text(self) -> String {
        match self {
            Self::Sqrt(d) => format!("sqrt({d})"),
            Self::Cbrt(d) => format!("cbrt({d})"),
            Self::Pi => "pi".into(),
            Self::E => "e".into(),
            Self::Ln2 => "ln(2)".into(),
        }
    }

    fn scaled(self) -> BigInt {
        match self {
            Self::Sqrt(d) => (scale().pow(2) * d).sqrt(),
            Self::Cbrt(d) => (scale().pow(3) * d).cbrt(),
            Self::Pi => odd_series(5, -1) * 16 - odd_series(239, -1) * 4,
            Self::E => (1..200).scan(scale(), |term, k| Some(std::mem::replace(term, &*term / k))).sum(),
            Self::Ln2 => odd_series(3, 1) * 2,
        }
    }
}

/// (constant + multiple·unit)/denominator.
#[derive(Clone, Copy, Debug)]
pub struct Number {
    pub constant: i64,
    pub multiple: i64,
    pub denominator: i64,
    pub unit: Unit,
}

impl Number {
    pub fn rational(constant: i64, denominator: i64) -> Self {
        Self { constant, multiple: 0, denominator, unit: Unit::Sqrt(2) }
    }

    pub fn surd(constant: i64, multiple: i64, radicand: u64, denominator: i64) -> Self {
        Self { constant, multiple, denominator, unit: Unit::Sqrt(radicand) }
    }

    pub fn text(&self) -> String {
        format!("({}+{}*{})/{}", self.constant, self.multiple, self.unit.text(), self.denominator)
    }

    pub fn radicand(&self) -> u64 {
        let Unit::Sqrt(radicand) = self.unit else { panic!("{self:?} is no surd") };
        radicand
    }

    /// Less its whole part.
    pub fn fract(self) -> Self {
        let whole = i64::try_from(self.numerator().div_floor(&(scale() * self.denominator))).unwrap();
        Self { constant: self.constant - whole * self.denominator, ..self }
    }

    /// How `whole` compares with n times this.
    pub fn compare_multiple(&self, whole: usize, n: usize) -> std::cmp::Ordering {
        (scale() * self.denominator * whole).cmp(&(self.numerator() * n))
    }

    /// The γ with jξ + γ = `whole`, for this ξ.
    fn tie_at(self, j: i64, whole: i64) -> Self {
        Self { constant: whole * self.denominator - j * self.constant, multiple: -j * self.multiple, ..self }
    }

    /// The numerator over `denominator·scale()`. Equal units get equal errors, so exact ties stay exact.
    fn numerator(&self) -> BigInt {
        scale() * self.constant + self.unit.scaled() * self.multiple
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Case {
    pub xi: Number,
    pub gamma: Number,
}

impl Case {
    pub fn plain(xi: Number) -> Self {
        Self { xi, gamma: Number::rational(0, 1) }
    }

    pub fn walk(&self) -> detwalk::Walk {
        detwalk::Walk::parse(&self.xi.text(), &self.gamma.text()).unwrap()
    }

    /// (a, b, m) with jξ + γ ≈ (aj + b)/m.
    fn line(&self) -> (BigInt, BigInt, BigInt) {
        let p = self.xi.denominator;
        let q = self.gamma.denominator;
        (self.xi.numerator() * q, self.gamma.numerator() * p, scale() * p * q)
    }

    /// The steps j = 0, …, `last`.
    pub fn steps(&self, last: usize) -> Vec<i64> {
        let (a, b, m) = self.line();
        (0..=last).map(|j| if (&a * j + &b).div_floor(&m).is_even() { 1 } else { -1 }).collect()
    }

    /// ⌊jξ + γ⌋.
    pub fn floor(&self, j: i64) -> BigInt {
        let (a, b, m) = self.line();
        (a * j + b).div_floor(&m)
    }

    /// Whether {(jξ + γ)/2} < `length`, for j = 1, …, `last`.
    pub fn visits(&self, length: Number, last: usize) -> Vec<bool> {
        let (a, b, m) = self.line();
        let turn = &m * 2;
        let unit = scale() * length.denominator;
        let end = length.numerator() * m * 2;
        (1..=last).map(|j| (&a * j + &b).mod_floor(&turn) * &unit < end).collect()
    }

    /// S_0, …, S_last.
    pub fn heights(&self, last: usize) -> Vec<i64> {
        let later = self.steps(last).into_iter().skip(1).scan(0, |sum, step| {
            *sum += step;
            Some(*sum)
        });
        std::iter::once(0).chain(later).collect()
    }

    /// S_n for n up to about 10^100, from (−1)^k = 1 − 2k + 4⌊k/2⌋.
    pub fn far_height(&self, n: &detwalk::UBig) -> detwalk::IBig {
        let n: BigInt = n.to_string().parse().unwrap();
        let (a, b, m) = self.line();
        let sum = |m: BigInt| floor_sum(n.clone(), m, a.clone(), &a + &b);
        let height: BigInt = &n - sum(m.clone()) * 2 + sum(m * 2) * 4;
        height.to_string().parse().unwrap()
    }
}

/// Σ_{0≤i<n} ⌊(ai + b)/m⌋.
fn floor_sum(mut n: BigInt, mut m: BigInt, mut a: BigInt, mut b: BigInt) -> BigInt {
    let mut total = BigInt::ZERO;
    while n > BigInt::ZERO {
        let (slope, a_rest) = a.div_mod_floor(&m);
        let (shift, b_rest) = b.div_mod_floor(&m);
        total += slope * &n * (&n - 1) / 2 + shift * &n;
        (n, b) = (&a_rest * n + b_rest).div_mod_floor(&m);
        a = m;
        m = a_rest;
    }
    total
}

/// The indices at which `heights` first takes a value that `wanted` accepts, and 0.
pub fn records(heights: &[i64], wanted: fn(i64) -> bool) -> Vec<i64> {
    let mut seen = std::collections::HashSet::new();
    (0..).zip(heights).filter(|&(n, &h)| seen.insert(h) && (n == 0 || wanted(h))).map(|(n, _)| n).collect()
}

/// The indices of the entries equal to `value`.
pub fn positions(list: &[i64], value: i64) -> Vec<i64> {
    (0..).zip(list).filter(|&(_, &entry)| entry == value).map(|(n, _)| n).collect()
}

fn multiple() -> impl Strategy<Value = i64> {
    prop_oneof![-4..=-1i64, 1..=4i64]
}

fn irrational(unit: impl Strategy<Value = Unit>) -> impl Strategy<Value = Number> {
    (-6..=6i64, multiple(), 1..=5i64, unit).prop_map(|(constant, multiple, denominator, unit)| Number {
        constant,
        multiple,
        denominator,
        unit,
    })
}

fn square_root() -> impl Strategy<Value = Unit> {
    prop::sample::select(vec![2, 3, 5, 6, 7, 8, 10, 11, 13, 14, 15, 17]).prop_map(Unit::Sqrt)
}

fn other_unit() -> impl Strategy<Value = Unit> {
    prop::sample::select(vec![Unit::Pi, Unit::E, Unit::Ln2, Unit::Cbrt(2), Unit::Cbrt(5), Unit::Sqrt(1_000_003)])
}

/// No offset, a rational one, one in ξ's own field, or one that makes jξ + γ an integer.
fn with_related_offset(xi: Number) -> impl Strategy<Value = Case> {
    let gamma = prop_oneof![
        Just(Number::rational(0, 1)),
        (-9..=9i64, 1..=6i64).prop_map(|(p, q)| Number::rational(p, q)),
        irrational(Just(xi.unit)),
        (-3..40i64, -2..=2i64).prop_map(move |(j, whole)| xi.tie_at(j, whole)),
    ];
    gamma.prop_map(move |gamma| Case { xi, gamma })
}

/// A walk without a short period, whose step j is an exact tie. Each order of magnitude up to 2^56 is as likely for j.
pub fn distant_tie() -> impl Strategy<Value = Case> {
    let j = (0..56u32).prop_flat_map(|bits| 1i64 << bits..2i64 << bits);
    (irrational(other_unit()), j, -2..=2i64).prop_map(|(xi, j, whole)| Case { xi, gamma: xi.tie_at(j, whole) })
}

pub fn quadratic_case() -> impl Strategy<Value = Case> {
    irrational(square_root()).prop_flat_map(with_related_offset)
}

pub fn any_case() -> impl Strategy<Value = Case> {
    let rational = (-300..=300i64, prop_oneof![1..=12i64, 1..=400i64]).prop_map(|(p, q)| Number::rational(p, q));
    let unrelated = (irrational(square_root()), irrational(other_unit())).prop_map(|(xi, gamma)| Case { xi, gamma });
    prop_oneof![
        2 => rational.prop_flat_map(with_related_offset),
        3 => quadratic_case(),
        2 => irrational(other_unit()).prop_flat_map(with_related_offset),
        1 => unrelated,
    ]
}

/// A length for the arc of `case`: a fraction, a number with the unit of ξ, or {mξ/2}, whose ends the orbit meets.
pub fn with_length(case: Case) -> impl Strategy<Value = (Case, Number)> {
    let xi = case.xi;
    let of_angle = move |m: i64| Number {
        constant: m * xi.constant,
        multiple: m * xi.multiple,
        denominator: 2 * xi.denominator,
        ..xi
    };
    let length = prop_oneof![
        (1..30i64, 2..=12i64).prop_map(|(p, q)| Number::rational(p, q)),
        irrational(Just(xi.unit)),
        multiple().prop_map(of_angle),
    ];
    let is_arc = |length: &Number| length.constant != 0 || length.multiple != 0;
    length.prop_map(Number::fract).prop_filter("a point is no arc", is_arc).prop_map(move |length| (case, length))
}
