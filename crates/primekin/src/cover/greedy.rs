//! A quick cover with no redundant column for the search to beat, and a quick bound.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use tiny_sort::stable::sort_by_key;

use super::matrix::Matrix;

/// The columns of a cover. `shares` say how much a relaxation favours each column.
pub(super) fn greedy_cover(matrix: &Matrix, costs: &[i64], shares: Option<&[f64]>) -> Vec<u32> {
    let favour = |column: usize| shares.map_or(1.0, |shares| 0.01 + shares[column] * shares[column]);
    // The bits of positive floats sort as the floats do.
    let entry = |column: usize, open: usize| {
        let merit = open as f64 * favour(column) / costs[column].max(1) as f64;
        (merit.to_bits(), Reverse(column), open)
    };
    let mut queue: BinaryHeap<_> =
        matrix.columns().enumerate().map(|(column, rows)| entry(column, rows.len())).collect();
    let mut times_met = vec![0u32; matrix.height()];
    let (mut chosen, mut unmet) = (Vec::new(), matrix.height());
    while let Some((_, Reverse(column), open_before)) = queue.pop().filter(|_| unmet > 0) {
        let rows = matrix.column(column);
        match rows.iter().filter(|&&row| times_met[row as usize] == 0).count() {
            0 => {}
            open if open < open_before => queue.push(entry(column, open)),
            open => {
                unmet -= open;
                rows.iter().for_each(|&row| times_met[row as usize] += 1);
                chosen.push(column);
            }
        }
    }
    chosen.reverse();
    sort_by_key(&mut chosen, |&column| Reverse(costs[column]));
    chosen.retain(|&column| {
        let rows = matrix.column(column);
        let needed = rows.iter().any(|&row| times_met[row as usize] == 1);
        if !needed {
            rows.iter().for_each(|&row| times_met[row as usize] -= 1);
        }
        needed
    });
    chosen.into_iter().map(|column| column as u32).collect()
}

/// Rows with no column in common each need their own.
pub(super) fn disjoint_rows_bound(matrix: &Matrix, costs: &[i64]) -> i64 {
    let mut rows: Vec<&[u32]> = matrix.rows().collect();
    sort_by_key(&mut rows, |row| row.len());
    let mut used = vec![false; matrix.width()];
    rows.retain(|row| {
        let disjoint = row.iter().all(|&column| !used[column as usize]);
        if disjoint {
            row.iter().for_each(|&column| used[column as usize] = true);
        }
        disjoint
    });
    rows.iter().filter_map(|row| row.iter().map(|&column| costs[column as usize]).min()).sum()
}
