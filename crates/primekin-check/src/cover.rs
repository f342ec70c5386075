//! The cover against the function.

use crate::claim::Claim;
use crate::cube::Cube;
use crate::pla::{Output, Pla};
use crate::{Outcome, require};

pub fn check(cover: &Pla, function: &Pla, claim: &Claim) -> Outcome {
    cover.has_shape_of(function)?;
    for (at, (Output { ones: terms, dont_cares, .. }, output)) in
        cover.outputs.iter().zip(&function.outputs).enumerate()
    {
        require!(dont_cares.is_empty(), "a cover cannot have don't-cares, as output {at} does");
        if let Some(zeros) = terms.iter().find_map(|term| output.zeros_in(term)) {
            return Err(format!("it holds {zeros}, where output {at} of function.pla is 0"));
        }
        if let Some(ones) = output.ones.iter().find_map(|cube| cube.gap(terms.iter().chain(&output.dont_cares))) {
            return Err(format!("it misses {ones}, where output {at} of function.pla is 1"));
        }
        if let Some((point, variable)) = claim.hazard_free.then(|| hazard(terms, output)).flatten() {
            return Err(format!("output {at} has a hazard at {point}, when input {variable} changes"));
        }
    }
    let paid = |&(term, users): &(Cube, usize)| {
        u128::from(claim.cost(&term)) * if claim.is_shared() { 1 } else { users as u128 }
    };
    let cost: u128 = cover.rows.iter().map(paid).sum();
    require!(cost == u128::from(claim.cover_cost), "it costs {cost}, and chart.json says {}", claim.cover_cost);
    Ok(())
}

/// Two neighbouring ones that no one term holds. They lie in two terms that need opposite values of one variable.
fn hazard(terms: &[Cube], output: &Output) -> Option<(Cube, usize)> {
    terms.iter().flat_map(|term| term.literals().into_iter().map(move |literal| (term, literal))).find_map(
        |(term, literal)| {
            let (variable, value) = literal;
            let mirrored = |cube: &Cube| if cube.has((variable, !value)) { Some(cube.with(literal)) } else { None };
            let mut excused: Vec<Cube> = output.dont_cares.iter().filter_map(mirrored).collect();
            excused.extend(&output.dont_cares);
            excused.extend(terms.iter().filter(|other| !other.has(literal) && !other.has((variable, !value))));
            let mut opposite = terms.iter().filter_map(mirrored).filter(|other| other.meets(term));
            opposite.find_map(|other| Some((term.within(&other).gap(&excused)?, variable)))
        },
    )
}
