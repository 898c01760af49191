//! Each view's examples as SVG files in `page/snapshots/`, so that a change of looks shows in a diff.
//! `./dev snapshots` renews them.

use std::collections::BTreeSet;
use std::path::Path;

use super::picture::{Picture, svg};
use super::responder::Responder;
use super::tests::{ask, examples};
use super::text::markup;
use super::view::Purpose;

const SCREENS: [(&str, (f64, f64)); 2] = [("desktop", (960.0, 480.0)), ("phone", (350.0, 340.0))];
/// A shaded walk has tens of thousands of rectangles, so a snapshot keeps one column in this many.
const KEPT_COLUMN: usize = 128;

fn snapshot(link: &str, mut picture: Picture) -> String {
    for layer in &mut picture.bands {
        let dropped = layer.bands.iter_mut().enumerate().filter(|(column, _)| column % KEPT_COLUMN > 0);
        dropped.for_each(|(_, band)| band.bottom = band.top);
    }
    format!("<!-- {link} -->\n{}", svg::document(&picture, false, &|text, size, _| markup::width(text, size), ""))
}

#[test]
fn every_example_looks_as_it_did() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("snapshots");
    let mut responder = Responder::default();
    let mut names = BTreeSet::new();
    for (link, _) in examples() {
        let words = link.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty() && *word != "view");
        let stem = words.collect::<Vec<_>>().join("-");
        for (screen, size) in SCREENS {
            let (_, picture) = ask(&mut responder, &link, size, Purpose::Screen);
            let name = format!("{stem}.{screen}.svg");
            expect_test::expect_file![folder.join(&name)].assert_eq(&snapshot(&link, picture));
            names.insert(name);
        }
    }
    let files = folder.read_dir().unwrap().map(|file| file.unwrap().file_name().into_string().unwrap());
    assert_eq!(files.collect::<BTreeSet<_>>(), names, "each snapshot belongs to an example");
}
