//! The chart's entries, worked out from the function, and the formula that they make.

use crate::claim::{Claim, Row};
use crate::pla::Pla;
use crate::{Outcome, require};

pub struct Chart<'a> {
    pub claim: &'a Claim,
    pub function: &'a Pla,
    pub costs: Vec<u64>,
    /// For each row, in order, the columns that hold its point and are implicants of its output.
    pub servers: Vec<Vec<usize>>,
}

impl<'a> Chart<'a> {
    pub fn of(claim: &'a Claim, function: &'a Pla) -> Outcome<Chart<'a>> {
        let mut servers = Vec::new();
        // For each output, whether each column is an implicant, once that has been asked.
        let mut implies = vec![vec![None; claim.columns.len()]; function.outputs.len()];
        for (number, Row { output: at, point }) in (1..).zip(&claim.rows) {
            // Only a hazard-free cover must hold two neighbouring ones in one term.
            let is_small = point.literals().len() + usize::from(claim.hazard_free) >= point.width;
            let output = &function.outputs[*at];
            require!(is_small, "row {number}, {point}, is not one point");
            require!(output.is_one_throughout(point), "row {number}, {point}, is not a one of output {at}");
            let serves = |&column: &usize| {
                claim.columns[column].contains(point)
                    && claim.column_outputs.as_ref().is_none_or(|owners| owners[column] == *at)
                    && *implies[*at][column].get_or_insert_with(|| output.zeros_in(&claim.columns[column]).is_none())
            };
            servers.push((0..claim.columns.len()).filter(serves).collect());
        }
        Ok(Chart { claim, function, costs: claim.columns.iter().map(|column| claim.cost(column)).collect(), servers })
    }

    pub fn serves(&self, column: usize, row: usize) -> bool {
        self.servers[row].binary_search(&column).is_ok()
    }

    /// The formula has one spelling, so there is no need to parse it.
    pub fn is_written_as(&self, text: &str) -> Outcome {
        let term = |times: u64, column: usize| format!("{times} x{} ", column + 1);
        let objective: String = self.costs.iter().enumerate().map(|(column, &cost)| term(cost, column)).collect();
        let mut lines = text.lines();
        require!(
            lines.next() == Some(&format!("min: {objective};")),
            "line 1 is not the cost of the columns of chart.json"
        );
        for (number, row) in (1..).zip(&self.servers) {
            let expected = row.iter().map(|&column| term(1, column)).collect::<String>() + ">= 1 ;";
            require!(lines.next() == Some(&expected), "line {} is not the columns that serve row {number}", number + 1);
        }
        require!(lines.next().is_none(), "it goes on after the last row of chart.json");
        Ok(())
    }
}
