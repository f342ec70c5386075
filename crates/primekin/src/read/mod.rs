//! Reading text. Whatever is unclear is refused with its place, or read one way with a note that says so.

mod algebra;
mod cursor;
mod definitions;
pub(crate) mod error;
mod formula;
mod glyphs;
mod lexer;
mod lists;
mod names;
pub(crate) mod token;
mod triples;
mod typed;

use std::str::FromStr;

use crate::limits;
use crate::logic::function::Function;
use error::ReadError;

/// A function, and what its reader should be told about how it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The function.
    pub function: Function,
    /// A sentence for each choice that the text left open.
    pub notes: Vec<String>,
}

/// Reads a typed function: a formula, or lists of minterms, maxterms and don't-cares.
pub fn read(text: &str) -> Result<Reading, ReadError> {
    within_limit(text, typed::read_typed)
}

fn within_limit<T>(text: &str, reader: impl FnOnce(&str) -> Result<T, ReadError>) -> Result<T, ReadError> {
    if text.len() > limits::TEXT_BYTES {
        return Err(ReadError::new(
            0..0,
            format!("the text is longer than the limit of {} MiB", limits::TEXT_BYTES >> 20),
        ));
    }
    reader(text).map_err(|error| error.located_in(text))
}

impl FromStr for Function {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Function, ReadError> {
        Ok(read(text)?.function)
    }
}
