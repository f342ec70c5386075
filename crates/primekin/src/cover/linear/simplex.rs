//! The dual simplex method, with steepest-edge pricing (Forrest and Goldfarb) and Harris's ratio test.
//!
//! Each row is `a·x + s = least`, with a slack `s ≤ 0`. Variables are the node's open columns and
//! then the slacks. The duals stay feasible, so they bound the cost wherever the method stops.

use std::rc::Rc;

use super::factors::{Entry, Factors};
use super::programme::{Place, Programme, Standing};
use crate::cover::random::Random;
use crate::run::{Run, Stop};

const PRIMAL_TOLERANCE: f64 = 1e-7;
const DUAL_TOLERANCE: f64 = 1e-9;
const LEAST_PIVOT: f64 = 1e-7;
/// Costs are lowered by up to this much, since equal costs make the method stall.
const PERTURBATION: f64 = 1e-5;

struct Sparse {
    starts: Vec<usize>,
    entries: Vec<Entry>,
}

impl Sparse {
    fn get(&self, at: usize) -> &[Entry] {
        &self.entries[self.starts[at]..self.starts[at + 1]]
    }

    fn transposed(&self, lists: usize) -> Sparse {
        let mut starts = vec![0; lists + 1];
        self.entries.iter().for_each(|&(at, _)| starts[at as usize + 1] += 1);
        (0..lists).for_each(|at| starts[at + 1] += starts[at]);
        let (mut next, mut entries) = (starts.clone(), vec![(0, 0.0); self.entries.len()]);
        for list in 0..self.starts.len() - 1 {
            for &(at, value) in self.get(list) {
                entries[next[at as usize]] = (list as u32, value);
                next[at as usize] += 1;
            }
        }
        Sparse { starts, entries }
    }
}

/// What stays the same while a node is solved.
struct Model {
    /// The programme's number for each column here.
    names: Vec<u32>,
    rows: Sparse,
    columns: Sparse,
    costs: Vec<f64>,
    least: Vec<f64>,
    /// The cost of the columns that are taken, and so left out.
    spent: f64,
}

/// A variable of the basis, at the row that it pivots on.
#[derive(Clone, Copy)]
struct Basic {
    variable: usize,
    value: f64,
    bounds: (f64, f64),
    edge: f64,
}

#[derive(Clone)]
pub(crate) struct Simplex {
    model: Rc<Model>,
    bounds: Vec<(f64, f64)>,
    /// 1 for a variable that may rise from its lower bound, -1 for one that may fall, and otherwise 0.
    freedom: Vec<f64>,
    basis: Vec<Basic>,
    reduced_costs: Vec<f64>,
    factors: Rc<Factors>,
    updates: Factors,
    /// The work that the updates have added since the basis was factorised.
    drag: usize,
    pub objective: f64,
}

impl Simplex {
    pub fn load(programme: &Programme, costs: &[i64], run: &mut Run) -> Result<Simplex, Stop> {
        let Programme { rows, columns, fixed } = programme;
        let is_kept = |&at: &usize| fixed[at].is_none() || columns[at].place == Place::Basis;
        let names: Vec<u32> = (0..fixed.len()).filter(is_kept).map(|at| at as u32).collect();
        let mut numbers = vec![None; fixed.len()];
        names.iter().zip(0..).for_each(|(&name, number)| numbers[name as usize] = Some(number));
        let is_spent = |at: usize| fixed[at] == Some(true) && numbers[at].is_none();

        let (mut by_row, mut least) = (Sparse { starts: vec![0], entries: Vec::new() }, Vec::new());
        for row in rows {
            let mut left = row.constraint.least;
            for &(column, times) in &row.constraint.terms {
                match numbers[column as usize] {
                    Some(number) => by_row.entries.push((number, f64::from(times))),
                    None => left -= i64::from(is_spent(column as usize)) * i64::from(times),
                }
            }
            by_row.starts.push(by_row.entries.len());
            least.push(left as f64);
        }
        run.spend(8 * programme.entries() + 16 * fixed.len())?;
        let cost = |&name: &u32| costs[name as usize] as f64 - PERTURBATION * Random::new(name.into()).fraction();
        let bound = |&name: &u32| fixed[name as usize].map(f64::from).map_or((0.0, 1.0), |value| (value, value));
        let bounds: Vec<_> = names.iter().map(bound).chain(rows.iter().map(|_| (f64::NEG_INFINITY, 0.0))).collect();
        let standings = names.iter().map(|&name| columns[name as usize]).chain(rows.iter().map(|row| row.standing));
        let (mut basis, mut freedom) = (Vec::new(), Vec::new());
        for (variable, Standing { place, edge }) in standings.enumerate() {
            freedom.push([0.0, 1.0, -1.0][place as usize]);
            if place == Place::Basis {
                basis.push(Basic { variable, value: 0.0, bounds: bounds[variable], edge: edge.into() });
            }
        }
        let model = Model {
            columns: by_row.transposed(names.len()),
            rows: by_row,
            costs: names.iter().map(cost).collect(),
            least,
            spent: (0..fixed.len()).filter(|&at| is_spent(at)).map(|at| costs[at] as f64).sum(),
            names,
        };
        let (reduced_costs, factors, updates) = Default::default();
        let mut simplex = Simplex {
            model: Rc::new(model),
            bounds,
            freedom,
            basis,
            reduced_costs,
            factors,
            updates,
            drag: 0,
            objective: 0.0,
        };
        simplex.refresh(run)?;
        Ok(simplex)
    }

