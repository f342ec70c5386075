//! `chart.json`: what is claimed, and the rows and columns of the chart.

use serde::Deserialize;

use crate::cube::Cube;
use crate::pla::Pla;
use crate::{Outcome, require};

const FORMAT: &str = "primekin-certificate 1";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Claim {
    #[serde(rename = "format")]
    _format: String,
    pub form: Form,
    pub hazard_free: bool,
    cost: Cost,
    pub cover_cost: u64,
    pub lower_bound: u64,
    pub rows: Vec<Row>,
    pub columns: Vec<Cube>,
    /// Where outputs share no product, the output that each column is for.
    pub column_outputs: Option<Vec<usize>>,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Form {
    Sop,
    Pos,
}

/// Under each, a product that gains a literal costs no less.
#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Cost {
    Terms,
    Literals,
    Weights(Vec<u32>),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Row {
    pub output: usize,
    pub point: Cube,
}

impl Claim {
    pub fn read(text: &str) -> Outcome<Claim> {
        #[derive(Deserialize)]
        struct Versioned {
            format: String,
        }
        let Versioned { format } = serde_json::from_str(text).map_err(|error| error.to_string())?;
        require!(format == FORMAT, "its format is {format:?}, and this checker knows only {FORMAT:?}");
        serde_json::from_str(text).map_err(|error| error.to_string())
    }

    pub fn fits(&self, Pla { width, outputs, .. }: &Pla) -> Outcome {
        let mut cubes = self.rows.iter().map(|row| &row.point).chain(&self.columns);
        require!(cubes.all(|cube| cube.width == *width), "a cube does not have the {width} variables of function.pla");
        let mut named = self.rows.iter().map(|row| &row.output).chain(self.column_outputs.iter().flatten());
        require!(named.all(|&output| output < outputs.len()), "it names an output that function.pla lacks");
        let owners = self.column_outputs.as_ref().map_or(self.columns.len(), Vec::len);
        require!(owners == self.columns.len(), "it has {} columns, and outputs for {owners}", self.columns.len());
        if let Cost::Weights(weights) = &self.cost {
            require!(weights.len() == *width, "it has {} weights for {width} variables", weights.len());
        }
        require!(self.lower_bound <= self.cover_cost, "its lower bound is above the cost of its cover");
        Ok(())
    }

    pub fn is_shared(&self) -> bool {
        self.column_outputs.is_none()
    }

    pub fn cost(&self, product: &Cube) -> u64 {
        match &self.cost {
            Cost::Terms => 1,
            Cost::Literals => product.literals().len() as u64,
            Cost::Weights(weights) => product.literals().iter().map(|&(at, _)| u64::from(weights[at])).sum(),
        }
    }

    pub fn problem(&self, function: &Pla) -> String {
        let form = if self.form == Form::Sop {
            "sum of products for function.pla"
        } else {
            "product of sums for original.pla"
        };
        let hazards = if self.hazard_free { "hazard-free " } else { "" };
        let sharing = match function.outputs.len() {
            1 => "",
            _ if self.is_shared() => ", with terms shared between outputs",
            _ => ", with each output alone",
        };
        let cost = match &self.cost {
            Cost::Terms => "terms".to_owned(),
            Cost::Literals => "literals".to_owned(),
            Cost::Weights(weights) => format!("literals, with the weights {weights:?}"),
        };
        format!("a {hazards}{form}{sharing}, costed in {cost}")
    }
}
