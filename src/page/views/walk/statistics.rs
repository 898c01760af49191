//! The window's extremes, mean and number of zeros. The last two wait until the visitor pauses.

use dashu_base::BitTest;
use dashu_int::UBig;

use crate::page::filling::Pace;
use crate::page::memo::Memo;
use crate::page::scene::Window;
use crate::page::text::Html;
use crate::page::text::law::hundredths;
use crate::page::text::numbers::{label, signed_label};
use crate::page::view::Context;
use crate::walk::Extent;
use crate::{Real, Result, Walk};

/// A window that ends within this many bits is measured at once.
const QUICK_BITS: usize = 12;
/// Zeros are counted here while the heights times the square of the window's bits stay below this: about 50 ms.
const MOST_WORK: u32 = 40_000_000;

#[derive(Default)]
pub(super) struct Statistics(Memo<((Real, Real), Window), String>);

impl Statistics {
    /// The notes, and whether they are complete.
    pub fn notes(&mut self, context: &mut Context<'_>, window: &Window, extent: &Extent) -> Result<(Html, bool)> {
        let key = (context.scene.main().key(), window.clone());
        let is_due = context.pace == Pace::Idle || window.to.bit_len() <= QUICK_BITS || self.0.holds(&key);
        let rest =
            if is_due { self.0.get(key, || measured(context.walk, window, extent))? } else { "Mean …, zeros …" };
        let text =
            format!("Lowest {}, highest {}. {rest}", signed_label(&extent.min.big()), signed_label(&extent.max.big()));
        Ok((Html::section("In this window", [Html::paragraph(&text)]), is_due))
    }
}

fn measured(walk: &mut Walk, window: &Window, extent: &Extent) -> Result<String> {
    let (first, last) = (window.first(), &window.to);
    let moments = walk.moments(&first, last)?;
    let mean = hundredths(&moments.sum, &moments.count);
    let work = extent.span() * window.width().bit_len().pow(2);
    let later = match extent.holds(&0.into()) {
        false => Some(UBig::ZERO),
        true => (work <= MOST_WORK.into()).then(|| walk.zeros_after(&first, last).ok()).flatten(),
    };
    Ok(match later {
        Some(later) => format!("Mean ≈ {mean}, zeros {}.", label(&(later + u8::from(walk.height(&first)?.is_zero())))),
        None => format!(
            "Mean ≈ {mean}. The zeros are too slow to count here; the growth view counts them up to 10^{{400}}."
        ),
    })
}
