//! Dropping useless triples and inactive products (Feit, sections 3 and 3.1).

use std::ops::Range;

use crate::logic::{Product, Table, Triple};
use crate::run::{Run, Step};

pub(super) struct Cleaned {
    /// Where each product's rows lie. The gaps hold no rows of the table, so only these ranges may be read.
    pub ranges: Vec<Range<usize>>,
    /// The products that are nobody's parent once the rows of all such are dropped. Their rows stay in the table.
    pub inactive: Vec<Product>,
    /// The others that have rows, in order.
    pub active: Vec<Product>,
}

pub(super) fn clean(table: &mut Table, run: &mut Run) -> Cleaned {
    let (ranges, children) = drop_useless(table, run);
    split_inactive(table, ranges, children, run)
}

/// Drops each `(r, i, j)` that stands beside `(r, i, 0)` or `(r, j, 0)`. To save two passes over the
/// table, it gives the range of each product's rows, and the number of rows that have it as a parent.
fn drop_useless(table: &mut Table, run: &mut Run) -> (Vec<Range<usize>>, Vec<u32>) {
    let (slots, rows) = (table.slots(), &mut table.rows[..]);
    // For each product, the latest `r` that it covers alone.
    let mut covers_alone = vec![Product::FREE; slots];
    let (mut ranges, mut children, mut end) = (Vec::with_capacity(slots), vec![0u32; slots], 0);
    for r in (0..slots as u32).map(Product) {
        let (first, with_free) = (end, children[0]);
        for row in rows[first..].iter().take_while(|row| row.r == r) {
            if row.earlier == Product::FREE {
                covers_alone[row.later.at()] = r;
            }
            children[row.earlier.at()] += 1;
            children[row.later.at()] += 1;
            end += 1;
        }
        // With no row that has a free parent, none is useless.
        let doubtful = if children[0] == with_free { end..end } else { first..end };
        let mut kept = doubtful.start;
        for at in doubtful {
            let triple @ Triple { earlier, later, .. } = rows[at];
            let is_alone = |parent: Product| covers_alone[parent.at()] == r;
            if (is_alone(earlier) | is_alone(later)) && earlier != Product::FREE {
                let parent = if is_alone(earlier) { earlier } else { later };
                run.emit(Step::Useless { triple, beside: Triple::new(r, parent, Product::FREE) });
                children[earlier.at()] -= 1;
                children[later.at()] -= 1;
            } else {
                rows[kept] = triple;
                kept += 1;
            }
        }
        ranges.push(first..kept);
    }
    (ranges, children)
}

fn split_inactive(table: &Table, ranges: Vec<Range<usize>>, mut children: Vec<u32>, run: &mut Run) -> Cleaned {
    let rows_of = |product: Product| &table.rows[ranges[product.at()].clone()];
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
    let active = products.filter(|&product| children[product.at()] > 0 && !rows_of(product).is_empty()).collect();
    Cleaned { ranges, inactive, active }
}
