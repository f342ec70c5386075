//! Every minimum: branch and bound, reducing and splitting the matrix at every node.
//!
//! Each call is asked for the cheapest covers that cost less than `below`. While `stopped` is
//! `None`, what it gives is exactly that, and `None` proves that there is no such cover.

use rustc_hash::FxHashMap;
use tiny_sort::stable::sort_by_key;

use super::family::Family;
use super::greedy::greedy_cover;
use super::lagrangian::Lagrangian;
use super::matrix::{ByColumn, Column, Matrix};
use super::reduce::{Goal, Reduced, reduce};
use super::safe_bound::SafeBound;
use crate::logic::Price;
use crate::run::{Run, Stop, Tuning};

enum Known {
    Minima(Family),
    NoneBelow(Price),
}

/// What the relaxations say of covers below a price.
struct Bounds {
    lower: Price,
    taken: Vec<Column>,
    barred: ByColumn<bool>,
    values: ByColumn<f64>,
}

struct Search<'s, 'r> {
    /// By column name.
    prices: &'s [Price],
    run: &'s mut Run<'r>,
    stopped: Option<Stop>,
    /// By row name, for the terms and for the weight: each node starts from where the last one ended.
    multipliers: [FxHashMap<u32, f64>; 2],
    known: FxHashMap<Vec<u32>, Known>,
    known_names: usize,
    depth: usize,
    path_entries: usize,
    family_nodes: usize,
}

/// Every minimum cover of `charts`, given the column names of one of them in order.
pub(crate) fn all_minima(charts: &[Matrix], minimum: &[u32], prices: &[Price], run: &mut Run) -> Result<Family, Stop> {
    let (stopped, multipliers, known, [known_names, depth, path_entries, family_nodes]) = Default::default();
    let mut search =
        Search { prices, run, stopped, multipliers, known, known_names, depth, path_entries, family_nodes };
    let mut factors = Vec::new();
    for chart in charts {
        let chosen = chart.column_names().iter().filter(|name| minimum.binary_search(name).is_ok());
        let least: Price = chosen.map(|&name| prices[name as usize]).sum();
        factors.extend(search.solve_after(Vec::new(), chart.clone(), least.next(), least.terms));
        search.stopped.map_or(Ok(()), Err)?;
    }
    Ok(Family::product(Vec::new(), prices, factors))
}

impl Search<'_, '_> {
    /// The columns `taken` are already in the cover. Where terms come first, no cover is known to
    /// have fewer than `fewest_terms`.
    fn solve_after(&mut self, mut taken: Vec<u32>, matrix: Matrix, below: Price, fewest_terms: i64) -> Option<Family> {
        let reduced = reduce(matrix, self.prices, Goal::All, self.run);
        let Reduced { forced, core, .. } = self.unless_stopped(reduced)??;
        taken.extend(forced);
        let mut spent: Price = taken.iter().map(|&name| self.prices[name as usize]).sum();
        if spent >= below {
            return None;
        }
        // The largest component goes last, when the others' prices are exact.
        let mut components = core.components();
        sort_by_key(&mut components, Matrix::entries);
        let mut reserves = vec![Price::default(); components.len()];
        for (component, reserve) in components.iter().zip(&mut reserves).skip(1) {
            let ceiling = self.greedy_price(component, None);
            *reserve = self.bounds(component, ceiling.next(), 0)?.lower;
        }
        let mut reserved: Price = reserves.iter().copied().sum();
        let mut factors = Vec::new();
        let last = components.len().saturating_sub(1);
        for (at, component) in components.into_iter().enumerate() {
            reserved = reserved - reserves[at];
            let fewest_terms = if at == last { fewest_terms - spent.terms } else { 0 };
            // The components after this one will cost at least what is reserved for them.
            let family = self.solve_known(&component, below - spent - reserved, fewest_terms)?;
            spent = spent + family.price;
            factors.push(family);
        }
        self.family_nodes += 1;
        Some(Family::product(taken, self.prices, factors))
    }

    /// Different branches often leave the same core, so answers are remembered.
    fn solve_known(&mut self, core: &Matrix, below: Price, fewest_terms: i64) -> Option<Family> {
        let key = [&[core.height() as u32], core.row_names(), core.column_names()].concat();
        match self.known.get(&key) {
            Some(Known::Minima(family)) => return (family.price < below).then(|| family.clone()),
            Some(&Known::NoneBelow(price)) if below <= price => return None,
            _ => {}
        }
        let Tuning { enumeration_depth, path_entries, family_nodes, known_names, .. } = self.run.tuning;
        if self.depth > enumeration_depth || self.path_entries > path_entries || self.family_nodes > family_nodes {
            self.stopped.get_or_insert(Stop::Memory);
            return None;
        }
        (self.depth, self.path_entries) = (self.depth + 1, self.path_entries + core.entries());
        let found = self.branch(core, below, fewest_terms);
        (self.depth, self.path_entries) = (self.depth - 1, self.path_entries - core.entries());
        if self.stopped.is_none() {
            if self.known_names > known_names {
                (self.known, self.known_names) = Default::default();
            }
            self.known_names += key.len() + 24;
            self.known.insert(key, found.clone().map_or(Known::NoneBelow(below), Known::Minima));
        }
        found
    }

