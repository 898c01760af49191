//! The numbers behind a picture, as CSV or as an HTML table.

use super::html::Html;
use super::markup;
use super::numbers::count_label;

/// Cells hold numbers and the crate's own words, never a visitor's text, so no cell can be a formula.
#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    /// In [`markup`].
    pub head: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(head: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        Self { head: head.iter().map(|&name| name.to_owned()).collect(), rows: rows.into_iter().collect() }
    }

    pub fn csv(&self) -> String {
        let cell = |text: &String| if text.contains([',', ';']) { format!("\"{text}\"") } else { text.clone() };
        let head = self.head.iter().map(|name| markup::plain(name)).collect();
        let lines = std::iter::once(&head).chain(&self.rows);
        let text: String = lines.map(|row| row.iter().map(cell).collect::<Vec<_>>().join(",") + "\n").collect();
        // Excel reads a file as UTF-8 only if it has a byte order mark. Plain programs prefer none.
        if text.is_ascii() { text } else { format!("\u{feff}{text}") }
    }

    /// As many rows as a page lays out quickly, and a line that says so if there are more.
    pub fn html(&self, label: &str) -> Html {
        let most = 2_000 / self.head.len().max(4);
        let rows =
            self.rows.iter().take(most).map(|row| row.iter().map(|cell| Html::rich(&with_true_minus(cell))).collect());
        let table = grid(label, self.head.iter().map(|name| Html::rich(name)), rows);
        if self.rows.len() <= most {
            return table;
        }
        table
            + Html::paragraph(&format!(
                "These are the first {} of {} rows. The CSV export has all.",
                count_label(most),
                count_label(self.rows.len())
            ))
    }
}

/// A table that scrolls by itself, also from the keyboard.
pub(crate) fn grid(
    label: &str,
    head: impl IntoIterator<Item = Html>,
    rows: impl IntoIterator<Item = Vec<Html>>,
) -> Html {
    let head: Html = head.into_iter().map(|name| name.tagged("th", &[("scope", "col")])).collect();
    let row = |cells: Vec<Html>| cells.into_iter().map(|cell| cell.within("td")).collect::<Html>().within("tr");
    let table = (head.within("tr").within("thead") + rows.into_iter().map(row).collect::<Html>().within("tbody"))
        .within("table");
    table.tagged("div", &[("class", "scroll"), ("tabindex", "0"), ("role", "group"), ("aria-label", label)])
}

/// The CSV keeps the hyphen, which programs read.
fn with_true_minus(cell: &str) -> String {
    cell.strip_prefix('-').map_or_else(|| cell.to_owned(), |size| format!("−{size}"))
}
