//! The value of `marks`: indices to point at, such as `70:last zero;204`.

use detwalk::{Error, Reason, Result, UBig};

use super::Param;

const MOST_MARKS: usize = 50;
/// In characters.
const LONGEST_LABEL: usize = 80;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct MarkedIndex {
    pub n: UBig,
    /// A visitor's text. Without one, the mark is labelled with its value.
    pub label: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Marks(Vec<MarkedIndex>);

impl Marks {
    pub fn iter(&self) -> impl Iterator<Item = &MarkedIndex> {
        self.0.iter()
    }

    /// Adds a mark, or renames the one at `n`.
    pub fn set(&mut self, n: UBig, label: &str) -> Result<()> {
        let label = checked_label(label)?;
        match self.0.iter().position(|mark| mark.n == n) {
            Some(at) => self.0[at].label = label,
            None => self.push(MarkedIndex { n, label })?,
        }
        Ok(())
    }

    fn push(&mut self, mark: MarkedIndex) -> Result<()> {
        if self.0.len() == MOST_MARKS {
            return Err(Error::new(Reason::NumberLimit, format!("This is past the limit of {MOST_MARKS} marks.")));
        }
        self.0.push(mark);
        Ok(())
    }
}

fn checked_label(text: &str) -> Result<Option<String>> {
    let label = text.split_whitespace().collect::<Vec<_>>().join(" ");
    if label.contains(|c: char| c == ';' || c.is_control()) {
        return Err(Error::new(Reason::Unreadable, "A label cannot hold a semicolon or a control character."));
    }
    if label.chars().count() > LONGEST_LABEL {
        let message = format!("This label is past the limit of {LONGEST_LABEL} characters.");
        return Err(Error::new(Reason::NumberLimit, message));
    }
    Ok(Some(label).filter(|label| !label.is_empty()))
}

impl Param for Marks {
    fn read(text: &str) -> Result<Self> {
        let mut marks = Self(Vec::new());
        let mut start = 0;
        for part in text.split(';') {
            if !part.trim().is_empty() {
                let (index, label) = part.split_once(':').unwrap_or((part, ""));
                let follows_label = marks.0.last().is_some_and(|mark| mark.label.is_some());
                let in_place = |error: Error| {
                    let message = match error.reason() {
                        Reason::UnknownName if follows_label => {
                            "This is no index. A semicolon starts the next mark, so a label cannot hold one.".to_owned()
                        }
                        _ => error.to_string(),
                    };
                    // The error's own span would count from the start of this index.
                    Error::new(error.reason(), message).at(start..start + index.len())
                };
                let n = UBig::read(index).map_err(in_place)?;
                let pushed = checked_label(label).and_then(|label| marks.push(MarkedIndex { n, label }));
                pushed.map_err(|error| error.at(start..start + part.len()))?;
            }
            start += part.len() + 1;
        }
        Ok(marks)
    }

    fn write(&self) -> String {
        let written = |MarkedIndex { n, label }: &MarkedIndex| match label {
            Some(label) => format!("{}:{label}", n.write()),
            None => n.write(),
        };
        self.iter().map(written).collect::<Vec<_>>().join(";")
    }
}

#[test]
fn marks_survive_a_link_and_refuse_what_they_cannot_hold() {
    use super::query;
    let through_link = |link: &str| Marks::read(&query::read(link)[0].1).map(|marks| marks.write());
    let text = "70:a&b=c? 100%25 + <i>$x^{2}$: é;10^30+5";
    assert_eq!(through_link(&query::write(&vec![("marks".to_owned(), text.to_owned())])).unwrap(), text);
    assert_eq!(through_link("?marks=10^9+1%3Alast+zero%3B+204;").unwrap(), "10^9+1:last zero;204");
    let span = |text: &str| Marks::read(text).unwrap_err().span();
    assert_eq!(span("70:a;b c"), Some(5..8));
    assert!(Marks::read("20:first; then more").unwrap_err().to_string().contains("semicolon"));
    assert_eq!(span(&format!("1;2:{}", "x".repeat(81))), Some(2..85));
    assert!(Marks::read(&"1;".repeat(50)).is_ok() && Marks::read(&"1;".repeat(51)).is_err());
}
