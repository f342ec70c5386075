//! The blocks of every search as one chart, in which rows and columns are numbered from 1.

use std::borrow::Cow;
use std::fmt::Write;
use std::sync::Arc;

use crate::logic::{Cost, Cube};
use crate::run::{Block, Evidence, Proof, Sum};

#[derive(Default)]
pub(super) struct Chart<'a> {
    /// Each row's output and cells.
    pub rows: Vec<(usize, &'a Cube)>,
    pub columns: Vec<Column<'a>>,
    pub blocks: Vec<Placed<'a>>,
}

pub(super) struct Column<'a> {
    pub product: &'a Cube,
    pub cost: u64,
    /// The output that it belongs to, where each is minimised alone.
    pub search: usize,
    /// Whether it is in the best cover of the chart that was found.
    pub is_chosen: bool,
}

/// A block, with the numbers of its first row and column.
pub(super) struct Placed<'a> {
    pub block: Cow<'a, Block>,
    pub first_row: usize,
    pub first_column: usize,
}

impl<'a> Chart<'a> {
    pub fn of(searches: &'a [Arc<Evidence>], cost: &Cost) -> Chart<'a> {
        let mut chart = Chart::default();
        for (search, Evidence { demands, products, blocks }) in searches.iter().map(Arc::as_ref).enumerate() {
            for block in blocks.iter().filter(|block| block.lower > 0).map(trimmed) {
                let (first_row, first_column) = (chart.rows.len() + 1, chart.columns.len() + 1);
                let rows = block.row_names.iter().map(|&name| &demands[name as usize]);
                chart.rows.extend(rows.map(|demand| (search + demand.output, &demand.cells)));
                let columns = block.column_names.iter().map(|&name| &products[name as usize]);
                chart.columns.extend(columns.map(|product| Column {
                    product,
                    cost: cost.of([product]),
                    search,
                    is_chosen: false,
                }));
                block.cover.iter().for_each(|&at| chart.columns[first_column - 1 + at as usize].is_chosen = true);
                chart.blocks.push(Placed { block, first_row, first_column });
            }
        }
        chart
    }

    pub fn lower_bound(&self) -> u64 {
        self.blocks.iter().map(|placed| placed.block.lower.unsigned_abs()).sum()
    }

    /// The cost of `count` columns from the one numbered `first`, as VeriPB writes a sum.
    pub fn objective(&self, first: usize, count: usize) -> String {
        (first..first + count).map(|number| format!("{} x{number} ", self.columns[number - 1].cost)).collect()
    }

    pub fn opb(&self) -> String {
        let mut text = format!("min: {};\n", self.objective(1, self.columns.len()));
        for Placed { block, first_column, .. } in &self.blocks {
            for row in &block.rows {
                row.iter().for_each(|&column| _ = write!(text, "1 x{} ", first_column + column as usize));
                text += ">= 1 ;\n";
            }
        }
        text
    }
}

/// Where one sum proves the bound, the rows outside it are left out, since each row is work for the checker.
fn trimmed(block: &Block) -> Cow<'_, Block> {
    let Sum { multipliers, bound } = &block.proof.plain;
    if *bound < block.lower {
        return Cow::Borrowed(block);
    }
    let rows = || multipliers.iter().map(|&(row, _)| &block.rows[row as usize]);
    let mut columns: Vec<u32> = rows().flatten().copied().collect();
    columns.sort_unstable();
    columns.dedup();
    let renumbered =
        |old: &Vec<u32>| old.iter().filter_map(|at| Some(columns.binary_search(at).ok()? as u32)).collect();
    let plain = Sum { multipliers: (0..).zip(multipliers.iter().map(|&(_, times)| times)).collect(), bound: *bound };
    Cow::Owned(Block {
        row_names: multipliers.iter().map(|&(row, _)| block.row_names[row as usize]).collect(),
        column_names: columns.iter().map(|&column| block.column_names[column as usize]).collect(),
        rows: rows().map(renumbered).collect(),
        cover: renumbered(&block.cover),
        lower: block.lower,
        proof: Proof { plain, ..Proof::default() },
    })
}
