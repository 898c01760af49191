//! What all views share: the walks on show, the window of indices and the selected index.

pub(crate) mod arc;
mod command;
mod index_text;
mod marks;
mod navigation;
mod param;
mod parameters;
pub(crate) mod query;
mod simplest;
mod window;

pub(crate) use arc::{ArcEnd, ArcLength, automaton_of};
pub(crate) use command::SceneCommand;
pub(crate) use index_text::link_text;
pub(crate) use marks::{MarkedIndex, Marks};
pub(crate) use navigation::WindowRole;
pub(crate) use param::{Bounded, Param, Typed, choices, keyword, keywords};
pub(crate) use parameters::{Changes, Parameters, Params, changed, parameters};
pub(crate) use simplest::{as_ratio, simplest_between};
pub(crate) use window::{Axis, Window};

use detwalk::unstable::Interpretation;
use detwalk::{Error, ErrorKind, Real, Reason, Result, UBig};

parameters! {
    Scene {
        xi: Typed = "2sqrt2",
        /// A noble mean, which stands for `xi`.
        m: Option<Bounded<1, 1_000_000>> = "",
        gamma: Option<Typed> = "0",
        /// The length of the forward arc, in the views that [take one](crate::view::View::TAKES_ARC).
        arc: Option<ArcLength> = "",
        xi2: Option<Typed> = "",
        gamma2: Option<Typed> = "0",
        xi3: Option<Typed> = "",
        gamma3: Option<Typed> = "0",
        xi4: Option<Typed> = "",
        gamma4: Option<Typed> = "0",
        from: Option<UBig> = "",
        to: Option<UBig> = "",
        n: Option<UBig> = "",
        axis: Axis = "linear",
        marks: Marks = "",
    }
}

/// The main walk, and those that can be compared with it.
pub(crate) const MOST_WALKS: usize = 4;

/// The ξ that are one click away, each with its name.
pub(crate) const PRESETS: [(&str, &str); 9] = [
    ("2√2", "2sqrt2"),
    ("√2", "sqrt2"),
    ("√2−1", "sqrt2-1"),
    ("√3", "sqrt3"),
    ("φ", "phi"),
    ("2φ", "2phi"),
    ("π", "pi"),
    ("e", "e"),
    ("∛2", "cbrt2"),
];

/// The parameters of each walk's ξ and γ.
const FIELDS: [(&str, &str); MOST_WALKS] = [("xi", "gamma"), ("xi2", "gamma2"), ("xi3", "gamma3"), ("xi4", "gamma4")];

/// One of the walks of a scene.
#[derive(Clone, Copy)]
pub(crate) struct WalkInput<'a> {
    /// 0 for the main walk, 1 to 3 for those compared with it.
    pub slot: usize,
    pub xi: &'a Typed,
    /// `None` when there is no offset.
    pub gamma: Option<&'a Typed>,
}

impl<'a> WalkInput<'a> {
    fn new(slot: usize, xi: &'a Typed, gamma: Option<&'a Typed>) -> Self {
        Self { slot, xi, gamma: gamma.filter(|gamma| !gamma.value.is_zero()) }
    }

    pub fn offset(self) -> Real {
        self.gamma.map(|gamma| gamma.value.clone()).unwrap_or_default()
    }

    /// ξ and γ: what a result computed for this walk depends on.
    pub fn key(self) -> (Real, Real) {
        (self.xi.value.clone(), self.offset())
    }

    /// The parameter that holds this walk's ξ.
    pub fn field(self) -> &'static str {
        FIELDS[self.slot].0
    }
}

impl Scene {
    /// Where a ξ could not be read as a number, it may be a question, which then sets ξ, γ and the arc.
    pub fn assign_question(&mut self, name: &str, text: &str, as_number: Error) -> Result<Interpretation> {
        let fields = FIELDS.iter().find(|(xi, _)| *xi == name && as_number.kind() == ErrorKind::Syntax);
        let (xi_field, gamma_field) = fields.ok_or(as_number)?;
        let interpretation = Interpretation::of(text)?;
        let question = &interpretation.question;
        let is_main_walk = name == "xi";
        if !is_main_walk && !question.is_walk() {
            let message = "This asks about an arc that is not half the circle, and only walks are compared here.";
            return Err(Error::new(Reason::NotApplicable, message).at(0..text.len()));
        }

        let mut texts = vec![(*xi_field, question.xi.to_string()), (*gamma_field, question.gamma.to_string())];
        if is_main_walk {
            texts.push(("arc", if question.is_walk() { String::new() } else { question.length.to_string() }));
        }
        let mut assigned = self.clone();
        if texts.iter().any(|(field, text)| assigned.assign(field, text).is_err()) {
            // An error in a text that was made here must point at the text that was typed.
            let message = "The walk of this question is past the limit on formulas.";
            return Err(Error::new(Reason::NumberLimit, message).at(0..text.len()));
        }
        *self = assigned;
        Ok(interpretation)
    }

    /// Makes the parameters agree with each other once all are read, and returns an error for each that had to go.
    pub fn reconcile(&mut self, is_xi_given: bool) -> Vec<Error> {
        let mut errors = Vec::new();
        if let Some(Bounded(m)) = self.m {
            let noble = Typed::known(&Typed::known(&format!("2*[0;({m})]")).value.to_string());
            let is_same_walk = (&self.xi.value - &noble.value).halved().as_integer().is_some();
            if is_xi_given && !is_same_walk {
                self.m = None;
                errors.push(
                    Error::new(Reason::Invalid, "“m” and “xi” name different walks. Give only one.").in_field("m"),
                );
            } else {
                self.xi = noble;
            }
        }
        let start = self.from.clone().unwrap_or_default();
        if self.to.take_if(|to| *to <= start).is_some() {
            errors.push(
                Error::new(Reason::EmptyRange, format!("This must be greater than the start, {}.", start.write()))
                    .in_field("to"),
            );
        }
        errors
    }

    pub fn set_xi(&mut self, xi: Typed) {
        self.xi = xi;
        self.m = None;
    }

    /// The real numbers that were typed for the walks, each with its parameter.
    pub fn numbers(&self) -> impl Iterator<Item = (&'static str, &Typed)> {
        self.walks().flat_map(|walk| {
            let gamma = walk.gamma.map(|gamma| (FIELDS[walk.slot].1, gamma));
            std::iter::once((walk.field(), walk.xi)).chain(gamma)
        })
    }

    pub fn main(&self) -> WalkInput<'_> {
        WalkInput::new(0, &self.xi, self.gamma.as_ref())
    }

    pub fn walks(&self) -> impl Iterator<Item = WalkInput<'_>> {
        let others = [(&self.xi2, &self.gamma2), (&self.xi3, &self.gamma3), (&self.xi4, &self.gamma4)];
        let others = others
            .into_iter()
            .zip(1..)
            .filter_map(|((xi, gamma), slot)| Some(WalkInput::new(slot, xi.as_ref()?, gamma.as_ref())));
        std::iter::once(self.main()).chain(others)
    }
}
