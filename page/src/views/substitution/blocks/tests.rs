use detwalk::{Numeration, Real, UBig, Walk, index};

use super::tiles;
use crate::picture::{Ink, Shape, Tint};
use crate::responder::Responder;
use crate::scene::Window;
use crate::tests::ask;
use crate::view::Purpose;

const WALKS: [(&str, &str); 8] = [
    ("2sqrt2", "0"),
    ("sqrt3", "0"),
    ("sqrt13", "0"),
    ("sqrt61", "0"),
    ("pi", "0"),
    ("e", "0"),
    ("sqrt2", "1/3"),
    ("1000/717", "1/5"),
];

#[test]
fn tiles_cover_the_window_and_equal_ones_take_the_same_steps() {
    for (xi, gamma) in WALKS {
        let slope: Real = xi.parse().unwrap();
        let offset: Real = gamma.parse().unwrap();
        let step = |j: &UBig| if (&slope.multiple(j.clone()) + &offset).floor().unwrap() % 2i8 == 0 { 1 } else { -1 };
        let steps = |tile: &tiles::Tile<'_>| -> Vec<i32> {
            (0..usize::try_from(tile.block.length()).unwrap()).map(|at| step(&(&tile.start + at))).collect()
        };
        for from in ["0", "10^40"] {
            let window = Window::linear(index(from).unwrap(), index(from).unwrap() + 150u8);
            let mut walk = Walk::new(&slope, &offset);
            let blocks = walk.blocks(&(&window.to + 100_000u32)).unwrap();
            for row in tiles::rows(&blocks, &window, &(0..=3)) {
                assert!(row[0].start <= &window.from + 1u8 && row[row.len() - 1].last() >= window.to, "{xi}");
                assert!(
                    row.windows(2).all(|pair| pair[0].last() + 1u8 == pair[1].start && pair[0].exit() == pair[1].entry)
                );
                let words: Vec<Vec<i32>> = row.iter().map(steps).collect();
                for (tile, word) in row.iter().zip(&words) {
                    assert_eq!(tile.block.sum(), word.iter().sum::<i32>().into(), "{xi}");
                    for (other, its_word) in row.iter().zip(&words) {
                        let looks_equal = tile.ink(&blocks) == other.ink(&blocks) && word.len() == its_word.len();
                        assert_eq!([tile.equals(other), looks_equal], [word == its_word; 2], "{xi} at {}", tile.start);
                    }
                }
            }
        }
    }
}

#[test]
fn the_blocks_passed_are_the_digits_that_the_automaton_reads() {
    for (xi, gamma) in &WALKS[..7] {
        let numeration = Numeration::new(xi.parse::<Real>().unwrap().halved()).unwrap();
        for n in ["1", "69", "3586", "10^100"].map(|n| index(n).unwrap()) {
            let mut walk = Walk::parse(xi, gamma).unwrap();
            let path = tiles::path(&walk.blocks(&(&n * 5u8)).unwrap(), &n, 0).into_iter().rev().map(|tile| tile.passed);
            assert_eq!(path.skip_while(UBig::is_zero).collect::<Vec<_>>(), numeration.digits(&n).unwrap(), "{xi}");
        }
    }
}

#[test]
fn only_a_quadratic_picture_comes_back() {
    for (query, words) in [
        ("collapse=1", "Level 1: each block"),
        ("collapse=2", "as the walk itself does, 5.83 times as long (checked"),
        ("collapse=6&to=9000", "the steps of level 4, 5.83 times as long, and so on for ever (proved)"),
        ("collapse=2&xi=pi", "Level 2: each block"),
        ("xi=22/7&to=10^9", "has a last level"),
    ] {
        let link = format!("view=substitution&panel=blocks&{query}");
        let caption = ask(&mut Responder::default(), &link, (900.0, 500.0), Purpose::Screen).0.caption.into_string();
        assert!(caption.contains(words), "{query}: {caption}");
    }
}

#[test]
fn the_earlier_picture_is_stretched_by_the_factor_that_the_legend_names() {
    let link = "view=substitution&panel=blocks&collapse=2&to=169";
    let (_, picture) = ask(&mut Responder::default(), link, (900.0, 500.0), Purpose::Screen);
    let band = picture.shapes.iter().find_map(|shape| match shape {
        (Tint(Ink::Marked, _), Shape::Line { points, .. }) => Some(points),
        _ => None,
    });
    let end_of_first_block = picture.shapes.iter().find_map(|shape| match shape {
        (Tint(Ink::Walk(0), _), Shape::Disc { centre, .. }) => Some(centre.0),
        _ => None,
    });
    let corners: Vec<f64> = band.unwrap().iter().step_by(2).map(|point| point.0).collect();
    let one_step = (end_of_first_block.unwrap() - corners[0]) / 5.0;
    assert!(corners.len() >= 29);
    for (corner, steps) in corners.iter().zip(0u8..) {
        let expected = f64::from(steps) * (3.0 + 8f64.sqrt());
        assert!(((corner - corners[0]) / one_step - expected).abs() < 1.0, "{steps}");
    }
}
