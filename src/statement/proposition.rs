//! What is known of one set of indices, as a proposition.

use super::formulas::{Terms, listed};
use super::prose::Prose;
use super::standing;
use crate::automaton::readable_recurrence;
use crate::notation::{Math, Sign};
use crate::{Automaton, Construction, Description, Question, Result, Set, StateId};

const RECORDS: Terms = Terms('R');
const LISTED_PLACES: usize = 5;

pub struct Proposition {
    /// The walk and the set.
    pub setting: Prose,
    /// The most telling first.
    pub claims: Vec<Prose>,
    /// The automaton in LaTeX, where no pattern stands for it.
    transitions: Option<String>,
    pub standing: String,
}

impl Proposition {
    /// `construction` is that of `set` for `question`.
    ///
    /// # Errors
    /// Past the limit on the records that a recurrence is derived from.
    pub fn new(question: &Question, set: Set, construction: &Construction) -> Result<Self> {
        let setting = setting(question, set);
        let Construction::Automaton(automaton) = construction else {
            let claim =
                Prose::new("No finite automaton accepts the digits of the zeros in the Ostrowski numeration of ")
                    .math(&question.xi.halved().fract()?)
                    .words(", or in any other of its field.");
            return Ok(Self { setting, claims: vec![claim], transitions: None, standing: standing::of_own_argument() });
        };
        let description = automaton.describe()?;
        let mut claims = formulas(automaton, set, &description)?;
        claims.push(digits(automaton, set, &description)?);
        Ok(Self {
            setting,
            claims,
            transitions: description.pattern.is_none().then(|| transitions(automaton)),
            standing: standing::of_automaton(question, set, automaton, description.recurrence.is_some()),
        })
    }

    pub fn latex(&self) -> String {
        let claims: Vec<String> = self.claims.iter().map(Prose::latex).collect();
        let claims = match &claims[..] {
            [only] => format!("{only}\n"),
            _ => format!("\\begin{{enumerate}}\n\\item {}\n\\end{{enumerate}}\n", claims.join("\n\\item ")),
        };
        // Long numbers and patterns would stick out of justified lines.
        format!(
            "\\begin{{proposition}}\n\\raggedright\n{}\n{claims}{}\n\\upshape {}\n\\end{{proposition}}\n",
            self.setting.latex(),
            self.transitions.as_deref().unwrap_or_default(),
            self.standing
        )
    }
}

fn setting(question: &Question, set: Set) -> Prose {
    let n = || Math::Letter('n');
    let height = || Math::Letter('S').indexed(n());
    if !question.is_walk() {
        return Prose::new("Call ")
            .math(n().related("≥", Math::integer(1)))
            .words(if set == Set::Forward { " a step up if " } else { " a step down if " })
            .math(question.place_at('n', if set == Set::Forward { "<" } else { "≥" }))
            .words(", where braces mean the fractional part.");
    }
    let sum = Math::Sum([Math::Letter('j').equals(Math::integer(1)), n(), question.step_at('j')].into());
    let walk = Prose::new("Let ").math(height().equals(sum));
    let in_order = || {
        let [first, second] = [0, 1].map(|at| RECORDS.at(Math::integer(at)));
        Math::integer(0).equals(first).related("<", second).related("<", Sign::Dots.into())
    };
    let records = |name: &str, relation: &str| {
        let subject = Prose::new(", and let ").math(in_order()).words(&format!(" be its {name}: the ")).math(n());
        subject.words(" at which ").math(height()).words(&format!(" {relation} all earlier values."))
    };
    let steps = |name: &str, step: i8| {
        let rise = Math::row([
            height(),
            Sign::Minus.into(),
            Math::Letter('S').indexed(Math::row([n(), Sign::Minus.into(), Math::integer(1)])),
        ]);
        Prose::new(". Call ")
            .math(n())
            .words(&format!(" a step {name} if "))
            .math(rise.equals(Math::integer(step)))
            .words(".")
    };
    walk.then(match set {
        Set::Records => records("records", "differs from"),
        Set::Highs => records("record highs", "is above"),
        Set::Lows => records("record lows", "is below"),
        Set::Zeros => {
            Prose::new(". Call ").math(n()).words(" a zero if ").math(height().equals(Math::integer(0))).words(".")
        }
        Set::Forward => steps("up", 1),
        Set::Backward => steps("down", -1),
    })
}

