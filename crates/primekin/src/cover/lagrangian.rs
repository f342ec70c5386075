//! Lower bounds by Lagrangian relaxation, climbed with the volume algorithm (Barahona and Anbil, 2000).
//! Each round is one pass over the matrix, so it reaches charts that the simplex method cannot.

use super::matrix::{ByColumn, ByRow, Column, Matrix, Row};
use super::safe_bound::{SafeBound, scaled};
use crate::run::{Run, SCALE, Stop};

/// Cover `matrix` at the least total of `costs`, with `exactly` that many columns if it is given.
pub(super) struct Lagrangian<'a> {
    pub matrix: &'a Matrix,
    pub costs: &'a ByColumn<i64>,
    pub exactly: Option<usize>,
}

impl Lagrangian<'_> {
    /// Multipliers to start from: each row pays the least that any of its columns costs for a row.
    pub fn fair_shares(&self) -> ByRow<f64> {
        let per_row = |&column: &Column| self.costs[column] as f64 / self.matrix.column(column).len() as f64;
        self.matrix.rows().map(|row| row.iter().map(per_row).fold(f64::INFINITY, f64::min)).collect()
    }

    /// Improves `multipliers` for up to `rounds`, or until the bound reaches `enough`. With the bound
    /// comes an estimate of each column's share in the linear programme, from 0 to 1.
    pub fn relax(
        &self,
        multipliers: &mut ByRow<f64>,
        enough: i64,
        rounds: usize,
        run: &mut Run,
    ) -> Result<(SafeBound, ByColumn<f64>), Stop> {
        let matrix = self.matrix;
        let (mut shares, mut slack) = (matrix.by_column(0.0), matrix.by_row(0.0));
        let (mut reduced, mut spare) = (shares.clone(), Vec::new());
        let (mut trial, mut trial_slack) = (multipliers.clone(), slack.clone());
        let (mut best, mut stride, mut failures) = (f64::NEG_INFINITY, 0.3, 0);
        for round in 0..rounds {
            run.spend(matrix.entries() + 4 * (matrix.width() + matrix.height()))?;
            let value = self.evaluate(&trial, &mut reduced, &mut spare);
            trial_slack.raw.fill(1.0);
            let blend = (1.0 / (round + 1) as f64).max(if stride > 0.02 { 0.08 } else { 0.03 });
            for ((column, share), &cost) in matrix.columns().zip(&mut shares).zip(&reduced) {
                *share *= 1.0 - blend;
                if cost < 0.0 {
                    *share += blend;
                    column.iter().for_each(|&row| trial_slack[row] -= 1.0);
                }
            }
            let mut agreement = 0.0;
            for (mean, &latest) in slack.iter_mut().zip(&trial_slack) {
                *mean += blend * (latest - *mean);
                agreement += *mean * latest;
            }
            if value > best {
                (best, failures) = (value, 0);
                multipliers.raw.copy_from_slice(&trial.raw);
                if agreement >= 0.0 {
                    stride = f64::min(stride * 1.2, 2.0);
                }
            } else {
                failures += 1;
                if failures % 6 == 0 {
                    stride *= 0.66;
                }
            }
            let free = slack.iter().zip(&*multipliers).filter(|&(&slack, &multiplier)| slack > 0.0 || multiplier > 0.0);
            let length: f64 = free.map(|(slack, _)| slack * slack).sum();
            if best > enough as f64 - 0.99 || length < 1e-9 || stride < 1e-4 {
                break;
            }
            let step = stride * (enough as f64 - best) / length;
            for ((next, &multiplier), &slack) in trial.iter_mut().zip(&*multipliers).zip(&slack) {
                *next = (multiplier + step * slack).max(0.0);
            }
        }
        Ok((self.certify(multipliers), shares))
    }

    /// The bound that `multipliers` give, in floating point, with the reduced costs.
    fn evaluate(&self, multipliers: &ByRow<f64>, reduced: &mut ByColumn<f64>, spare: &mut Vec<f64>) -> f64 {
        for ((column, &cost), reduced) in self.matrix.columns().zip(self.costs).zip(&mut *reduced) {
            *reduced = cost as f64 - column.iter().map(|&row| multipliers[row]).sum::<f64>();
        }
        let mut value: f64 = multipliers.iter().sum();
        if let Some(count) = self.exactly {
            reduced.raw.clone_into(spare);
            let (last_in, first_out) = around_cut(spare, count, f64::total_cmp);
            let rebate = (last_in + first_out) / 2.0;
            reduced.iter_mut().for_each(|cost| *cost -= rebate);
            value += rebate * count as f64;
        }
        value + reduced.iter().map(|cost| cost.min(0.0)).sum::<f64>()
    }

    /// The same in integers, which is the only bound that is used.
    fn certify(&self, multipliers: &ByRow<f64>) -> SafeBound {
        let scaled: ByRow<i128> = multipliers.iter().copied().map(scaled).collect();
        let reduce = |(column, &cost): (&[Row], &i64)| {
            i128::from(cost) * SCALE - column.iter().map(|&row| scaled[row]).sum::<i128>()
        };
        let mut reduced: ByColumn<i128> = self.matrix.columns().zip(self.costs).map(reduce).collect();
        let mut bound: i128 = scaled.iter().sum();
        if let Some(count) = self.exactly {
            // With the number of columns fixed, any rebate on each may be added back in full.
            let (last_in, first_out) = around_cut(&mut reduced.raw.clone(), count, i128::cmp);
            let rebate = (last_in + first_out) / 2;
            reduced.iter_mut().for_each(|cost| *cost -= rebate);
            bound += rebate * count as i128;
        }
        SafeBound::new(bound, reduced)
    }
}

/// The greatest of the `count` least values, and the least of the others.
fn around_cut<T: Copy>(values: &mut [T], count: usize, order: impl Fn(&T, &T) -> std::cmp::Ordering + Copy) -> (T, T) {
    let (_, &mut last_in, rest) = values.select_nth_unstable_by(count.clamp(1, values.len()) - 1, order);
    (last_in, rest.iter().copied().min_by(order).unwrap_or(last_in))
}
