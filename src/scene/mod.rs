//! What is shown, as one typed value, and its form as URL parameters or attributes.

mod choices;
mod navigation;
mod param;
pub(crate) mod query;
mod window;

use dashu_int::UBig;

pub(crate) use choices::{Outline, Rule, Sequence, SubstitutionPanel, Theme, View};
use navigation::WindowRole;
pub(crate) use param::{Bounded, Param, Typed, keyword, keywords};
pub(crate) use window::{Axis, Window};

use crate::{Base, Error, Real, Set};

/// Names and values, in the order that a URL lists them.
pub(crate) type Params = Vec<(String, String)>;

/// New values, in the order that they were given. `None` puts a parameter back to its default.
pub(crate) type Changes = Vec<(String, Option<String>)>;

/// Declares each parameter once: its name in URLs, its type and its default.
macro_rules! scene {
    ($($(#[$doc:meta])* $name:ident: $type:ty = $default:literal,)+) => {
        #[derive(Clone, Debug)]
        pub(crate) struct Scene {
            $($(#[$doc])* pub $name: $type,)+
        }

        const DEFAULTS: &[(&str, &str)] = &[$((stringify!($name), $default)),+];

        impl Default for Scene {
            fn default() -> Self {
                Self { $($name: Param::read($default).expect("the defaults parse")),+ }
            }
        }

        impl Scene {
            /// Ignores an unknown name.
            fn assign(&mut self, name: &str, text: &str) -> crate::Result<()> {
                match name {
                    $(stringify!($name) => self.$name = Param::read(text)?,)+
                    _ => {}
                }
                Ok(())
            }

            fn written(&self) -> Params {
                vec![$((stringify!($name).to_owned(), self.$name.write())),+]
            }
        }
    };
}

scene! {
    view: View = "walk",
    xi: Typed = "2sqrt2",
    /// A noble mean, which stands for `xi`.
    m: Option<Bounded<1, 1_000_000>> = "",
    gamma: Option<Typed> = "0",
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
    grid: bool = "0",
    records: bool = "1",
    zeros: bool = "1",
    rule: Rule = "none",
    /// The k of the q_k at which `rule` is shown.
    level: Bounded<1, 6_000> = "5",
    shape: Outline = "circle",
    /// Steps a second.
    speed: Bounded<1, 60> = "2",
    panel: SubstitutionPanel = "nesting",
    /// How many levels the nested intervals have been zoomed down.
    depth: Bounded<0, 1_000_000_000> = "0",
    iterate: Bounded<1, 10_000> = "3",
    set: Set = "records",
    numeration: Base = "half",
    sequence: Sequence = "b-a",
    /// Where the page of terms starts.
    first: Option<UBig> = "",
    /// The wanted value of b(j) − a(j).
    k: Bounded<1, 3_000> = "10",
    /// The ℓ of the discrepancy.
    length: Typed = "1/2",
    theme: Theme = "auto",
    projector: bool = "0",
    embed: bool = "0",
}

/// One of the walks of a scene.
#[derive(Clone, Copy)]
pub(crate) struct Spec<'a> {
    /// 0 for the main walk, 1 to 3 for those compared with it.
    pub slot: usize,
    pub xi: &'a Typed,
    /// `None` when there is no offset.
    pub gamma: Option<&'a Typed>,
}

impl<'a> Spec<'a> {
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
        ["xi", "xi2", "xi3", "xi4"][self.slot]
    }
}

impl Scene {
    /// Reads every parameter that can be read. Each of the others keeps its default and gets an error.
    pub fn read(params: &Params) -> (Self, Vec<Error>) {
        let mut scene = Self::default();
        let failures = params.iter().filter_map(|(name, text)| Some(scene.assign(name, text).err()?.in_field(name)));
        let mut problems: Vec<Error> = failures.collect();

        if let Some(Bounded(m)) = scene.m {
            let noble = Typed::known(&Typed::known(&format!("2*[0;({m})]")).value.to_string());
            let angles_differ = || (&scene.xi.value - &noble.value).halved().as_integer().is_none();
            if params.iter().any(|(name, _)| name == "xi") && angles_differ() {
                scene.m = None;
                problems.push(Error::domain("“m” and “xi” name different walks. Give only one.").in_field("m"));
            } else {
                scene.xi = noble;
            }
        }
        if scene.to.as_ref().is_some_and(|to| *to <= scene.from.clone().unwrap_or_default()) {
            scene.to = None;
            problems.push(
                Error::domain(format!(
                    "This must be greater than the start, {}.",
                    scene.from.clone().unwrap_or_default().write()
                ))
                .in_field("to"),
            );
        }
        (scene, problems)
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

    /// The real numbers that were typed, each with its parameter.
    pub fn numbers(&self) -> impl Iterator<Item = (&'static str, &Typed)> {
        let of_walks = self.walks().flat_map(|spec| {
            let gamma = spec.gamma.map(|gamma| (["gamma", "gamma2", "gamma3", "gamma4"][spec.slot], gamma));
            std::iter::once((spec.field(), spec.xi)).chain(gamma)
        });
        of_walks.chain([("length", &self.length)])
    }

    /// The parameters that differ from their defaults.
    pub fn params(&self) -> Params {
        let mut shortest = self.clone();
        let window = self.window();
        let ends: [fn(&mut Self) -> &mut Option<UBig>; 2] = [|scene| &mut scene.from, |scene| &mut scene.to];
        // A link names its window in full, unless that is the default one or starts at 0.
        for end in ends.into_iter().filter(|_| window.from.is_zero()) {
            let kept = end(&mut shortest).take();
            let is_read_alone = match self.view.window_role() {
                WindowRole::Paged => self.n.is_some(),
                WindowRole::Total => kept.as_ref().is_some_and(|end| !end.is_zero()),
                WindowRole::Plotted | WindowRole::Carried => false,
            };
            if shortest.window() != window || is_read_alone {
                *end(&mut shortest) = kept;
            }
        }
        let is_needed = |(name, text): &(String, String)| {
            !text.is_empty() && !DEFAULTS.contains(&(name, text)) && (name != "xi" || self.m.is_none())
        };
        shortest.written().into_iter().filter(is_needed).collect()
    }

    /// Every parameter with the value that is in force.
    pub fn values(&self) -> Params {
        let mut explicit = self.clone();
        explicit.set_window(self.window());
        explicit.written()
    }

    pub fn main(&self) -> Spec<'_> {
        Spec::new(0, &self.xi, self.gamma.as_ref())
    }

    pub fn walks(&self) -> impl Iterator<Item = Spec<'_>> {
        let others = [(&self.xi2, &self.gamma2), (&self.xi3, &self.gamma3), (&self.xi4, &self.gamma4)];
        let others = others
            .into_iter()
            .zip(1..)
            .filter_map(|((xi, gamma), slot)| Some(Spec::new(slot, xi.as_ref()?, gamma.as_ref())));
        std::iter::once(self.main()).chain(others)
    }
}

/// Any link must open without a panic, and what is written back must be sound and stay as it is.
#[cfg(fuzzing)]
pub fn fuzz_link(link: &str) {
    let written = query::write(&Scene::read(&query::read(link)).0.params());
    let (again, problems) = Scene::read(&query::read(&written));
    assert_eq!((problems, query::write(&again.params())), (Vec::new(), written));
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
