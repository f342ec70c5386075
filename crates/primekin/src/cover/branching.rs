//! Which column to branch on: reliability branching (Achterberg, Koch and Martin, 2005).
//!
//! A column is tried both ways for a few pivots, which is strong branching, until its pseudocosts are enough to go by.

use tiny_sort::stable::sort_by;

use super::linear::programme::Programme;
use super::linear::simplex::Simplex;
use super::matrix::{ByColumn, Column, Matrix};
use super::problem::Problem;
use super::tree::cutoff;
use crate::run::{Run, Stop};

pub(super) enum Decision {
    /// Every better cover at this node has the column, or lacks it.
    Fix(Column, bool),
    /// With an estimate of the bound without the column, and with it.
    Branch(Column, [f64; 2]),
    /// Every column is fixed, and the one solution left has been offered.
    Close,
}

/// For each column: the gains in the bound for each unit of change, down and up, and how many were seen.
pub(super) struct Pseudocosts(ByColumn<([f64; 2], u32)>);

fn merit([down, up]: [f64; 2]) -> f64 {
    down.max(1e-4) * up.max(1e-4)
}

impl Pseudocosts {
    pub fn new(matrix: &Matrix) -> Pseudocosts {
        Pseudocosts(matrix.by_column(([0.0; 2], 0)))
    }

    pub fn decide(
        &mut self,
        programme: &Programme,
        case: usize,
        simplex: &Simplex,
        values: &ByColumn<f64>,
        problem: &mut Problem,
        run: &mut Run,
    ) -> Result<Decision, Stop> {
        let open = || values.indices().filter(|&column| programme.fixed[column].is_none());
        let changes = |column: Column| [values[column], 1.0 - values[column]];
        let (totals, seen) = self.0.iter().fold(([1e-3; 2], 1.0), |(totals, all), &(gains, seen)| {
            ([totals[0] + gains[0], totals[1] + gains[1]], all + f64::from(seen))
        });
        let expected = |column: Column| {
            let (gains, times) = self.0[column];
            [0, 1].map(|way| {
                changes(column)[way] * if times == 0 { totals[way] / seen } else { gains[way] / f64::from(times) }
            })
        };
        let fractional = open().filter(|&column| changes(column).iter().all(|&change| change > 1e-6));
        let mut candidates: Vec<(Column, [f64; 2])> = fractional.map(|column| (column, expected(column))).collect();
        sort_by(&mut candidates, |a, b| merit(b.1).total_cmp(&merit(a.1)));

        let (mut best, mut fruitless) = (None::<(Column, [f64; 2])>, 0);
        for (column, mut gains) in candidates {
            if self.0[column].1 < run.tuning.reliability {
                for is_taken in [true, false] {
                    let mut trial = simplex.with(column, is_taken);
                    trial.solve(cutoff(problem.cost()), run.tuning.strong_branching_pivots, run)?;
                    if trial.objective >= cutoff(problem.cost()) {
                        // The floats only say that it is worth asking. The column is fixed on the integer bound.
                        let mut child = programme.clone();
                        child.fixed[column] = Some(is_taken);
                        let duals = trial.duals();
                        let bound = child.certify(&problem.costs, &duals).bound();
                        if bound >= problem.cost() {
                            let refuted = problem.log.split(case, column, is_taken);
                            problem.log.sum(refuted, bound, false, child.numbered(&duals));
                            return Ok(Decision::Fix(column, !is_taken));
                        }
                    }
                    gains[usize::from(is_taken)] = (trial.objective - simplex.objective).max(0.0);
                }
                let (sums, seen) = &mut self.0[column];
                (*sums, *seen) = ([0, 1].map(|way| sums[way] + gains[way] / changes(column)[way]), *seen + 1);
            }
            fruitless += 1;
            if best.is_none_or(|(_, best)| merit(gains) > merit(best)) {
                (best, fruitless) = (Some((column, gains)), 0);
            } else if fruitless >= run.tuning.look_ahead {
                break;
            }
        }
        // Only rounding error leaves a whole solution unproved, and then any column will do.
        let any = || open().max_by(|&a, &b| values[a].total_cmp(&values[b])).map(|column| (column, [0.0; 2]));
        let Some((column, gains)) = best.or_else(any) else {
            let taken: Vec<Column> = values.indices().filter(|&column| programme.fixed[column] == Some(true)).collect();
            if problem.matrix.unmet(&taken).is_empty() {
                problem.offer(&taken);
            }
            return Ok(Decision::Close);
        };
        Ok(Decision::Branch(column, gains.map(|gain| simplex.objective + gain)))
    }
}
