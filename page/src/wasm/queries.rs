//! The questions that can be put to one walk. Each is a function, and a method of the class `Walk`.
//! `types.d.ts` describes them.

use detwalk::limits::{VALUE_EXPONENT, check_answer, check_index};
use detwalk::unstable::{bytes_of_discrepancy, bytes_of_walk};
use detwalk::{Constant, Construction, Discrepancy, Error, Growth, Proof, Question, Real, Reason, Result, UBig, Walk};
use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::lists;
use super::options::{Options, Thrown, call};
use super::results::{bounds, describe, statement};
use super::values::{bigint, object, set};
use crate::scene::automaton_of;

/// The walk that a question is about.
pub(super) struct QueriedWalk {
    pub xi: Real,
    pub gamma: Real,
    pub walk: Walk,
    /// The last arc that was asked about.
    arc: Option<(Question, Discrepancy)>,
}

impl QueriedWalk {
    pub const OPTIONS: &[&str] = &["xi", "gamma"];

    /// Roughly how much memory it takes.
    pub fn bytes(&self) -> usize {
        bytes_of_walk(&self.walk) + self.arc.as_ref().map_or(0, |(_, discrepancy)| bytes_of_discrepancy(discrepancy))
    }

    pub fn read(options: &Options) -> Result<Self> {
        let xi = options.real("xi")?;
        let gamma = options.optional("gamma", Options::real)?.unwrap_or_default();
        Ok(Self { walk: Walk::new(&xi, &gamma), xi, gamma, arc: None })
    }

    /// This walk, with the arc of the option `length`.
    pub fn question(&self, options: &Options) -> Result<Question> {
        let xi = self.xi.clone();
        let gamma = self.gamma.clone();
        Ok(match options.optional("length", Options::real)? {
            Some(length) => Question::new(xi, gamma, length),
            None => Question::of_walk(xi, gamma),
        })
    }

    /// The visits to that arc.
    fn arc(&mut self, options: &Options) -> Result<&mut Discrepancy> {
        let question = self.question(options)?;
        let discrepancy = match self.arc.take() {
            Some((known, kept)) if known == question => kept,
            _ => question.discrepancy()?,
        };
        Ok(&mut self.arc.insert((question, discrepancy)).1)
    }
}

pub(super) struct Query {
    pub name: &'static str,
    /// Beside those of the walk.
    pub options: &'static [&'static str],
    pub answer: fn(&mut QueriedWalk, &Options) -> Result<JsValue>,
}

macro_rules! queries {
    ($($answer:ident as $name:literal: [$($option:literal),*],)+) => {
        pub(super) const QUERIES: &[Query] = &[$(Query { name: $name, options: &[$($option),*], answer: $answer }),+];

        mod exported {
            use super::*;
            $(
                #[wasm_bindgen(js_name = $name, skip_typescript)]
                pub fn $answer(options: &JsValue) -> Thrown {
                    call(options, &["xi", "gamma", $($option),*], &mut |o| super::$answer(&mut QueriedWalk::read(o)?, o))
                }
            )+
        }
    };
}

queries! {
    walk as "walk": ["from", "count", "array"],
    extremes as "extremes": ["from", "to"],
    records as "records": ["from", "count", "side"],
    zeros as "zeros": ["from", "count", "array"],
    count_zeros as "countZeros": ["to"],
    steps as "steps": ["length", "direction", "from", "count", "array"],
    indices as "indices": ["length", "sign", "from", "count", "array"],
    visits as "visits": ["length", "to"],
    heights as "heights": ["from", "to"],
    moments as "moments": ["from", "to"],
    growth as "growth": [],
    series as "series": ["to", "digits"],
    automaton as "automaton": ["length", "set", "numeration", "base"],
    bounds as "bounds": [],
    describe as "describe": ["length", "set", "numeration", "base"],
    statement as "statement": ["length", "set", "numeration", "base", "format"],
    proof as "proof": ["set"],
    automaton_text as "automatonText": ["length", "set", "numeration", "base", "format"],
}

fn walk(QueriedWalk { walk, .. }: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let from = o.index_or("from", 0)?;
    let count = o.count("count")?;
    let array = o.array()?;
    if count <= 1 {
        return lists::of_numbers(walk.values(&from, count)?.iter(), array);
    }
    check_index(&from, VALUE_EXPONENT)?;
    check_answer(count, &UBig::ZERO)?;
    let mut cursor = walk.blocks(&(&from + (count - 1)))?.cursor();
    let first = cursor.advance(&from)?.sum();
    check_answer(count, &first.clone().into_parts().1)?;
    lists::of_heights(&first, &cursor.advance(&(count - 1).into())?.directions()?, array)
}

