//! A lower bound that is proved in integers.
//!
//! Any multipliers `u ≥ 0` on the rows give a true bound: their total, plus each negative reduced
//! cost. Floating point only proposes the multipliers, so rounding can weaken a proof and never
//! falsify one. This is the safe bound of Neumaier and Shcherbina (2004).

use super::matrix::{ByColumn, Column};
use crate::run::SCALE;

/// The cast sends NaN to 0, so whatever came in this is a valid multiplier, and too small for any sum to overflow.
pub(super) fn scaled(multiplier: f64) -> i128 {
    (multiplier.clamp(0.0, 1e15) * SCALE as f64) as i128
}

pub(crate) struct SafeBound {
    bound: i128,
    reduced_costs: ByColumn<i128>,
}

/// Costs are whole, so a bound rounds up. One too large to hold is lowered, which leaves it true.
fn rounded_up(scaled: i128) -> i64 {
    i64::try_from((scaled + SCALE - 1).div_euclid(SCALE).max(0)).unwrap_or(i64::MAX)
}

impl SafeBound {
    /// From the scaled total of the multipliers, and the scaled reduced costs that they leave.
    pub fn new(total: i128, reduced_costs: ByColumn<i128>) -> SafeBound {
        SafeBound { bound: total + reduced_costs.iter().map(|&cost| cost.min(0)).sum::<i128>(), reduced_costs }
    }

    /// No cover costs less.
    pub fn bound(&self) -> i64 {
        rounded_up(self.bound)
    }

    pub fn reduced_costs(&self) -> ByColumn<f64> {
        self.reduced_costs.iter().map(|&cost| cost as f64 / SCALE as f64).collect()
    }

    /// Whether every cover that costs less than `too_much` has this column, or lacks it: reduced-cost fixing. The
    /// bound took each column at its cheaper value, so the other value adds the size of its reduced cost.
    pub fn fixing(&self, column: Column, too_much: i64) -> Option<bool> {
        let reduced = self.reduced_costs[column];
        (reduced != 0 && rounded_up(self.bound + reduced.abs()) >= too_much).then_some(reduced < 0)
    }
}
