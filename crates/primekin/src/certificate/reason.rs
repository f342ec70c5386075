//! Why no fewer: the evidence for a minimum, small enough to check by eye on a map.

use tiny_sort::stable::sort_by_key;

use crate::chart::Listed;
use crate::cover::{Column, Goal, Matrix, Packing, Reduced, reduce};
use crate::logic::{Cube, Price};
use crate::run::{Run, Stop};
use crate::solve::{Found, Solution};

/// What fits one screen. The words of a case take the place of one tally.
const MOST_CASES: usize = 6;
const MOST_TALLIES: usize = 3;
const MOST_WEIGHT: i64 = 99;

/// Where there are several cases, every cover has a term that lies within the `taken` prime of one of them.
#[derive(Debug)]
pub struct Reason {
    /// The output and the cells that those primes, and no others, hold.
    pub split: Option<(usize, Cube)>,
    pub cases: Vec<Case>,
}

/// No product holds marks of two tallies, and `taken` holds none.
#[derive(Debug)]
pub struct Case {
    pub taken: Option<Cube>,
    pub tallies: Vec<Tally>,
}

/// The marks that a product holds weigh at most `capacity` times its cost, so to hold them all costs `bound`.
#[derive(Debug)]
pub struct Tally {
    pub marks: Vec<Mark>,
    pub capacity: u64,
    pub bound: u64,
}

/// A one of an output. In a hazard-free cover it may be two neighbouring ones.
#[derive(Debug)]
pub struct Mark {
    pub output: usize,
    pub cells: Cube,
    pub weight: u64,
}

/// A short reason why no cover of an output, or of all where they share products, costs less than `least`.
/// It lists the points. `None` says only that no short reason was found.
pub fn why_no_fewer(solution: &Solution, output: usize, least: u64, run: &mut Run) -> Result<Option<Reason>, Stop> {
    let outputs =
        if matches!(solution.found, Found::Shared(_)) { 0..solution.subjects.len() } else { output..output + 1 };
    let chart = Listed::of(&solution.subjects[outputs.clone()], &solution.cost, solution.is_hazard_free, run)?;
    let (matrix, demands) = (chart.matrix(), chart.demands());
    let prices: Vec<Price> =
        chart.prices.iter().map(|price| Price { terms: 0, weight: price.leading() as i64 }).collect();
    let cells = |row: u32| (outputs.start + demands[row as usize].output, demands[row as usize].cells.clone());
    let tally = |packing: &Packing| {
        let mark =
            |&(row, weight): &(u32, i64)| Mark { output: cells(row).0, cells: cells(row).1, weight: weight as u64 };
        let mut marks: Vec<Mark> = packing.weights.iter().map(mark).collect();
        sort_by_key(&mut marks, |mark| (mark.output, mark.cells.clone()));
        Tally { marks, capacity: packing.capacity as u64, bound: packing.bound() as u64 }
    };
    let case = |taken: Option<Column>, run: &mut Run| -> Result<Option<Case>, Stop> {
        let wanted = least as i64 - taken.map_or(0, |column| matrix.named(&prices, column).weight);
        let found = packings(matrix.after(taken.as_slice(), |_| true), &prices, wanted, run)?;
        let found = found.filter(|packings| packings.len() + taken.iter().len() <= MOST_TALLIES);
        let taken = taken.map(|column| matrix.named(&chart.products, column).clone());
        Ok(found.map(|packings| Case { taken, tallies: packings.iter().map(tally).collect() }))
    };

    if let Some(whole) = case(None, run)? {
        return Ok(Some(Reason { split: None, cases: vec![whole] }));
    }
    let mut rows: Vec<_> = matrix.rows().zip(0..).filter(|(row, _)| (2..=MOST_CASES).contains(&row.len())).collect();
    sort_by_key(&mut rows, |(row, _)| row.len());
    for (row, name) in rows {
        let cases = row.iter().map(|&column| case(Some(column), run)).collect::<Result<Option<Vec<Case>>, Stop>>()?;
        if let Some(cases) = cases {
            return Ok(Some(Reason { split: Some(cells(name)), cases }));
        }
    }
    Ok(None)
}

/// Packings that no column spans two of, whose bounds add up to `wanted`.
fn packings(matrix: Matrix, prices: &[Price], wanted: i64, run: &mut Run) -> Result<Option<Vec<Packing>>, Stop> {
    let Some(Reduced { reasons, core, .. }) = reduce(matrix.clone(), prices, Goal::One, run)? else { return Ok(None) };
    let weights = reasons.iter().map(|&[row, column]| (row, prices[column as usize].weight));
    let mut packings = vec![Packing { weights: weights.filter(|&(_, weight)| weight > 0).collect(), capacity: 1 }];
    for block in core.components() {
        let costs = block.all_columns().map(|column| block.named(prices, column).weight).collect();
        let found = Packing::of(block, costs, run)?;
        // Two of one capacity are told as one, unless each gains by being rounded up alone.
        let can_join = |other: &&mut Packing| {
            let total = other.total() + found.total();
            other.capacity == found.capacity && total > found.capacity * (other.bound() + found.bound() - 1)
        };
        match packings.iter_mut().find(can_join) {
            Some(other) => other.weights.extend(found.weights),
            None => packings.push(found),
        }
    }
    packings.retain(|packing| !packing.weights.is_empty());
    let is_short = packings.iter().flat_map(|packing| &packing.weights).all(|&(_, weight)| weight <= MOST_WEIGHT);
    let is_enough = packings.iter().map(Packing::bound).sum::<i64>() >= wanted;
    if !hold(&packings, &matrix, prices) {
        return Err(Stop::Contradiction);
    }
    Ok((is_short && is_enough).then_some(packings))
}

/// The student's own check, against every prime.
fn hold(packings: &[Packing], matrix: &Matrix, prices: &[Price]) -> bool {
    matrix.all_columns().all(|column| {
        let held: Vec<u32> = matrix.column(column).iter().map(|row| matrix.row_names()[row.index()]).collect();
        let load = |packing: &Packing| {
            packing.weights.iter().filter(|(row, _)| held.contains(row)).map(|(_, weight)| weight).sum()
        };
        let loads: Vec<(i64, i64)> =
            packings.iter().map(|each| (load(each), each.capacity)).filter(|&(load, _)| load > 0).collect();
        loads.len() <= 1 && loads.iter().all(|(load, capacity)| *load <= capacity * matrix.named(prices, column).weight)
    })
}
