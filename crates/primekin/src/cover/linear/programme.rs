//! A node of the search as an integer programme, with the basis from which its solution resumes.

use std::rc::Rc;

use crate::cover::matrix::{ByColumn, Column};
use crate::cover::problem::Problem;
use crate::cover::safe_bound::{SafeBound, scaled};
use crate::run::SCALE;

/// The sum of each coefficient times its column is at least `least`.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Constraint {
    pub terms: Vec<(Column, i32)>,
    pub least: i64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Basic,
    AtLower,
    AtUpper,
}

/// How the simplex method last held a column, or a row's slack.
#[derive(Clone, Copy)]
pub(crate) struct BasisState {
    pub status: Status,
    /// The squared length of its edge_weight, while it is in the basis.
    pub edge_weight: f32,
}

#[derive(Clone)]
pub(crate) struct Inequality {
    pub constraint: Rc<Constraint>,
    pub slack: BasisState,
    pub is_cut: bool,
    /// Its number in the log.
    pub number: u32,
}

#[derive(Clone)]
pub(crate) struct Programme {
    pub rows: Vec<Inequality>,
    pub columns: ByColumn<BasisState>,
    /// The columns that are taken or barred at this node.
    pub fixed: ByColumn<Option<bool>>,
}

impl Inequality {
    pub fn new(constraint: Constraint, is_cut: bool, number: u32) -> Inequality {
        Inequality {
            constraint: Rc::new(constraint),
            slack: BasisState { status: Status::Basic, edge_weight: 1.0 },
            is_cut,
            number,
        }
    }
}

impl Constraint {
    pub fn slack(&self, values: &ByColumn<f64>) -> f64 {
        self.terms.iter().map(|&(column, times)| f64::from(times) * values[column]).sum::<f64>() - self.least as f64
    }

    /// The least and the most slack that the open columns can give.
    fn slack_range(&self, fixed: &ByColumn<Option<bool>>) -> (i64, i64) {
        self.terms.iter().fold((-self.least, -self.least), |(low, high), &(column, times)| {
            let times = i64::from(times);
            match fixed[column] {
                Some(false) => (low, high),
                Some(true) => (low + times, high + times),
                None => (low + times.min(0), high + times.max(0)),
            }
        })
    }
}

impl Programme {
    pub fn of(problem: &Problem) -> Programme {
        let matrix = &problem.matrix;
        let meet = |row: &[Column]| Constraint { terms: row.iter().map(|&column| (column, 1)).collect(), least: 1 };
        let cap = |most: usize| Constraint {
            terms: matrix.all_columns().map(|column| (column, -1)).collect(),
            least: -(most as i64),
        };
        let constraints = matrix.rows().map(meet).chain(problem.most_columns.map(cap));
        Programme {
            rows: constraints.zip(0..).map(|(constraint, number)| Inequality::new(constraint, false, number)).collect(),
            columns: matrix.by_column(BasisState { status: Status::AtLower, edge_weight: 1.0 }),
            fixed: matrix.by_column(None),
        }
    }

    pub fn entries(&self) -> usize {
        self.rows.iter().map(|row| row.constraint.terms.len()).sum()
    }

    /// Fixes the columns that some row forces, and drops the rows that can no longer bind.
    /// False means that some row cannot hold.
    pub fn propagate(&mut self) -> bool {
        let (fixed, mut is_feasible, mut has_changed) = (&mut self.fixed, true, true);
        while is_feasible && std::mem::take(&mut has_changed) {
            self.rows.retain(|Inequality { constraint, slack, .. }| {
                let (low, high) = constraint.slack_range(fixed);
                is_feasible &= high >= 0;
                for &(column, times) in &constraint.terms {
                    // The other value would take away more slack than the row can have.
                    if i64::from(times.abs()) > high && fixed[column].is_none() {
                        (fixed[column], has_changed) = (Some(times > 0), true);
                    }
                }
                low < 0 || slack.status != Status::Basic
            });
        }
        is_feasible
    }

    /// Multipliers as the log takes them.
    pub fn numbered(&self, multipliers: &[f64]) -> impl Iterator<Item = (u32, i128)> {
        self.rows.iter().zip(multipliers).map(|(row, &multiplier)| (row.number, scaled(multiplier)))
    }

    /// The bound that `multipliers`, one for each row, prove for every solution at this node.
    pub fn certify(&self, costs: &ByColumn<i64>, multipliers: &[f64]) -> SafeBound {
        let mut reduced: ByColumn<i128> = costs.iter().map(|&cost| i128::from(cost) * SCALE).collect();
        let mut total = 0;
        debug_assert_eq!(costs.len(), self.fixed.len());
        for (row, multiplier) in self.rows.iter().zip(multipliers.iter().map(|&multiplier| scaled(multiplier))) {
            if multiplier > 0 {
                total += multiplier * i128::from(row.constraint.least);
                for &(column, times) in &row.constraint.terms {
                    reduced[column] -= multiplier * i128::from(times);
                }
            }
        }
        // A fixed column has no choice of value, so its reduced cost goes into the total whatever its sign.
        for (reduced, fixed) in reduced.iter_mut().zip(&self.fixed) {
            total += fixed.map_or(0, |is_taken| std::mem::take(reduced) * i128::from(is_taken));
        }
        SafeBound::new(total, reduced)
    }
}
