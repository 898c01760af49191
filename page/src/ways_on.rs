//! What to offer where a picture is refused: the nearest figures that work.

use detwalk::limits::power_of_ten;
use detwalk::{Expansion, UBig};

use crate::figure::Figure;
use crate::scene::{Changes, Param, Scene, Typed, WindowRole};
use crate::text::{Html, one_line};
use crate::views::ViewName;

const MOST_WAYS: usize = 3;

/// A label, and the parameters that its button sets. An empty value puts one back to its default.
struct Way {
    label: String,
    changes: Vec<(&'static str, String)>,
}

fn way(label: impl Into<String>, changes: &[(&'static str, &str)]) -> Way {
    Way { label: label.into(), changes: changes.iter().map(|&(name, value)| (name, value.to_owned())).collect() }
}

/// Buttons for figures near `refused` that have a picture. Each is tried first, with `has_picture`.
pub(crate) fn ways_on(refused: &Figure, mut has_picture: impl FnMut(&Figure) -> bool) -> Html {
    let mut works = |way: &Way| {
        let change = |(name, value): &(&str, String)| {
            ((*name).to_owned(), Some(value.clone()).filter(|value| !value.is_empty()))
        };
        let (mut figure, changes): (_, Changes) = (refused.clone(), way.changes.iter().map(change).collect());
        figure.change(&changes, None).is_empty() && figure.params() != refused.params() && has_picture(&figure)
    };
    let button = |Way { label, changes }: Way| {
        Html::action(&label, &changes.iter().map(|(name, value)| (*name, value.as_str())).collect::<Vec<_>>())
    };
    candidates(refused)
        .into_iter()
        .filter_map(|ways| ways.into_iter().find(&mut works))
        .take(MOST_WAYS)
        .map(button)
        .collect()
}

/// Kinds of way, and the ways of each kind, the nearest first.
fn candidates(Figure { tab, scene, .. }: &Figure) -> Vec<Vec<Way>> {
    let steps = "Show the forward steps";
    let blocks = || vec![way("Show the blocks of this ξ", &[("view", "substitution"), ("panel", "blocks")])];
    let no_offset = vec![way("Take γ = 0", &[("gamma", "")])];
    let mut kinds = match tab.view {
        ViewName::Automaton => vec![
            vec![
                way("Count in the numeration of ξ/2", &[("base", ""), ("numeration", "")]),
                way(steps, &[("set", "forward")]),
            ],
            no_offset,
            blocks(),
            nearby_roots(scene),
        ],
        ViewName::Substitution => {
            vec![blocks(), vec![way("Take the third iterate", &[("iterate", "")])], no_offset, nearby_roots(scene)]
        }
        ViewName::Sequences => vec![
            vec![way("Start at the first term", &[("first", "0")]), way(steps, &[("sequence", "a")])],
            convergents(scene),
        ],
        view if view.window_role() == WindowRole::Total => vec![lower_totals(scene), nearby_roots(scene)],
        _ => Vec::new(),
    };
    kinds.push(vec![way("Show the walk of this ξ", &[("view", "walk")])]);
    kinds
}

fn lower_totals(scene: &Scene) -> Vec<Way> {
    const EXPONENTS: [usize; 8] = [100, 30, 12, 9, 6, 5, 4, 3];
    let lower =
        EXPONENTS.into_iter().filter(|&exponent| scene.to.as_ref().is_none_or(|to| power_of_ten(exponent) < *to));
    let lower = lower.skip_while(|&exponent| scene.to.is_none() && exponent > 9);
    lower
        .map(|exponent| {
            way(format!("Lower $N$ to 10^{{{exponent}}}"), &[("from", ""), ("to", &format!("10^{exponent}"))])
        })
        .collect()
}

fn other_xi(label: &str, xi: &Typed) -> Way {
    way(format!("{label} {}", one_line(xi)), &[("xi", &xi.write()), ("m", "")])
}

/// For what only a quadratic ξ has.
fn nearby_roots(scene: &Scene) -> Vec<Way> {
    let root = scene.xi.moved(0.0, true).ok().filter(|_| !scene.xi.value.is_quadratic());
    root.iter().map(|root| other_xi("Take the nearby root", root)).collect()
}

/// A rational walk is known for ever, so every search in it ends.
fn convergents(scene: &Scene) -> Vec<Way> {
    const LARGEST_DENOMINATOR: u32 = 1_000_000;
    let xi = &scene.xi.value;
    let convergent = |q: UBig| {
        let p = (&xi.multiple(q.clone()) + &detwalk::Real::from(1).halved()).floor().ok()?;
        Typed::read(&format!("{p}/{q}")).ok()
    };
    let last = Expansion::denominators_up_to(xi, &LARGEST_DENOMINATOR.into()).ok().and_then(|mut all| all.pop());
    last.and_then(convergent).iter().map(|fraction| other_xi("Take the convergent", fraction)).collect()
}
