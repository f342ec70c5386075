//! A sparse covering matrix, readable by row and by column.
//!
//! Rows and columns are numbered from 0 within a matrix, and keep their names through every
//! restriction. Every list is sorted. No column is empty, but a row may be: it cannot be covered.

#[derive(Clone, Debug)]
struct Lists {
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl Lists {
    fn get(&self, at: usize) -> &[u32] {
        &self.items[self.starts[at] as usize..self.starts[at + 1] as usize]
    }

    fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        self.starts.windows(2).map(|ends| &self.items[ends[0] as usize..ends[1] as usize])
    }

    fn transposed(&self, lists: usize) -> Lists {
        let mut starts = vec![0; lists + 1];
        self.items.iter().for_each(|&item| starts[item as usize + 1] += 1);
        for at in 0..lists {
            starts[at + 1] += starts[at];
        }
        let (mut next, mut items) = (starts.clone(), vec![0; self.items.len()]);
        for (at, list) in self.iter().enumerate() {
            for &item in list {
                items[next[item as usize] as usize] = at as u32;
                next[item as usize] += 1;
            }
        }
        Lists { starts, items }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Matrix {
    row_names: Vec<u32>,
    column_names: Vec<u32>,
    rows: Lists,
    columns: Lists,
}

impl Matrix {
    /// From rows that are sorted lists of column names below `names`. Rows are named by position.
    pub fn new(rows: &[Vec<u32>], names: usize) -> Matrix {
        let all: Vec<u32> = (0..names as u32).collect();
        Matrix::assemble((0..rows.len() as u32).collect(), rows.iter().map(|row| row.iter().copied()), &all)
    }

    /// From columns that are sorted lists of rows, none empty. Rows and columns are named by position.
    pub fn of_columns<'a>(columns: impl Iterator<Item = &'a [u32]>, height: usize) -> Matrix {
        let mut lists = Lists { starts: vec![0], items: Vec::new() };
        for column in columns {
            lists.items.extend(column);
            lists.starts.push(lists.items.len() as u32);
        }
        Matrix {
            row_names: (0..height as u32).collect(),
            column_names: (0..lists.starts.len() as u32 - 1).collect(),
            rows: lists.transposed(height),
            columns: lists,
        }
    }

    /// `rows` hold positions in `names`.
    fn assemble(row_names: Vec<u32>, rows: impl Iterator<Item = impl Iterator<Item = u32>>, names: &[u32]) -> Matrix {
        let mut lists = Lists { starts: vec![0], items: Vec::new() };
        for row in rows {
            lists.items.extend(row);
            lists.starts.push(lists.items.len() as u32);
        }
        let mut used: Vec<u32>;
        if lists.items.len() * 16 < names.len() {
            // A sliver of a large matrix must not cost as much as the whole.
            used = lists.items.clone();
            used.sort_unstable();
            used.dedup();
            lists.items.iter_mut().for_each(|item| *item = used.partition_point(|other| other < item) as u32);
        } else {
            let mut places = vec![0; names.len()];
            lists.items.iter().for_each(|&item| places[item as usize] = 1);
            used = (0..names.len() as u32).filter(|&at| places[at as usize] == 1).collect();
            used.iter().zip(0..).for_each(|(&at, place)| places[at as usize] = place);
            lists.items.iter_mut().for_each(|item| *item = places[*item as usize]);
        }
        used.iter_mut().for_each(|at| *at = names[*at as usize]);
        Matrix { row_names, columns: lists.transposed(used.len()), column_names: used, rows: lists }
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
        &self.row_names
    }

    pub fn column_names(&self) -> &[u32] {
        &self.column_names
    }

    /// The columns that meet a row.
    pub fn row(&self, row: usize) -> &[u32] {
        self.rows.get(row)
    }

    /// The rows that a column meets.
    pub fn column(&self, column: usize) -> &[u32] {
        self.columns.get(column)
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        self.rows.iter()
    }

    pub fn columns(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        self.columns.iter()
    }

    /// These rows, in order, with only the columns that `keep` accepts.
    pub fn restrict(&self, rows: &[usize], keep: impl Fn(usize) -> bool) -> Matrix {
        let kept = rows.iter().map(|&row| self.row(row).iter().copied().filter(|&column| keep(column as usize)));
        Matrix::assemble(rows.iter().map(|&row| self.row_names[row]).collect(), kept, &self.column_names)
    }

    /// What is left to cover once the columns `taken` are chosen, using only those that `keep` accepts.
    pub fn after(&self, taken: &[usize], keep: impl Fn(usize) -> bool) -> Matrix {
        let mut met = vec![false; self.height()];
        taken.iter().flat_map(|&column| self.column(column)).for_each(|&row| met[row as usize] = true);
        self.restrict(&(0..self.height()).filter(|&row| !met[row]).collect::<Vec<_>>(), keep)
    }

    /// The connected components, in order of their first columns.
    pub fn components(self) -> Vec<Matrix> {
        let (mut row_seen, mut column_seen) = (vec![false; self.height()], vec![false; self.width()]);
        let mut components = Vec::new();
        for first in 0..self.width() {
            if std::mem::replace(&mut column_seen[first], true) {
                continue;
            }
            let (mut rows, mut columns) = (Vec::new(), vec![first as u32]);
            while let Some(column) = columns.pop() {
                for row in self.column(column as usize).iter().map(|&row| row as usize) {
                    if !std::mem::replace(&mut row_seen[row], true) {
                        rows.push(row);
                        columns.extend(
                            self.row(row)
                                .iter()
                                .filter(|&&next| !std::mem::replace(&mut column_seen[next as usize], true)),
                        );
                    }
                }
            }
            if rows.len() == self.height() {
                return vec![self];
            }
            rows.sort_unstable();
            components.push(self.restrict(&rows, |_| true));
        }
        components
    }
}
