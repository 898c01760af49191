//! What passes between the page's scripts and the responder, and its types in TypeScript.

use std::collections::BTreeMap;

use detwalk::unstable::{Family, offered_texts};
use detwalk::{Error, Question};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::figure::Figure;
use super::glide::Glide;
use super::hover::Hover;
use super::view::Purpose;
use crate::picture::Viewport;
use crate::scene::{Changes, PRESETS, Param, Parameters, Params};
use crate::text::Html;
use crate::views::{Command, Readouts, Transients, ViewName};

#[derive(Deserialize, TS)]
pub(crate) struct Request {
    /// A URL's query, which `params` add to.
    pub link: String,
    #[ts(type = "[ParameterName, string][]")]
    pub params: Params,
    /// The element's attributes as they stood with `params`, faulty ones included. A link has none.
    #[serde(default)]
    #[ts(type = "[ParameterName, string][] | null")]
    pub attributes: Option<Params>,
    /// Made in turn. Only the last figure is drawn.
    pub edits: Vec<Edit>,
    pub viewport: Viewport,
    #[ts(type = "{ [Name in ViewName]?: Partial<Transients[Name]> }")]
    pub transients: Transients,
    #[serde(default)]
    #[ts(type = "Partial<Hover>")]
    pub hover: Hover,
    #[serde(default)]
    pub glide: Option<Glide>,
    pub purpose: Purpose,
    /// Whether a picture to save goes without its title.
    #[serde(default)]
    pub untitled: bool,
    /// Whether this only goes on with the slow work that the last reply left.
    #[serde(default)]
    pub idle: bool,
}

impl Request {
    /// For the screen, and with no edits.
    pub fn of_link(link: String, viewport: Viewport) -> Self {
        Self {
            link,
            params: Vec::new(),
            attributes: None,
            edits: Vec::new(),
            viewport,
            transients: Transients::default(),
            hover: Hover::default(),
            glide: None,
            purpose: Purpose::Screen,
            untitled: false,
            idle: false,
        }
    }
}

/// One action of the visitor or the host page. Its commands follow its changes, unless one of those is faulty.
#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Edit {
    #[ts(type = "[ParameterName, string | null][]")]
    pub changes: Changes,
    pub commands: Vec<Command>,
    /// Whether the changes are to the element's attributes, which are then read afresh as a whole.
    pub by_host: bool,
}

#[derive(Default, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Reply {
    /// The parameters that differ from their defaults.
    #[ts(type = "[ParameterName, string][]")]
    pub params: Params,
    /// The same, as a URL's query.
    pub query: String,
    /// What the element's attributes must be: `params` after a visitor's edit, and else what the host page wrote.
    #[ts(type = "[ParameterName, string][]")]
    pub attributes: Params,
    /// Every parameter.
    #[ts(type = "[ParameterName, string][]")]
    pub values: Params,
    pub problems: Vec<Problem>,
    /// Whether this figure has no picture, so that an earlier one is better to show.
    pub rejected: bool,
    /// Whether the last edit was a visitor's, and could not be made in full.
    pub is_refused: bool,
    pub reading: Html,
    /// How the question was read that this request has as ξ, if it has one.
    pub question: Html,
    pub caption: Html,
    pub description: String,
    pub statement: Html,
    pub sheet: Html,
    pub notes: Html,
    /// Where a refusal stands in place of the picture: buttons that lead to one.
    pub suggestions: Html,
    /// The table as HTML, or the text that the purpose asked for.
    pub text: String,
    /// ξ in a few characters, as in a title.
    pub xi_name: String,
    /// ξ, roughly.
    pub xi: f64,
    /// S_n at the selected index.
    pub height: Option<String>,
    /// The steps in the window, roughly.
    pub width: Html,
    /// Their decimal logarithm.
    pub decades: f64,
    /// The share of the slow work that is done, unless that is all.
    pub progress: Option<f64>,
    pub readouts: Readouts,
}

/// An error as the page shows it.
#[derive(Debug, PartialEq, Serialize, TS)]
pub(crate) struct Problem {
    pub field: Option<String>,
    /// What the field held.
    pub text: Option<String>,
    pub message: String,
    /// In UTF-16 units of `text`.
    pub span: Option<(usize, usize)>,
    pub offers: Vec<Offer>,
}

