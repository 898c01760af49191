//! A figure's whole state, and its form as the parameters of a URL or the attributes of an element.

mod parts;
#[cfg(test)]
mod tests;

use detwalk::{Error, Result, Walk};

use crate::scene::{Changes, Parameters, Params, Scene, changed, choices, parameters};
use crate::views::{AllSettings, Command, ViewName, list_asked_by};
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
    /// While parameters are read: the sequence that answers a question about another arc than the walk's.
    asked_list: Option<String>,
}

impl Parameters for Figure {
    fn defaults() -> Vec<(&'static str, &'static str)> {
        [Tab::defaults(), Scene::defaults(), AllSettings::defaults(), Presentation::defaults()].concat()
    }

    fn assign(&mut self, name: &str, text: &str) -> Result<()> {
        self.tab.assign(name, text)?;
        if let Err(error) = self.scene.assign(name, text) {
            self.scene.assign_question(name, text, error)?;
            self.asked_list = (name == "xi" && self.scene.other_arc().is_some()).then(|| list_asked_by(text));
        }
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
        Self::read_or(params, &Params::new())
    }

    /// Becomes the figure of these attributes, whatever their order. One that cannot be read keeps its present value.
    pub fn read_attributes(&mut self, attributes: &Params) -> Vec<Error> {
        let given = |(name, _): (&str, _)| attributes.iter().find(|(given, _)| given == name).cloned();
        let in_order = Self::defaults().into_iter().filter_map(given).collect();
        let (figure, errors) = Self::read_or(&in_order, &self.params());
        *self = figure;
        errors
    }

    fn read_or(params: &Params, fallbacks: &Params) -> (Self, Vec<Error>) {
        let mut figure = Self::default();
        let mut errors = Vec::new();
        let mut is_xi_given = false;
        for (name, text) in params {
            let Err(error) = figure.assign(name, text) else {
                is_xi_given |= name == "xi";
                continue;
            };
            errors.push(error.in_field(name));
            if let Some((_, text)) = fallbacks.iter().find(|(kept, _)| kept == name) {
                errors.extend(figure.assign(name, text).err());
            }
        }
        errors.extend(figure.scene.reconcile(is_xi_given));
        errors.extend(figure.turn_to_answer().err());
        (figure, errors)
    }

    /// A question about another arc leads to a view and a list that show that arc.
    fn turn_to_answer(&mut self) -> Result<()> {
        let Some(list) = self.asked_list.take() else { return Ok(()) };
        if !self.tab.view.takes_arc() {
            self.tab.view = ViewName::Sequences;
        }
        let written = self.settings.written();
        let is_among = |name: &str, values: &[&str]| {
            written.iter().any(|(own, value)| own == name && values.contains(&value.as_str()))
        };
        if list != "a" || !is_among("sequence", &["b", "zeros", "positive", "negative"]) {
            self.settings.assign("sequence", &list)?;
        }
        if self.tab.view == ViewName::Automaton && !is_among("set", &["backward"]) {
            self.settings.assign("set", "forward")?;
        }
        Ok(())
    }

    /// Makes the changes that can be made, and returns an error for each of the others. Their parameters stay as they
    /// are. A change to the field of `refusal` is known to leave no picture, and counts among those.
    pub fn change(&mut self, changes: &Changes, refusal: Option<&Error>) -> Vec<Error> {
        let is_changed = |name: &str| changes.iter().any(|(changed, _)| changed == name);
        let (figure, mut errors) = Self::read(&changed(&self.params(), changes));
        errors.extend(refusal.filter(|refusal| refusal.field().is_some_and(is_changed)).cloned());
        let is_faulty = |name: &str| errors.iter().any(|error| error.field() == Some(name));
        if errors.is_empty() {
            *self = figure;
        } else if is_faulty("to") && !is_changed("to") {
            // A start beyond the old end takes the window with it.
            return self.change(&[changes.clone(), vec![("to".to_owned(), None)]].concat(), refusal);
        } else {
            let sound: Changes =
                changes.iter().filter(|(name, text)| text.is_some() && !is_faulty(name)).cloned().collect();
            if sound.len() < changes.len() {
                self.change(&sound, None);
            }
        }
        errors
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
    use crate::scene::query;
    let written = query::write(&Figure::read(&query::read(link)).0.params());
    let (again, problems) = Figure::read(&query::read(&written));
    assert_eq!((problems, query::write(&again.params())), (Vec::new(), written));
}