fn formulas(automaton: &Automaton, set: Set, description: &Description) -> Result<Vec<Prose>> {
    let Description { recurrence, generating_function, closed_form, .. } = description;
    if set.is_of_records() && recurrence.is_none() {
        let all = automaton.first_accepted(crate::limits::COUNT)?;
        let side = if set == Set::Highs { "above" } else { "below" };
        let lead = Prose::new(&format!("The walk is bounded {side}, and the whole list is "));
        return Ok(vec![lead.then(listed(all.into_iter().map(Math::integer))).words(".")]);
    }
    let all = [
        recurrence.as_ref().map(|recurrence| RECORDS.recurrence(&readable_recurrence(recurrence))),
        closed_form.as_ref().map(|form| RECORDS.closed_form(form)),
        generating_function.as_ref().map(|function| RECORDS.generating_function(function)),
    ];
    Ok(all.into_iter().flatten().collect())
}

fn member(set: Set) -> &'static str {
    match set {
        Set::Forward => "a step up",
        Set::Backward => "a step down",
        Set::Records => "a record",
        Set::Highs => "a record high",
        Set::Lows => "a record low",
        Set::Zeros => "a zero",
    }
}

fn digits(automaton: &Automaton, set: Set, Description { states, pattern, .. }: &Description) -> Result<Prose> {
    let numeration = automaton.numeration();
    let (start, period) = automaton.quotients();
    let all = |quotients: &[crate::UBig]| quotients.iter().cloned().map(Math::integer).collect::<Vec<_>>();
    let expansion = Math::continued_fraction([vec![Math::integer(0)], all(start)].concat(), all(period));
    let places = numeration.places(LISTED_PLACES)?.into_iter().map(Math::integer).chain([Sign::Dots.into()]);
    let prose = Prose::new("Write ")
        .math(Math::Letter('n').related(">", Math::integer(0)))
        .words(" greedily with the place values ")
        .then(listed(places))
        .words(", the largest first: the Ostrowski numeration of ")
        .math(Math::from(&numeration.base().fract()?).equals(expansion))
        .words(". Then ")
        .math(Math::Letter('n'))
        .words(&format!(" is {} exactly when its digits ", member(set)));
    let size = format!("{states} state{}, not counting a dead one.", if *states == 1 { "" } else { "s" });
    Ok(match pattern {
        Some(pattern) => prose
            .words("match the regular expression ")
            .pattern(pattern)
            .words(&format!("{}. The minimal automaton has {size}", key_to(pattern))),
        None => prose.words(&format!("are accepted by a finite automaton. The minimal one has {size}")),
    })
}

/// Explains the signs of `pattern` that not every reader knows.
fn key_to(pattern: &str) -> String {
    let meanings = [
        ('[', "square brackets hold a choice of digits"),
        ('⟨', "angle brackets hold one digit above 9"),
        ('?', "a question mark makes a part optional"),
    ];
    let used: Vec<&str> =
        meanings.iter().filter(|(sign, _)| pattern.contains(*sign)).map(|(_, words)| *words).collect();
    if used.is_empty() { String::new() } else { format!(", in which {}", used.join(" and ")) }
}

/// As a table in LaTeX, if that fits a page.
fn transitions(automaton: &Automaton) -> String {
    const MOST_ROWS: usize = 40;
    const MOST_COLUMNS: usize = 14;
    let digits = 0..automaton.digit_count();
    if automaton.states().len() > MOST_ROWS || digits.len() > MOST_COLUMNS {
        return "The automaton is too large to print. The program detwalk exports it as a file.\n".to_owned();
    }
    let row = |state: StateId| {
        let target = |digit| automaton.next(state, digit).map_or("--".to_owned(), |next| next.index().to_string());
        let targets: Vec<String> = digits.clone().map(target).collect();
        let star = if automaton.is_accepting(state) { "*" } else { "" };
        format!("{}{star} & {} \\\\\n", state.index(), targets.join(" & "))
    };
    format!(
        "The automaton starts in state 0, and accepts in the states with a star. The table has the next state for each digit, \
         or a dash for the dead state.\n\\begin{{center}}\\upshape\\small\n\\begin{{tabular}}{{l|{}}}\n\
         state & {} \\\\\n\\hline\n{}\\end{{tabular}}\n\\end{{center}}\n",
        "r".repeat(digits.len()),
        digits.clone().map(|digit| digit.to_string()).collect::<Vec<_>>().join(" & "),
        automaton.states().map(row).collect::<String>()
    )
}