    /// Records the basis, for the next load.
    pub fn save(&self, programme: &mut Programme) {
        let place =
            |&freedom: &f64| Standing { place: if freedom > 0.0 { Place::Lower } else { Place::Upper }, edge: 1.0 };
        let mut standings: Vec<Standing> = self.freedom.iter().map(place).collect();
        for basic in &self.basis {
            standings[basic.variable] = Standing { place: Place::Basis, edge: basic.edge as f32 };
        }
        let (columns, slacks) = standings.split_at(self.model.names.len());
        self.model.names.iter().zip(columns).for_each(|(&name, &standing)| programme.columns[name as usize] = standing);
        programme.rows.iter_mut().zip(slacks).for_each(|(row, &standing)| row.standing = standing);
    }

    /// The value of each of the programme's columns.
    pub fn values(&self, programme: &Programme) -> Vec<f64> {
        let mut values: Vec<f64> = programme.fixed.iter().map(|&fixed| f64::from(fixed == Some(true))).collect();
        let names = &self.model.names;
        names.iter().enumerate().for_each(|(at, &name)| values[name as usize] = self.resting_value(at));
        for basic in self.basis.iter().filter(|basic| basic.variable < names.len()) {
            values[names[basic.variable] as usize] = basic.value.clamp(0.0, 1.0);
        }
        values
    }

    /// The multiplier of each row.
    pub fn duals(&self) -> Vec<f64> {
        self.reduced_costs[self.model.names.len()..].iter().map(|cost| -cost).collect()
    }

    /// A copy in which a column of the basis is taken or barred.
    pub fn with(&self, column: usize, is_taken: bool) -> Simplex {
        let (mut copy, variable) = (self.clone(), self.model.names.binary_search(&(column as u32)));
        if let Some(basic) = copy.basis.iter_mut().find(|basic| Ok(basic.variable) == variable) {
            basic.bounds = (is_taken.into(), is_taken.into());
            copy.bounds[basic.variable] = basic.bounds;
        }
        copy
    }

    /// Makes up to `pivots` steps. Says whether it reached the optimum, or else `cutoff`.
    pub fn solve(&mut self, cutoff: f64, pivots: usize, run: &mut Run) -> Result<bool, Stop> {
        let (mut row, mut pairs) = (vec![0.0; self.freedom.len()], vec![[0.0; 2]; self.basis.len()]);
        let mut candidates = Vec::new();
        for _ in 0..pivots {
            let Some((leaving, excess)) = self.most_infeasible().filter(|_| self.objective < cutoff) else {
                return Ok(true);
            };
            run.spend(
                self.factors.size()
                    + self.updates.size()
                    + 2 * row.len()
                    + 4 * pairs.len()
                    + self.model.rows.entries.len() / 2,
            )?;
            self.price(leaving, &mut row);
            let Some(entering) = self.ratio_test(&row, excess.signum(), &mut candidates) else {
                // Nothing limits the step, so it can go as far as the cutoff.
                self.move_duals(&row, leaving, (cutoff + 1.0 - self.objective) / excess, excess);
                return Ok(true);
            };
            let is_accurate = self.pivot(leaving, entering, excess, &row, &mut pairs);
            self.drag += self.updates.size();
            if !is_accurate || self.drag > 40 * (self.factors.size() + self.basis.len()) {
                self.refresh(run)?;
            }
        }
        Ok(self.objective >= cutoff)
    }

