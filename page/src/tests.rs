//! What must hold for every view. Each names its own examples.

use super::figure::Figure;
use super::picture::{Ink, Picture, SMALL_FONT, Shape, Viewport, raster, svg};
use super::protocol::{Reply, Request};
use super::responder::Responder;
use super::scene::{Param, Parameters};
use super::text::{Html, markup};
use super::view::Purpose;
use super::views::ViewName;

/// A file is asked for until it is whole, as the page does.
pub(super) fn ask(
    responder: &mut Responder,
    link: &str,
    (width, height): (f64, f64),
    purpose: Purpose,
) -> (Reply, Picture) {
    let viewport = Viewport { width, height, ratio: 1.5 };
    let request = Request { purpose, idle: !purpose.is_screen(), ..Request::of_link(link.to_owned(), viewport) };
    let mut answers = std::iter::repeat_with(|| responder.answer(&request));
    answers.find(|(reply, _)| purpose.is_screen() || reply.progress.is_none()).unwrap()
}

/// The texts in the picture of `link`.
pub(super) fn labels_of(link: &str) -> Vec<String> {
    let (_, picture) = ask(&mut Responder::default(), link, (900.0, 500.0), Purpose::Screen);
    picture.texts().map(|(text, _)| text.to_owned()).collect()
}

/// Each example of each view as a link, with the start of its CSV.
pub(super) fn examples() -> impl Iterator<Item = (String, &'static str)> {
    ViewName::ALL.iter().flat_map(|view| {
        assert!(!view.examples().is_empty(), "{view:?}");
        view.examples().iter().map(|(query, csv)| (format!("view={}&{query}", view.write()), *csv))
    })
}

/// An explanation is words alone.
fn is_drawn(picture: &Picture) -> bool {
    picture.shapes.iter().any(|(_, shape)| !matches!(shape, Shape::Text { .. }))
}

#[test]
fn every_view_draws_ordinary_walks() {
    let mut responder = Responder::default();
    for walk in ["xi=2sqrt2", "xi=sqrt3", "m=1", "xi=sqrt2&gamma=1/2"] {
        // The strides are for a walk without offset.
        for (example, _) in examples().filter(|(example, _)| !(walk.contains("gamma") && example.contains("strides"))) {
            let link = format!("{walk}&to=700&{example}");
            let (reply, picture) = ask(&mut responder, &link, (700.0, 400.0), Purpose::Csv);
            assert_eq!(reply.problems, [], "{link}");
            assert!(is_drawn(&picture) && !reply.text.is_empty(), "{link}");
        }
    }
}

#[test]
fn every_view_draws_or_says_why_not_for_awkward_walks_at_awkward_sizes() {
    let walks = [
        "xi=0",
        "xi=1",
        "xi=-7/3&gamma=pi",
        "xi=1/10^30",
        "xi=sqrt(10^18+1)",
        "xi=e&gamma=-e",
        "m=1",
        "xi=sqrt3&gamma=1/2",
        "xi=10^400*pi",
    ];
    let places = [
        ("to=1&n=0", (40.0, 30.0)),
        ("to=700&n=69", (700.0, 400.0)),
        ("from=10^1200-9&to=10^1200&n=10^1200", (300.0, 340.0)),
    ];
    let mut responder = Responder::default();
    for (walk, view) in walks.iter().flat_map(|walk| examples().map(move |(view, _)| (walk, view))) {
        for (place, size) in places {
            let link = format!("{walk}&{view}&{place}");
            let (reply, picture) = ask(&mut responder, &link, size, Purpose::Screen);
            assert!(!reply.rejected, "{link}: {:?}", reply.problems);
            assert!(!reply.description.is_empty(), "{link}");
            let reasons =
                ["constructed for quadratic ξ", "limit", "has no such term", "This ξ is rational", "are drawn for"];
            let has_reason = reasons.iter().any(|reason| reply.description.contains(reason));
            // The bar of an arc stays above a reason, so that a drag can go on.
            assert!(
                is_drawn(&picture) != has_reason || has_reason && view.contains("arc="),
                "{link}: {}",
                reply.description
            );
            let broken = picture.shapes.iter().map(|shape| format!("{shape:?}")).find(|shape| shape.contains("NaN"));
            assert_eq!(broken, None, "{link}");
            raster::strips(&picture, false, |_| Ok::<(), ()>(())).unwrap();
        }
    }
}

