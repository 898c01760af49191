//! The views, in the order of their tabs. Each has a folder with all that is its own.

mod list;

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

pub(crate) use sequences::list_asked_by;
