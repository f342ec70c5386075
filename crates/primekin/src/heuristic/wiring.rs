//! Which outputs use which products. An output takes only those that it needs.

use rustc_hash::FxHashMap;
use tiny_sort::stable::sort_by;

use crate::logic::{Cube, CubeIndex, Output};
use crate::run::{Run, Stop, Term};
use crate::sums::uncovered_cube;

/// The terms of a sum for each output, sorted. Of the products that an output can spare, the last go first.
pub(crate) fn wired(outputs: &[Output], sums: &[Vec<&Cube>], run: &Run) -> Vec<Term> {
    let run = &mut run.overtime(run.tuning.wiring_work / if run.is_spent() { 10 } else { 1 });
    terms_of(outputs.iter().zip(sums).map(|(output, sum)| {
        let mut is_kept = vec![true; sum.len()];
        drop_spare(output, sum, &mut is_kept, run).ok();
        sum.iter().zip(is_kept).filter_map(|(&product, is_kept)| is_kept.then_some(product))
    }))
}

/// The same for terms that are wired already.
pub(crate) fn trimmed(outputs: &[Output], terms: &[Term], run: &Run) -> Vec<Term> {
    let mut sums = vec![Vec::new(); outputs.len()];
    terms.iter().for_each(|term| term.outputs.iter().for_each(|&output| sums[output].push(&term.product)));
    wired(outputs, &sums, run)
}

/// Each product once, in order, with the positions of the sums that have it.
pub(crate) fn terms_of<'a>(sums: impl Iterator<Item = impl IntoIterator<Item = &'a Cube>>) -> Vec<Term> {
    let mut users: FxHashMap<&Cube, Vec<usize>> = FxHashMap::default();
    for (at, sum) in sums.enumerate() {
        for product in sum {
            let outputs = users.entry(product).or_default();
            outputs.extend((outputs.last() != Some(&at)).then_some(at));
        }
    }
    let mut terms: Vec<Term> =
        users.into_iter().map(|(product, outputs)| Term { product: product.clone(), outputs }).collect();
    sort_by(&mut terms, |a, b| a.product.cmp(&b.product));
    terms
}

fn drop_spare(output: &Output, sum: &[&Cube], is_kept: &mut [bool], run: &mut Run) -> Result<(), Stop> {
    // In a sparse table a product's ones are few, and its don't-cares are very many.
    let ones = output.zeros.as_ref().map(|_| CubeIndex::of(output.width(), output.ones()));
    let cubes: Vec<&Cube> = sum.iter().copied().chain(output.dont_cares().iter().filter(|_| ones.is_none())).collect();
    let index = CubeIndex::of(output.width(), cubes.iter().copied());
    for at in (0..sum.len()).rev() {
        run.spend(index.query_work())?;
        let others = index.meeting(cubes[at]).filter(|&other| other != at && *is_kept.get(other).unwrap_or(&true));
        let others: Vec<&Cube> = others.map(|other| cubes[other]).collect();
        let regions = match &ones {
            Some(ones) => ones.meeting(cubes[at]).map(|one| cubes[at].joined(&output.ones()[one])).collect(),
            None => vec![cubes[at].clone()],
        };
        let mut gaps = regions.into_iter().map(|region| uncovered_cube(region, others.clone(), run));
        is_kept[at] = gaps.find_map(Result::transpose).transpose()?.is_some();
    }
    Ok(())
}