/// What a refused text may have meant.
#[derive(Debug, PartialEq, Serialize, TS)]
pub(crate) struct Offer {
    pub label: String,
    #[ts(type = "[ParameterName, string][]")]
    pub changes: Params,
}

fn offers(error: &Error, typed: &str) -> Vec<Offer> {
    let field = error.field().unwrap_or_default();
    let readable = offered_texts(error, typed).into_iter().filter(|(_, text)| text.parse::<Question>().is_ok());
    let readings = readable.map(|(label, text)| Offer { label, changes: vec![(field.to_owned(), text)] });
    readings.chain(family_offer(field, typed)).collect()
}

/// A formula in one of these letters is more likely a question than a family.
const USUAL_INDICES: &str = "ijkx";

/// For `sqrt(d)` as ξ or `p/12` as γ. A letter alone is more likely a name that is half typed, and n is an index.
fn family_letter(field: &str, typed: &str) -> Option<char> {
    let Family { letter, .. } = typed.parse().ok().filter(|_| typed.contains(['(', '/', '√', '^']))?;
    (matches!(field, "xi" | "gamma") && letter != 'n').then_some(letter)
}

fn family_offer(field: &str, typed: &str) -> Option<Offer> {
    let changes = [("view", "atlas"), ("family", typed), ("vary", field)];
    family_letter(field, typed).map(|letter| Offer {
        label: format!("A table with a row for each {letter}"),
        changes: changes.iter().map(|&(name, text)| (name.to_owned(), text.to_owned())).collect(),
    })
}

impl Problem {
    pub fn new(error: &Error, params: &Params) -> Self {
        let text = params.iter().rfind(|(name, _)| Some(name.as_str()) == error.field()).map(|(_, text)| text);
        let span = text.and_then(|text| utf16_span(error, text));
        let offers = text.map(|text| offers(error, text)).unwrap_or_default();
        let family = text.and_then(|text| family_letter(error.field()?, text));
        let message = match family.filter(|letter| !USUAL_INDICES.contains(*letter)) {
            Some(letter) => format!("“{letter}” has no value here. A table can take each value in turn."),
            None => error.to_string(),
        };
        Self { field: error.field().map(str::to_owned), text: text.cloned(), message, span, offers }
    }
}

/// The place of `error` in `text`, as JavaScript counts it.
pub(crate) fn utf16_span(error: &Error, text: &str) -> Option<(usize, usize)> {
    let units = |end: usize| Some(text.get(..end)?.encode_utf16().count());
    let span = error.span()?;
    Some((units(span.start)?, units(span.end)?))
}

/// The names that the page's scripts need before the wasm module has loaded. The build asks for them.
#[derive(Serialize, TS)]
pub(crate) struct Catalogue {
    #[ts(type = "ParameterName[]")]
    parameters: Vec<String>,
    #[ts(type = "ViewName[]")]
    views: Vec<String>,
    /// Each name with its ξ.
    presets: Vec<(&'static str, &'static str)>,
}

impl Catalogue {
    pub fn new() -> Self {
        let parameters = Figure::defaults().into_iter().map(|(name, _)| name.to_owned()).collect();
        Self { parameters, views: ViewName::ALL.iter().map(Param::write).collect(), presets: PRESETS.to_vec() }
    }
}

/// The TypeScript declarations of these types, and of all that they are made of.
pub fn typescript() -> String {
    let mut declarations = Declarations::default();
    ts_rs::TypeVisitor::visit::<(Request, Reply, Transients, Hover, Catalogue)>(&mut declarations);
    let Catalogue { parameters, views, .. } = Catalogue::new();
    let union = |name: &str, words: Vec<String>| format!("type {name} = \"{}\";", words.join("\" | \""));
    let all =
        [union("ParameterName", parameters), union("ViewName", views)].into_iter().chain(declarations.0.into_values());
    let header = "// Generated from page/src/ by `./dev types`.\n".to_owned();
    all.fold(header, |text, declaration| text + "export " + &declaration + "\n")
}

/// By the name of their type.
#[derive(Default)]
struct Declarations(BTreeMap<String, String>);

impl ts_rs::TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        // Tuples, lists and numbers have no declaration, and so no path to be exported to.
        let is_declared = T::output_path().is_some();
        if is_declared && self.0.insert(T::ident(), T::decl()).is_none() {
            T::visit_dependencies(self);
        }
        T::visit_generics(self);
    }
}
