//! Reduction to the cyclic core (McCluskey, 1956): essential columns, and dominance of rows and columns.

use super::matrix::{ByColumn, ByRow, Column, Matrix, Row};
use crate::logic::Price;
use crate::run::{Run, Stop};

/// Whether one minimum is wanted, or every one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    One,
    All,
}

/// The columns that a matrix forces, by name, and its cyclic core.
///
/// A column is dropped for one that meets all its rows, `reasons` included. So those rows and the core's are a
/// chart with the same minimum, in which the columns that are left stand for all.
pub(crate) struct Reduced {
    pub forced: Vec<u32>,
    /// The name of a row and of its only column, for each column that was forced in that way.
    pub reasons: Vec<[u32; 2]>,
    pub core: Matrix,
}

/// Reduces until nothing changes. `None` means that some row cannot be covered.
pub(crate) fn reduce(mut core: Matrix, prices: &[Price], goal: Goal, run: &mut Run) -> Result<Option<Reduced>, Stop> {
    let (mut forced, mut reasons) = (Vec::new(), Vec::new());
    loop {
        run.spend(256 + 8 * core.entries())?;
        if core.rows().any(<[Column]>::is_empty) {
            return Ok(None);
        }
        // A row's only column is in every cover.
        let mut is_essential = core.by_column(false);
        for (row, &name) in core.rows().zip(core.row_names()) {
            if let &[only] = row
                && !std::mem::replace(&mut is_essential[only], true)
            {
                reasons.push([name, core.name(only)]);
            }
        }
        // The constant 1 may cost nothing. Taking it loses nothing, and leaving it open would make equal minima of
        // covers that differ only in whether they have it.
        let is_forced = |&column: &Column| is_essential[column] || *core.named(prices, column) == Price::default();
        let essential: Vec<Column> = core.all_columns().filter(is_forced).collect();
        if !essential.is_empty() {
            forced.extend(essential.iter().map(|&column| core.name(column)));
            core = core.after(&essential, |_| true);
            continue;
        }
        let rows = minimal_rows(&core, run)?;
        if rows.len() < core.height() {
            core = core.restrict(&rows, |_| true);
        }
        let dominated = dominated_columns(&core, prices, goal, run)?;
        if !dominated.contains(&true) {
            return Ok(Some(Reduced { forced, reasons, core }));
        }
        core = core.after(&[], |column| !dominated[column]);
    }
}

/// The rows that contain no other row, and of equal rows the first. Whatever meets these meets the rest too.
pub(crate) fn minimal_rows(matrix: &Matrix, run: &mut Run) -> Result<Vec<Row>, Stop> {
    let signatures: ByRow<u64> = matrix.rows().map(signature).collect();
    let mut dropped = matrix.by_row(false);
    for (row, columns) in matrix.all_rows().zip(matrix.rows()) {
        if dropped[row] {
            continue;
        }
        let candidates = shortest(columns.iter().map(|&column| matrix.column(column)));
        run.spend(columns.len() + 4 * candidates.len())?;
        for &other in candidates {
            if other != row && !dropped[other] && signatures[row] & !signatures[other] == 0 {
                dropped[other] = is_subset(columns, matrix.row(other));
            }
        }
    }
    Ok(matrix.all_rows().filter(|&row| !dropped[row]).collect())
}

/// Columns that another can replace in any cover, since it meets all their rows for no more. A replacement at the
/// same price would lose a minimum, so it counts only when one minimum is wanted.
fn dominated_columns(matrix: &Matrix, prices: &[Price], goal: Goal, run: &mut Run) -> Result<ByColumn<bool>, Stop> {
    let signatures: ByColumn<u64> = matrix.columns().map(signature).collect();
    let price = |column| matrix.named(prices, column);
    let mut dominated = matrix.by_column(false);
    // From the last, so that of two equal columns the earlier prime stays.
    for column in matrix.all_columns().rev() {
        let rows = matrix.column(column);
        let candidates = shortest(rows.iter().map(|&row| matrix.row(row)));
        run.spend(rows.len() + 4 * candidates.len())?;
        dominated[column] = candidates.iter().any(|&other| {
            signatures[column] & !signatures[other] == 0
                && other != column
                // Two equal columns must not each be dropped for the other.
                && !dominated[other]
                && (price(other) < price(column) || (goal == Goal::One && price(other) == price(column)))
                && is_subset(rows, matrix.column(other))
        });
    }
    Ok(dominated)
}

fn shortest<'a, T>(lists: impl Iterator<Item = &'a [T]>) -> &'a [T] {
    lists.min_by_key(|list| list.len()).unwrap_or_default()
}

/// A word whose bits a superset's word also has, as in the subsumption test of Eén and Biere (2005).
fn signature<T: index_vec::Idx>(list: &[T]) -> u64 {
    list.iter().fold(0, |bits, item| bits | 1 << (item.index() % 64))
}

fn is_subset<T: Ord>(small: &[T], large: &[T]) -> bool {
    let mut rest = large.iter();
    small.len() <= large.len() && small.iter().all(|item| rest.find(|&other| other >= item) == Some(item))
}
