//! The views, in the order of their tabs. Each has a folder with all that is its own.

mod atlas;
mod automaton;
mod discrepancy;
mod growth;
mod list;
mod offsets;
mod rotation;
mod sequences;
mod substitution;
mod walk;

list::views! {
    Walk = walk::WalkView,
    Rotation = rotation::RotationView,
    Substitution = substitution::SubstitutionView,
    Automaton = automaton::AutomatonView,
    Sequences = sequences::SequencesView,
    Discrepancy = discrepancy::DiscrepancyView,
    Growth = growth::GrowthView,
    Offsets = offsets::OffsetsView,
    Atlas = atlas::AtlasView,
}

impl AllSettings {
    /// For [`Alternative::Blocks`].
    pub fn turn_to_blocks(&mut self) {
        self.substitution.panel = substitution::SubstitutionPanel::Blocks;
    }

    /// Before the visitor changes the arc or leaves the view: a link's `length` becomes the arc of every view.
    pub fn leave_own_length(&mut self, view: ViewName, scene: &mut crate::scene::Scene) {
        if view == ViewName::Discrepancy && self.discrepancy.has_own_length(scene) {
            self.discrepancy.convert(scene);
        }
    }
}
