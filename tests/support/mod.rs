//! Shared by the integration tests. The oracles use `num-bigint`, and no code of the crate under test.
#![allow(dead_code)]

pub mod oracle;

use detwalk::{IBig, UBig, Walk};
use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(120_243), failure_persistence: None, ..Config::default() }
}

pub fn walk(xi: &str) -> Walk {
    Walk::parse(xi, "0").unwrap()
}

pub fn index(text: &str) -> UBig {
    detwalk::parse_index(text).unwrap()
}

pub fn big(n: usize) -> UBig {
    UBig::from(n)
}

pub fn small(list: impl IntoIterator<Item = impl Into<IBig>>) -> Vec<i64> {
    list.into_iter().map(|n| i64::try_from(n.into()).unwrap()).collect()
}

pub fn real(text: &str) -> detwalk::Real {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// The automaton in the numeration of ξ/2, for a walk without offset.
pub fn automaton(xi: &str, set: detwalk::Set) -> detwalk::Automaton {
    construct(xi, "0", set, detwalk::Base::Half).unwrap()
}

/// `None` if the set has no automaton.
pub fn construct(xi: &str, gamma: &str, set: detwalk::Set, base: detwalk::Base) -> Option<detwalk::Automaton> {
    match detwalk::Automaton::construct(&real(xi), &real(gamma), set, base).unwrap() {
        detwalk::Construction::Automaton(automaton) => Some(automaton),
        detwalk::Construction::Impossible(_) => None,
    }
}
