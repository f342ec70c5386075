//! The proof: branch and cut (Padberg and Rinaldi, 1991), one short step at a time.
//!
//! Every cover that beats the problem's best lies in some open node. A node is closed, and a column
//! fixed, only on a [`SafeBound`](super::safe_bound::SafeBound) or by counting in integers.

use super::branching::{Decision, Pseudocosts};
use super::linear::cuts::zero_half_cuts;
use super::linear::programme::{Inequality, Programme, Status};
use super::linear::simplex::Simplex;
use super::problem::Problem;
use crate::run::{Cutting, Run, Stop, Tuning};

struct Node {
    programme: Programme,
    lower: i64,
    /// The last optimum of its linear programme, or of its parent's.
    objective: f64,
    depth: usize,
    /// Its case in the log.
    case: usize,
    /// Rounds of cuts so far, and how many of the latest did little.
    rounds: usize,
    idle_rounds: usize,
    /// Steps spent on the linear programme in hand.
    steps: usize,
}

pub(super) struct Tree {
    open: Vec<Node>,
    open_size: usize,
    /// The node in hand, and its solution once that has begun.
    current: Option<(Node, Option<Simplex>)>,
    pseudocosts: Pseudocosts,
}

/// A linear programme at this value has no solution that beats `cost`, with a margin for rounding.
pub(super) fn cutoff(cost: i64) -> f64 {
    cost as f64 - 0.998
}

impl Node {
    fn cutting(&self, tuning: &Tuning) -> Cutting {
        if self.depth == 0 { tuning.cuts_at_root } else { tuning.cuts_below_root }
    }

    fn wants_cuts(&mut self, objective: f64, problem: &Problem, tuning: &Tuning) -> bool {
        let (gain, gap) = (objective - self.objective, cutoff(problem.cost()) - objective);
        let Cutting { share, patience, .. } = self.cutting(tuning);
        if self.rounds > 0 && self.idle_rounds < patience {
            self.idle_rounds =
                if gain > share * gap.max(0.01) && self.rounds < tuning.cut_rounds { 0 } else { self.idle_rounds + 1 };
        }
        (self.objective, self.rounds) = (objective, self.rounds + 1);
        self.idle_rounds < patience
    }

    fn size(&self) -> usize {
        2 * self.programme.rows.len() + self.programme.fixed.len()
    }
}

impl Tree {
    pub fn new(problem: &Problem) -> Tree {
        let programme = Programme::of(problem);
        let root = Node { programme, lower: 0, objective: 0.0, steps: 0, depth: 0, case: 0, rounds: 0, idle_rounds: 0 };
        Tree {
            open: Vec::new(),
            open_size: 0,
            current: Some((root, None)),
            pseudocosts: Pseudocosts::new(&problem.matrix),
        }
    }

    /// No cover costs less: it is either in an open node, or no better than the incumbent.
    pub fn lower(&self, problem: &Problem) -> i64 {
        let nodes = self.open.iter().chain(self.current.iter().map(|(node, _)| node));
        nodes.map(|node| node.lower).fold(problem.cost(), i64::min)
    }

    /// After a stop, the tree still gives its bound but cannot go on.
    pub fn step(&mut self, problem: &mut Problem, run: &mut Run) -> Result<(), Stop> {
        if self.current.is_none() {
            run.spend(2 * self.open.len())?;
            self.current = self.best_bound(run.tuning.open_size).map(|node| (node, None));
        }
        let Some((node, solution)) = &mut self.current else { return Ok(()) };
        // A node is closed if nothing in it can beat the incumbent, or if nothing is in it.
        if node.lower >= problem.cost() || (solution.is_none() && !node.programme.propagate()) {
            self.current = None;
            return Ok(());
        }
        let simplex = match solution {
            Some(simplex) => simplex,
            None => solution.insert(Simplex::load(&node.programme, &problem.costs, run)?),
        };
        node.steps += 1;
        let is_solved = simplex.solve(cutoff(problem.cost()), run.tuning.pivots_a_step, run)?
            || node.steps > run.tuning.steps_a_row * node.programme.rows.len();
        run.spend(4 * node.programme.entries())?;
        // The duals give a true bound wherever the simplex method stopped, and however it rounded.
        let duals = simplex.duals();
        let safe = node.programme.certify(&problem.costs, &duals);
        if safe.bound() > node.lower {
            node.lower = safe.bound();
            problem.log.sum(node.case, node.lower, false, node.programme.numbered(&duals));
        }
        if !is_solved || node.lower >= problem.cost() {
            return Ok(());
        }
        let values = simplex.values(&node.programme);
        run.spend(12 * problem.matrix.entries())?;
        problem.round(&values);
        if node.lower >= problem.cost() {
            return Ok(());
        }
        simplex.save(&mut node.programme);
        let mut has_fixed = false;
        for (column, fixed) in node.programme.fixed.iter_mut_enumerated().filter(|(_, fixed)| fixed.is_none()) {
            *fixed = safe.fixing(column, problem.cost());
            has_fixed |= fixed.is_some();
        }
        if has_fixed {
            problem.log.sum(node.case, safe.bound(), true, node.programme.numbered(&duals));
        }

        let cuts = if node.wants_cuts(simplex.objective, problem, &run.tuning) {
            zero_half_cuts(&node.programme, &values, node.cutting(&run.tuning).most, run)?
        } else {
            Vec::new()
        };
        let mut branch = None;
        if cuts.is_empty() {
            match self.pseudocosts.decide(&node.programme, node.case, simplex, &values, problem, run)? {
                Decision::Fix(column, is_taken) => node.programme.fixed[column] = Some(is_taken),
                Decision::Branch(column, objectives) => branch = Some((column, objectives)),
                Decision::Close => node.lower = problem.cost(),
            }
        }
        (*solution, node.steps) = (None, 0);
        // Dropping a cut that does not bind only relaxes the programme.
        run.statistics.cuts += cuts.len() as u64;
        node.programme.rows.retain(|row| !row.is_cut || row.slack.status != Status::Basic);
        node.programme
            .rows
            .extend(cuts.into_iter().map(|(cut, recipe)| Inequality::new(cut, true, problem.log.cut(recipe))));
        if let Some((column, objectives)) = branch {
            // The two children divide the node, and each inherits its bound and its cuts.
            run.statistics.branchings += 1;
            let [barred, taken] = [false, true].map(|is_taken| {
                let mut programme = node.programme.clone();
                programme.fixed[column] = Some(is_taken);
                let objective = objectives[usize::from(is_taken)];
                Node { programme, objective, depth: node.depth + 1, rounds: 0, idle_rounds: 0, ..*node }
            });
            *node = Node { case: problem.log.split(node.case, column, true), ..taken };
            self.open_size += barred.size();
            self.open.push(barred);
        }
        Ok(())
    }

    /// Best-bound search, or depth first once the open nodes pass `size_limit`.
    fn best_bound(&mut self, size_limit: usize) -> Option<Node> {
        let objective = |&at: &usize| self.open[at].objective;
        let at = match self.open_size > size_limit {
            true => self.open.len() - 1,
            false => (0..self.open.len()).min_by(|a, b| objective(a).total_cmp(&objective(b)))?,
        };
        self.open_size -= self.open[at].size();
        Some(self.open.remove(at))
    }
}