#[test]
fn every_export_has_a_title_and_its_data() {
    let mut responder = Responder::default();
    for (view, start) in examples() {
        let (reply, picture) = ask(&mut responder, &view, (900.0, 500.0), Purpose::Csv);
        let document = svg::document(&picture, false, &|text, size, _| markup::width(text, size), "");
        assert!(document.contains("ξ\u{a0}=\u{a0}2√2") && document.trim_end().ends_with("</svg>"), "{view}");
        assert_eq!(reply.text.starts_with('\u{feff}'), !reply.text.trim_start_matches('\u{feff}').is_ascii(), "{view}");
        assert!(
            reply.text.trim_start_matches('\u{feff}').starts_with(start),
            "{view}: {}",
            reply.text.chars().take(120).collect::<String>()
        );
        let columns: Vec<usize> = reply.text.lines().map(|line| line.split(',').count()).collect();
        assert!(columns.len() > 1 && columns.iter().all(|&count| count == columns[0]), "{view}");
    }
}

#[test]
fn a_drawing_has_no_group_opacity_and_no_text_that_starts_with_a_space() {
    let mut responder = Responder::default();
    for (example, _) in examples() {
        let (_, picture) = ask(&mut responder, &format!("{example}&to=10^6"), (900.0, 500.0), Purpose::Screen);
        let document = svg::document(&picture, false, &|text, size, _| markup::width(text, size), "");
        assert!(!document.contains(" opacity=") && !document.contains("\n\u{a0}"), "{example}");
    }
}

#[test]
fn what_lies_outside_magnified_heights_is_not_drawn() {
    // The walk of 2/3 gains a third of a step in each, so it leaves an axis of n/24 after an eighth of the window.
    let link = "xi=sqrt2&to=10^30&magnify=4&xi2=2/3";
    let (_, picture) = ask(&mut Responder::default(), link, (900.0, 500.0), Purpose::Screen);
    let second = picture.bands.iter().find(|layer| layer.ink == Ink::Walk(1)).unwrap();
    let is_painted = |band| {
        let mut stretches = 0;
        second.stretches(band, picture.viewport.ratio, |_, _, _| stretches += 1);
        stretches > 0
    };
    let share = second.bands.iter().filter(|band| is_painted(band)).count() as f64 / second.bands.len() as f64;
    assert!((0.12..0.14).contains(&share), "{share}");
}

#[test]
fn the_captions_of_growth_claim_only_what_holds_for_their_walk() {
    for (query, words) in [
        ("xi=sqrt2&gamma=pi", "at most like ln"),
        ("xi=sqrt2&gamma=pi&measure=histogram", "no limit law is claimed"),
        ("xi=sqrt2&gamma=1/2&measure=histogram", "no limit law is claimed"),
        ("xi=sqrt2&measure=histogram", "as Beck proved"),
        ("xi=22/7", "bends that steady drift into a curve"),
        ("xi=3/7", "stays bounded"),
        ("xi=pi", "A large partial quotient"),
    ] {
        let link = format!("view=growth&{query}");
        let (reply, _) = ask(&mut Responder::default(), &link, (900.0, 500.0), Purpose::Screen);
        assert!(reply.caption.into_string().contains(words), "{query}");
    }
}

#[test]
fn typed_text_stays_text() {
    let (reply, _) = ask(&mut Responder::default(), "xi=<img src=x>&n=3", (900.0, 500.0), Purpose::Screen);
    assert_eq!(reply.problems[0].text.as_deref(), Some("<img src=x>"));
    assert_eq!(Html::rich("<b>$\"&$").into_string(), "&lt;b&gt;<i>&quot;&amp;</i>");
}

#[test]
fn no_two_parameters_share_a_name() {
    let names: Vec<&str> = Figure::defaults().into_iter().map(|(name, _)| name).collect();
    for (at, name) in names.iter().enumerate() {
        assert!(!names[..at].contains(name), "{name}");
    }
}

