//! A quick cover with no redundant column for the search to beat (Chvátal, 1979), and a quick bound.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use tiny_sort::stable::sort_by_key;

use super::matrix::{ByColumn, Column, Matrix, Row};

/// `values` say how much a relaxation favours each column.
pub(super) fn greedy_cover(matrix: &Matrix, costs: &ByColumn<i64>, values: Option<&ByColumn<f64>>) -> Vec<Column> {
    let favour = |column: Column| values.map_or(1.0, |values| 0.01 + values[column] * values[column]);
    // The bits of positive floats sort as the floats do.
    let entry = |column: Column, open: usize| {
        let merit = open as f64 * favour(column) / costs[column].max(1) as f64;
        (merit.to_bits(), Reverse(column), open)
    };
    let mut queue: BinaryHeap<_> = matrix.all_columns().map(|each| entry(each, matrix.column(each).len())).collect();
    let (mut times_met, mut chosen, mut unmet) = (matrix.by_row(0u32), Vec::new(), matrix.height());
    while let Some((_, Reverse(column), open_before)) = queue.pop().filter(|_| unmet > 0) {
        let rows = matrix.column(column);
        match rows.iter().filter(|&&row| times_met[row] == 0).count() {
            0 => {}
            open if open < open_before => queue.push(entry(column, open)),
            open => {
                unmet -= open;
                rows.iter().for_each(|&row| times_met[row] += 1);
                chosen.push(column);
            }
        }
    }
    chosen.reverse();
    sort_by_key(&mut chosen, |&column| Reverse(costs[column]));
    chosen.retain(|&column| {
        let needed = matrix.column(column).iter().any(|&row| times_met[row] == 1);
        if !needed {
            matrix.column(column).iter().for_each(|&row| times_met[row] -= 1);
        }
        needed
    });
    chosen
}

/// Rows with no column in common each need their own, so their cheapest columns add up to a lower bound. Gives some
/// such rows, each with that cost.
pub(super) fn independent_rows(matrix: &Matrix, costs: &ByColumn<i64>) -> Vec<(Row, i64)> {
    let (mut rows, mut used) = (Vec::from_iter(matrix.all_rows()), matrix.by_column(false));
    sort_by_key(&mut rows, |&row| matrix.row(row).len());
    rows.retain(|&row| {
        let row = matrix.row(row);
        let is_independent = row.iter().all(|&column| !used[column]);
        if is_independent {
            row.iter().for_each(|&column| used[column] = true);
        }
        is_independent
    });
    rows.into_iter().filter_map(|row| Some((row, matrix.row(row).iter().map(|&column| costs[column]).min()?))).collect()
}
