//! The evidence for a solution's bound: what its own search kept, or else what a second search finds.

use std::sync::Arc;

use super::{Found, Solution, SolveError, by_chart, hazard_free};
use crate::logic::Output;
use crate::run::{Evidence, Run};

impl Solution {
    /// One for each output, or one for all where they share products. A second search may be cut short, and then
    /// proves less than the solution claims.
    pub(crate) fn evidence(&self, run: &mut Run) -> Result<Vec<Arc<Evidence>>, SolveError> {
        let verdicts = self.found.verdicts();
        let together = if matches!(self.found, Found::Shared(_)) { self.subjects.len() } else { 1 };
        run.keeps_evidence = true;
        let each = verdicts.iter().zip(self.subjects.chunks(together)).enumerate().map(|(at, (verdict, outputs))| {
            verdict
                .evidence
                .clone()
                .map_or_else(|| run.share(verdicts.len() - at, |run| self.search_again(outputs, run)), Ok)
        });
        each.collect()
    }

    /// The paper's route keeps no evidence, so this one is always by a chart.
    fn search_again(&self, outputs: &[Output], run: &mut Run) -> Result<Arc<Evidence>, SolveError> {
        let found = if self.is_hazard_free {
            let chart = hazard_free::Chart::of(outputs, &self.cost, run).map_err(SolveError::HazardChart)?;
            chart.minimise(outputs, &self.cost, run)?
        } else {
            by_chart::minimise(outputs, &self.cost, self.subjects.len(), run, |_, _| {})?
        };
        Ok(found.verdict.evidence.unwrap_or_default())
    }
}
