//! The chart of every shared prime, at any width. It is the plain way, and the only one that keeps
//! every minimum.
//!
//! Give each output `f` a new variable `y`. The primes of the product of all `f + y'` are then the
//! shared primes, each with `y'` for the outputs that it does not feed.

use tiny_sort::stable::sort_by_key;

use super::chart::Chart;
use crate::cover::chart::{ENTRY_LIMIT, kept_rows};
use crate::cover::matrix::Matrix;
use crate::cover::reduce::Goal;
use crate::logic::cost::Cost;
use crate::logic::cube::Cube;
use crate::logic::function::Output;
use crate::logic::index::CubeIndex;
use crate::logic::sum::multiply;
use crate::primes::primes_of;
use crate::run::{Run, Stop};

fn resized(cube: &Cube, width: usize) -> Cube {
    let mut resized = Cube::universe(width);
    cube.literals().take_while(|&(variable, _)| variable < width).for_each(|(at, value)| resized.set(at, Some(value)));
    resized
}

pub(super) fn chart(width: usize, outputs: &[Output], cost: &Cost, goal: Goal, run: &mut Run) -> Result<Chart, Stop> {
    let universe = Cube::universe(width + outputs.len());
    let mut tagged = vec![universe.clone()];
    for (at, output) in outputs.iter().enumerate() {
        let own = run.unobserved(|run| primes_of(output.allowed(), run))?;
        let sum =
            own.iter().map(|prime| resized(prime, universe.width())).chain([universe.with(width + at, Some(false))]);
        tagged = multiply(&tagged, &sum.collect::<Vec<_>>(), run)?;
    }
    sort_by_key(&mut tagged, |prime| resized(prime, width));
    let products: Vec<Cube> = tagged.iter().map(|prime| resized(prime, width)).collect();
    let feeds = |at: usize, output: usize| tagged[at].literal(width + output).is_none();

    let (mut rows, mut entries) = (Vec::new(), 0);
    for (at, output) in outputs.iter().enumerate() {
        let names: Vec<usize> = (0..products.len()).filter(|&name| feeds(name, at)).collect();
        let own: Vec<Cube> = names.iter().map(|&name| products[name].clone()).collect();
        let chart = kept_rows(output, &own, &CubeIndex::of(width, &own), output.dont_cares(), run)?;
        let name = |&column: &u32| names[chart.column_names()[column as usize] as usize] as u32;
        rows.extend(chart.rows().map(|row| row.iter().map(name).collect()));
        entries += chart.entries();
        if entries > ENTRY_LIMIT {
            return Err(Stop::Memory);
        }
    }
    let matrix = Matrix::new(&rows, products.len());
    Chart::reduced(products, matrix, cost, goal, run, |at, _, _| {
        Ok((0..outputs.len()).filter(|&output| feeds(at, output)).collect())
    })
}
