//! A cover for when the primes or the chart are out of reach: grow the function's own cubes, and
//! drop those that the rest cover. It has a small budget of its own, and is a cover at every moment.

use crate::logic::cube::Cube;
use crate::logic::function::Output;
use crate::logic::index::CubeIndex;
use crate::logic::split::uncovered_point;
use crate::run::{Run, Stop};

/// A few tenths of a second.
const WORK: u64 = 200_000_000;

pub(crate) fn grown_cover(output: &Output) -> Vec<Cube> {
    let mut cover: Vec<Option<Cube>> = output.ones().iter().cloned().map(Some).collect();
    // Running out of work only leaves the cover less tidy.
    grow(output, &mut cover, &mut Run::new().with_work_limit(WORK)).ok();
    let mut cover: Vec<Option<Cube>> = cover.into_iter().filter(Option::is_some).collect();
    drop_redundant(output, &mut cover, &mut Run::new().with_work_limit(WORK)).ok();
    let mut cover: Vec<Cube> = cover.into_iter().flatten().collect();
    cover.sort_unstable();
    cover.dedup();
    cover
}

fn grow(output: &Output, cover: &mut [Option<Cube>], run: &mut Run) -> Result<(), Stop> {
    let allowed = output.allowed();
    let index = CubeIndex::of(output.width(), &allowed);
    let mut grown = CubeIndex::new(output.width());
    for slot in cover {
        run.spend(grown.query_work())?;
        slot.take_if(|cube| grown.containing(cube).next().is_some());
        let Some(cube) = slot else { continue };
        for (variable, value) in cube.clone().literals() {
            run.spend(index.query_work())?;
            let mirror = cube.with(variable, Some(!value));
            let near = index.meeting(&mirror).map(|at| &allowed[at]).collect();
            if uncovered_point(mirror, near, run)?.is_none() {
                cube.set(variable, None);
            }
        }
        grown.push(cube);
    }
    Ok(())
}

fn drop_redundant(output: &Output, cover: &mut [Option<Cube>], run: &mut Run) -> Result<(), Stop> {
    for at in (0..cover.len()).rev() {
        let Some(cube) = cover[at].clone() else { continue };
        let others = cover[..at].iter().chain(&cover[at + 1..]).flatten().chain(output.dont_cares());
        if uncovered_point(cube, others.collect(), run)?.is_none() {
            cover[at] = None;
        }
    }
    Ok(())
}
