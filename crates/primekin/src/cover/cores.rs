//! A covering problem as its cyclic cores, each with a cover in hand and a lower bound.
//!
//! Every core has both before any is searched, so a spent budget always leaves an answer.

use num_bigint::BigUint;

use super::family::Family;
use super::greedy::greedy_cover;
use super::matrix::Matrix;
use super::reduce::{Reduced, reduce};
use super::search::{Goal, ROOT_ROUNDS, Search};
use crate::logic::cost::Price;
use crate::run::{Run, Stop};

struct Core {
    matrix: Matrix,
    cover: Vec<u32>,
    price: Price,
    lower: Price,
}

/// The best cover so far, by column name, and a price that no cover is below.
pub(crate) struct Progress {
    pub cover: Vec<u32>,
    pub lower: Price,
}

/// Covers each of `charts`. `report` hears of each improvement. With no stop, the cover is a minimum.
pub(crate) fn cover_charts(
    charts: Vec<Matrix>,
    prices: &[Price],
    run: &mut Run,
    mut report: impl FnMut(Progress, &mut Run),
) -> (Progress, Option<Stop>) {
    let price_of = |names: &[u32]| names.iter().map(|&name| prices[name as usize]).sum::<Price>();
    let (mut settled, mut cores) = (Vec::new(), Vec::new());
    for chart in charts {
        let Reduced { forced, core } = reduce(chart.clone(), prices, Goal::One, run)
            .ok()
            .flatten()
            .unwrap_or(Reduced { forced: Vec::new(), core: chart });
        settled.extend(forced);
        cores.extend(core.components().into_iter().map(|matrix| {
            let cover = greedy_cover(&matrix, prices, None);
            Core { price: price_of(&cover), cover, lower: disjoint_rows_bound(&matrix, prices), matrix }
        }));
    }
    cores.sort_by_key(|core| core.matrix.entries());
    let progress = |cores: &[Core]| Progress {
        cover: settled.iter().chain(cores.iter().flat_map(|core| &core.cover)).copied().collect(),
        lower: price_of(&settled) + cores.iter().map(|core| core.lower).sum(),
    };

    let mut stopped = None;
    for pass in [Core::bound, Core::settle_terms, Core::settle] {
        for at in 0..cores.len() {
            if cores[at].lower < cores[at].price {
                stopped = pass(&mut cores[at], prices, run).or(stopped);
                if run.is_observed() {
                    report(progress(&cores), run);
                }
            }
        }
    }
    (progress(&cores), stopped.filter(|_| cores.iter().any(|core| core.lower < core.price)))
}

impl Core {
    fn offer(&mut self, family: &Family, prices: &[Price]) {
        let cover = family.cover(BigUint::ZERO);
        let price = cover.iter().map(|&name| prices[name as usize]).sum();
        if price < self.price {
            (self.cover, self.price) = (cover, price);
        }
    }

    fn bound(&mut self, prices: &[Price], run: &mut Run) -> Option<Stop> {
        let mut search = Search::new(prices, Goal::One, run);
        if let Some(bounds) = search.bounds(&self.matrix, self.price, 0, ROOT_ROUNDS) {
            self.lower = self.lower.max(bounds.lower);
            self.offer(&search.greedy(&self.matrix, Some(&bounds.shares)), prices);
        }
        search.stopped
    }

    /// Where terms come first, their least number is found alone: equal prices reduce much further.
    fn settle_terms(&mut self, prices: &[Price], run: &mut Run) -> Option<Stop> {
        if self.lower.terms == self.price.terms {
            return None;
        }
        let units = vec![Price { terms: 0, weight: 1 }; prices.len()];
        let mut search = Search::new(&units, Goal::One, run);
        if let Some(family) = search.solve(self.matrix.clone(), Price { terms: 0, weight: self.price.terms }, 0) {
            self.offer(&family, prices);
        }
        if search.stopped.is_none() {
            self.lower = self.lower.max(Price { terms: self.price.terms, weight: 0 });
        }
        search.stopped
    }

    fn settle(&mut self, prices: &[Price], run: &mut Run) -> Option<Stop> {
        let mut search = Search::new(prices, Goal::One, run);
        if let Some(family) = search.solve(self.matrix.clone(), self.price, self.lower.terms) {
            self.offer(&family, prices);
        }
        if search.stopped.is_none() {
            self.lower = self.price;
        }
        search.stopped
    }
}

/// Rows with no column in common each need their own. This bound needs no budget.
fn disjoint_rows_bound(matrix: &Matrix, prices: &[Price]) -> Price {
    let mut rows: Vec<&[u32]> = matrix.rows().collect();
    rows.sort_by_key(|row| row.len());
    let mut used = vec![false; matrix.width()];
    rows.retain(|row| {
        let disjoint = row.iter().all(|&column| !used[column as usize]);
        if disjoint {
            row.iter().for_each(|&column| used[column as usize] = true);
        }
        disjoint
    });
    rows.iter()
        .filter_map(|row| row.iter().map(|&column| prices[matrix.column_names()[column as usize] as usize]).min())
        .sum()
}

/// Every minimum cover of `charts`, given the column names of one of them in order.
pub(crate) fn all_minima(charts: &[Matrix], minimum: &[u32], prices: &[Price], run: &mut Run) -> Result<Family, Stop> {
    let mut search = Search::new(prices, Goal::All, run);
    let mut factors = Vec::new();
    for chart in charts {
        let chosen = chart.column_names().iter().filter(|name| minimum.binary_search(name).is_ok());
        let least: Price = chosen.map(|&name| prices[name as usize]).sum();
        factors.extend(search.solve(chart.clone(), least.next(), least.terms));
        search.stopped.map_or(Ok(()), Err)?;
    }
    Ok(Family::product(Vec::new(), prices, factors))
}
