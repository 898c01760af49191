//! How much longer the blocks get from one level to the next.

use detwalk::limits::{INDEX_EXPONENT, power_of_ten};
use detwalk::{Error, Expansion, Real, Reason, Result, Tail, UBig};

use crate::scale::{ln, scaled_by_exp};
use crate::scene::{Axis, Scene, Window};

/// This many further terms settle a complete quotient, as far as a picture can tell.
const LOOKAHEAD: usize = 16;

/// For each level below `top`, the logarithm of the factor to the next. A rational ξ may have fewer levels.
///
/// The factors are the complete quotients of θ, so over a period they multiply to that of the self-similarity.
pub(super) fn growths(xi: &Real, top: usize) -> Result<Vec<f64>> {
    let mut terms: Vec<UBig> = Vec::new();
    for exponent in [30, 200, INDEX_EXPONENT] {
        let expansion = Expansion::of(&xi.halved(), &power_of_ten(exponent))?;
        terms = expansion.iter().take(top + LOOKAHEAD).cloned().collect();
        if terms.len() == top + LOOKAHEAD || matches!(expansion.tail, Tail::Ends) {
            break;
        }
    }
    let mut growths: Vec<f64> = Vec::new();
    for term in terms.iter().rev() {
        let rest = growths.last().map_or(0.0, |next| (-next - ln(term)).exp());
        growths.push(ln(term) + rest.ln_1p());
    }
    Ok(growths.into_iter().rev().take(top).collect())
}

pub(super) fn widened(window: &Window, growth: f64) -> Window {
    Window::fitted(window.from.clone().into(), scaled_by_exp(&window.width(), growth), Axis::Linear)
}

/// The window that holds as many blocks of the level `to` as the scene's does of the level `from`.
pub(crate) fn window_of_level(scene: &Scene, from: usize, to: usize) -> Result<Window> {
    let growths = growths(&scene.xi.value, from.max(to))?;
    let last = || Error::new(Reason::DoesNotExist, "This is the last level of blocks.");
    let growth: f64 = growths.get(from.min(to)..from.max(to)).ok_or_else(last)?.iter().sum();
    Ok(widened(&scene.window(), if to > from { growth } else { -growth }))
}
