//! The little geometry that a layout needs.

/// In units of which a state's radius has [`RADIUS`](super::RADIUS), with y pointing down.
pub(crate) type Spot = (f64, f64);

pub(super) fn gap(a: Spot, b: Spot) -> f64 {
    // `hypot` takes several times as long, and the search calls this by the million.
    ((a.0 - b.0).powi(2) + (a.1 - b.1).powi(2)).sqrt()
}

pub(super) fn mix(a: Spot, b: Spot, fraction: f64) -> Spot {
    (a.0 + (b.0 - a.0) * fraction, a.1 + (b.1 - a.1) * fraction)
}

pub(super) fn gap_to_segment(point: Spot, [a, b]: [Spot; 2]) -> f64 {
    let (dx, dy) = (b.0 - a.0, b.1 - a.1);
    let along = ((point.0 - a.0) * dx + (point.1 - a.1) * dy) / (dx * dx + dy * dy).max(f64::MIN_POSITIVE);
    gap(point, mix(a, b, along.clamp(0.0, 1.0)))
}

pub(super) fn gap_to_line(point: Spot, line: &[Spot]) -> f64 {
    line.windows(2).map(|pair| gap_to_segment(point, [pair[0], pair[1]])).fold(f64::INFINITY, f64::min)
}

pub(super) fn cross([a, b]: [Spot; 2], [c, d]: [Spot; 2]) -> bool {
    let side = |p: Spot, q: Spot, r: Spot| (q.0 - p.0) * (r.1 - p.1) - (q.1 - p.1) * (r.0 - p.0);
    side(a, b, c) * side(a, b, d) < 0.0 && side(c, d, a) * side(c, d, b) < 0.0
}

/// 0 while `distance` is at least `wanted`, and rising to 1 as it falls to 0.
pub(super) fn crowding(distance: f64, wanted: f64) -> f64 {
    (1.0 - distance / wanted).max(0.0).powi(2)
}

/// The first of `options` that costs least.
pub(super) fn cheapest<T>(options: impl IntoIterator<Item = T>, cost: impl Fn(&T) -> f64) -> T {
    let priced = options.into_iter().map(|option| (cost(&option), option));
    priced.min_by(|a, b| a.0.total_cmp(&b.0)).expect("there are options").1
}
