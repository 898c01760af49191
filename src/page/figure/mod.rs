//! A figure's whole state, and its form as the parameters of a URL or the attributes of an element.

mod parts;
#[cfg(test)]
mod tests;

use crate::page::scene::{Changes, Parameters, Params, Scene, choices, parameters};
use crate::page::views::{AllSettings, Command, ViewName};
use crate::{Error, Result, Walk};
use parts::Parts;

choices! {
    Theme { Auto = "auto", Light = "light", Dark = "dark" }
}

parameters! {
    /// Which view is on show.
    Tab {
        view: ViewName = "walk",
    }
}

parameters! {
    /// What the page's scripts make of a figure. No view depends on these.
    Presentation {
        theme: Theme = "auto",
        projector: bool = "0",
        embed: bool = "0",
        show: Parts = "",
        play: bool = "0",
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Figure {
    pub tab: Tab,
    pub scene: Scene,
    /// Those of the hidden views too, for the visitor's return to them.
    pub settings: AllSettings,
    presentation: Presentation,
}

impl Parameters for Figure {
    fn defaults() -> Vec<(&'static str, &'static str)> {
        [Tab::defaults(), Scene::defaults(), AllSettings::defaults(), Presentation::defaults()].concat()
    }

    fn assign(&mut self, name: &str, text: &str) -> Result<()> {
        self.tab.assign(name, text)?;
        self.scene.assign(name, text).or_else(|error| self.scene.assign_question(name, text, error))?;
        self.settings.assign(name, text)?;
        self.presentation.assign(name, text)
    }

    fn written(&self) -> Params {
        [self.tab.written(), self.scene.written(), self.settings.written(), self.presentation.written()].concat()
    }
}

impl Figure {
    /// Reads every parameter that can be read. Each of the others keeps its default and gets an error.
    pub fn read(params: &Params) -> (Self, Vec<Error>) {
        let mut figure = Self::default();
        let mut errors = Vec::new();
        for (name, text) in params {
            errors.extend(figure.assign(name, text).map_err(|error| error.in_field(name)).err());
        }
        let is_xi_given = params.iter().any(|(name, _)| name == "xi");
        errors.extend(figure.scene.reconcile(is_xi_given));
        (figure, errors)
    }

    /// Makes the changes that can be made, and returns an error for each of the others. Their parameters stay as they are.
    pub fn change(&mut self, changes: &Changes) -> Vec<Error> {
        let is_changed = |name: &str| changes.iter().any(|(changed, _)| changed == name);
        let (changed, errors) = self.with(changes);
        let is_faulty = |name: &str| errors.iter().any(|error| error.field() == Some(name));
        if errors.is_empty() {
            *self = changed;
        } else if is_faulty("to") && !is_changed("to") {
            // A start beyond the old end takes the window with it.
            return self.change(&[changes.clone(), vec![("to".to_owned(), None)]].concat());
        } else {
            let sound: Changes =
                changes.iter().filter(|(name, text)| text.is_some() && !is_faulty(name)).cloned().collect();
            if sound.len() < changes.len() {
                self.change(&sound);
            }
        }
        errors
    }

    fn with(&self, changes: &Changes) -> (Self, Vec<Error>) {
        let mut params = self.params();
        for (name, text) in changes {
            params.retain(|(old, _)| old != name);
            params.extend(text.clone().map(|text| (name.clone(), text)));
        }
        Self::read(&params)
    }

    pub fn apply(&mut self, command: &Command, walk: &mut Walk) -> Result<()> {
        command.apply(self.tab.view, &mut self.scene, &mut self.settings, walk)
    }

    /// The parameters that differ from their defaults.
    pub fn params(&self) -> Params {
        let mut shortest = self.clone();
        shortest.scene.drop_implied_ends(self.tab.view.window_role());
        let defaults = Self::defaults();
        let is_implied = |(name, text): &(String, String)| {
            text.is_empty() || defaults.contains(&(name, text)) || name == "xi" && self.scene.m.is_some()
        };
        shortest.written().into_iter().filter(|param| !is_implied(param)).collect()
    }

    pub fn is_embedded(&self) -> bool {
        self.presentation.embed
    }

    /// Every parameter with the value that is in force.
    pub fn values(&self) -> Params {
        let mut explicit = self.clone();
        explicit.scene.set_window(self.scene.window());
        explicit.written()
    }
}

/// Any link must open without a panic, and what is written back must be sound and stay as it is.
#[cfg(fuzzing)]
pub fn fuzz_link(link: &str) {
    use crate::page::scene::query;
    let written = query::write(&Figure::read(&query::read(link)).0.params());
    let (again, problems) = Figure::read(&query::read(&written));
    assert_eq!((problems, query::write(&again.params())), (Vec::new(), written));
}
