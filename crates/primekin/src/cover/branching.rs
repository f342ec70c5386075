//! Which column to branch on: reliability branching (Achterberg, Koch and Martin, 2005).
//!
//! A column is tried both ways for a few pivots, until its past gains are enough to go by.

use tiny_sort::stable::sort_by;

use super::linear::programme::Programme;
use super::linear::simplex::Simplex;
use super::problem::Problem;
use super::tree::cutoff;
use crate::run::{Run, Stop};

/// The trials after which a column's history is trusted.
const RELIABLE: u32 = 2;
const TRIAL_PIVOTS: usize = 15;
/// The choice is made when this many candidates in a row are no better.
const LOOK_AHEAD: usize = 8;

pub(super) enum Decision {
    /// Every better cover at this node has the column, or lacks it.
    Fix(usize, bool),
    /// With an estimate of the bound without the column, and with it.
    Branch(usize, [f64; 2]),
    /// Every column is fixed, and the one solution left has been offered.
    Close,
}

/// For each column: the gains in the bound for each unit of change, down and up, and how many were seen.
pub(super) struct History(Vec<([f64; 2], u32)>);

fn merit([down, up]: [f64; 2]) -> f64 {
    down.max(1e-4) * up.max(1e-4)
}

impl History {
    pub fn new(columns: usize) -> History {
        History(vec![([0.0; 2], 0); columns])
    }

    pub fn decide(
        &mut self,
        programme: &Programme,
        simplex: &Simplex,
        values: &[f64],
        problem: &mut Problem,
        run: &mut Run,
    ) -> Result<Decision, Stop> {
        let open = || (0..values.len()).filter(|&column| programme.fixed[column].is_none());
        let changes = |column: usize| [values[column], 1.0 - values[column]];
        let (totals, seen) = self.0.iter().fold(([1e-3; 2], 1.0), |(totals, all), &(gains, seen)| {
            ([totals[0] + gains[0], totals[1] + gains[1]], all + f64::from(seen))
        });
        let expected = |column: usize| {
            let (gains, times) = self.0[column];
            [0, 1].map(|way| {
                changes(column)[way] * if times == 0 { totals[way] / seen } else { gains[way] / f64::from(times) }
            })
        };
        let fractional = open().filter(|&column| changes(column).iter().all(|&change| change > 1e-6));
        let mut candidates: Vec<(usize, [f64; 2])> = fractional.map(|column| (column, expected(column))).collect();
        sort_by(&mut candidates, |a, b| merit(b.1).total_cmp(&merit(a.1)));

        let (mut best, mut fruitless) = (None::<(usize, [f64; 2])>, 0);
        for (column, mut gains) in candidates {
            if self.0[column].1 < RELIABLE {
                for is_taken in [true, false] {
                    let mut trial = simplex.with(column, is_taken);
                    trial.solve(cutoff(problem.cost()), TRIAL_PIVOTS, run)?;
                    if trial.objective >= cutoff(problem.cost()) {
                        let mut child = programme.clone();
                        child.fixed[column] = Some(is_taken);
                        if child.certify(&problem.costs, &trial.duals()).bound() >= problem.cost() {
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
            } else if fruitless >= LOOK_AHEAD {
                break;
            }
        }
        // Only rounding error leaves a whole solution unproved, and then any column will do.
        let any = || open().max_by(|&a, &b| values[a].total_cmp(&values[b])).map(|column| (column, [0.0; 2]));
        let Some((column, gains)) = best.or_else(any) else {
            let is_taken = |column: &u32| programme.fixed[*column as usize] == Some(true);
            if problem.matrix.rows().all(|row| row.iter().any(is_taken)) {
                problem.offer(&(0..values.len() as u32).filter(is_taken).collect::<Vec<_>>());
            }
            return Ok(Decision::Close);
        };
        Ok(Decision::Branch(column, gains.map(|gain| simplex.objective + gain)))
    }
}
