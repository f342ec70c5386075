//! Dropping useless triples and inactive products (Feit, sections 3 and 3.1).

use super::table::{Product, Table, Triple, run_length};
use crate::run::Run;
use crate::step::Step;

/// Drops each `(r, i, j)` that stands beside `(r, i, 0)` or `(r, j, 0)`.
pub(super) fn drop_useless(table: &mut Table, run: &mut Run) {
    // For each product, the latest `r` that it covers alone.
    let mut covers_alone = vec![Product::FREE; table.slots()];
    let (mut kept, mut first) = (0, 0);
    while let Some(&Triple { r, .. }) = table.rows.get(first) {
        let end = first + run_length(&table.rows[first..], |row| row.r == r);
        for row in table.rows[first..end].iter().filter(|row| row.j == Product::FREE) {
            covers_alone[row.i.at()] = r;
        }
        for at in first..end {
            let triple = table.rows[at];
            match triple.parents().find(|parent| triple.j != Product::FREE && covers_alone[parent.at()] == r) {
                Some(parent) => run.emit(Step::Useless { triple, beside: Triple::new(r, parent, Product::FREE) }),
                None => {
                    table.rows[kept] = triple;
                    kept += 1;
                }
            }
        }
        first = end;
    }
    table.rows.truncate(kept);
}

/// The products that are nobody's parent once the rows of all such are dropped, and in order the rest.
pub(super) fn split_inactive(table: &Table, run: &mut Run) -> (Vec<Product>, Vec<Product>) {
    let starts = table.row_starts();
    let rows_of = |product: Product| &table.rows[starts[product.at()]..starts[product.at() + 1]];
    let mut children = vec![0usize; starts.len() - 1];
    for row in &table.rows {
        children[row.i.at()] += 1;
        children[row.j.at()] += 1;
    }

    let products = (1..children.len() as u32).map(Product);
    let mut inactive: Vec<Product> =
        products.clone().filter(|&product| children[product.at()] == 0 && !rows_of(product).is_empty()).collect();
    let mut turn = 0;
    while let Some(&product) = inactive.get(turn) {
        run.emit(Step::Inactive(product));
        for parent in rows_of(product).iter().flat_map(|row| row.parents()) {
            children[parent.at()] -= 1;
            if children[parent.at()] == 0 {
                inactive.push(parent);
            }
        }
        turn += 1;
    }
    (inactive, products.filter(|&product| children[product.at()] > 0 && !rows_of(product).is_empty()).collect())
}