/// The box of a figure on a slide.
const SLIDE: (f64, f64) = (720.0, 372.0);

#[test]
fn on_a_slide_no_label_is_small() {
    let mut responder = Responder::default();
    for (example, _) in examples() {
        let (_, picture) = ask(&mut responder, &format!("{example}&n=69"), SLIDE, Purpose::Screen);
        let smallest = picture.texts().min_by(|a, b| a.1.height().total_cmp(&b.1.height())).unwrap();
        assert!(smallest.1.height() > SMALL_FONT - 1e-6, "{example}: {smallest:?}");
    }
}

#[test]
fn an_embedded_figure_names_its_walk_once() {
    for (example, _) in examples().filter(|(example, _)| !example.contains("xi")) {
        let labels = labels_of(&format!("xi=sqrt7&embed=1&{example}"));
        assert_eq!(labels.iter().filter(|label| label.starts_with("ξ = √7")).count(), 1, "{example}: {labels:?}");
    }
}

#[test]
fn an_export_is_cropped_to_its_content() {
    let link = "view=automaton&xi=sqrt2&numeration=xi";
    let (_, picture) = ask(&mut Responder::default(), link, (1000.0, 560.0), Purpose::Export);
    assert!(picture.viewport.height < 330.0, "{:?}", picture.viewport);
    assert!(picture.texts().all(|(_, bounds)| picture.frame().contains(bounds)));
    let (_, picture) = ask(&mut Responder::default(), "view=substitution", (1000.0, 560.0), Purpose::Export);
    assert!(picture.texts().any(|(text, _)| text.contains("$c$ → abcacac")));
}

#[test]
fn marks_and_the_selected_index_are_labelled_on_screen_and_in_exports() {
    let views = [
        "view=walk",
        "view=rotation",
        "view=substitution&panel=blocks",
        "view=substitution&panel=ribbons",
        "view=automaton",
        "view=sequences&sequence=walk",
        "view=discrepancy",
        "view=atlas",
    ];
    for (view, purpose) in views.iter().flat_map(|view| [(view, Purpose::Screen), (view, Purpose::Export)]) {
        let link = format!("{view}&n=35&marks=29:$a_{{1}}$;30;31:third");
        let (_, picture) = ask(&mut Responder::default(), &link, (900.0, 500.0), purpose);
        let texts: Vec<_> = picture.texts().map(|(text, bounds)| (markup::plain(text), bounds)).collect();
        for wanted in ["$a_{1}$", "30", "third", "= 35"] {
            assert!(texts.iter().any(|(text, _)| text.contains(wanted)), "{link}: {wanted}");
        }
        for (at, (text, bounds)) in texts.iter().enumerate() {
            assert!(texts[..at].iter().all(|(_, other)| !other.overlaps(*bounds)), "{link}: {text}");
        }
    }
    let crowd: Vec<String> = (0..50).map(|n| format!("{n}:{}", "long ".repeat(16))).collect();
    let labels = labels_of(&format!("marks={}", crowd.join(";")));
    let named = labels.iter().filter(|label| label.contains("long")).count();
    assert!(labels.contains(&format!("no room to name {} of the marks", 50 - named)), "{labels:?}");
}

#[test]
fn the_pointer_reads_every_plot() {
    // The walk of 2√2 has its fourth record at 204, and its fifth at 1189.
    let cases = [
        ("from=200&to=208", "S_n = 4"),
        ("view=walk&xi=0&to=10^6", "S_n from 4"),
        ("view=substitution&panel=blocks&from=200&to=208", "S_n = "),
        ("view=discrepancy", "D_N = "),
        ("view=sequences", "b(n) − a(n) = "),
        ("view=growth", "S_n from 0 to"),
        ("view=growth&measure=histogram", " times"),
        ("view=growth&measure=zeros", "up to N = "),
        ("view=growth&measure=series", "the sum ≈"),
        ("view=offsets", "γ ≈"),
        ("view=atlas", "ξ ≈"),
    ];
    for (link, words) in cases {
        let mut request = Request::of_link(link.to_owned(), Viewport { width: 900.0, height: 500.0, ratio: 1.0 });
        request.hover.pointer = Some((465.0, 320.0));
        let (_, picture) = Responder::default().answer(&request);
        let texts: Vec<String> = picture.texts().map(|(text, _)| markup::plain(text)).collect();
        assert!(texts.iter().any(|text| text.starts_with(words) || text.ends_with(words)), "{link}: {texts:?}");
    }
}

