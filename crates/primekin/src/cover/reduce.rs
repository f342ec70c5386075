//! The classic reductions of a covering matrix: forced columns, and dominance of rows and columns.

use super::matrix::Matrix;
use crate::logic::cost::Price;
use crate::run::{Run, Stop};

/// Whether one minimum is wanted, or every one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    One,
    All,
}

/// The columns that a matrix forces, by name, and its cyclic core.
pub(crate) struct Reduced {
    pub forced: Vec<u32>,
    pub core: Matrix,
}

/// Reduces until nothing changes. `None` means that some row cannot be covered.
pub(crate) fn reduce(mut core: Matrix, prices: &[Price], goal: Goal, run: &mut Run) -> Result<Option<Reduced>, Stop> {
    let mut forced = Vec::new();
    loop {
        run.spend(256 + 8 * core.entries())?;
        if core.rows().any(<[u32]>::is_empty) {
            return Ok(None);
        }
        let mut lone: Vec<usize> = core.rows().filter(|row| row.len() == 1).map(|row| row[0] as usize).collect();
        if !lone.is_empty() {
            lone.sort_unstable();
            lone.dedup();
            forced.extend(lone.iter().map(|&column| core.column_names()[column]));
            core = core.after(&lone, |_| true);
            continue;
        }
        let rows = minimal_rows(&core, run)?;
        if rows.len() < core.height() {
            core = core.restrict(&rows, |_| true);
        }
        let dominated = dominated_columns(&core, prices, goal, run)?;
        if !dominated.contains(&true) {
            return Ok(Some(Reduced { forced, core }));
        }
        core = core.after(&[], |column| !dominated[column]);
    }
}

/// The rows that contain no other row. Of equal rows, the first.
pub(super) fn minimal_rows(matrix: &Matrix, run: &mut Run) -> Result<Vec<usize>, Stop> {
    let sketches: Vec<u64> = matrix.rows().map(sketch).collect();
    let mut dropped = vec![false; matrix.height()];
    for (at, row) in matrix.rows().enumerate() {
        if dropped[at] {
            continue;
        }
        let candidates = shortest(row.iter().map(|&column| matrix.column(column as usize)));
        run.spend(row.len() + 4 * candidates.len())?;
        for other in candidates.iter().map(|&other| other as usize) {
            if other != at && !dropped[other] && sketches[at] & !sketches[other] == 0 {
                dropped[other] = is_subset(row, matrix.row(other));
            }
        }
    }
    Ok((0..matrix.height()).filter(|&row| !dropped[row]).collect())
}

/// Columns that another can replace. A replacement at the same price would lose a minimum, so it
/// counts only when one minimum is wanted.
fn dominated_columns(matrix: &Matrix, prices: &[Price], goal: Goal, run: &mut Run) -> Result<Vec<bool>, Stop> {
    let sketches: Vec<u64> = matrix.columns().map(sketch).collect();
    let price = |column: usize| prices[matrix.column_names()[column] as usize];
    let mut dominated = vec![false; matrix.width()];
    // From the last, so that of two equal columns the earlier prime stays.
    for at in (0..matrix.width()).rev() {
        let column = matrix.column(at);
        let candidates = shortest(column.iter().map(|&row| matrix.row(row as usize)));
        run.spend(column.len() + 4 * candidates.len())?;
        dominated[at] = candidates.iter().map(|&other| other as usize).any(|other| {
            sketches[at] & !sketches[other] == 0
                && other != at
                && !dominated[other]
                && (price(other) < price(at) || (goal == Goal::One && price(other) == price(at)))
                && is_subset(column, matrix.column(other))
        });
    }
    Ok(dominated)
}

fn shortest<'a>(lists: impl Iterator<Item = &'a [u32]>) -> &'a [u32] {
    lists.min_by_key(|list| list.len()).unwrap_or_default()
}

/// A word whose bits a superset's word also has.
fn sketch(list: &[u32]) -> u64 {
    list.iter().fold(0, |bits, &item| bits | 1 << (item % 64))
}

fn is_subset(small: &[u32], large: &[u32]) -> bool {
    let mut rest = large.iter();
    small.len() <= large.len() && small.iter().all(|item| rest.find(|&other| other >= item) == Some(item))
}
