//! The chart of every shared prime, at any width. It is the plain way, and the only one that keeps
//! every minimum.
//!
//! Give each output `f` a new variable `y`. The primes of the product of all `f + y'` are then the
//! shared primes, each with `y'` for the outputs that it does not feed.

use tiny_sort::stable::sort_by_key;

use super::Chart;
use super::splitting::kept_rows;
use crate::cover::{Goal, Matrix};
use crate::logic::{Cost, Cube, CubeIndex, Output};
use crate::primes::primes_of;
use crate::run::{Run, Stop};
use crate::sums::multiply;

pub(super) fn resized(cube: &Cube, width: usize) -> Cube {
    let mut resized = Cube::universe(width);
    cube.literals().take_while(|&(variable, _)| variable < width).for_each(|(at, value)| resized.set(at, Some(value)));
    resized
}

/// The shared primes with their further variables, in the order of their products. A product of complete sums is
/// complete once it is absorbed (Nelson, 1955).
pub(super) fn tagged_primes(width: usize, outputs: &[Output], run: &mut Run) -> Result<Vec<Cube>, Stop> {
    let universe = Cube::universe(width + outputs.len());
    let mut tagged = vec![universe.clone()];
    for (at, output) in outputs.iter().enumerate() {
        let own = run.unobserved(|run| primes_of(output.allowed(), run))?;
        let sum =
            own.iter().map(|prime| resized(prime, universe.width())).chain([universe.with(width + at, Some(false))]);
        tagged = multiply(&tagged, &sum.collect::<Vec<_>>(), run)?;
    }
    sort_by_key(&mut tagged, |prime| resized(prime, width));
    Ok(tagged)
}

pub(crate) fn chart(width: usize, outputs: &[Output], cost: &Cost, goal: Goal, run: &mut Run) -> Result<Chart, Stop> {
    let tagged = tagged_primes(width, outputs, run)?;
    let products: Vec<Cube> = tagged.iter().map(|prime| resized(prime, width)).collect();
    let feeds = |at: usize, output: usize| tagged[at].literal(width + output).is_none();

    let (mut rows, mut entries) = (Vec::new(), 0);
    for (at, output) in outputs.iter().enumerate() {
        let names: Vec<usize> = (0..products.len()).filter(|&name| feeds(name, at)).collect();
        let own: Vec<Cube> = names.iter().map(|&name| products[name].clone()).collect();
        let chart = kept_rows(output, &own, &CubeIndex::of(width, &own), output.dont_cares(), run)?;
        let name = |&column| *chart.named(&names, column) as u32;
        rows.extend(chart.rows().map(|row| row.iter().map(name).collect()));
        entries += chart.entries();
        if entries > run.tuning.chart_entries {
            return Err(Stop::Memory);
        }
    }
    let matrix = Matrix::new(&rows, products.len());
    Chart::reduced(products, matrix, cost, goal, run, |at, _, _| {
        Ok((0..outputs.len()).filter(|&output| feeds(at, output)).collect())
    })
}
