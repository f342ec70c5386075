//! A quick cover with no redundant column, for the search to beat.

use std::collections::BinaryHeap;

use super::matrix::Matrix;
use crate::logic::cost::Price;

/// The names of a cover's columns. `shares` say how much a relaxation favours each column.
pub(super) fn greedy_cover(matrix: &Matrix, prices: &[Price], shares: Option<&[f64]>) -> Vec<u32> {
    let price = |column: usize| prices[matrix.column_names()[column] as usize];
    let favour = |column: usize| shares.map_or(1.0, |shares| 0.01 + shares[column] * shares[column]);
    // The bits of positive floats sort as the floats do.
    let entry = |column: usize, open: usize| {
        let merit = open as f64 * favour(column) / price(column).leading().max(1) as f64;
        (merit.to_bits(), std::cmp::Reverse((price(column).weight, column)), open)
    };
    let mut queue: BinaryHeap<_> =
        matrix.columns().enumerate().map(|(column, rows)| entry(column, rows.len())).collect();
    let mut times_met = vec![0u32; matrix.height()];
    let mut chosen = Vec::new();
    while let Some((_, std::cmp::Reverse((_, column)), open_before)) = queue.pop() {
        let rows = matrix.column(column);
        match rows.iter().filter(|&&row| times_met[row as usize] == 0).count() {
            0 => {}
            open if open < open_before => queue.push(entry(column, open)),
            _ => {
                rows.iter().for_each(|&row| times_met[row as usize] += 1);
                chosen.push(column);
            }
        }
    }
    chosen.reverse();
    chosen.sort_by_key(|&column| std::cmp::Reverse(price(column)));
    chosen.retain(|&column| {
        let rows = matrix.column(column);
        let needed = rows.iter().any(|&row| times_met[row as usize] == 1);
        if !needed {
            rows.iter().for_each(|&row| times_met[row as usize] -= 1);
        }
        needed
    });
    chosen.into_iter().map(|column| matrix.column_names()[column]).collect()
}
