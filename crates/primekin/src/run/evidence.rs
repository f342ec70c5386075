//! Why a lower bound holds, as plain data. The search records it only for a certificate.

use crate::logic::Cube;

/// Multipliers are whole multiples of `1 / SCALE`.
pub(crate) const SCALE: i128 = 1 << 24;

/// What a row of a chart stands for: a one of an output, or two neighbouring ones that one term must hold.
#[derive(Clone, Debug)]
pub(crate) struct Demand {
    pub output: usize,
    pub cells: Cube,
}

/// Blocks that share no row and no column, so their bounds add up. Whatever rows of theirs a product serves, one of
/// their columns serves for no more.
#[derive(Clone, Debug, Default)]
pub(crate) struct Evidence {
    /// The rows and the columns, by name.
    pub demands: Vec<Demand>,
    pub products: Vec<Cube>,
    pub blocks: Vec<Block>,
}

/// Some rows, and the proof that covering them costs at least `lower`. Rows and columns go by position in the block.
#[derive(Clone, Debug)]
pub(crate) struct Block {
    pub row_names: Vec<u32>,
    pub column_names: Vec<u32>,
    pub rows: Vec<Vec<u32>>,
    pub cover: Vec<u32>,
    pub lower: i64,
    pub proof: Proof,
}

impl Block {
    /// A row that has only one column, which needs no proof.
    pub fn forced([row, column]: [u32; 2], cost: i64) -> Block {
        let (row_names, column_names) = (vec![row], vec![column]);
        Block { row_names, column_names, rows: vec![vec![0]], cover: vec![0], lower: cost, proof: Proof::default() }
    }
}

/// A refutation of "some cover costs less than the bound". Constraints are numbered: the rows, and then the cuts.
#[derive(Clone, Debug, Default)]
pub(crate) struct Proof {
    /// The best bound that needs neither a cut nor a case.
    pub plain: Sum,
    pub cuts: Vec<Cut>,
    /// The first is the whole problem. Each ends where unit propagation finds a contradiction.
    pub cases: Vec<Vec<Inference>>,
}

/// A weighted sum of constraints, and the bound that it gives where it stands.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sum {
    pub multipliers: Vec<(u32, i128)>,
    pub bound: i64,
}

/// Half the sum of some constraints and of `x ≤ 1` for each of `lowered`, rounded up.
#[derive(Clone, Debug, Default)]
pub(crate) struct Cut {
    pub sources: Vec<u32>,
    pub lowered: Vec<u32>,
}

#[derive(Clone, Debug)]
pub(crate) enum Inference {
    /// A sum that raised the bound, or whose reduced costs fixed some columns.
    Sum { sum: Sum, fixes: bool },
    /// `case` has the column at this value, so what follows here has it at the other.
    Split { column: u32, is_taken: bool, case: usize },
}
