//! HTML that is safe by construction: text gets in only through escaping.

use detwalk::unstable::Math;
use serde::Serialize;
use ts_rs::TS;

use super::markup;
use super::markup::Script;
use crate::scene::query;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, TS)]
pub(crate) struct Html(String);

impl Html {
    pub fn text(text: &str) -> Self {
        Self(text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;"))
    }

    /// Text in the [`markup`] of labels.
    pub fn rich(text: &str) -> Self {
        let piece = |piece: markup::TextRun<'_>| {
            let text = Self::text(piece.text);
            let text = if piece.italic { text.within("i") } else { text };
            match piece.script {
                Script::Normal => text,
                Script::Raised => text.within("sup"),
                Script::Lowered => text.within("sub"),
            }
        };
        markup::pieces(text).into_iter().map(piece).collect()
    }

    pub fn math(math: &Math) -> Self {
        Self(math.mathml())
    }

    pub fn byte_count(&self) -> usize {
        self.0.len()
    }

    pub fn paragraph(text: &str) -> Self {
        Self::rich(text).within("p")
    }

    pub fn within(self, tag: &'static str) -> Self {
        self.tagged(tag, &[])
    }

    pub fn classed(self, tag: &'static str, class: &str) -> Self {
        self.tagged(tag, &[("class", class)])
    }

    pub fn tagged(self, tag: &'static str, attributes: &[(&'static str, &str)]) -> Self {
        let attribute = |(name, value): &(&str, &str)| format!(" {name}=\"{}\"", Self::text(value).0);
        Self(format!("<{tag}{}>{}</{tag}>", attributes.iter().map(attribute).collect::<String>(), self.0))
    }

    /// A titled part of the notes.
    pub fn section(title: &str, parts: impl IntoIterator<Item = Self>) -> Self {
        (Self::rich(title).within("h2") + parts.into_iter().collect()).within("section")
    }

    /// A button that sets parameters. An empty value puts one back to its default.
    pub fn action(label: &str, changes: &[(&str, &str)]) -> Self {
        Self::rich(label).setting(changes)
    }

    /// The same, with this as its label.
    pub fn setting(self, changes: &[(&str, &str)]) -> Self {
        let changes = changes.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
        self.tagged("button", &[("type", "button"), ("data-set", &query::write(&changes))])
    }

    pub fn into_string(self) -> String {
        self.0
    }
}

impl std::ops::Add for Html {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + &other.0)
    }
}

impl FromIterator<Html> for Html {
    fn from_iter<I: IntoIterator<Item = Self>>(parts: I) -> Self {
        Self(parts.into_iter().map(|part| part.0).collect())
    }
}
