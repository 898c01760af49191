//! A proposition as the page shows it.

use detwalk::unstable::{Math, Piece, Proposition, Prose};

use super::html::Html;

/// A claim with more markup than this would hold the page up. The LaTeX still has it.
const LONGEST_CLAIM: usize = 60_000;

/// Browsers break no line inside a `<math>`, so each piece is one. The `sign` after it stays with it.
fn formula(math: &Math, sign: &str) -> Html {
    let pieces: Html = math.pieces().iter().map(Html::math).collect();
    (pieces.classed("span", "formula") + Html::text(sign)).classed("span", "unbroken")
}

/// The comma or full stop that `piece` starts with.
fn leading_sign(piece: Option<&Piece>) -> &str {
    match piece {
        Some(Piece::Words(words)) if words.starts_with([',', '.']) => &words[..1],
        _ => "",
    }
}

fn piece(pieces: &[Piece], at: usize) -> Html {
    let follows_formula = at > 0 && matches!(pieces[at - 1], Piece::Inline(_));
    match &pieces[at] {
        Piece::Words(words) if follows_formula => Html::text(&words[leading_sign(pieces.get(at)).len()..]),
        Piece::Words(words) => Html::text(words),
        Piece::Inline(math) => formula(math, leading_sign(pieces.get(at + 1))),
        Piece::Displayed(math, sign) => formula(math, sign).classed("span", "displayed") + Html::text(" "),
        Piece::Pattern(pattern) => Html::text(pattern).within("code"),
    }
}

fn paragraph(Prose(pieces): &Prose) -> Html {
    let html: Html = (0..pieces.len()).map(|at| piece(pieces, at)).collect();
    let too_long = || Html::text("One formula is too long to show here. “Copy as LaTeX” has it whole.");
    (if html.byte_count() > LONGEST_CLAIM { too_long() } else { html }).within("p")
}

/// The first claim and how it stands. The others are folded away.
pub(crate) fn statement(Proposition { setting, claims, standing, .. }: &Proposition) -> Html {
    let (first, others) = claims.split_first().expect("a proposition claims something");
    let summary =
        if others.len() > 1 { "Closed form, generating function and regular expression" } else { "The digits" };
    let folded = Html::text(summary).within("summary") + others.iter().map(paragraph).collect();
    let folded = if others.is_empty() { Html::default() } else { folded.within("details") };
    paragraph(setting) + paragraph(first) + folded + Html::text(standing).classed("p", "standing")
}
