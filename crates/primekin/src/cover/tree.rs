//! The proof: branch and cut, one short step at a time.
//!
//! Every cover that beats the problem's best lies in some open node. A node is closed, and a column
//! fixed, only on a [`Certificate`](super::certificate::Certificate) or by counting in integers.

use super::branching::{Decision, History};
use super::linear::cuts::zero_half_cuts;
use super::linear::programme::{Place, Programme, Row};
use super::linear::simplex::Simplex;
use super::problem::Problem;
use crate::run::{Run, Stop};

const PIVOTS_A_STEP: usize = 100;
/// Rounding could keep the simplex method or the cuts going for ever. Past these limits a node branches instead.
const STEPS_A_ROW: usize = 2;
const MOST_ROUNDS: usize = 200;
const AT_ROOT: Cutting = Cutting { most: 100, share: 0.01, patience: 3 };
const BELOW_ROOT: Cutting = Cutting { most: 30, share: 0.3, patience: 1 };
/// Rows and columns of all the open nodes: about 300 MB. Past it, the newest node goes first.
const OPEN_SIZE_LIMIT: usize = 12_000_000;

/// A round adds `most` cuts. Rounds end when `patience` in a row each close less than `share` of the gap.
struct Cutting {
    most: usize,
    share: f64,
    patience: usize,
}

struct Node {
    programme: Programme,
    lower: i64,
    /// The last optimum of its linear programme, or of its parent's.
    objective: f64,
    depth: usize,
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
    history: History,
}

/// A linear programme at this value has no solution that beats `cost`, with a margin for rounding.
pub(super) fn cutoff(cost: i64) -> f64 {
    cost as f64 - 0.998
}

impl Node {
    fn cutting(&self) -> Cutting {
        if self.depth == 0 { AT_ROOT } else { BELOW_ROOT }
    }

    fn wants_cuts(&mut self, objective: f64, problem: &Problem) -> bool {
        let (gain, gap) = (objective - self.objective, cutoff(problem.cost()) - objective);
        let Cutting { share, patience, .. } = self.cutting();
        if self.rounds > 0 && self.idle_rounds < patience {
            self.idle_rounds =
                if gain > share * gap.max(0.01) && self.rounds < MOST_ROUNDS { 0 } else { self.idle_rounds + 1 };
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
        let root = Node {
            programme: Programme::of(problem),
            lower: 0,
            objective: 0.0,
            steps: 0,
            depth: 0,
            rounds: 0,
            idle_rounds: 0,
        };
        Tree { open: Vec::new(), open_size: 0, current: Some((root, None)), history: History::new(problem.costs.len()) }
    }

    /// No cover costs less.
    pub fn lower(&self, problem: &Problem) -> i64 {
        let nodes = self.open.iter().chain(self.current.iter().map(|(node, _)| node));
        nodes.map(|node| node.lower).fold(problem.cost(), i64::min)
    }

    /// After a stop, the tree still gives its bound but cannot go on.
    pub fn step(&mut self, problem: &mut Problem, run: &mut Run) -> Result<(), Stop> {
        if self.current.is_none() {
            run.spend(2 * self.open.len())?;
            self.current = self.most_promising().map(|node| (node, None));
        }
        let Some((node, solution)) = &mut self.current else { return Ok(()) };
        if node.lower >= problem.cost() || (solution.is_none() && !node.programme.propagate()) {
            self.current = None;
            return Ok(());
        }
        let simplex = match solution {
            Some(simplex) => simplex,
            None => solution.insert(Simplex::load(&node.programme, &problem.costs, run)?),
        };
        node.steps += 1;
        let is_solved = simplex.solve(cutoff(problem.cost()), PIVOTS_A_STEP, run)?
            || node.steps > STEPS_A_ROW * node.programme.rows.len();
        run.spend(4 * node.programme.entries())?;
        let certificate = node.programme.certify(&problem.costs, &simplex.duals());
        node.lower = node.lower.max(certificate.bound());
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
        for (column, fixed) in node.programme.fixed.iter_mut().enumerate().filter(|(_, fixed)| fixed.is_none()) {
            *fixed = certificate.verdict(column, problem.cost());
        }

        let cuts = if node.wants_cuts(simplex.objective, problem) {
            zero_half_cuts(&node.programme, &values, node.cutting().most, run)?
        } else {
            Vec::new()
        };
        let mut branch = None;
        if cuts.is_empty() {
            match self.history.decide(&node.programme, simplex, &values, problem, run)? {
                Decision::Fix(column, is_taken) => node.programme.fixed[column] = Some(is_taken),
                Decision::Branch(column, objectives) => branch = Some((column, objectives)),
                Decision::Close => node.lower = problem.cost(),
            }
        }
        (*solution, node.steps) = (None, 0);
        node.programme.rows.retain(|row| !row.is_cut || row.standing.place != Place::Basis);
        node.programme.rows.extend(cuts.into_iter().map(|cut| Row::new(cut, true)));
        if let Some((column, objectives)) = branch {
            let [barred, taken] = [false, true].map(|is_taken| {
                let mut programme = node.programme.clone();
                programme.fixed[column] = Some(is_taken);
                let objective = objectives[usize::from(is_taken)];
                Node { programme, objective, depth: node.depth + 1, rounds: 0, idle_rounds: 0, ..*node }
            });
            *node = taken;
            self.open_size += barred.size();
            self.open.push(barred);
        }
        Ok(())
    }

    fn most_promising(&mut self) -> Option<Node> {
        let objective = |&at: &usize| self.open[at].objective;
        let at = match self.open_size > OPEN_SIZE_LIMIT {
            true => self.open.len() - 1,
            false => (0..self.open.len()).min_by(|a, b| objective(a).total_cmp(&objective(b)))?,
        };
        self.open_size -= self.open[at].size();
        Some(self.open.remove(at))
    }
}
