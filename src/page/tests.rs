//! What must hold for every view. Each names its own examples.

use super::figure::Figure;
use super::picture::{Picture, SMALL_FONT, Shape, Viewport, raster, svg};
use super::protocol::{Reply, Request};
use super::responder::Responder;
use super::scene::{Param, Parameters};
use super::text::{Html, markup};
use super::view::Purpose;
use super::views::{Transients, ViewName};

fn ask(responder: &mut Responder, link: &str, (width, height): (f64, f64), purpose: Purpose) -> (Reply, Picture) {
    let viewport = Viewport { width, height, ratio: 1.5 };
    let (params, edits, transients) = (Vec::new(), Vec::new(), Transients::default());
    responder.answer(&Request { link: link.to_owned(), params, edits, viewport, transients, purpose, idle: false })
}

/// The texts in the picture of `link`.
pub(super) fn labels_of(link: &str) -> Vec<String> {
    let (_, picture) = ask(&mut Responder::default(), link, (900.0, 500.0), Purpose::Screen);
    picture.texts().map(|(text, _)| text.to_owned()).collect()
}

/// Each example of each view as a link, with the start of its CSV.
fn examples() -> impl Iterator<Item = (String, &'static str)> {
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
        for (example, _) in examples() {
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
            let reasons = ["constructed for quadratic ξ", "limit", "has no such term", "This ξ is rational"];
            let has_reason = reasons.iter().any(|reason| reply.description.contains(reason));
            assert!(is_drawn(&picture) != has_reason, "{link}: {}", reply.description);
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
        let document = svg::document(&picture, false, &|text, size, _| markup::width(text, size));
        assert!(document.contains("ξ\u{a0}=\u{a0}2√2") && document.trim_end().ends_with("</svg>"), "{view}");
        assert!(reply.text.starts_with(start), "{view}: {}", reply.text.chars().take(120).collect::<String>());
        let columns: Vec<usize> = reply.text.lines().map(|line| line.split(',').count()).collect();
        assert!(columns.len() > 1 && columns.iter().all(|&count| count == columns[0]), "{view}");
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

/// From a phone's embed to a large screen, wide and tall. The second is a slide in projector mode.
const BOXES: [(f64, f64); 7] =
    [(312.0, 196.0), (720.0, 372.0), (350.0, 340.0), (350.0, 620.0), (712.0, 400.0), (1270.0, 670.0), (700.0, 1000.0)];

#[test]
fn no_labels_overlap_or_leave_the_picture() {
    let mut responder = Responder::default();
    let mut faults = Vec::new();
    let walks = ["xi=2sqrt2", "xi=2sqrt2&n=1189&to=5000", "m=1&n=12", "xi=sqrt3&gamma=1/2&n=10^40&to=10^41", "xi=pi"];
    for (walk, (example, _)) in walks.iter().flat_map(|walk| examples().map(move |example| (walk, example))) {
        for size in BOXES {
            let link = format!("{walk}&{example}");
            let (_, picture) = ask(&mut responder, &link, size, Purpose::Screen);
            let texts: Vec<_> = picture.texts().collect();
            for (at, &(text, bounds)) in texts.iter().enumerate() {
                if !picture.frame().contains(bounds) {
                    faults.push(format!("{link} at {size:?}: “{text}” sticks out"));
                }
                if let Some((other, _)) = texts[..at].iter().find(|(_, other)| other.overlaps(bounds)) {
                    faults.push(format!("{link} at {size:?}: “{text}” overlaps “{other}”"));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn on_a_slide_no_label_is_small() {
    let mut responder = Responder::default();
    for (example, _) in examples() {
        let (_, picture) = ask(&mut responder, &format!("{example}&n=69"), BOXES[1], Purpose::Screen);
        let smallest = picture.texts().min_by(|a, b| a.1.height().total_cmp(&b.1.height())).unwrap();
        assert!(smallest.1.height() > SMALL_FONT - 1e-6, "{example}: {smallest:?}");
    }
}

#[test]
fn an_embedded_figure_names_its_walk_once() {
    for (example, _) in examples().filter(|(example, _)| !example.contains("xi")) {
        let labels = labels_of(&format!("xi=sqrt7&embed=1&{example}"));
        assert_eq!(labels.iter().filter(|label| *label == "ξ = √7").count(), 1, "{example}: {labels:?}");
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
