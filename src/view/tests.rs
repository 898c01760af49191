use super::protocol::{Pose, Purpose, Reply, Request};
use super::*;
use crate::draw::{Viewport, markup, raster, svg};

fn ask(studio: &mut Studio, link: &str, (width, height): (f64, f64), purpose: Purpose) -> (Reply, Picture) {
    let viewport = Viewport { width, height, ratio: 1.5 };
    studio.answer(&Request {
        link: link.to_owned(),
        params: Vec::new(),
        edits: Vec::new(),
        viewport,
        pose: Pose::default(),
        purpose,
    })
}

const VIEWS: [&str; 16] = [
    "view=walk&grid=1",
    "view=walk&axis=log&rule=A",
    "view=walk&rule=B&xi2=1/3",
    "view=rotation",
    "view=rotation&shape=line",
    "view=substitution",
    "view=substitution&panel=towers",
    "view=substitution&panel=ribbons",
    "view=automaton",
    "view=automaton&set=zeros",
    "view=sequences",
    "view=sequences&sequence=lows",
    "view=sequences&sequence=zeros",
    "view=discrepancy&length=1/pi",
    "view=discrepancy&length=1/3",
    "view=offsets",
];

#[test]
fn every_view_draws_awkward_walks_at_awkward_sizes() {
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
    let mut studio = Studio::default();
    for (walk, view) in walks.iter().flat_map(|walk| VIEWS.map(|view| (walk, view))) {
        for (place, size) in places {
            let link = format!("{walk}&{view}&{place}");
            let (reply, picture) = ask(&mut studio, &link, size, Purpose::Screen);
            assert!(!reply.rejected, "{link}: {:?}", reply.problems);
            assert!(!reply.description.is_empty(), "{link}");
            let broken = picture.shapes.iter().map(|shape| format!("{shape:?}")).find(|shape| shape.contains("NaN"));
            assert_eq!(broken, None, "{link}");
            raster::strips(&picture, false, |_| Ok::<(), ()>(())).unwrap();
        }
    }
}

#[test]
fn every_export_has_a_title_and_its_data() {
    let mut studio = Studio::default();
    for view in VIEWS {
        let (reply, picture) = ask(&mut studio, view, (900.0, 500.0), Purpose::Csv);
        let document = svg::document(&picture, false, &|text, size, _| markup::width(text, size));
        assert!(document.contains("ξ\u{a0}=\u{a0}2√2") && document.trim_end().ends_with("</svg>"), "{view}");
        let columns: Vec<usize> = reply.text.lines().map(|line| line.split(',').count()).collect();
        assert!(columns.len() > 1 && columns.iter().all(|&count| count == columns[0]), "{view}");
    }
}

#[test]
fn the_legend_says_when_there_is_no_shading() {
    for (link, words) in [("xi=sqrt2&to=10^1000", "time spent"), ("xi=1/10^30&to=10^40", "too many heights")] {
        let (_, picture) = ask(&mut Studio::default(), link, (900.0, 500.0), Purpose::Screen);
        assert!(format!("{:?}", picture.shapes).contains(words), "{link}");
    }
}

#[test]
fn typed_text_stays_text() {
    let (reply, _) = ask(&mut Studio::default(), "xi=<img src=x>&n=3", (900.0, 500.0), Purpose::Screen);
    assert_eq!(reply.problems[0].text.as_deref(), Some("<img src=x>"));
    assert_eq!(Html::rich("<b>$\"&$").into_string(), "&lt;b&gt;<i>&quot;&amp;</i>");
}
