//! Fewest columns by simulated annealing, for when all columns cost the same.
//!
//! The energy is the number of chosen columns plus the number of unmet rows, so every state is a cover once each such
//! row is given a column. A move swaps a chosen column for one that meets as many of the rows that would be left,
//! or now and then one fewer. Each cooling is half as long again as the last.

use tiny_sort::stable::sort_by;

use super::matrix::{ByColumn, ByRow, Column, Matrix, Row};
use super::problem::Problem;
use crate::run::{Random, Run, Stop};

/// Each row keeps this many of its most promising columns in the core, whatever they cost.
const KEPT_A_ROW: usize = 3;

pub(super) struct Annealing {
    /// The problem's matrix, or only its core: the columns that a relaxation finds promising.
    matrix: Matrix,
    has_core: bool,
    signatures: ByColumn<u64>,
    chosen: Vec<Column>,
    times_met: ByRow<u32>,
    unmet: Vec<Row>,
    /// How many unmet rows each column has.
    gains: ByColumn<u32>,
    /// Passes over the chosen columns: so far in this cooling, and in all of it.
    sweep: u64,
    sweeps: u64,
    random: Random,
    /// The best cover that it has met or been told of, by column name.
    pub best: Vec<u32>,
    /// The rows that only the column in hand meets.
    own: Vec<Row>,
    work: usize,
}

fn signature(row: Row) -> u64 {
    1 << (row.raw().wrapping_mul(0x9e37_79b1) >> 26)
}

impl Annealing {
    pub fn new(problem: &Problem, seed: u64, sweeps: u64) -> Annealing {
        let best = problem.cover().iter().map(|&column| problem.matrix.name(column)).collect();
        let (signatures, chosen, times_met, unmet, gains, own) = Default::default();
        let (matrix, random) = (problem.matrix.clone(), Random::new(seed));
        let mut annealing = Annealing {
            matrix,
            has_core: false,
            signatures,
            chosen,
            times_met,
            unmet,
            gains,
            sweep: 0,
            sweeps,
            random,
            best,
            own,
            work: 0,
        };
        annealing.start_from_best();
        annealing
    }

    /// From the next sweep on, only the columns whose reduced costs are below `most` are used.
    pub fn narrow(&mut self, reduced_costs: &ByColumn<f64>, most: f64) {
        if std::mem::replace(&mut self.has_core, true) {
            return;
        }
        let mut is_kept: ByColumn<bool> = reduced_costs.iter().map(|&cost| cost < most).collect();
        for row in self.matrix.rows() {
            let mut row = row.to_vec();
            sort_by(&mut row, |&a, &b| reduced_costs[a].total_cmp(&reduced_costs[b]));
            row.iter().take(KEPT_A_ROW).for_each(|&column| is_kept[column] = true);
        }
        self.best.iter().filter_map(|&name| self.matrix.column_named(name)).for_each(|column| is_kept[column] = true);
        self.matrix = self.matrix.after(&[], |column| is_kept[column]);
        self.start_from_best();
    }

    fn start_from_best(&mut self) {
        let matrix = &self.matrix;
        self.signatures =
            matrix.columns().map(|rows| rows.iter().fold(0, |bits, &row| bits | signature(row))).collect();
        self.chosen = self.best.iter().filter_map(|&name| matrix.column_named(name)).collect();
        (self.times_met, self.gains, self.sweep) = (matrix.by_row(0), matrix.by_column(0), 0);
        self.chosen.iter().flat_map(|&column| matrix.column(column)).for_each(|&row| self.times_met[row] += 1);
        self.unmet.clear();
        debug_assert!(!self.times_met.contains(&0));
    }

    /// Goes on until the run stops it.
    pub fn cool(&mut self, run: &mut Run) -> Result<(), Stop> {
        loop {
            let [hot, cold] = run.tuning.uphill_odds;
            // The odds fall by a power and not an exponential, whose rounding differs between machines.
            let left = 1.0 - self.sweep as f64 / self.sweeps as f64;
            let odds = ((cold + (hot - cold) * left * left) * 2f64.powi(32)) as u32;
            let mut place = 0;
            while place < self.chosen.len() {
                let draw = self.random.next();
                self.swap(place, u32::from((draw as u32) < odds), draw >> 32);
                place += 1;
            }
            if self.random.fraction() < run.tuning.patching_odds * self.unmet.len() as f64 {
                let row = self.unmet[self.random.below(self.unmet.len())];
                self.patch(row);
            }
            self.note();
            self.sweep += 1;
            if self.sweep == self.sweeps {
                (self.sweep, self.sweeps) = (0, self.sweeps + self.sweeps / 2);
            }
            run.statistics.moves += place as u64;
            run.spend(std::mem::take(&mut self.work))?;
        }
    }

