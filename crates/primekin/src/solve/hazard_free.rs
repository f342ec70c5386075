//! The cheapest cover with no static hazard, from a chart that has a row for each pair of neighbouring ones.

use std::collections::BTreeSet;

use super::covers;
use crate::chart::Listed;
use crate::cover::{Family, Task, all_minima, cover_charts};
use crate::logic::{Cost, Cube, Output, Price};
use crate::run::{Evidence, Run, SharedMinimum, Stop, Term, Verdict};
use crate::verify::{Mismatch, verify, verify_hazard_free};

pub(super) struct Chart(Listed);

impl Chart {
    pub fn of(outputs: &[Output], cost: &Cost, run: &mut Run) -> Result<Chart, Stop> {
        Listed::of(outputs, cost, true, run).map(Chart)
    }

    /// Each output takes the chosen products that it cannot spare.
    fn terms(&self, chosen: &[u32]) -> Vec<Term> {
        let mut terms: Vec<Term> =
            self.0.products.iter().map(|product| Term { product: product.clone(), outputs: Vec::new() }).collect();
        for (output, rows) in self.0.rows.iter().enumerate() {
            let mut kept: BTreeSet<u32> = chosen.iter().copied().collect();
            let mut rows: Vec<Vec<u32>> =
                rows.keys().map(|row| row.iter().copied().filter(|column| kept.contains(column)).collect()).collect();
            for column in kept.clone().into_iter().rev() {
                if !rows.iter().any(|row| row[..] == [column]) {
                    kept.remove(&column);
                    rows.iter_mut().for_each(|row| row.retain(|&other| other != column));
                }
            }
            kept.into_iter().for_each(|column| terms[column as usize].outputs.push(output));
        }
        terms.retain(|term| !term.outputs.is_empty());
        terms
    }

    pub fn checked(
        &self,
        chosen: &[u32],
        outputs: &[Output],
        cost: &Cost,
        lower: Price,
        stop: Option<Stop>,
    ) -> Result<SharedMinimum, Mismatch> {
        let terms = self.terms(chosen);
        for (output, cover) in outputs.iter().zip(covers(&terms, outputs.len())?) {
            verify(output, &cover).and_then(|()| verify_hazard_free(output, &cover))?;
        }
        let price = cost.total(terms.iter().map(|term| &term.product));
        Ok(SharedMinimum { terms, verdict: Verdict::of(price, lower, cost, stop)? })
    }

    pub fn minimise(&self, outputs: &[Output], cost: &Cost, run: &mut Run) -> Result<SharedMinimum, Mismatch> {
        let (found, stop) = cover_charts::<Task>(vec![self.0.matrix()], &self.0.prices, run, |_, _| {});
        let mut minimum = self.checked(&found.cover, outputs, cost, found.lower, stop)?;
        let evidence =
            || Evidence { demands: self.0.demands(), products: self.0.products.clone(), blocks: found.evidence };
        minimum.verdict.evidence = run.keeps_evidence.then(evidence).map(Into::into);
        Ok(minimum)
    }

    /// Every cheapest cover, and the columns of `minimum`, which is one of them.
    pub fn family(&self, minimum: &[Cube], run: &mut Run) -> Result<(Family, Vec<u32>), Stop> {
        let first: Vec<u32> =
            minimum.iter().filter_map(|product| Some(self.0.products.binary_search(product).ok()? as u32)).collect();
        let blocks = all_minima(&self.0.matrix().components(), &first, &self.0.prices, run)?;
        Ok((Family::product(Vec::new(), &self.0.prices, vec![blocks]), first))
    }
}