    /// The place in the basis that is furthest outside its bounds for the length of its edge, and by how much.
    fn most_infeasible(&self) -> Option<(usize, f64)> {
        let (mut best, mut best_merit) = (None, 0.0);
        for (at, &Basic { value, bounds, edge, .. }) in self.basis.iter().enumerate() {
            let (below, above) = (bounds.0 - value, value - bounds.1);
            let outside = if below > above { below } else { above };
            if outside * outside.abs() > best_merit * edge && outside > PRIMAL_TOLERANCE {
                (best, best_merit) = (Some((at, if below > above { -below } else { above })), outside * outside / edge);
            }
        }
        best
    }

    /// Fills `row` with the tableau's row at `leaving`.
    fn price(&self, leaving: usize, row: &mut [f64]) {
        row.fill(0.0);
        let (columns, slacks) = row.split_at_mut(self.model.names.len());
        slacks[leaving] = 1.0;
        self.updates.solve_transposed(slacks);
        self.factors.solve_transposed(slacks);
        for (at, &times) in slacks.iter().enumerate().filter(|(_, times)| times.abs() > 1e-12) {
            self.model.rows.get(at).iter().for_each(|&(column, value)| columns[column as usize] += times * value);
        }
    }

    /// Of the variables whose reduced cost reaches zero about first, the one with the largest pivot.
    fn ratio_test(&self, row: &[f64], sign: f64, candidates: &mut Vec<(usize, f64, f64)>) -> Option<usize> {
        let mut limit = f64::MAX;
        candidates.clear();
        for (variable, ((&entry, &freedom), &cost)) in
            row.iter().zip(&self.freedom).zip(&self.reduced_costs).enumerate()
        {
            let (rate, room) = (sign * entry * freedom, cost * freedom);
            if (room <= limit * rate) & (rate > LEAST_PIVOT) {
                limit = limit.min((room.max(0.0) + DUAL_TOLERANCE) / rate);
                candidates.push((variable, rate, room));
            }
        }
        let near = candidates.iter().filter(|&&(_, rate, room)| room <= limit * rate);
        near.max_by(|a, b| a.1.total_cmp(&b.1)).map(|&(variable, ..)| variable)
    }

    fn move_duals(&mut self, row: &[f64], leaving: usize, step: f64, excess: f64) {
        self.reduced_costs.iter_mut().zip(row).for_each(|(cost, entry)| *cost -= step * entry);
        self.reduced_costs[self.basis[leaving].variable] = -step;
        self.objective += step * excess;
    }

    /// Says whether the pivot came out the same by row and by column.
    fn pivot(&mut self, leaving: usize, entering: usize, excess: f64, row: &[f64], pairs: &mut [[f64; 2]]) -> bool {
        let inverse_row = &row[self.model.names.len()..];
        pairs.iter_mut().zip(inverse_row).for_each(|(pair, &value)| *pair = [0.0, value]);
        match entering.checked_sub(self.model.names.len()) {
            Some(slack) => pairs[slack][0] = 1.0,
            None => self.model.columns.get(entering).iter().for_each(|&(at, value)| pairs[at as usize][0] = value),
        }
        self.factors.solve(pairs);
        self.updates.solve(pairs);
        let pivot = row[entering];
        let is_feasible = self.reduced_costs[entering] * self.freedom[entering] > 0.0;
        self.move_duals(row, leaving, if is_feasible { self.reduced_costs[entering] / pivot } else { 0.0 }, excess);

        let (step, edge) = (excess / pivot, inverse_row.iter().map(|value| value * value).sum::<f64>());
        let reciprocal = pivot.recip();
        for (basic, &[entry, overlap]) in self.basis.iter_mut().zip(&*pairs) {
            let ratio = entry * reciprocal;
            basic.value -= step * entry;
            basic.edge = (basic.edge + ratio * (ratio * edge - 2.0 * overlap)).max(1e-4);
        }
        let (left, value) = (self.basis[leaving], self.resting_value(entering) + step);
        self.freedom[left.variable] = if left.bounds.0 == left.bounds.1 { 0.0 } else { -excess.signum() };
        (self.freedom[entering], self.reduced_costs[entering]) = (0.0, 0.0);
        self.basis[leaving] =
            Basic { variable: entering, value, bounds: self.bounds[entering], edge: edge / (pivot * pivot) };
        let column = pairs.iter().zip(0..).map(|(pair, at)| (at, pair[0]));
        self.updates.push(leaving as u32, pivot, column.filter(|&(at, _)| at as usize != leaving));
        (pairs[leaving][0] - pivot).abs() < 1e-6 * pivot.abs()
    }

