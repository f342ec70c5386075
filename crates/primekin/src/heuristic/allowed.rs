//! Whether a product is an implicant of an output.

use std::sync::Arc;

use crate::logic::{Cube, CubeIndex, Output};
use crate::run::{Run, Stop, Tuning};
use crate::sums::{complement, uncovered_cube};

/// A list of the zeros answers soonest, but may be vast. So unless the output has one, it is tried once, when the
/// questions have cost as much as the try may.
pub(super) struct Allowed<'a> {
    output: &'a Output,
    sum: Option<(Vec<&'a Cube>, CubeIndex)>,
    zeros: Option<(Arc<[Cube]>, CubeIndex)>,
    spent: u64,
    try_at: u64,
}

impl<'a> Allowed<'a> {
    pub fn new(output: &'a Output) -> Allowed<'a> {
        let literals = output.width() as u64 * (output.ones().len() + output.dont_cares().len()) as u64;
        let try_at = Tuning::DEFAULT.complement_work_a_literal * literals;
        let zeros = output.zeros.clone().map(|zeros| indexed(output, zeros));
        Allowed { output, sum: None, zeros, spent: 0, try_at }
    }

    pub fn holds(&mut self, cube: &Cube, run: &mut Run) -> Result<bool, Stop> {
        Ok(self.zeros_in(cube, None, run)?.is_none())
    }

    /// A cube of zeros that meets `cube`. Where the zeros are listed, it is the one that is nearest to `near`.
    pub fn zeros_in(&mut self, cube: &Cube, near: Option<&Cube>, run: &mut Run) -> Result<Option<Cube>, Stop> {
        let (output, started) = (self.output, run.work());
        if self.spent > self.try_at {
            let found = run.within(self.try_at, |run| complement(output.width(), &output.allowed(), run));
            run.spend(0)?;
            let most = 4 * (output.ones().len() + output.dont_cares().len());
            self.zeros = found.ok().filter(|zeros| zeros.len() <= most).map(|zeros| indexed(output, zeros.into()));
            self.try_at = u64::MAX;
        }
        if let Some((zeros, index)) = &self.zeros {
            run.spend(40 + index.query_work() * if near.is_some() { 4 } else { 1 })?;
            let mut met = index.meeting(cube).map(|at| &zeros[at]);
            return Ok(match near {
                Some(near) => met.min_by_key(|zeros| zeros.distance(near)).cloned(),
                None => met.next().cloned(),
            });
        }
        let (cubes, index) = self.sum.get_or_insert_with(|| {
            let cubes: Vec<&Cube> = output.ones().iter().chain(output.dont_cares()).collect();
            let index = CubeIndex::of(output.width(), cubes.iter().copied());
            (cubes, index)
        });
        run.spend(80 + index.query_work())?;
        let gap = uncovered_cube(cube.clone(), index.meeting(cube).map(|at| cubes[at]).collect(), run)?;
        self.spent += run.work() - started;
        Ok(gap)
    }
}

fn indexed(output: &Output, zeros: Arc<[Cube]>) -> (Arc<[Cube]>, CubeIndex) {
    let index = CubeIndex::of(output.width(), &*zeros);
    (zeros, index)
}
