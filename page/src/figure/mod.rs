//! A figure's whole state, and its form as the parameters of a URL or the attributes of an element.

mod parts;
#[cfg(test)]
mod tests;

use detwalk::unstable::{Interpretation, Listed};
use detwalk::{Error, Result, Walk};

use crate::scene::{Changes, Parameters, Params, Scene, changed, choices, parameters};
use crate::text::{Html, question_reading};
use crate::views::{AllSettings, Command, ViewName};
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
    /// How a figure is shown, whatever its view.
    Presentation {
        theme: Theme = "auto",
        projector: bool = "0",
        embed: bool = "0",
        show: Parts = "",
        play: bool = "0",
        /// Whether what answers an exercise is shown.
        facts: bool = "1",
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Figure {
    pub tab: Tab,
    pub scene: Scene,
    /// Those of the hidden views too, for the visitor's return to them.
    pub settings: AllSettings,
    presentation: Presentation,
    /// The question that was given as ξ, if any. The parameters have only its walk.
    pub asked: Option<Asked>,
}

#[derive(Clone, Debug)]
pub(crate) struct Asked {
    pub reading: Html,
    list: Option<Listed>,
    /// Whether it is about its list rather than a walk, as "Numbers k such that …" is.
    is_about_list: bool,
}

impl Asked {
    fn new(interpretation: &Interpretation) -> Self {
        let Interpretation { list, formula, .. } = interpretation;
        let is_of_records = matches!(list, Some(Listed::Records | Listed::Highs | Listed::Lows));
        let is_about_list =
            list.is_some() && formula.as_ref().is_some_and(|read| read.subject.lists_indices() || is_of_records);
        Self { reading: question_reading(interpretation), list: *list, is_about_list }
    }
}

impl Parameters for Figure {
    fn defaults() -> Vec<(&'static str, &'static str)> {
        [Tab::defaults(), Scene::defaults(), AllSettings::defaults(), Presentation::defaults()].concat()
    }

    fn assign(&mut self, name: &str, text: &str) -> Result<()> {
        self.tab.assign(name, text)?;
        if let Err(error) = self.scene.assign(name, text) {
            let interpretation = self.scene.assign_question(name, text, error)?;
            if name == "xi" {
                self.asked = Some(Asked::new(&interpretation));
            }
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
        figure.turn_to_answer(params);
        figure.change_unnamed(params, Self::suit_arc);
        (figure, errors)
    }

    /// An entry of the OEIS leads to its list, and a question about another arc to a view that shows that arc.
    fn turn_to_answer(&mut self, named: &Params) {
        let Some(Asked { list, is_about_list, .. }) = self.asked else { return };
        let has_other_arc = self.scene.other_arc().is_some();
        let lists_terms = matches!(self.tab.view, ViewName::Sequences | ViewName::Automaton);
        if has_other_arc && !self.tab.view.takes_arc() || is_about_list && !lists_terms {
            self.tab.view = ViewName::Sequences;
        }
        if !has_other_arc {
            return self.change_unnamed(named, Self::turn_to_list);
        }
        for view in [self.tab.view, ViewName::Sequences] {
            if let Some(list) = list {
                self.settings.turn_to(view, list);
            }
            self.settings.suit_any_arc(view);
        }
    }

    fn turn_to_list(&mut self) {
        if let Some(list) = self.asked.as_ref().and_then(|asked| asked.list) {
            self.settings.turn_to(self.tab.view, list);
        }
    }

    /// What a view shows by default may exist only for the half circle.
    fn suit_arc(&mut self) {
        if self.scene.other_arc().is_some() {
            self.settings.suit_any_arc(self.tab.view);
        }
    }

    /// Makes `change` to the views' settings, except to those that are `named`.
    fn change_unnamed(&mut self, named: &Params, change: impl FnOnce(&mut Self)) {
        for (name, text) in self.settings_changed_by(change) {
            if named.iter().all(|(given, _)| *given != name) {
                self.settings.assign(&name, &text).expect("what a setting writes can be read");
            }
        }
    }

    fn settings_changed_by(&self, change: impl FnOnce(&mut Self)) -> Params {
        let mut changed = self.clone();
        change(&mut changed);
        let before = self.settings.written();
        changed.settings.written().into_iter().filter(|param| !before.contains(param)).collect()
    }

    /// Makes the changes that can be made, and returns an error for each of the others. Their parameters stay as they
    /// are. A change to the field of `refusal` is known to leave no picture, and counts among those.
    pub fn change(&mut self, changes: &Changes, refusal: Option<&Error>) -> Vec<Error> {
        let is_changed = |name: &str| changes.iter().any(|(changed, _)| changed == name);
        let mut before = self.clone();
        if is_changed("arc") || is_changed("view") {
            before.settings.leave_own_length(self.tab.view, &mut before.scene);
        }
        let (mut figure, mut errors) = Self::read(&changed(&before.params(), changes));
        figure.turn_to_list();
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
        // A default that does not suit the arc must be named, or it would be replaced when the link is read.
        let unsuited = self.settings_changed_by(Self::suit_arc);
        let is_implied = |(name, text): &(String, String)| {
            let is_default = defaults.contains(&(name, text)) && unsuited.iter().all(|(other, _)| other != name);
            text.is_empty() || is_default || name == "xi" && self.scene.m.is_some()
        };
        shortest.written().into_iter().filter(|param| !is_implied(param)).collect()
    }

    pub fn shows_facts(&self) -> bool {
        self.presentation.facts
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
