//! Writing functions and answers out.

mod algebra;
pub(crate) mod answer;
mod code;
mod csv;
mod dimacs;
mod dot;
mod json;
mod latex;
mod lp;
mod names;
mod pla;
mod points;
mod text;

pub use algebra::{declaration, definition, formula, head, product, sum};
pub use csv::{digital_table, logisim_table, truth_table};
pub use dot::ancestor_graph;
pub(crate) use latex::distinct as latex_names;
pub use latex::latex_name;
pub use lp::covering_problem;
pub use names::unmarked;
pub(crate) use pla::plain as plain_pla;
pub use points::{maxterms, minterms};

use crate::limits;
use crate::read::counted;
use crate::verify::Mismatch;
use answer::Answer;

/// A way to write an [`Answer`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Definitions that read back in, with everything else as comments.
    Text,
    /// For programs.
    Json,
    /// An `align*` environment.
    Latex,
    /// A function for each output, in C.
    C,
    /// A Verilog module.
    Verilog,
    /// A VHDL entity.
    Vhdl,
    /// A Berkeley PLA.
    Pla,
    /// DIMACS CNF, for a product of sums with one output.
    Dimacs,
}

/// Why something could not be written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The format lists every point, and there are too many.
    #[error("a list of every point is written only up to the limit of {} variables and {} values", limits::LISTED_VARIABLES, limits::TEXT_BYTES / 2)]
    TooManyPoints,
    /// The tool that the table is for needs an input, and the function has none.
    #[error("this table needs at least one input, so declare one, as in f(a) = 1")]
    NoInputs,
    /// The function has more outputs than Logisim opens.
    #[error(
        "Logisim opens a table only up to its limit of {} outputs, so export fewer at a time",
        csv::LOGISIM_OUTPUTS
    )]
    TooManyOutputs,
    /// The format needs the parts, and the ancestor tables were left out.
    #[error("the ancestor tables were too large, so there are no parts to write")]
    NoTables,
    /// There is no such part.
    #[error("there is no part {0}")]
    NoPart(usize),
    /// An equal minimum failed its check.
    #[error(transparent)]
    Unverified(#[from] Mismatch),
    /// The answer is a sum of products, or has several outputs.
    #[error("DIMACS holds a product of sums with one output")]
    NotClauses,
}

impl Answer<'_> {
    /// The answer in one format, ending in a line end.
    pub fn write(&self, format: Format) -> Result<String, WriteError> {
        Ok(match format {
            Format::Text => text::write(self)?,
            Format::Json => json::write(self)?,
            Format::Latex => latex::write(self),
            Format::C => code::c(self),
            Format::Verilog => code::verilog(self),
            Format::Vhdl => code::vhdl(self),
            Format::Pla => pla::write(self),
            Format::Dimacs => dimacs::write(self)?,
        })
    }
}