#[test]
fn a_refusal_offers_what_works_for_the_same_number() {
    for (link, offer) in [
        ("xi=pi&view=substitution", "panel=blocks"),
        ("xi=pi&view=automaton", "panel=blocks"),
        ("xi=22/7&view=growth&measure=histogram&to=10^12", "to=100000"),
        ("xi=sqrt2&gamma=pi&view=automaton", "data-set=\"gamma=\""),
        ("arc=1/3&view=automaton&set=records", "set="),
        ("view=substitution&panel=ribbons&iterate=9999", "iterate="),
    ] {
        let request = Request {
            idle: true,
            ..Request::of_link(link.to_owned(), Viewport { width: 900.0, height: 500.0, ratio: 1.0 })
        };
        let (reply, _) = Responder::default().answer(&request);
        assert!(!reply.description.contains("tower"), "{link}");
        let suggestions = reply.suggestions.into_string();
        assert!(suggestions.contains(offer), "{link}: {suggestions}");
    }
}

#[test]
fn no_default_meets_a_limit() {
    let mut responder = Responder::default();
    let views = [
        "view=growth&measure=histogram",
        "view=growth&measure=zeros",
        "view=growth&measure=series",
        "view=offsets",
        "view=substitution",
        "view=substitution&panel=blocks",
    ];
    for (xi, view) in
        ["22/7", "0", "pi", "e", "sqrt61", "1/1000+sqrt2/10^3"].iter().flat_map(|xi| views.map(|view| (xi, view)))
    {
        let (reply, _) = ask(&mut responder, &format!("xi={xi}&{view}"), (900.0, 500.0), Purpose::Screen);
        assert_eq!(reply.problems, [], "{xi} {view}");
    }
}

#[test]
fn a_first_window_reaches_past_a_slow_start() {
    let end = |link: &str| Figure::read(&crate::scene::query::read(link)).0.scene.window().to.to_string();
    // 1/θ is 1997.2 for the first. The others have a denominator between 12 and 250, or none above 12.
    assert_eq!(["xi=1/1000+sqrt2/10^6", "xi=pi", "xi=2sqrt2", "xi=3/2"].map(end), ["5000", "250", "250", "250"]);
}

#[test]
fn words_are_true_of_what_is_on_show() {
    for (link, words) in [
        ("view=sequences&arc=1/3", "terms of “a("),
        ("view=automaton&arc=1/3", "automaton of the steps up"),
        ("view=sequences&xi=A194368", "terms of “zero"),
        ("view=rotation&idea=return&xi=1/2", "back exactly at its start"),
        ("view=growth&measure=zeros&to=10^30", "one index in"),
        ("view=substitution&panel=orbit&xi=sqrt13", "The rules of this orbit"),
    ] {
        let request = Request {
            idle: true,
            ..Request::of_link(link.to_owned(), Viewport { width: 900.0, height: 500.0, ratio: 1.0 })
        };
        let mut responder = Responder::default();
        let mut replies = std::iter::repeat_with(|| responder.answer(&request).0);
        let Reply { description, caption, notes, .. } = replies.find(|reply| reply.progress.is_none()).unwrap();
        let said = description + &(caption + notes).into_string();
        assert!(said.contains(words), "{link}: {said}");
    }
}

#[test]
fn without_facts_no_picture_names_a_side_or_a_limit() {
    for (link, answer) in [
        ("view=atlas", "never below"),
        ("view=growth&measure=series&xi=sqrt3", "−1.435"),
        ("view=offsets&about=positive&xi=sqrt2", "1.292"),
    ] {
        let tells = |link: &str| labels_of(link).iter().any(|label| label.contains(answer));
        assert!(tells(link) && !tells(&format!("{link}&facts=0")), "{link}");
    }
}
