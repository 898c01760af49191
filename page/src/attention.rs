//! Where the visitor's attention is. None of it is in the URL, and no export shows it.

use serde::Deserialize;
use ts_rs::TS;

use crate::figure::Figure;
use crate::picture::{Point, Subject};
use crate::scene::{Scene, query};
use crate::views::ViewName;

#[derive(Default, Deserialize, TS)]
#[serde(default)]
pub(crate) struct Attention {
    pub pointer: Option<Point>,
    /// What a word beside the picture names, while it is pointed at.
    pub lit: Option<Subject>,
    glide: Option<Glide>,
}

/// The way from an earlier figure to this one.
#[derive(Deserialize, TS)]
pub(crate) struct Glide {
    /// As a URL's query.
    earlier: String,
    /// From 0 to 1.
    share: f64,
}

impl Attention {
    /// The scene on the way to that of `figure`, if this shows the same walk as the earlier one and can follow.
    pub fn gliding_scene(&self, figure: &Figure) -> Option<Scene> {
        use ViewName::{Discrepancy, Rotation, Substitution, Walk};
        let Glide { earlier, share } = self.glide.as_ref()?;
        let (earlier, _) = Figure::read(&query::read(earlier));
        let is_same = earlier.tab.view == figure.tab.view && earlier.scene.main().key() == figure.scene.main().key();
        let can_follow = matches!(figure.tab.view, Walk | Rotation | Substitution | Discrepancy);
        (is_same && can_follow).then(|| figure.scene.on_the_way_from(&earlier.scene, *share))
    }
}
