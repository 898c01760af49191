use crate::tests::labels_of;

#[test]
fn the_legend_says_when_there_is_no_shading() {
    for (link, words) in [("xi=sqrt2&to=10^1000", "time spent"), ("xi=1/10^30&to=10^40", "too many heights")] {
        assert!(labels_of(link).iter().any(|label| label.contains(words)), "{link}");
    }
}
