//! Outputs that are minimised alone: the route for each, and its share of the budget.

use std::sync::Arc;

use super::{by_chart, by_partition};
use crate::logic::{Cost, Output};
use crate::partition::Partition;
use crate::run::{Minimum, Run, Step, Verdict};
use crate::verify::Mismatch;

/// Each output's minimum, a lone output's partition if it was made, and whether the budget cut any search short.
type Outcome = (Vec<Minimum>, Option<Arc<Partition>>, bool);

pub(super) fn each_alone(outputs: &[Output], cost: &Cost, run: &mut Run) -> Result<Outcome, Mismatch> {
    let (mut minimums, mut kept) = (Vec::<Minimum>::new(), None);
    let mut pending: Vec<usize> = (0..outputs.len()).collect();
    // Each has an equal share of what is left. In a second round, what the easy ones did not need goes to the rest.
    for is_retry in [false, true] {
        let round = std::mem::take(&mut pending);
        for (turn, &at) in round.iter().enumerate() {
            if is_retry && run.spend(0).is_err() {
                pending.push(at);
                continue;
            }
            run.emit(Step::Output(at));
            let (attempt, is_cut_short) =
                run.share(round.len() - turn, |run| (alone(&outputs[at], cost, outputs.len(), run), run.is_spent()));
            let (minimum, partition) = attempt?;
            match minimums.get_mut(at) {
                Some(earlier) if is_cut_short => *earlier = merged(earlier.clone(), minimum)?,
                Some(earlier) => *earlier = minimum,
                None => minimums.push(minimum),
            }
            run.emit(Step::Minimum(&minimums[at]));
            pending.extend(is_cut_short.then_some(at));
            kept = partition.filter(|_| outputs.len() == 1).map(Arc::new);
        }
    }
    Ok((minimums, kept, !pending.is_empty()))
}

/// A function that fits a map takes the paper's route, which can say why each prime was chosen. For a larger one the
/// tables would take far longer than the minimum.
fn alone(output: &Output, cost: &Cost, among: usize, run: &mut Run) -> Result<(Minimum, Option<Partition>), Mismatch> {
    let fits_map = output.width() <= run.tuning.partition_variables;
    Ok(match fits_map.then(|| by_partition::quick_partition(output, run)).flatten() {
        Some(partition) => (partition.minimise(cost, run)?, Some(partition)),
        None => (by_chart::minimise_alone(output, cost, among, run)?, None),
    })
}

/// Both bounds are true and both covers are checked, so the better of each may be taken.
fn merged(earlier: Minimum, later: Minimum) -> Result<Minimum, Mismatch> {
    let Verdict { lower, evidence, .. } =
        std::cmp::max_by_key(&earlier.verdict, &later.verdict, |each| each.lower).clone();
    let stop = later.stop();
    let best = if later.price() <= earlier.price() { later } else { earlier };
    // A custom cost is bounded only over sums of primes, which the heuristic's cover need not be.
    let lower = if matches!(best.verdict.cost.0, Cost::Custom(_)) { best.verdict.lower } else { lower };
    Ok(Minimum { verdict: Verdict { evidence, ..Verdict::of(best.price(), lower, &best.verdict.cost, stop)? }, ..best })
}