    fn note(&mut self) {
        if self.chosen.len() + self.unmet.len() < self.best.len() {
            let patches = self.unmet.iter().map(|&row| self.matrix.row(row)[0]);
            self.best = self.chosen.iter().copied().chain(patches).map(|column| self.matrix.name(column)).collect();
            self.best.sort_unstable();
            self.best.dedup();
        }
    }

    /// Replaces the column at `place` with one that leaves at most `slack` more rows unmet, if there is one.
    fn swap(&mut self, place: usize, slack: u32, draw: u64) {
        let (matrix, old) = (&self.matrix, self.chosen[place]);
        let (rows, mut count, mut wanted) = (matrix.column(old), 0, 0);
        self.own.resize(self.own.len().max(rows.len()), Row::new(0));
        // With no branch, since whether a row is its own cannot be guessed.
        for &row in rows {
            let is_own = self.times_met[row] == 1;
            self.own[count] = row;
            count += usize::from(is_own);
            wanted |= signature(row) * u64::from(is_own);
        }
        let own = &self.own[..count];
        let Some(&pivot) = own.get(((draw * count as u64) >> 32) as usize) else {
            self.chosen.swap_remove(place);
            return self.leave(old);
        };
        self.work += 50 + 2 * (rows.len() + matrix.row(pivot).len());
        let (mut best, mut least, mut equals) = (None, count as u32 - slack, 0);
        for &column in matrix.row(pivot) {
            // Each bit that the signature lacks is an own row that the column misses.
            let (missed, room) = (wanted & !self.signatures[column], slack + self.gains[column]);
            if (missed == 0 || (room > 0 && missed.count_ones() <= room)) && column != old {
                let met = self.gains[column] + shared(own, matrix.column(column));
                self.work += 30 + 2 * matrix.column(column).len();
                if met > least && slack == 0 {
                    (least, equals) = (met, 0);
                }
                equals += usize::from(met >= least);
                if met >= least && (equals == 1 || self.random.below(equals) == 0) {
                    best = Some(column);
                }
            }
        }
        if let Some(column) = best {
            // Entering first leaves alone the gains of the rows that the two share.
            self.chosen[place] = column;
            self.enter(column);
            self.leave(old);
        }
    }

    fn patch(&mut self, row: Row) {
        let merit = |column: &&Column| (self.gains[**column], self.random.next());
        if let Some(&column) = self.matrix.row(row).iter().max_by_key(merit) {
            self.chosen.push(column);
            self.enter(column);
        }
    }

    fn enter(&mut self, column: Column) {
        for &row in self.matrix.column(column) {
            self.times_met[row] += 1;
            if self.times_met[row] == 1 {
                self.unmet.retain(|&other| other != row);
                self.matrix.row(row).iter().for_each(|&other| self.gains[other] -= 1);
                self.work += 2 * self.matrix.row(row).len() + self.unmet.len();
            }
        }
        self.work += 60 + 4 * self.matrix.column(column).len();
    }

    fn leave(&mut self, column: Column) {
        for &row in self.matrix.column(column) {
            self.times_met[row] -= 1;
            if self.times_met[row] == 0 {
                self.unmet.push(row);
                self.matrix.row(row).iter().for_each(|&other| self.gains[other] += 1);
            }
        }
    }
}

/// How many rows two sorted lists share.
fn shared(few: &[Row], many: &[Row]) -> u32 {
    let (mut left, mut right, mut count) = (0, 0, 0);
    while let (Some(a), Some(b)) = (few.get(left), many.get(right)) {
        count += u32::from(a == b);
        left += usize::from(a <= b);
        right += usize::from(b <= a);
    }
    count
}
