//! A product of sums as DIMACS CNF, for a SAT solver. Its variables are numbered from 1, in order.

use super::WriteError;
use super::answer::Answer;
use super::names::in_ascii;
use crate::logic::{Cube, Form};

pub(super) fn write(answer: &Answer) -> Result<String, WriteError> {
    let ([output], Form::ProductOfSums) = (answer.outputs(), answer.form) else { return Err(WriteError::NotClauses) };
    let (variables, sums) = (answer.variables(), &answer.covers[0]);
    let names: String =
        (1..).zip(variables).map(|(number, name)| format!("c {number} is \"{}\"\n", in_ascii(name))).collect();
    // Each cube is the zeros of its sum, so the sum has the other value of each variable.
    let clause = |zeros: &Cube| {
        zeros.literals().map(|(at, value)| format!("{}{} ", if value { "-" } else { "" }, at + 1)).collect::<String>()
            + "0\n"
    };
    let clauses: String = sums.iter().map(clause).collect();
    let (provenance, name) = (answer.provenance(), in_ascii(output.name()));
    Ok(format!(
        "c {provenance}\nc The clauses hold where \"{name}\" is 1.\n{names}p cnf {} {}\n{clauses}",
        variables.len(),
        sums.len()
    ))
}
