//! Each term in turn swallows the nearest others that it can, and then grows until it is prime.

use tiny_sort::stable::sort_by_key;

use super::allowed::Allowed;
use crate::cover::random::Random;
use crate::logic::cube::Cube;
use crate::logic::index::CubeIndex;
use crate::run::{Run, Stop};
use crate::shared::Term;

/// A term stops looking once it has failed to swallow this many.
const MOST_FAILURES: usize = 300;

pub(super) fn grow(
    terms: &mut [Term],
    allowed: &mut [Allowed],
    random: &mut Random,
    run: &mut Run,
) -> Result<(), Stop> {
    let Some(width) = terms.first().map(|term| term.product.width()) else { return Ok(()) };
    run.spend(8 * width * terms.len())?;
    let index = CubeIndex::of(width, terms.iter().map(|term| &term.product));
    for at in 0..terms.len() {
        if terms[at].outputs.is_empty() {
            continue;
        }
        let mut reach = Cube::universe(width);
        narrow(&mut reach, &terms[at], allowed, run)?;
        run.spend(index.query_work())?;
        let mut near: Vec<usize> = index.meeting(&reach).filter(|&other| other != at).collect();
        run.spend(24 * near.len())?;
        near.retain(|&other| reach.contains(&terms[other].product));
        let whole = near.iter().filter(|&&other| !terms[other].outputs.is_empty()).map(|&other| Bite::of(other, None));
        swallow(at, whole.collect(), terms, &mut reach, allowed, run)?;
        // A term that loses some of its outputs is freer to move.
        let shared =
            near.iter().filter(|&&other| terms[other].outputs.len() > 1 && reach.contains(&terms[other].product));
        let partial =
            shared.flat_map(|&other| terms[other].outputs.iter().map(move |&output| Bite::of(other, Some(output))));
        swallow(at, partial.collect(), terms, &mut reach, allowed, run)?;

        let Term { product, outputs } = &mut terms[at];
        let mut literals: Vec<(usize, bool)> = product.literals_open_in(&reach).collect();
        random.shuffle(&mut literals);
        for (variable, value) in literals {
            if all_hold(outputs, &product.with(variable, Some(!value)), allowed, run)? {
                product.set(variable, None);
            }
        }
        for (output, allowed) in allowed.iter_mut().enumerate() {
            if !outputs.contains(&output) && allowed.holds(product, run)? {
                outputs.push(output);
            }
        }
    }
    Ok(())
}

/// What a term may take over: another term, or only one of its outputs.
#[derive(Clone, Copy)]
struct Bite {
    other: usize,
    only: Option<usize>,
    /// The literals that the taker must lose, and the outputs that it must gain.
    distance: usize,
}

impl Bite {
    fn of(other: usize, only: Option<usize>) -> Bite {
        Bite { other, only, distance: 0 }
    }

    /// The taker's product afterwards, and its new outputs.
    fn result<'a>(&'a self, taker: &'a Term, terms: &'a [Term]) -> (Cube, impl Iterator<Item = usize>) {
        let (other, mut product) = (&terms[self.other], taker.product.clone());
        product.widen(&other.product);
        let outputs = if self.only.is_some() { self.only.as_slice() } else { &other.outputs };
        (product, outputs.iter().copied().filter(|output| !taker.outputs.contains(output)))
    }
}

/// The term at `at` takes the nearest of `bites` that it can, again and again. `reach` bounds its growth.
fn swallow(
    at: usize,
    mut bites: Vec<Bite>,
    terms: &mut [Term],
    reach: &mut Cube,
    allowed: &mut [Allowed],
    run: &mut Run,
) -> Result<(), Stop> {
    let mut failures = 0;
    loop {
        run.spend(80 * bites.len())?;
        for bite in &mut bites {
            let (product, gained) = bite.result(&terms[at], terms);
            bite.distance = terms[at].product.literal_count() - product.literal_count() + gained.count();
        }
        sort_by_key(&mut bites, |bite| bite.distance);
        let (mut tried, mut has_grown) = (0, false);
        while !has_grown {
            let Some(bite) = bites.get(tried).filter(|_| failures < MOST_FAILURES) else { return Ok(()) };
            tried += 1;
            if bite.distance > 0 {
                let (product, gained) = bite.result(&terms[at], terms);
                let outputs: Vec<usize> = terms[at].outputs.iter().copied().chain(gained).collect();
                if !all_hold(&outputs, &product, allowed, run)? {
                    failures += 1;
                    continue;
                }
                (terms[at], has_grown) = (Term { product, outputs }, true);
            }
            terms[bite.other].outputs.retain(|&output| bite.only.is_some_and(|only| only != output));
        }
        bites.drain(..tried);
        narrow(reach, &terms[at], allowed, run)?;
        bites.retain(|bite| reach.contains(&terms[bite.other].product));
    }
}

/// Gives `reach` each literal that the term cannot lose.
fn narrow(reach: &mut Cube, term: &Term, allowed: &mut [Allowed], run: &mut Run) -> Result<(), Stop> {
    for (variable, value) in term.product.literals_open_in(&reach.clone()) {
        if !all_hold(&term.outputs, &term.product.with(variable, Some(!value)), allowed, run)? {
            reach.set(variable, Some(value));
        }
    }
    Ok(())
}

/// The outputs that were gained last are the likeliest to refuse.
fn all_hold(outputs: &[usize], cube: &Cube, allowed: &mut [Allowed], run: &mut Run) -> Result<bool, Stop> {
    let refusal = outputs.iter().rev().map(|&output| allowed[output].holds(cube, run)).find(|held| *held != Ok(true));
    Ok(refusal.transpose()?.is_none())
}
