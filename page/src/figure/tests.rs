use detwalk::{Error, UBig, parse_index};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::Figure;
use crate::scene::{Axis, Window, query};

fn open(link: &str) -> (Figure, Vec<Error>) {
    Figure::read(&query::read(link))
}

fn tidied(link: &str) -> String {
    let (figure, problems) = open(link);
    assert_eq!(problems, [], "{link}");
    query::write(&figure.params())
}

#[test]
fn links_are_readable_and_leave_defaults_out() {
    let far = "xi=sqrt2&from=10^1000-500&to=10^1000&n=10^1000";
    assert_eq!(tidied(far), far);
    assert_eq!(tidied("view=walk&xi=2sqrt2&gamma=0&from=0&to=250&grid=0"), "");
    assert_eq!(tidied("from=0&to=250&n=1e9"), "to=250&n=10^9");
    assert_eq!(tidied("m=3&to=25e40"), "m=3&to=25*10^40");
    assert_eq!(tidied("xi=1%20+%20sqrt%205"), "xi=1%2Bsqrt5");
}

#[test]
fn links_survive_their_travels() {
    for link in [
        "?xi=1+sqrt5&to=10^9",
        "xi=1%2Bsqrt5&to=10%5E9",
        "xi=1%252Bsqrt5&to=10%255E9",
        "xi%3D1%2Bsqrt5%26to%3D10%5E9",
        "xi=1+sqrt5&amp;to=10^9",
        "xi=1+sqrt5&amp;amp;to=10^9&fbclid=a%26b",
        "XI=1+sqrt5&to=10^9?utm_source=list",
    ] {
        assert_eq!(tidied(link), "xi=1%2Bsqrt5&to=10^9", "{link}");
    }
}

#[test]
fn a_bad_parameter_is_named_and_the_rest_is_kept() {
    let (figure, problems) = open("xi=sqrt3&from=abc&axis=round&n=7");
    assert_eq!(problems.iter().map(Error::field).collect::<Vec<_>>(), [Some("from"), Some("axis")]);
    assert_eq!(query::write(&figure.params()), "xi=sqrt3&n=7");
    for (link, field) in [("from=9&to=9", "to"), ("m=1&xi=pi", "m"), ("n=10^1201", "n"), ("m=0", "m")] {
        assert_eq!(open(link).1[0].field(), Some(field), "{link}");
    }
}

#[test]
fn zooming_out_and_in_again_keeps_the_anchor_in_view() {
    let anchor = parse_index("10^900+123456789").unwrap();
    let mut window = Window::fitted((&anchor - 70u8).into(), 200u8.into(), Axis::Linear);
    for growth in [[20.0; 110], [-20.0; 110]].concat() {
        window = window.zoomed(&anchor, growth);
        assert!(window.holds(&anchor), "{window:?}");
    }
    assert!(window.width() < 300u16.into());
}

fn index() -> impl Strategy<Value = String> {
    "[1-9][0-9]{0,4}(0{5,30}|9{5,30})?[0-9]{0,4}(0{9})?"
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(120_243), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_figure_comes_back_from_its_link(
        xi in "2sqrt2|1 \\+ √5|\\[1; \\(2, 3\\)\\]|1 000|π/2|1,5",
        gamma in "|0|-1/3",
        (from, to, n) in (prop::option::of(index()), prop::option::of(index()), prop::option::of(index())),
        axis in "linear|log",
    ) {
        let given = [("xi", Some(xi)), ("gamma", Some(gamma)), ("from", from), ("to", to), ("n", n), ("axis", Some(axis))];
        let (figure, _) = Figure::read(&given.into_iter().filter_map(|(name, text)| Some((name.to_owned(), text?))).collect());
        let (back, problems) = open(&query::write(&figure.params()));
        prop_assert_eq!(problems, []);
        prop_assert_eq!((back.scene.window(), &back.scene.n, &back.scene.xi.value), (figure.scene.window(), &figure.scene.n, &figure.scene.xi.value));
        prop_assert_eq!(back.scene.main().offset(), figure.scene.main().offset());
    }

    #[test]
    fn every_gesture_leaves_a_valid_window(
        (from, width) in (index(), index()),
        log: bool,
        gestures in prop::collection::vec((0.0..=1.0, prop_oneof![-3.0..3.0, -3000.0..3000.0], -2.0..2.0), 1..8),
    ) {
        let axis = if log { Axis::Log } else { Axis::Linear };
        let mut window = Window::fitted(from.parse().unwrap(), width.parse().unwrap(), axis);
        for (at, growth, pan) in gestures {
            window = window.zoomed(&window.round_index_at(at), growth).panned(pan);
            prop_assert!(window.from < window.to && window.to <= parse_index("10^1200").unwrap());
            prop_assert_eq!(window.column_widths(97).into_iter().sum::<UBig>(), &window.to - window.first());
        }
    }
}