    fn branch(&mut self, core: &Matrix, mut below: Price, fewest_terms: i64) -> Option<Family> {
        let mut values = None;
        // A better cover sharpens the bounds, and their values may lead to a better cover again.
        let bounds = loop {
            let before = below;
            below = below.min(self.greedy_price(core, values.as_ref().map(|bounds: &Bounds| &bounds.values)).next());
            match values {
                Some(bounds) if below == before => break bounds,
                _ => values = Some(self.bounds(core, below, fewest_terms).filter(|bounds| bounds.lower < below)?),
            }
        };
        let mut best = None;
        let branches = if bounds.taken.is_empty() && !bounds.barred.contains(&true) {
            let column = branching_column(core, &bounds.values);
            // Each cover has the column or lacks it, so none is lost and none is counted twice.
            vec![(vec![column], None), (Vec::new(), Some(column))]
        } else {
            vec![(bounds.taken, None)]
        };
        for (taken, left_out) in branches {
            if self.stopped.is_some() || bounds.lower >= below {
                break;
            }
            let rest = core.after(&taken, |column| !bounds.barred[column] && Some(column) != left_out);
            let names = taken.iter().map(|&column| core.name(column)).collect();
            if let Some(found) = self.solve_after(names, rest, below, fewest_terms.max(bounds.lower.terms)) {
                below = found.price.next();
                best = Some(match best {
                    Some(earlier) => found.cheapest(earlier),
                    None => found,
                });
            }
        }
        best
    }

    fn greedy_price(&self, matrix: &Matrix, values: Option<&ByColumn<f64>>) -> Price {
        let prices: ByColumn<Price> = matrix.all_columns().map(|column| *matrix.named(self.prices, column)).collect();
        let costs: ByColumn<i64> = prices.iter().map(|price| price.leading() as i64).collect();
        greedy_cover(matrix, &costs, values).iter().map(|&column| prices[column]).sum()
    }

    /// Bounds the covers of `core`, and fixes the columns that every cover under `below` has or lacks.
    /// Where terms come first, the weight is bounded too once the number of terms is pinned.
    fn bounds(&mut self, core: &Matrix, below: Price, fewest_terms: i64) -> Option<Bounds> {
        let prices = core.all_columns().map(|column| core.named(self.prices, column));
        let (terms, weights): (ByColumn<i64>, ByColumn<i64>) = prices.map(|price| (price.terms, price.weight)).unzip();
        let (lower, taken, values) = Default::default();
        let mut bounds = Bounds { lower, taken, barred: core.by_column(false), values };
        let mut exactly = None;
        if terms.contains(&1) {
            let lightest = weights.iter().copied().min().unwrap_or(0);
            // With exactly `below.terms` terms a cover can be cheap enough only if the lightest columns would be.
            let too_many = below.terms + i64::from(below.terms * lightest < below.weight);
            let relaxation = self.relax(&Lagrangian { matrix: core, costs: &terms, exactly }, 0, too_many)?;
            let terms = relaxation.0.bound().max(fewest_terms);
            bounds.lower = Price { terms, weight: terms * lightest };
            bounds.fix(relaxation, too_many);
            if terms != below.terms || terms >= too_many {
                return Some(bounds);
            }
            // The bound has met the most terms that are allowed, so every cover that matters has just that many.
            exactly = Some(terms as usize);
        }
        let relaxation = self.relax(&Lagrangian { matrix: core, costs: &weights, exactly }, 1, below.weight)?;
        bounds.lower.weight = bounds.lower.weight.max(relaxation.0.bound());
        bounds.fix(relaxation, below.weight);
        Some(bounds)
    }

    fn relax(&mut self, problem: &Lagrangian, measure: usize, enough: i64) -> Option<(SafeBound, ByColumn<f64>)> {
        let (names, saved) = (problem.matrix.row_names().iter(), &mut self.multipliers[measure]);
        let start = |(name, fair_share)| saved.get(name).copied().unwrap_or(fair_share);
        let mut multipliers = names.clone().zip(problem.fair_shares()).map(start).collect();
        let relaxation = problem.relax(&mut multipliers, enough, self.run.tuning.enumeration_rounds, self.run);
        saved.extend(names.copied().zip(multipliers));
        self.unless_stopped(relaxation)
    }

    fn unless_stopped<T>(&mut self, result: Result<T, Stop>) -> Option<T> {
        result.map_err(|stop| self.stopped.get_or_insert(stop)).ok()
    }
}

impl Bounds {
    fn fix(&mut self, (safe, values): (SafeBound, ByColumn<f64>), too_much: i64) {
        for (column, barred) in self.barred.iter_mut_enumerated() {
            match safe.fixing(column, too_much) {
                Some(false) => *barred = true,
                Some(true) if !self.taken.contains(&column) => self.taken.push(column),
                _ => {}
            }
        }
        self.values = values;
    }
}

/// A column that the relaxation is unsure of, and whose rows have few other columns.
fn branching_column(core: &Matrix, values: &ByColumn<f64>) -> Column {
    let merit = |column: Column| {
        let pressure: f64 = core.column(column).iter().map(|&row| 1.0 / (core.row(row).len() - 1) as f64).sum();
        pressure * (0.01 + values[column] * (1.05 - values[column]))
    };
    core.all_columns().max_by_key(|&column| merit(column).to_bits()).expect("a core has columns")
}
