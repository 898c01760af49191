//! S_n as the sum of its blocks, digit by digit.

use dashu_base::DivRem;
use detwalk::{Expansion, IBig, Numeration, Real, Result, UBig, Walk};

use crate::text::numbers::{change_label, count_label, counted, digit_string, elided, label, signed_label};
use crate::text::{Html, Table};

/// The digits after this many that are not 0 share one row.
const ROWS: usize = 24;

pub(super) fn notes(xi: &Real, walk: &mut Walk, n: &UBig) -> Result<Html> {
    let theta = xi.halved();
    let places = Expansion::denominators_up_to(&theta, n)?;
    let mut cursor = walk.blocks(n)?.cursor();
    let mut height = IBig::ZERO;
    let mut rest = n.clone();
    let mut rows = Vec::new();
    let mut others = 0;
    let mut row = |copies: String, length: String, end: &UBig| -> Result<_> {
        let gain = cursor.advance(&(end - cursor.index()))?.sum();
        height += &gain;
        Ok(vec![copies, length, change_label(&gain), signed_label(&height)])
    };
    // Greedy, like Ostrowski numeration, but a rational θ has it too: its top digit counts whole periods.
    for (k, place) in places.iter().enumerate().rev() {
        let digit;
        (digit, rest) = rest.div_rem(place);
        if !digit.is_zero() && rows.len() == ROWS {
            others += 1;
        } else if !digit.is_zero() {
            rows.push(row(label(&digit), format!("$q$_{{{k}}} = {}", label(place)), &(n - &rest))?);
        }
    }
    if others > 0 {
        rows.push(row("…".to_owned(), format!("{} more places", count_label(others)), n)?);
    }

    let spelled = Numeration::new(theta).and_then(|numeration| {
        let digits = numeration.digits(n)?;
        let name = numeration.name();
        let word = elided(&digit_string(&digits), 60);
        Ok(Html::rich(&format!("In {name} numeration, $n$ has the {} ", counted(digits.len(), "digit")))
            + Html::text(&word).within("code")
            + Html::text("."))
    });
    let table = Table::new(&["blocks", "of length", "add", "height"], rows).html("The blocks up to n");
    let sum = (Html::rich("$S$_{$n$} as a sum of blocks, digit by digit").within("summary") + table).within("details");
    Ok((spelled.unwrap_or_default().within("p") + sum).within("section"))
}