    /// The value of a variable outside the basis.
    fn resting_value(&self, variable: usize) -> f64 {
        if self.freedom[variable] > 0.0 { self.bounds[variable].0 } else { self.bounds[variable].1 }
    }

    /// Factorises the basis, and works out the duals and the values afresh.
    fn refresh(&mut self, run: &mut Run) -> Result<(), Stop> {
        let model = Rc::clone(&self.model);
        let (width, height) = (model.names.len(), model.least.len());
        let slack = |at| Basic { variable: width + at, value: 0.0, bounds: (f64::NEG_INFINITY, 0.0), edge: 1.0 };
        let old = std::mem::replace(&mut self.basis, (0..height).map(slack).collect());
        let (structural, slacks): (Vec<Basic>, Vec<Basic>) = old.into_iter().partition(|basic| basic.variable < width);
        let mut tight = vec![true; height];
        for basic in slacks {
            (self.basis[basic.variable - width], tight[basic.variable - width]) = (basic, false);
        }
        let columns: Vec<&[Entry]> = structural.iter().map(|basic| model.columns.get(basic.variable)).collect();
        let (factors, pivot_rows) = Factors::of(&columns, &tight, run)?;
        (self.factors, self.updates, self.drag) = (Rc::new(factors), Factors::default(), 0);
        for (basic, row) in structural.into_iter().zip(pivot_rows) {
            match row {
                Some(row) => self.basis[row as usize] = basic,
                None => self.freedom[basic.variable] = basic.bounds.1 - basic.bounds.0,
            }
        }

        let mut duals: Vec<f64> =
            self.basis.iter().map(|basic| *model.costs.get(basic.variable).unwrap_or(&0.0)).collect();
        self.factors.solve_transposed(&mut duals);
        let paid = |at| model.columns.get(at).iter().map(|&(row, value)| value * duals[row as usize]).sum::<f64>();
        self.reduced_costs =
            (0..width).map(|at| model.costs[at] - paid(at)).chain(duals.iter().map(|dual| -dual.max(0.0))).collect();
        let mut is_resting = vec![true; width + height];
        for basic in &self.basis {
            (is_resting[basic.variable], self.freedom[basic.variable], self.reduced_costs[basic.variable]) =
                (false, 0.0, 0.0);
        }
        let mut values: Vec<[f64; 2]> = model.least.iter().map(|&least| [least, 0.0]).collect();
        self.objective = model.spent;
        for column in (0..width).filter(|&column| is_resting[column]) {
            if self.reduced_costs[column] * self.freedom[column] < -100.0 * DUAL_TOLERANCE {
                self.freedom[column] *= -1.0;
            }
            if self.resting_value(column) > 0.0 {
                model.columns.get(column).iter().for_each(|&(row, value)| values[row as usize][0] -= value);
                self.objective += model.costs[column];
            }
        }
        self.factors.solve(&mut values);
        for (basic, [value, _]) in self.basis.iter_mut().zip(values) {
            basic.value = value;
            self.objective += value * model.costs.get(basic.variable).unwrap_or(&0.0);
        }
        run.spend(2 * model.rows.entries.len() + 16 * (width + height))
    }
}
