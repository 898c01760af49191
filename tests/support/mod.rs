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
