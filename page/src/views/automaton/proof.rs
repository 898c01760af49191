//! The proof of the automaton on show, for the Export dialog.

use detwalk::{Automaton, Base, Construction, Error, Proof, Reason, Result, Set};

use super::AutomatonSettings;
use crate::scene::Scene;

/// What the proof is, or why there is none. It is tried, so that only what will come is offered.
pub(super) fn note(scene: &Scene, settings: &AutomatonSettings) -> Result<String> {
    let (xi, gamma) = scene.main().key();
    if scene.other_arc().is_some() {
        return Err(Error::new(Reason::NotApplicable, "Proofs are written only where the arc is half the circle."));
    }
    Proof::of(&xi, &gamma, settings.set)?;
    let Construction::Automaton(automaton) = Automaton::construct(&xi, &gamma, settings.set, Base::Half)? else {
        unreachable!("what has a proof has an automaton");
    };
    let mut note = "A zip with a script by which you can have Walnut check this automaton for every n.".to_owned();
    if settings.base(scene) != xi.halved() {
        note += " It is for the automaton in the numeration of ξ/2, and not the one on show.";
    }
    if Proof::is_slow(&xi, &gamma, &automaton) {
        note += " The digits or the offset are large, so Walnut may take hours, or run out of memory.";
    }
    Ok(note)
}

pub(super) fn files(scene: &Scene, set: Set) -> Result<Vec<(String, String)>> {
    let (xi, gamma) = scene.main().key();
    let proof = Proof::of(&xi, &gamma, set)?;
    let folders = Proof::FOLDERS.iter().map(|folder| (format!("{folder}/"), String::new()));
    Ok(folders.chain(proof.files().map(|(path, text)| (path.to_owned(), text.to_owned()))).collect())
}
