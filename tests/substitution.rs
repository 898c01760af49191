//! Coded fixed points against the steps, term by term.

mod support;

use std::collections::HashMap;

use detwalk::{Direction, ErrorKind, Substitution};
use proptest::prelude::*;
use support::oracle::{Case, Number, quadratic_case};
use support::{real, seeded};

fn applied(map: &HashMap<char, String>, word: &str, length: usize) -> String {
    word.chars().flat_map(|letter| map[&letter].chars()).take(length).collect()
}

fn spelled_steps(substitution: &Substitution, length: usize) -> Vec<i64> {
    let rules: HashMap<_, _> = substitution.rules().collect();
    let signs: HashMap<_, _> = substitution.signs().collect();
    let mut word = substitution.start().to_string();
    while word.len() < length {
        word = applied(&rules, &word, length);
    }
    if let Some(coding) = substitution.coding() {
        word = applied(&coding.collect(), &word, length);
    }
    word.chars().map(|letter| if signs[&letter] == Direction::Forward { 1 } else { -1 }).collect()
}

fn of_case(case: &Case) -> detwalk::Result<Substitution> {
    Substitution::of_walk(&real(&case.xi.text()), &real(&case.gamma.text()))
}

#[test]
fn noble_means_spell_their_walks() {
    for m in [1, 2, 3, 4, 5, 6, 10] {
        let case = Case::plain(Number::surd(-m, 1, (m * m + 4) as u64, 1));
        assert_eq!(spelled_steps(&Substitution::noble(m as usize).unwrap(), 70_000), case.steps(69_999), "m = {m}");
    }
    let lengths = |m| Substitution::noble(m).unwrap().rules().map(|(_, word)| word.len()).collect::<Vec<_>>();
    assert_eq!([lengths(3), lengths(5)], [[1189, 1189, 1549], [18_901, 18_901, 22_541]]);
}

#[test]
fn other_quadratic_walks_do_too() {
    let offset = Case { xi: Number::surd(0, 2, 2, 1), gamma: Number::rational(1, 3) };
    for case in [
        Case::plain(Number::surd(0, 1, 3, 1)),
        Case::plain(Number::surd(0, 1, 7, 1)),
        Case::plain(Number::surd(1, 1, 5, 2)),
        offset,
    ] {
        assert_eq!(spelled_steps(&of_case(&case).unwrap(), 20_000), case.steps(19_999), "{case:?}");
    }
}

#[test]
fn what_has_no_substitution_or_too_long_a_one_is_refused() {
    let kind = |xi: &str| Substitution::of_walk(&real(xi), &real("0")).unwrap_err().kind();
    assert_eq!(["pi", "3/2", "sqrt61"].map(kind), [ErrorKind::Unsupported, ErrorKind::Unsupported, ErrorKind::Limit]);
    assert_eq!(
        [0, 15, 1000].map(|m| Substitution::noble(m).unwrap_err().kind()),
        [ErrorKind::Domain, ErrorKind::Limit, ErrorKind::Limit]
    );
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn any_quadratic_walk_is_a_coded_fixed_point(case in quadratic_case()) {
        match of_case(&case) {
            Ok(substitution) => prop_assert_eq!(spelled_steps(&substitution, 3000), case.steps(2999)),
            Err(error) => {
                prop_assert_eq!(error.kind(), ErrorKind::Limit);
                return Err(TestCaseError::reject("past the limit"));
            }
        }
    }
}
