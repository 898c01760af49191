//! A stretch of the rotation's orbit around the selected index.

use detwalk::{Expansion, Real, Result, UBig, Walk};

use crate::plot::Trace;
use crate::scale::{of_turn, turns};
use crate::scene::{Axis, Window};

const STEPS: u8 = 60;
/// How many of them lie before the selected index, once that many exist.
const BEHIND: u8 = 45;
const LONG: u16 = 1000;

pub(super) struct OrbitStretch {
    pub window: Window,
    pub trace: Trace,
    /// {jθ + γ/2} for each j of the window, rounded from exact values.
    pub positions: Vec<f64>,
    /// Whether each of those lies in the forward half. These come from the tower, not from `positions`.
    pub forward: Vec<bool>,
    /// Where the selected index is in these lists.
    pub current: usize,
    pub theta: f64,
    /// {γ/2}.
    pub start: f64,
    /// The closest returns in the window, each with its name: its number if that is short, and else q_k.
    pub returns: Vec<(String, UBig)>,
}

impl OrbitStretch {
    pub fn around(n: &UBig, xi: &Real, gamma: &Real, walk: &mut Walk) -> Result<Self> {
        let window = Window::fitted(n.as_ibig() - BEHIND, STEPS.into(), Axis::Linear);
        let trace = Trace::of_walk(walk, &window, STEPS.into(), None)?;
        let theta = xi.halved();
        let start = gamma.halved();
        let first = &theta.multiple(window.from.clone()) + &start;

        let step_into_first = match window.from.is_zero() {
            true => start.fract()?.multiple(2).floor()?.is_zero(),
            false => walk.height(&(&window.from - UBig::ONE))? < trace.values[0].height,
        };
        let later = trace.values.windows(2).map(|pair| pair[1].height > pair[0].height);
        let forward: Vec<bool> = std::iter::once(step_into_first).chain(later).collect();
        let angle = turns(&theta)?;
        let points = std::iter::successors(Some(turns(&first)?), |point| Some(point.wrapping_add(angle)));
        // Rounding may carry a point that is exactly at 0 round to 1.
        let place =
            |(point, &forward): (u128, &bool)| if forward && of_turn(point) >= 0.75 { 0.0 } else { of_turn(point) };
        let positions = points.zip(&forward).map(place).collect();

        let denominators = Expansion::denominators_up_to(&theta, &window.to)?;
        let named = |(k, q): (usize, UBig)| (if q < LONG.into() { q.to_string() } else { format!("$q$_{{{k}}}") }, q);
        let returns = denominators.into_iter().enumerate().filter(|(_, q)| window.holds(q)).map(named).collect();
        let current = usize::try_from(n - &window.from).expect("the window is short");
        Ok(Self {
            window,
            trace,
            positions,
            forward,
            current,
            theta: of_turn(angle),
            start: of_turn(turns(&start)?),
            returns,
        })
    }

    /// The closest returns, each with its name and its position.
    pub fn return_positions(&self) -> impl Iterator<Item = (&str, f64)> {
        self.returns.iter().map(|(name, q)| {
            let at = usize::try_from(q - &self.window.from).expect("the window is short");
            (name.as_str(), self.positions[at])
        })
    }
}
