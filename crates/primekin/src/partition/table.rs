//! Tables of triples. A table's rows are sorted and distinct, so a product's rows lie together.

use std::fmt;

use tiny_sort::stable::sort;

use crate::limits;

/// The number of a product in a table. Non-free primes come first, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Product(pub u32);

impl Product {
    /// The paper's 0: a parent that is free, or already covered.
    pub const FREE: Product = Product(0);

    pub(crate) fn at(self) -> usize {
        self.0 as usize
    }
}

impl fmt::Display for Product {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A row `(r, i, j)`: once `i` and `j` are covered, so is `r`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Triple {
    pub(crate) r: Product,
    pub(crate) i: Product,
    pub(crate) j: Product,
}

impl Triple {
    /// The parents are a set: they are put in order, with a free or repeated one written last as 0.
    pub fn new(r: Product, i: Product, j: Product) -> Triple {
        let (low, high) = (i.min(j), i.max(j));
        if low == Product::FREE || low == high {
            Triple { r, i: high, j: Product::FREE }
        } else {
            Triple { r, i: low, j: high }
        }
    }

    fn of(numbers: [u32; 3]) -> Triple {
        let [r, i, j] = numbers.map(Product);
        Triple { r, i, j }
    }

    /// The product that the row covers.
    pub fn r(self) -> Product {
        self.r
    }

    /// The parents that are not free.
    pub fn parents(self) -> impl Iterator<Item = Product> {
        [self.i, self.j].into_iter().filter(|&parent| parent != Product::FREE)
    }

    /// The three numbers.
    pub fn numbers(self) -> [u32; 3] {
        [self.r.0, self.i.0, self.j.0]
    }
}

impl fmt::Display for Triple {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {}, {})", self.r, self.i, self.j)
    }
}

/// Why triples do not make a table.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    /// A row's `r` is 0.
    #[error("the row {0} covers 0, which stands for a free product")]
    CoversFree(Triple),
    /// A number is past [`limits::PRODUCT_NUMBER`].
    #[error("the row {0} has a number past the limit of {limit}", limit = limits::PRODUCT_NUMBER)]
    NumberTooHigh(Triple),
}

/// A table of triples. Each operation takes time linear in its rows and its highest product number.
#[derive(Clone, Debug, Default, Eq)]
pub struct Table {
    pub(super) rows: Vec<Triple>,
    /// No row has a higher number.
    highest: usize,
}

impl PartialEq for Table {
    fn eq(&self, other: &Table) -> bool {
        self.rows == other.rows
    }
}

impl Table {
    /// A table of any numbered triples. Repeated rows are one.
    pub fn new(rows: Vec<Triple>) -> Result<Table, TableError> {
        for &row in &rows {
            if row.r == Product::FREE {
                return Err(TableError::CoversFree(row));
            }
            if row.numbers().iter().any(|&number| number > limits::PRODUCT_NUMBER) {
                return Err(TableError::NumberTooHigh(row));
            }
        }
        Ok(Table::sorted(rows))
    }

    /// Sorts by counting, one field at a time, which is linear and beats comparison on large tables.
    pub(super) fn sorted(mut rows: Vec<Triple>) -> Table {
        let highest = rows.iter().fold(0, |highest, row| highest.max(row.r.0.max(row.i.0).max(row.j.0))) as usize;
        let slots = highest + 1;
        if rows.len() < slots {
            sort(&mut rows);
        } else if !rows.is_sorted() {
            let mut spare = vec![[0; 3]; rows.len()];
            // Rows that come in order of their later parent, as the closure's do, need no pass for it.
            let later = |row: &Triple| row.i.max(row.j);
            if !rows.is_sorted_by_key(later) {
                deal(slots, &rows, |row| row.j, |at, row| spare[at] = row.numbers());
                rows.iter_mut().zip(&spare).for_each(|(row, &numbers)| *row = Triple::of(numbers));
            }
            deal(slots, &rows, |row| row.i, |at, row| spare[at] = row.numbers());
            deal(slots, &spare, |numbers| Product(numbers[0]), |at, &numbers| rows[at] = Triple::of(numbers));
        }
        rows.dedup();
        Table { rows, highest }
    }

    /// Adds rows over the same products, merging from the end so that the table needs no second copy.
    pub(super) fn add(&mut self, more: Vec<Triple>) {
        let mut more = Table::sorted(more).rows;
        more.retain(|row| self.rows.binary_search(row).is_err());
        let mut end = self.rows.len();
        self.rows.extend(&more);
        for (before, &row) in more.iter().enumerate().rev() {
            let place = self.rows[..end].partition_point(|other| *other < row);
            self.rows.copy_within(place..end, place + before + 1);
            (self.rows[place + before], end) = (row, place);
        }
    }

    /// The rows, in order of `r`.
    pub fn rows(&self) -> &[Triple] {
        &self.rows
    }

    /// The rows that cover one product.
    pub fn rows_of(&self, product: Product) -> &[Triple] {
        let from = &self.rows[self.rows.partition_point(|row| row.r < product)..];
        &from[..run_length(from, |row| row.r == product)]
    }

    /// Every product that the table names, in order.
    pub fn products(&self) -> Vec<Product> {
        let mut named = vec![false; self.slots()];
        for number in self.rows.iter().flat_map(|row| row.numbers()) {
            named[number as usize] = true;
        }
        (1..named.len() as u32).map(Product).filter(|product| named[product.at()]).collect()
    }

    /// The length of a list with a place for each product.
    pub(super) fn slots(&self) -> usize {
        self.highest + 1
    }

    /// The rows of some products, which are in order. `starts` are [`Table::row_starts`].
    pub(super) fn only(&self, products: &[Product], starts: &[usize]) -> Table {
        let rows = products.iter().map(|product| &self.rows[starts[product.at()]..starts[product.at() + 1]]);
        Table { rows: rows.collect::<Vec<_>>().concat(), highest: self.highest }
    }

    /// Where each product's rows begin; they end where the next product's begin.
    pub(super) fn row_starts(&self) -> Vec<usize> {
        let mut first = 0;
        let start = |product| {
            first += run_length(&self.rows[first..], |row| row.r.at() < product);
            first
        };
        (0..=self.slots()).map(start).collect()
    }
}

/// How many leading rows pass a test that no row passes after one fails. It looks near before far.
pub(super) fn run_length(rows: &[Triple], test: impl Fn(&Triple) -> bool) -> usize {
    let mut reach = 16;
    while rows.get(reach).is_some_and(&test) {
        reach *= 2;
    }
    rows[..reach.min(rows.len())].partition_point(test)
}

/// Tells `put` where each item goes when they are sorted by `key`, with equals kept in order.
fn deal<T>(slots: usize, items: &[T], key: impl Fn(&T) -> Product, mut put: impl FnMut(usize, &T)) {
    let mut next = vec![0u32; slots + 1];
    items.iter().for_each(|item| next[key(item).at() + 1] += 1);
    (0..slots).for_each(|at| next[at + 1] += next[at]);
    for item in items {
        let place = &mut next[key(item).at()];
        put(*place as usize, item);
        *place += 1;
    }
}
