//! The way from an earlier figure to the one that is asked for, in a talk or on the tour.

use serde::Deserialize;
use ts_rs::TS;

use crate::figure::Figure;
use crate::scene::{Scene, query};
use crate::views::ViewName;

#[derive(Deserialize, TS)]
pub(crate) struct Glide {
    /// As a URL's query.
    earlier: String,
    /// From 0 to 1.
    share: f64,
}

impl Glide {
    /// The scene on the way to that of `figure`, if this shows the same walk as the earlier one and can follow.
    pub fn scene_towards(&self, figure: &Figure) -> Option<Scene> {
        use ViewName::{Discrepancy, Rotation, Substitution, Walk};
        let (earlier, _) = Figure::read(&query::read(&self.earlier));
        let is_same = earlier.tab.view == figure.tab.view && earlier.scene.main().key() == figure.scene.main().key();
        let can_follow = matches!(figure.tab.view, Walk | Rotation | Substitution | Discrepancy);
        (is_same && can_follow).then(|| figure.scene.on_the_way_from(&earlier.scene, self.share))
    }
}
