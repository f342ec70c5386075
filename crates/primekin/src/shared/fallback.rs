//! A cover for when the primes are out of reach: grow the function's own cubes, each for all the
//! outputs that list it. It has a small budget of its own, and is a cover at every moment.

use rustc_hash::FxHashMap;
use tiny_sort::stable::sort_by;

use super::Term;
use super::wiring::wired;
use crate::logic::cube::Cube;
use crate::logic::function::Output;
use crate::logic::index::CubeIndex;
use crate::logic::split::uncovered_cube;
use crate::run::{Run, Stop};

/// A few tenths of a second.
const WORK: u64 = 300_000_000;

/// Where an output's products may lie.
struct Allowed(Vec<Cube>, CubeIndex);

impl Allowed {
    fn holds(&self, cube: &Cube, run: &mut Run) -> Result<bool, Stop> {
        run.spend(self.1.query_work())?;
        Ok(uncovered_cube(cube.clone(), self.1.meeting(cube).map(|at| &self.0[at]).collect(), run)?.is_none())
    }
}

pub(super) fn grown_cover(outputs: &[Output]) -> Vec<Term> {
    let mut users: FxHashMap<&Cube, Vec<usize>> = FxHashMap::default();
    for (at, output) in outputs.iter().enumerate() {
        output.ones().iter().for_each(|cube| users.entry(cube).or_default().push(at));
    }
    let mut terms: Vec<Term> =
        users.into_iter().map(|(cube, outputs)| Term { product: cube.clone(), outputs }).collect();
    sort_by(&mut terms, |a, b| a.product.cmp(&b.product));
    // Running out of work only leaves the cover less tidy.
    grow(outputs, &mut terms, &mut Run::new().with_work_limit(WORK)).ok();
    let mut sums = vec![Vec::new(); outputs.len()];
    for term in &terms {
        term.outputs.iter().for_each(|&output| sums[output].push(&term.product));
    }
    wired(outputs, &sums)
}

/// A term that earlier ones have swallowed is left with no outputs.
fn grow(outputs: &[Output], terms: &mut [Term], run: &mut Run) -> Result<(), Stop> {
    let Some(width) = outputs.first().map(Output::width) else { return Ok(()) };
    let mut allowed = Vec::new();
    for cubes in outputs.iter().map(Output::allowed) {
        run.spend(32 * cubes.len())?;
        let index = CubeIndex::of(width, &cubes);
        allowed.push(Allowed(cubes, index));
    }
    let (mut grown, mut grown_outputs) = (CubeIndex::new(width), Vec::<Vec<usize>>::new());
    for Term { product, outputs } in terms {
        run.spend(grown.query_work())?;
        grown.containing(product).for_each(|at| outputs.retain(|output| !grown_outputs[at].contains(output)));
        if outputs.is_empty() {
            continue;
        }
        for (variable, value) in product.clone().literals() {
            let mirror = product.with(variable, Some(!value));
            let refusal =
                outputs.iter().map(|&output| allowed[output].holds(&mirror, run)).find(|held| *held != Ok(true));
            if refusal.transpose()?.is_none() {
                product.set(variable, None);
            }
        }
        for (output, allowed) in allowed.iter().enumerate() {
            if !outputs.contains(&output) && allowed.holds(product, run)? {
                outputs.push(output);
            }
        }
        grown.push(product);
        grown_outputs.push(outputs.clone());
    }
    Ok(())
}
