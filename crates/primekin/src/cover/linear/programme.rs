//! A node of the search as an integer programme, with the basis from which its solution resumes.

use std::rc::Rc;

use crate::cover::certificate::{Certificate, SCALE, scaled};
use crate::cover::problem::Problem;

/// The sum of each coefficient times its column is at least `least`.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Constraint {
    pub terms: Vec<(u32, i32)>,
    pub least: i64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    Basis,
    Lower,
    Upper,
}

/// How the simplex method last held a column, or a row's slack.
#[derive(Clone, Copy)]
pub(crate) struct Standing {
    pub place: Place,
    /// The squared length of its edge, while it is in the basis.
    pub edge: f32,
}

#[derive(Clone)]
pub(crate) struct Row {
    pub constraint: Rc<Constraint>,
    pub standing: Standing,
    pub is_cut: bool,
}

#[derive(Clone)]
pub(crate) struct Programme {
    pub rows: Vec<Row>,
    pub columns: Vec<Standing>,
    /// The columns that are taken or barred at this node.
    pub fixed: Vec<Option<bool>>,
}

impl Row {
    pub fn new(constraint: Constraint, is_cut: bool) -> Row {
        Row { constraint: Rc::new(constraint), standing: Standing { place: Place::Basis, edge: 1.0 }, is_cut }
    }
}

impl Constraint {
    pub fn slack(&self, values: &[f64]) -> f64 {
        self.terms.iter().map(|&(column, times)| f64::from(times) * values[column as usize]).sum::<f64>()
            - self.least as f64
    }

    /// The least and the most slack that the open columns can give.
    fn slack_range(&self, fixed: &[Option<bool>]) -> (i64, i64) {
        self.terms.iter().fold((-self.least, -self.least), |(low, high), &(column, times)| {
            let times = i64::from(times);
            match fixed[column as usize] {
                Some(false) => (low, high),
                Some(true) => (low + times, high + times),
                None => (low + times.min(0), high + times.max(0)),
            }
        })
    }
}

impl Programme {
    pub fn of(problem: &Problem) -> Programme {
        let width = problem.matrix.width();
        let meet = |row: &[u32]| Constraint { terms: row.iter().map(|&column| (column, 1)).collect(), least: 1 };
        let cap = |most: usize| Constraint {
            terms: (0..width as u32).map(|column| (column, -1)).collect(),
            least: -(most as i64),
        };
        let constraints = problem.matrix.rows().map(meet).chain(problem.most_columns.map(cap));
        Programme {
            rows: constraints.map(|constraint| Row::new(constraint, false)).collect(),
            columns: vec![Standing { place: Place::Lower, edge: 1.0 }; width],
            fixed: vec![None; width],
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
            self.rows.retain(|Row { constraint, standing, .. }| {
                let (low, high) = constraint.slack_range(fixed);
                is_feasible &= high >= 0;
                for &(column, times) in &constraint.terms {
                    if i64::from(times.abs()) > high && fixed[column as usize].is_none() {
                        (fixed[column as usize], has_changed) = (Some(times > 0), true);
                    }
                }
                low < 0 || standing.place != Place::Basis
            });
        }
        is_feasible
    }

    /// The bound that `multipliers`, one for each row, prove for every solution at this node.
    pub fn certify(&self, costs: &[i64], multipliers: &[f64]) -> Certificate {
        let mut reduced: Vec<i128> = costs.iter().map(|&cost| i128::from(cost) * SCALE).collect();
        let mut total = 0;
        for (row, multiplier) in self.rows.iter().zip(multipliers.iter().map(|&multiplier| scaled(multiplier))) {
            if multiplier > 0 {
                total += multiplier * i128::from(row.constraint.least);
                for &(column, times) in &row.constraint.terms {
                    reduced[column as usize] -= multiplier * i128::from(times);
                }
            }
        }
        for (reduced, fixed) in reduced.iter_mut().zip(&self.fixed) {
            total += fixed.map_or(0, |is_taken| std::mem::take(reduced) * i128::from(is_taken));
        }
        Certificate::new(total, reduced)
    }
}
