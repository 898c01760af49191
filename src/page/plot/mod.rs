//! Plots against an index of any size: their axes, and a walk traced at the resolution of the screen.

mod chart;
mod columns;
mod draw;
mod overview;
mod profiles;
mod ticks;
mod trace;

pub(crate) use chart::{Chart, PlotArea, Tracer, VerticalAxis};
pub(crate) use columns::ColumnSteps;
pub(crate) use draw::COLOURED_STEP;
pub(crate) use overview::Overview;
pub(crate) use profiles::Profiles;
pub(crate) use ticks::Ticks;
pub(crate) use trace::{Trace, Value};
