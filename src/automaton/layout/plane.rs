//! The little geometry that a layout needs, and the page's pictures too.

/// With y pointing down.
pub type Point = (f64, f64);

/// The length of the segment between them.
pub fn distance(a: Point, b: Point) -> f64 {
    // `hypot` takes several times as long, and the search calls this by the million.
    ((a.0 - b.0).powi(2) + (a.1 - b.1).powi(2)).sqrt()
}

/// The point at `fraction` of the way from `a` to `b`.
pub fn between(a: Point, b: Point, fraction: f64) -> Point {
    (a.0 + (b.0 - a.0) * fraction, a.1 + (b.1 - a.1) * fraction)
}

pub(super) fn distance_to_segment(point: Point, [a, b]: [Point; 2]) -> f64 {
    let dx = b.0 - a.0;
    let dy = b.1 - a.1;
    let along = ((point.0 - a.0) * dx + (point.1 - a.1) * dy) / (dx * dx + dy * dy).max(f64::MIN_POSITIVE);
    distance(point, between(a, b, along.clamp(0.0, 1.0)))
}

pub(super) fn distance_to_line(point: Point, line: &[Point]) -> f64 {
    line.windows(2).map(|pair| distance_to_segment(point, [pair[0], pair[1]])).fold(f64::INFINITY, f64::min)
}

pub(super) fn cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let side = |p: Point, q: Point, r: Point| (q.0 - p.0) * (r.1 - p.1) - (q.1 - p.1) * (r.0 - p.0);
    side(a, b, c) * side(a, b, d) < 0.0 && side(c, d, a) * side(c, d, b) < 0.0
}

/// 0 while `gap` is at least `wanted`, and rising to 1 as it falls to 0.
pub(super) fn crowding(gap: f64, wanted: f64) -> f64 {
    (1.0 - gap / wanted).max(0.0).powi(2)
}

/// The first of `options` that costs least.
pub(super) fn cheapest<T>(options: impl IntoIterator<Item = T>, cost: impl Fn(&T) -> f64) -> T {
    let priced = options.into_iter().map(|option| (cost(&option), option));
    priced.min_by(|a, b| a.0.total_cmp(&b.0)).expect("there are options").1
}
