//! How a scene's window follows its selected index, which depends on what the view makes of the window.

use detwalk::limits::power_of_ten;
use detwalk::{Expansion, Real, UBig};

use super::Scene;
use super::window::Window;
use crate::scale::part_of_way;

/// The steps in a window that the URL leaves open.
const DEFAULT_WIDTH: u8 = 250;

/// What `from` and `to` mean to a view.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum WindowRole {
    /// The ends of its plot.
    Plotted,
    /// Nothing. The window still follows the selection, for the visitor's return to a plot.
    Carried,
    /// A page of terms starts at `from`, or else at the selected index, until it is turned. The window stays the walk's.
    Paged,
    /// `to` is the N of some statistics, which a selection must not change.
    Total,
}

impl Scene {
    /// With neither end given, the window starts at 0, or is centred on a selected index further out.
    pub fn window(&self) -> Window {
        let width = UBig::from(DEFAULT_WIDTH);
        match (&self.from, &self.to, &self.n) {
            (from, Some(to), _) => Window { from: from.clone().unwrap_or_default(), to: to.clone(), axis: self.axis },
            (Some(from), None, _) => Window::fitted(from.clone().into(), width, self.axis),
            (None, None, Some(n)) if *n > width => Window::fitted((n - DEFAULT_WIDTH / 2).into(), width, self.axis),
            (None, None, _) => {
                let first = self.xi.first_width.get_or_init(|| width_of_slow_start(&self.xi.value).unwrap_or(width));
                Window { from: UBig::ZERO, to: first.clone(), axis: self.axis }
            }
        }
    }

    /// The N of some statistics: the end of the window, if the scene gives one that starts at 0.
    pub fn total(&self, default: u64) -> UBig {
        self.to.clone().filter(|_| self.window().from.is_zero()).unwrap_or_else(|| default.into())
    }

    pub fn set_window(&mut self, window: Window) {
        self.from = Some(window.from);
        self.to = Some(window.to);
    }

    /// This scene, with its window and its selection still at this `share` of their way from an `earlier` one.
    pub fn on_the_way_from(&self, earlier: &Self, share: f64) -> Self {
        let mut scene = self.clone();
        let share = share.clamp(0.0, 1.0);
        scene.set_window(earlier.window().towards(&self.window(), share));
        if let Some((old, new)) = earlier.n.as_ref().zip(self.n.as_ref()) {
            scene.n = (part_of_way(&(new.as_ibig() - old), share) + old).try_into().ok();
        }
        scene
    }

    /// Selects `n`, and keeps the window where it is if that shows it.
    pub fn select(&mut self, n: UBig, role: WindowRole) {
        let before = self.window();
        self.n = Some(n);
        if role == WindowRole::Plotted && self.n.as_ref().is_some_and(|n| before.holds(n)) && self.window() != before {
            self.set_window(before);
        }
        self.reveal(role);
    }

    /// Moves a window that does not show the selected index. One that the scene leaves open follows by itself.
    pub fn reveal(&mut self, role: WindowRole) {
        let (Some(n), window) = (&self.n, self.window()) else { return };
        if matches!(role, WindowRole::Plotted | WindowRole::Carried) && !window.holds(n) {
            self.set_window(window.centred_on(n));
        }
    }

    /// Leaves out each end of a window from 0 that the view would take for granted.
    pub fn drop_implied_ends(&mut self, role: WindowRole) {
        let window = self.window();
        if !window.from.is_zero() || role == WindowRole::Paged && self.n.is_some() {
            return;
        }
        let from = self.from.take();
        if self.window() != window {
            self.from = from;
        }
        let to = self.to.take();
        if self.window() != window || role == WindowRole::Total {
            self.to = to;
        }
    }
}

/// A ξ that is close to a simple fraction starts as that fraction's walk does, often on a straight line. Its first
/// window reaches past the next denominator of θ, where it has turned back.
fn width_of_slow_start(xi: &Real) -> Option<UBig> {
    const SIMPLE: u8 = 12;
    const EXPONENTS: [usize; 4] = [6, 20, 100, 1000];
    let theta = xi.halved();
    let is_complex = |q: &UBig| *q > SIMPLE.into();
    let first_up_to =
        |exponent| Expansion::denominators_up_to(&theta, &power_of_ten(exponent)).ok()?.into_iter().find(is_complex);
    let next = EXPONENTS.into_iter().find_map(first_up_to).filter(|next| *next > DEFAULT_WIDTH.into())?;
    // Two and a half times that, to two digits.
    let unit = power_of_ten(next.ilog(&10u8.into()) - 1);
    Some((next * 5u8 / 2u8 + &unit / 2u8) / &unit * unit)
}
