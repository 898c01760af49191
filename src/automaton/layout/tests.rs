use super::*;
use crate::{Base, Construction, Real, Set};

/// Automata of up to 20 states, each in a wide and a tall box.
fn layouts() -> Vec<(String, Layout)> {
    let walks = ["2sqrt2", "2phi", "phi", "sqrt2", "sqrt3", "2sqrt3", "sqrt5", "sqrt6", "sqrt7", "sqrt13"];
    let mut layouts = Vec::new();
    for (xi, set) in walks
        .into_iter()
        .flat_map(|xi| [Set::Backward, Set::Records, Set::Highs, Set::Lows, Set::Zeros].map(|set| (xi, set)))
    {
        let built = Automaton::construct(&xi.parse().unwrap(), &Real::default(), set, Base::Half).unwrap();
        if let Construction::Automaton(automaton) = built
            && automaton.states().len() <= 20
        {
            for aspect in [2.4, 0.7] {
                layouts.push((
                    format!("{xi}, {set:?}, {aspect}"),
                    Layout::new(&automaton, Layout::size(&automaton, aspect)),
                ));
            }
        }
    }
    assert!(layouts.len() >= 70, "{}", layouts.len());
    layouts
}

#[test]
fn edges_join_their_states_and_cross_no_other_and_labels_keep_apart() {
    for (name, Layout { centres, edges, entry }) in layouts() {
        assert!((distance(entry[1], centres[0]) - RADIUS).abs() < 1e-9, "{name}");
        let is_before_start = |centre: &Point| {
            centre.0 < entry[1].0 && entry[0].1 == entry[1].1 || centre.1 < entry[1].1 && entry[0].0 == entry[1].0
        };
        assert!(!centres.iter().any(is_before_start), "{name}");
        for (at, LaidEdge { edge, points, label_at, .. }) in edges.iter().enumerate() {
            let touches = |point, state: crate::StateId| (distance(point, centres[state.index()]) - RADIUS).abs() < 1.0;
            assert!(touches(points[0], edge.from) && touches(points[points.len() - 1], edge.to), "{name}");
            assert!(centres.iter().all(|&centre| plane::distance_to_line(centre, points) > RADIUS - 1.0), "{name}");
            let label = points[*label_at];
            assert!(edges[..at].iter().all(|other| distance(other.points[other.label_at], label) > LABEL), "{name}");
        }
    }
}
