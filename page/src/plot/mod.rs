//! Plots against an index of any size: their axes, and a walk traced at the resolution of the screen.

mod arc_bar;
mod chart;
mod draw;
mod flags;
mod overview;
mod pointed;
mod profiles;
mod strip;
mod ticks;
mod trace;

pub(crate) use arc_bar::{ArcBar, ArcHandles};
pub(crate) use chart::{Chart, PlotArea, Tracer, VerticalAxis};
pub(crate) use draw::COLOURED_STEP;
pub(crate) use flags::{Flag, Flags};
pub(crate) use overview::Overview;
pub(crate) use pointed::range_words;
pub(crate) use profiles::Profiles;
pub(crate) use strip::draw_strip;
pub(crate) use ticks::Ticks;
pub(crate) use trace::{ColumnSteps, Trace, Value};
