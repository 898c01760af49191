//! The proof of the automaton on show, for the Export dialog.

use detwalk::{Automaton, Base, Construction, Proof, Result, Set};

use super::AutomatonSettings;
use crate::scene::Scene;

/// `None` if there is no proof to offer.
pub(super) fn note(scene: &Scene, settings: &AutomatonSettings) -> Option<String> {
    let (xi, gamma) = scene.main().key();
    let built =
        Automaton::construct(&xi, &gamma, settings.set, Base::Half).ok().filter(|_| scene.other_arc().is_none());
    let Some(Construction::Automaton(automaton)) = built else { return None };
    let mut note = "A zip with a script by which you can have Walnut check this automaton for every n.".to_owned();
    if settings.base(scene) != xi.halved() {
        note += " It is for the automaton in the numeration of ξ/2, and not the one on show.";
    }
    if Proof::is_slow(&xi, &gamma, &automaton) {
        note += " The digits or the offset are large, so Walnut may take hours, or run out of memory.";
    }
    Some(note)
}

pub(super) fn files(scene: &Scene, set: Set) -> Result<Vec<(String, String)>> {
    let (xi, gamma) = scene.main().key();
    let proof = Proof::of(&xi, &gamma, set)?;
    let folders = Proof::FOLDERS.iter().map(|folder| (format!("{folder}/"), String::new()));
    Ok(folders.chain(proof.files().map(|(path, text)| (path.to_owned(), text.to_owned()))).collect())
}
