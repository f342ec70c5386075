//! Reading text. Whatever is unclear is refused with its place, or read one way with a note that says so.

mod algebra;
mod cursor;
pub(crate) mod decode;
mod definitions;
pub(crate) mod error;
mod formula;
mod glyphs;
mod lexer;
mod lists;
mod names;
mod pla;
mod rows;
pub(crate) mod token;
mod triples;
mod truth_table;
mod typed;

use std::str::FromStr;

use crate::limits;
use crate::logic::function::Function;
use error::ReadError;
pub(crate) use names::{is_plain_name, natural_order};

/// The work that reading may take: a few seconds of multiplying out.
const WORK: u64 = 3_000_000_000;

/// A function, and what its reader should be told about how it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The function.
    pub function: Function,
    /// A sentence for each choice that the text left open.
    pub notes: Vec<String>,
}

impl From<Function> for Reading {
    fn from(function: Function) -> Reading {
        Reading { function, notes: Vec::new() }
    }
}

/// Reads a typed function, a truth table or a PLA, told apart by their content.
/// [`decode`](crate::decode) turns a file's bytes into text first.
pub fn read(text: &str) -> Result<Reading, ReadError> {
    within_limit(text, |text| {
        if pla::is_pla(text) {
            return pla::read_pla(text);
        }
        // No table is a formula, since no operator joins its lines.
        typed::read_typed(text).or_else(|error| match truth_table::separator_of(text) {
            Some(separator) if !typed::begins_as_formula(text) => truth_table::read_truth_table(text, separator),
            _ => Err(error),
        })
    })
}

fn too_long() -> ReadError {
    ReadError::new(0..0, format!("the text is longer than the limit of {} MiB", limits::TEXT_BYTES >> 20))
}

fn within_limit<T>(text: &str, reader: impl FnOnce(&str) -> Result<T, ReadError>) -> Result<T, ReadError> {
    if text.len() > limits::TEXT_BYTES {
        return Err(too_long());
    }
    reader(text).map_err(|error| error.located_in(text))
}

impl FromStr for Function {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Function, ReadError> {
        Ok(read(text)?.function)
    }
}
