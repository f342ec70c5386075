//! Splitting a region of the cube space against a list of cubes, so that no point is ever listed.

use super::cube::{Cube, Word, set_bits};
use crate::run::{Run, Stop};

/// The variable, open in `region`, that best divides `cubes`: one used both ways if there is one,
/// and of those the one in the most and the shortest cubes. The flag says whether it is used both ways.
pub(crate) fn splitting_variable<'a>(cubes: impl Iterator<Item = &'a Cube>, region: &Cube) -> Option<(usize, bool)> {
    let mut scores = vec![[0u64; 2]; region.width()];
    for cube in cubes {
        let score = 1 + (256 >> cube.literals_open_in(region).take(9).count());
        for (variable, value) in cube.literals_open_in(region) {
            scores[variable][usize::from(value)] += score;
        }
    }
    let ranked = scores.iter().enumerate().map(|(variable, &[zero, one])| (variable, (zero.min(one) > 0, zero + one)));
    let (variable, (binate, score)) = ranked.rev().max_by_key(|&(_, rank)| rank)?;
    (score > 0).then_some((variable, binate))
}

/// Fixes each open variable that `cubes` use one way only, at the value that escapes them.
/// Every point given up lies in at least the cubes of some point kept. Says whether anything changed.
pub(crate) fn escape_unate<'a>(cubes: impl Iterator<Item = &'a Cube>, region: &mut Cube) -> bool {
    let mut used = vec![Word::default(); region.words().len()];
    for cube in cubes {
        for (all, word) in used.iter_mut().zip(cube.words()) {
            all.plain |= word.plain;
            all.negated |= word.negated;
        }
    }
    let mut changed = false;
    for (at, all) in used.iter().enumerate() {
        for bit in set_bits((all.plain ^ all.negated) & !region.words()[at].variables()) {
            region.set(64 * at + bit, Some(all.negated >> bit & 1 == 1));
            changed = true;
        }
    }
    changed
}

/// A point of `region` that lies in none of `cubes`, or `None` if they cover it.
pub(crate) fn uncovered_point(mut region: Cube, mut cubes: Vec<&Cube>, run: &mut Run) -> Result<Option<Cube>, Stop> {
    loop {
        run.spend(16 + 16 * cubes.len())?;
        cubes.retain(|cube| cube.meets(&region));
        if cubes.iter().any(|cube| cube.contains(&region)) {
            return Ok(None);
        }
        if escape_unate(cubes.iter().copied(), &mut region) {
            continue;
        }
        let Some((variable, _)) = splitting_variable(cubes.iter().copied(), &region) else {
            return Ok(Some(region.lowest_point()));
        };
        if let Some(point) = uncovered_point(region.with(variable, Some(false)), cubes.clone(), run)? {
            return Ok(Some(point));
        }
        region.set(variable, Some(true));
    }
}
