//! A sparse covering matrix, readable by row and by column.
//!
//! A [`Row`] or a [`Column`] is a position within one matrix. Each also has a name, which it keeps through every
//! restriction. Every list is sorted. No column is empty, but a row may be: it cannot be covered.

use index_vec::{IndexVec, define_index_type, index_vec};

use super::lists::Lists;

define_index_type! {
    pub(crate) struct Row = u32;
    DISABLE_MAX_INDEX_CHECK = cfg!(not(debug_assertions));
}

define_index_type! {
    pub(crate) struct Column = u32;
    DISABLE_MAX_INDEX_CHECK = cfg!(not(debug_assertions));
}

pub(crate) type ByRow<T> = IndexVec<Row, T>;
pub(crate) type ByColumn<T> = IndexVec<Column, T>;

#[derive(Clone, Debug)]
pub(crate) struct Matrix {
    row_names: ByRow<u32>,
    column_names: ByColumn<u32>,
    rows: Lists<Column>,
    columns: Lists<Row>,
}

impl Matrix {
    /// From rows that are sorted lists of column names below `names`. Rows are named by position.
    pub fn new(rows: &[Vec<u32>], names: usize) -> Matrix {
        let lists = Lists::of(rows.iter().map(|row| row.iter().copied().map(Column::from_raw)));
        Matrix::assemble((0..).take(rows.len()).collect(), lists, &(0..).take(names).collect())
    }

    /// From columns that are sorted lists of rows, none empty. Rows and columns are named by position.
    pub fn of_columns<'a>(columns: impl Iterator<Item = &'a [u32]>, height: usize) -> Matrix {
        let columns = Lists::of(columns.map(|column| column.iter().copied().map(Row::from_raw)));
        debug_assert!(columns.iter().all(|column| !column.is_empty() && column.is_sorted_by(|a, b| a < b)));
        let (row_names, column_names) = ((0..).take(height).collect(), (0..).take(columns.iter().len()).collect());
        let rows = columns.transposed(height, |column, row| (row.index(), Column::new(column)));
        Matrix { row_names, column_names, rows, columns }
    }

    /// Drops the columns of `names` that no row has, and numbers the rest afresh.
    fn assemble(row_names: ByRow<u32>, mut rows: Lists<Column>, names: &ByColumn<u32>) -> Matrix {
        debug_assert!(rows.iter().all(|row| row.is_sorted_by(|a, b| a < b)));
        let mut used: Vec<Column>;
        if rows.items.len() * 16 < names.len() {
            // A sliver of a large matrix must not cost as much as the whole.
            used = rows.items.clone();
            used.sort_unstable();
            used.dedup();
            rows.items.iter_mut().for_each(|item| *item = Column::new(used.partition_point(|other| other < item)));
        } else {
            let (mut places, mark) = (index_vec![Column::new(0); names.len()] as ByColumn<_>, Column::new(1));
            rows.items.iter().for_each(|&item| places[item] = mark);
            used = names.indices().filter(|&column| places[column] == mark).collect();
            used.iter().enumerate().for_each(|(place, &column)| places[column] = Column::new(place));
            rows.items.iter_mut().for_each(|item| *item = places[*item]);
        }
        let columns = rows.transposed(used.len(), |row, column| (column.index(), Row::new(row)));
        Matrix { row_names, column_names: used.iter().map(|&column| names[column]).collect(), rows, columns }
    }

    pub fn height(&self) -> usize {
        self.row_names.len()
    }

    pub fn width(&self) -> usize {
        self.column_names.len()
    }

    pub fn entries(&self) -> usize {
        self.rows.items.len()
    }

    pub fn row_names(&self) -> &[u32] {
        &self.row_names.raw
    }

    pub fn column_names(&self) -> &[u32] {
        &self.column_names.raw
    }

    pub fn name(&self, column: Column) -> u32 {
        self.column_names[column]
    }

    pub fn column_named(&self, name: u32) -> Option<Column> {
        self.column_names.binary_search(&name).ok()
    }

    /// What a list that is kept by name holds for a column.
    pub fn named<'a, T>(&self, list: &'a [T], column: Column) -> &'a T {
        &list[self.name(column) as usize]
    }

    /// The columns that meet a row.
    pub fn row(&self, row: Row) -> &[Column] {
        self.rows.get(row.index())
    }

    /// The rows that a column meets.
    pub fn column(&self, column: Column) -> &[Row] {
        self.columns.get(column.index())
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[Column]> {
        self.rows.iter()
    }

    pub fn columns(&self) -> impl ExactSizeIterator<Item = &[Row]> {
        self.columns.iter()
    }

    pub fn all_rows(&self) -> impl Iterator<Item = Row> + use<> {
        (0..self.height()).map(Row::new)
    }

    pub fn all_columns(&self) -> impl DoubleEndedIterator<Item = Column> + use<> {
        (0..self.width()).map(Column::new)
    }

    pub fn by_row<T: Clone>(&self, value: T) -> ByRow<T> {
        index_vec![value; self.height()]
    }

    pub fn by_column<T: Clone>(&self, value: T) -> ByColumn<T> {
        index_vec![value; self.width()]
    }

    /// These rows, in order, with only the columns that `keep` accepts.
    pub fn restrict(&self, rows: &[Row], keep: impl Fn(Column) -> bool) -> Matrix {
        let kept = rows.iter().map(|&row| self.row(row).iter().copied().filter(|&column| keep(column)));
        Matrix::assemble(rows.iter().map(|&row| self.row_names[row]).collect(), Lists::of(kept), &self.column_names)
    }

    /// The rows that none of the columns `taken` meets.
    pub fn unmet(&self, taken: &[Column]) -> Vec<Row> {
        let mut is_met = self.by_row(false);
        taken.iter().flat_map(|&column| self.column(column)).for_each(|&row| is_met[row] = true);
        self.all_rows().filter(|&row| !is_met[row]).collect()
    }

    /// What is left to cover once the columns `taken` are chosen, using only those that `keep` accepts.
    pub fn after(&self, taken: &[Column], keep: impl Fn(Column) -> bool) -> Matrix {
        self.restrict(&self.unmet(taken), keep)
    }

    /// The connected components, in order of their first columns. They share no column, so their minima add up.
    pub fn components(self) -> Vec<Matrix> {
        let (mut row_seen, mut column_seen) = (self.by_row(false), self.by_column(false));
        let mut is_new = |column: &Column| !std::mem::replace(&mut column_seen[*column], true);
        let mut components = Vec::new();
        for first in self.all_columns() {
            let (mut rows, mut columns) = (Vec::new(), Vec::from_iter(Some(first).filter(&mut is_new)));
            while let Some(column) = columns.pop() {
                for &row in self.column(column).iter().filter(|&&row| !std::mem::replace(&mut row_seen[row], true)) {
                    rows.push(row);
                    columns.extend(self.row(row).iter().copied().filter(&mut is_new));
                }
            }
            if rows.len() == self.height() {
                return vec![self];
            }
            rows.sort_unstable();
            components.extend((!rows.is_empty()).then(|| self.restrict(&rows, |_| true)));
        }
        components
    }
}
