//! One of the paper's rules: laid over the walk as a stretch and its image, and stated with its numbers.

use detwalk::unstable::{Rule, Symmetry};
use detwalk::{Result, UBig, Walk};

use crate::picture::{Align, FONT, Ink, Picture, Rect, THICK, Tint};
use crate::plot::{Chart, Trace};
use crate::scene::choices;
use crate::text::markup;
use crate::text::numbers::{label, signed_label};

const SHADE: f32 = 0.12;
const HIGHLIGHT: f32 = 0.5;
const WIDEST_HIGHLIGHT: f64 = 7.0;
const ARROWHEAD: f64 = 9.0;
/// Between an arrow and the edges of its stretch.
const INSET: f64 = 2.0;

choices! {
    /// The value of the parameter `rule`.
    RuleChoice { None = "none", A = "A", B = "B", C = "C", Reflection = "reflection" }
}

impl RuleChoice {
    pub(super) fn chosen(self) -> Option<Rule> {
        match self {
            Self::None => None,
            Self::A => Some(Rule::A),
            Self::B => Some(Rule::B),
            Self::C => Some(Rule::C),
            Self::Reflection => Some(Rule::Reflection),
        }
    }
}

/// Each of the two stretches gets an arrow that says which way to read it.
pub(super) fn draw(picture: &mut Picture, symmetry: &Symmetry, chart: &Chart, trace: &Trace) {
    let Some([source, image]) = &symmetry.stretches else { return };
    let image_name = match symmetry.rule {
        Rule::B => "mirror image",
        Rule::C => "shifted copy",
        _ => "upside down",
    };
    let points = chart.points(trace);
    let line_width = (chart.step_width(trace) / 2.0).clamp(THICK, WIDEST_HIGHLIGHT);
    for (stretch, name, ink, is_reversed) in
        [(source, "source", Ink::Walk(2), false), (image, image_name, Ink::Walk(1), symmetry.rule == Rule::B)]
    {
        let first = stretch.start().clone().max(chart.window.first());
        let last = stretch.end().min(&chart.window.to);
        if first > *last {
            continue;
        }
        let area = Rect { left: chart.x(&first), right: chart.x(last), ..chart.area };
        picture.rect(Tint(ink, SHADE), area);
        let inside = points.iter().copied().filter(|(x, _)| (area.left - 0.01..=area.right + 0.01).contains(x));
        picture.line(Tint(ink, HIGHLIGHT), line_width, inside);

        let y = area.top - INSET;
        let left = (area.left + INSET, y);
        let right = (area.right - INSET, y);
        picture.arrow(ink, THICK, ARROWHEAD, if is_reversed { vec![right, left] } else { vec![left, right] });
        if markup::width(name, FONT) < area.width() {
            picture.spare_text(Ink::Text, FONT, (area.centre().0, y - FONT + INSET), Align::Centre, name);
        }
    }
}

pub(super) fn statement(symmetry: &Symmetry, walk: &mut Walk) -> Result<String> {
    let Symmetry { rule, level, q, previous_q, stretches } = symmetry;
    if *rule == Rule::A {
        let height = signed_label(&walk.height(&UBig::ONE)?);
        return Ok(format!("Rule A: at an even denominator the height is 0, and at an odd one it is {height}."));
    }
    let at = format!("at $q$ = $q$_{{{level}}} = {}", label(q));
    let Some([source, _]) = stretches else {
        return Ok(format!("Rule C covers no step {at}: rule B reaches all the way back to $q$_{{{}}}.", level - 1));
    };
    let shift = signed_label(&symmetry.shift(walk)?);
    let range = format!("for 0 ≤ $j$ ≤ {}", label(source.end()));
    Ok(match rule {
        Rule::B => format!(
            "Rule B {at}: $S$_{{$q$−1−$j$}} = {shift} + $S$_{{$j$}} {range}, so the walk arrives at $q$ as it left 0, read backwards."
        ),
        Rule::C => format!(
            "Rule C {at}: $S$_{{$q$′+$j$}} = {shift} + $S$_{{$j$}} {range}, so after $q$′ = {} the walk starts over.",
            label(previous_q)
        ),
        _ => format!(
            "Reflection {at}: $S$_{{$q$/2+$j$}} = {shift} − $S$_{{$j$}} {range}, so after the record $q$/2 the walk starts over upside down."
        ),
    })
}