fn extremes(QueriedWalk { walk, .. }: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let extremes = walk.extremes(&o.index_or("from", 0)?, &o.index("to")?)?;
    Ok(object([("min", bigint(&extremes.min)), ("max", bigint(&extremes.max))]))
}

fn records(QueriedWalk { walk, .. }: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let side = o.optional("side", Options::keyword)?.unwrap_or_default();
    let records = walk.records_from(side, &o.index_or("from", 0)?, o.count("count")?)?;
    let objects =
        records.iter().map(|record| object([("n", bigint(record.n.as_ibig())), ("height", bigint(&record.height))]));
    Ok(objects.collect::<Array>().into())
}

fn zeros(QueriedWalk { walk, .. }: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let array = o.array()?;
    lists::of_indices(&walk.zeros(&o.index_or("from", 0)?, o.count("count")?)?, array)
}

fn count_zeros(QueriedWalk { walk, .. }: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    Ok(bigint(walk.count_zeros(&o.index("to")?)?.as_ibig()))
}

fn steps(queried: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let direction = o.keyword("direction")?;
    let from = o.index_or("from", 1)?;
    let count = o.count("count")?;
    lists::of_indices(&queried.arc(o)?.steps(direction, &from, count)?, o.array()?)
}

fn indices(queried: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let sign = o.keyword("sign")?;
    let from = o.index_or("from", 1)?;
    let count = o.count("count")?;
    lists::of_indices(&queried.arc(o)?.indices(sign, &from, count)?, o.array()?)
}

fn visits(queried: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    Ok(bigint(queried.arc(o)?.visits(&o.index("to")?)?.as_ibig()))
}

fn heights(QueriedWalk { walk, .. }: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let heights = walk.heights(&o.index_or("from", 0)?, &o.index("to")?)?;
    Ok(object([("min", bigint(&heights.min)), ("counts", lists::of_indices(&heights.counts, None)?)]))
}

fn moments(QueriedWalk { walk, .. }: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let moments = walk.moments(&o.index_or("from", 0)?, &o.index("to")?)?;
    Ok(object([
        ("count", bigint(moments.count.as_ibig())),
        ("sum", bigint(&moments.sum)),
        ("sumOfSquares", bigint(moments.sum_of_squares.as_ibig())),
    ]))
}

fn growth(QueriedWalk { walk, .. }: &mut QueriedWalk, _: &Options) -> Result<JsValue> {
    let of = |constant: &Constant| -> Result<JsValue> {
        Ok(object([("value", constant.value().to_f64()?.into()), ("exact", constant.to_string().into())]))
    };
    let Growth { max, min, mean, variance, .. } = &walk.growth()?;
    Ok(object([("max", of(max)?), ("min", of(min)?), ("mean", of(mean)?), ("variance", of(variance)?)]))
}

fn series(QueriedWalk { walk, .. }: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    Ok(walk.series(o.optional("to", Options::index)?.as_ref(), o.digits()?)?.into())
}

pub(super) fn construct(queried: &mut QueriedWalk, o: &Options) -> Result<Construction> {
    let base = o.optional("base", Options::real)?;
    let numeration = o.optional("numeration", Options::keyword)?;
    if base.is_some() && numeration.is_some() {
        return Err(Error::new(Reason::Invalid, "Give either “base” or “numeration”."));
    }
    automaton_of(&queried.question(o)?, o.keyword("set")?, base.as_ref(), numeration.unwrap_or_default())
}

fn automaton(queried: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let automaton = match construct(queried, o)? {
        Construction::Automaton(automaton) => automaton,
        Construction::Impossible(proof) => {
            return Ok(object([("exists", false.into()), ("reason", proof.to_string().into())]));
        }
    };
    let cell = |state, digit| automaton.next(state, digit).map_or(JsValue::NULL, |next| next.index().into());
    let row = |state| (0..automaton.digit_count()).map(|digit| cell(state, digit)).collect::<Array>();
    let accepting: Array = automaton.states().map(|state| JsValue::from(automaton.is_accepting(state))).collect();
    let next: Array = automaton.states().map(row).collect();
    Ok(object([("exists", true.into()), ("accepting", accepting.into()), ("next", next.into())]))
}

fn automaton_text(queried: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let format = o.keyword("format")?;
    match construct(queried, o)? {
        Construction::Automaton(automaton) => Ok(automaton.to_text(format).into()),
        Construction::Impossible(proof) => Err(Error::new(Reason::DoesNotExist, proof.to_string())),
    }
}

fn proof(QueriedWalk { xi, gamma, .. }: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let files = object([]);
    Proof::of(xi, gamma, o.keyword("set")?)?.files().for_each(|(path, text)| set(&files, path, text));
    Ok(files)
}
