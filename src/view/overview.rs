//! The overview strip, whose trace is kept while the window moves about inside it.

use super::Easel;
use super::memo::Memo;
use crate::draw::{Rect, overview};
use crate::figure::trace::Trace;
use crate::scene::Window;
use crate::{Real, Result, Walk};

#[derive(Default)]
pub(super) struct Overview(Memo<((Real, Real), Window, usize), Trace>);

impl Overview {
    /// The strip's region, unless this is an export. `key` tells one `walk` from another.
    pub fn draw(
        &mut self,
        easel: &mut Easel<'_>,
        key: (Real, Real),
        walk: &mut Walk,
    ) -> Result<Option<(&'static str, Rect)>> {
        if easel.is_export() {
            return Ok(None);
        }
        let trace = |all: &Window, columns| {
            self.0.get((key, all.clone(), columns), || Trace::of(walk, all, columns, false)).map(|trace| &*trace)
        };
        Ok(Some(("overview", overview::draw(&mut easel.picture, &easel.scene.window(), trace)?)))
    }
}
