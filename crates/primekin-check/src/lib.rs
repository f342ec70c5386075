//! Checks a certificate from `primekin minimise --certificate`. It shares no code with the engine that wrote it.
//!
//! Read [`check`] first: it is the whole argument. The library serves the command and its tests, and has no stable
//! interface.

mod chart;
mod claim;
mod cover;
mod cube;
mod matching;
mod pla;
mod proof;

use std::fmt;
use std::path::Path;

use chart::Chart;
use claim::{Claim, Form};
use pla::Pla;

/// What a certificate was found to prove.
#[derive(Debug)]
pub struct Checked {
    pub cover_cost: u64,
    pub lower_bound: u64,
    /// The question that it answers, in words.
    pub problem: String,
}

/// The file that is at fault, and why.
#[derive(Debug)]
pub struct Refusal {
    pub file: &'static str,
    pub cause: String,
}

type Outcome<T = ()> = Result<T, String>;

pub fn check(folder: &Path) -> Result<Checked, Refusal> {
    let claim = with_file(folder, "chart.json", Claim::read)?;
    let function = with_file(folder, "function.pla", Pla::read)?;
    claim.fits(&function).map_err(blame("chart.json"))?;
    if claim.form == Form::Pos {
        with_file(folder, "original.pla", |text| function.complements(&Pla::read(text)?))?;
    }
    // The cover is the function, and costs what is claimed.
    with_file(folder, "cover.pla", |text| cover::check(&Pla::read(text)?, &function, &claim))?;

    // Every cover of the function has a term for each row of the chart.
    let chart = Chart::of(&claim, &function).map_err(blame("chart.json"))?;
    // Each of its terms can give way to a column that serves the same rows for no more. That is a cover of the chart.
    matching::check(&chart).map_err(blame("chart.json"))?;
    // The formula is that chart, and VeriPB accepts that no solution of it costs less than the bound.
    with_file(folder, "chart.opb", |text| chart.is_written_as(text))?;
    with_file(folder, "proof.pbp", |text| proof::check(text, folder, claim.lower_bound))?;

    Ok(Checked { cover_cost: claim.cover_cost, lower_bound: claim.lower_bound, problem: claim.problem(&function) })
}

fn with_file<T>(folder: &Path, file: &'static str, check: impl FnOnce(&str) -> Outcome<T>) -> Result<T, Refusal> {
    let text = std::fs::read_to_string(folder.join(file)).map_err(|error| format!("it cannot be read: {error}"));
    text.and_then(|text| check(&text)).map_err(blame(file))
}

fn blame(file: &'static str) -> impl Fn(String) -> Refusal {
    move |cause| Refusal { file, cause }
}

/// Goes on only if `holds`, and otherwise refuses with this cause.
macro_rules! require {
    ($holds:expr, $($cause:tt)+) => {
        let holds: bool = $holds;
        if !holds {
            return Err(format!($($cause)+));
        }
    };
}
use require;

impl fmt::Display for Checked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Checked { cover_cost, lower_bound, problem } = self;
        let verdict = if cover_cost == lower_bound { "It is a proved minimum." } else { "It is not proved a minimum." };
        write!(f, "checked: {problem}\nThe cover costs {cover_cost}, and none costs less than {lower_bound}. {verdict}")
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.file, self.cause)
    }
}
