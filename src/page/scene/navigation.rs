//! How a scene's window follows its selected index, which depends on what the view makes of the window.

use dashu_int::UBig;

use super::Scene;
use super::window::Window;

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
            (None, None, _) => Window { from: UBig::ZERO, to: width, axis: self.axis },
        }
    }

    /// The N of some statistics: the end of the window, if the scene gives one that starts at 0.
    pub fn total(&self, default: u64) -> UBig {
        self.to.clone().filter(|_| self.window().from.is_zero()).unwrap_or_else(|| default.into())
    }

    pub fn set_window(&mut self, window: Window) {
        (self.from, self.to) = (Some(window.from), Some(window.to));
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
