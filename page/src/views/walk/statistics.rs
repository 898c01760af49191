//! The window's extremes, mean and number of zeros. The last two wait until the visitor pauses.

use dashu_base::BitTest;
use detwalk::{Extremes, Real, Result, UBig, Walk};

use crate::incremental::Pace;
use crate::memo::Memo;
use crate::scene::Window;
use crate::text::Html;
use crate::text::law::hundredths;
use crate::text::numbers::{label, signed_label};
use crate::view::Context;

/// A window that ends within this many bits is measured at once.
const QUICK_BITS: usize = 12;
/// Zeros are counted here while the heights times the square of the window's bits stay below this: about 50 ms.
const MOST_WORK: u32 = 40_000_000;

#[derive(Default)]
pub(super) struct Statistics(Memo<((Real, Real), Window), String>);

impl Statistics {
    /// The notes, and whether they are complete.
    pub fn notes(&mut self, context: &mut Context<'_>, window: &Window, extent: &Extremes) -> Result<(Html, bool)> {
        let key = (context.scene.main().key(), window.clone());
        let is_due = context.pace == Pace::Idle || window.to.bit_len() <= QUICK_BITS || self.0.holds(&key);
        let rest =
            if is_due { self.0.get(key, || measured(context.walk, window, extent))? } else { "Mean …, zeros …" };
        let text = format!("Lowest {}, highest {}. {rest}", signed_label(&extent.min), signed_label(&extent.max));
        Ok((Html::section("In this window", [Html::paragraph(&text)]), is_due))
    }
}

fn measured(walk: &mut Walk, window: &Window, extent: &Extremes) -> Result<String> {
    let first = window.first();
    let last = &window.to;
    let moments = walk.moments(&first, last)?;
    let mean = hundredths(&moments.sum, &moments.count);
    let work = extent.span() * window.width().bit_len().pow(2);
    let zeros = match extent.holds(&0.into()) {
        false => Some(UBig::ZERO),
        true => (work <= MOST_WORK.into()).then(|| walk.count_zeros_in(&first, last).ok()).flatten(),
    };
    Ok(match zeros {
        Some(zeros) => format!("Mean ≈ {mean}, zeros {}.", label(&zeros)),
        None => format!(
            "Mean ≈ {mean}. The zeros are too slow to count here; the growth view counts them up to 10^{{400}}."
        ),
    })
}
