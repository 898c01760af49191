//! What to offer where a picture is refused: the nearest figures that work.

use detwalk::limits::power_of_ten;
use detwalk::{Expansion, Real, UBig};

use crate::figure::Figure;
use crate::scene::{Param, Params, Typed};
use crate::text::{Html, one_line};
use crate::view::Alternative;
use crate::views::{AllSettings, ViewName};

const MOST_SUGGESTIONS: usize = 3;

/// A figure, with the label of the button that leads to it.
struct Suggestion {
    label: String,
    figure: Figure,
}

impl Suggestion {
    fn new(label: impl Into<String>, refused: &Figure, change: impl FnOnce(&mut Figure)) -> Self {
        let mut figure = refused.clone();
        change(&mut figure);
        Self { label: label.into(), figure }
    }

    /// The button sets the parameters that differ from those of the `refused` figure.
    fn button(&self, refused: &Params) -> Html {
        let wanted = self.figure.params();
        let is_wanted = |name: &str| wanted.iter().any(|(wanted, _)| wanted == name);
        let set = wanted.iter().filter(|param| !refused.contains(param)).map(|(name, text)| (&**name, &**text));
        let reset = refused.iter().filter(|(name, _)| !is_wanted(name)).map(|(name, _)| (&**name, ""));
        Html::action(&self.label, &set.chain(reset).collect::<Vec<_>>())
    }
}

/// Buttons for figures near `refused` that have a picture. Each is tried first, with `has_picture`.
pub(crate) fn suggestions(refused: &Figure, mut has_picture: impl FnMut(&Figure) -> bool) -> Html {
    let params = refused.params();
    let mut works = |Suggestion { figure, .. }: &Suggestion| figure.params() != params && has_picture(figure);
    let walk = Suggestion::new("Show the walk of this ξ", refused, |figure| figure.tab.view = ViewName::Walk);
    let alternatives = refused.settings.alternatives(refused.tab.view);
    alternatives
        .into_iter()
        .map(|alternative| candidates(alternative, refused))
        .chain([vec![walk]])
        .filter_map(|candidates| candidates.into_iter().find(&mut works))
        .take(MOST_SUGGESTIONS)
        .map(|suggestion| suggestion.button(&params))
        .collect()
}

/// The figures of one kind, the nearest first.
fn candidates(alternative: Alternative<AllSettings>, refused: &Figure) -> Vec<Suggestion> {
    let xi = &refused.scene.xi;
    match alternative {
        Alternative::Settings(all) => {
            let with = |(label, settings)| Suggestion::new(label, refused, |figure| figure.settings = settings);
            all.into_iter().map(with).collect()
        }
        Alternative::NoOffset => vec![Suggestion::new("Take γ = 0", refused, |figure| figure.scene.gamma = None)],
        Alternative::NearbyRoot if xi.value.is_quadratic() => Vec::new(),
        Alternative::NearbyRoot => with_xi("Take the nearby root", xi.moved(0.0, true).ok(), refused),
        Alternative::Convergent => with_xi("Take the convergent", convergent(&xi.value), refused),
        Alternative::LowerTotal => lower_totals(refused),
        Alternative::Blocks => vec![Suggestion::new("Show the blocks of this ξ", refused, |figure| {
            figure.tab.view = ViewName::Substitution;
            figure.settings.turn_to_blocks();
        })],
    }
}

fn with_xi(label: &str, xi: Option<Typed>, refused: &Figure) -> Vec<Suggestion> {
    let Some(xi) = xi else { return Vec::new() };
    vec![Suggestion::new(format!("{label} {}", one_line(&xi)), refused, |figure| figure.scene.set_xi(xi))]
}

fn lower_totals(refused: &Figure) -> Vec<Suggestion> {
    const EXPONENTS: [usize; 8] = [100, 30, 12, 9, 6, 5, 4, 3];
    /// No view measures further than 10^this unless it is asked to.
    const LARGEST_DEFAULT: usize = 12;
    let total = refused.scene.to.clone().unwrap_or_else(|| power_of_ten(LARGEST_DEFAULT));
    let lower_to = |exponent: usize| {
        Suggestion::new(format!("Lower $N$ to 10^{{{exponent}}}"), refused, |figure| {
            figure.scene.from = None;
            figure.scene.to = Some(power_of_ten(exponent));
        })
    };
    EXPONENTS.into_iter().filter(|&exponent| power_of_ten(exponent) < total).map(lower_to).collect()
}

fn convergent(xi: &Real) -> Option<Typed> {
    const LARGEST_DENOMINATOR: u32 = 1_000_000;
    let q: UBig = Expansion::denominators_up_to(xi, &LARGEST_DENOMINATOR.into()).ok()?.pop()?;
    let p = (&xi.multiple(q.clone()) + &Real::from(1).halved()).floor().ok()?;
    Typed::read(&format!("{p}/{q}")).ok()
}
