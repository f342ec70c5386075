//! The formats that list a function's every point: the canonical forms, and the truth table.

use super::{WriteError, declaration};
use crate::limits;
use crate::logic::cube::Cube;
use crate::logic::function::Function;

/// Each output's values. What is written stays within the limit on text, so it can be read again.
fn truth_tables(function: &Function) -> Result<Vec<Vec<Option<bool>>>, WriteError> {
    let (width, outputs) = (function.variables().len(), function.outputs());
    if width > limits::LISTED_VARIABLES || (width + outputs.len()) << width > limits::TEXT_BYTES / 2 {
        return Err(WriteError::TooManyPoints);
    }
    Ok(outputs.iter().filter_map(|output| output.values(&Cube::universe(width))).collect())
}

/// The canonical form `Σm(…) + d(…)` of each output.
pub fn minterms(function: &Function) -> Result<String, WriteError> {
    lists(function, true)
}

/// The canonical form `ΠM(…) · d(…)` of each output.
pub fn maxterms(function: &Function) -> Result<String, WriteError> {
    lists(function, false)
}

fn lists(function: &Function, value: bool) -> Result<String, WriteError> {
    let line = |(output, values): (&crate::Output, Vec<Option<bool>>)| {
        let numbers = |wanted| {
            (0..values.len())
                .filter(|&point| values[point] == wanted)
                .map(|point| point.to_string())
                .collect::<Vec<_>>()
                .join(",")
        };
        let dont_cares = if values.contains(&None) {
            format!(" {} d({})", if value { "+" } else { "·" }, numbers(None))
        } else {
            String::new()
        };
        format!(
            "{} = {}({}){dont_cares}\n",
            declaration(output.name(), function.variables()),
            if value { "Σm" } else { "ΠM" },
            numbers(Some(value))
        )
    };
    Ok(function.outputs().iter().zip(truth_tables(function)?).map(line).collect())
}

/// Whether a spreadsheet could take a cell for a formula, with or without apostrophes before it.
pub(crate) fn could_run_as_formula(cell: &str) -> bool {
    cell.trim_start_matches(|c: char| c == '\'' || c.is_whitespace())
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// The truth table as CSV, in which no cell can run as a formula. Several outputs follow an empty
/// column, as Digital writes them, and a don't-care is `X`.
pub fn truth_table(function: &Function) -> Result<String, WriteError> {
    let tables = truth_tables(function)?;
    let heading = |name: &str| match name {
        _ if name.chars().all(|c| c.is_alphanumeric() || c == '_') => name.to_owned(),
        // A spreadsheet set to another separator would cut the cell there, quoted or not.
        _ => {
            let guard = |piece: &str| format!("{}{piece}", if could_run_as_formula(piece) { "'" } else { "" });
            format!("\"{}\"", name.split_inclusive(';').map(guard).collect::<String>().replace('"', "\"\""))
        }
    };
    let width = function.variables().len();
    let row = |inputs: Vec<String>, outputs: Vec<String>| {
        [inputs, vec![String::new(); usize::from(tables.len() > 1)], outputs].concat().join(",") + "\n"
    };
    let mut text = row(
        function.variables().iter().map(|name| heading(name)).collect(),
        function.outputs().iter().map(|output| heading(output.name())).collect(),
    );
    for point in 0..1usize << width {
        let symbol =
            |values: &Vec<Option<bool>>| values[point].map_or("X".to_owned(), |value| u8::from(value).to_string());
        text += &row(
            (0..width).rev().map(|bit| (point >> bit & 1).to_string()).collect(),
            tables.iter().map(symbol).collect(),
        );
    }
    Ok(text)
}
