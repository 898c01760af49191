//! A figure while the edits of one request are made to it.

use detwalk::{Error, Result};

use super::figure::Figure;
use super::protocol::{Problem, Request};
use super::scene::{Changes, Params, changed, query};

pub(crate) struct Edited {
    pub figure: Figure,
    /// The element's attributes. Unlike the figure's parameters, they are untidied and may be faulty.
    pub attributes: Params,
    pub problems: Vec<Problem>,
    /// Whether the last edit was a visitor's, and could not be made in full.
    pub is_refused: bool,
}

impl Edited {
    pub fn open(request: &Request) -> Self {
        let params = [query::read(&request.link), request.params.clone()].concat();
        let (figure, errors) = Figure::read(&params);
        let attributes = request.attributes.clone().unwrap_or_else(|| figure.params());
        let problems = errors.iter().map(|error| Problem::new(error, &params)).collect();
        Self { figure, attributes, problems, is_refused: false }
    }

    pub fn set_attributes(&mut self, changes: &Changes) {
        self.is_refused = false;
        self.attributes = changed(&self.attributes, changes);
        let errors = self.figure.read_attributes(&self.attributes);
        self.problems = errors.iter().map(|error| Problem::new(error, &self.attributes)).collect();
    }

    /// A visitor's changes, and `then` if they are sound. What fails is skipped and reported, so that it cannot take
    /// other input with it.
    pub fn edit(&mut self, changes: &Changes, refusal: Option<&Error>, then: impl FnOnce(&mut Figure) -> Result<()>) {
        self.problems.retain(|problem| changes.iter().all(|(name, _)| problem.field.as_ref() != Some(name)));
        let mut errors = if changes.is_empty() { Vec::new() } else { self.figure.change(changes, refusal) };
        if errors.is_empty() {
            errors.extend(then(&mut self.figure).err());
        }
        self.is_refused = !errors.is_empty();
        self.attributes = self.figure.params();
        let typed = changed(&Params::new(), changes);
        for problem in errors.iter().map(|error| Problem::new(error, &typed)) {
            if !self.problems.contains(&problem) {
                self.problems.push(problem);
            }
        }
    }
}
