//! Zero-half cuts (Caprara and Fischetti, 1996), found by elimination modulo 2 (Koster, Zymolka and
//! Kutschka, 2009).
//!
//! Add some rows, and a bound for each column whose sum is odd. If the right side is then odd, half
//! of it can be rounded up. Three rows `a+b`, `b+c`, `c+a` so give `a+b+c ≥ 2`. Any choice of rows
//! gives a true cut, and the fractional solution only guides the choice.

use index_vec::index_vec;
use rustc_hash::FxHashSet;
use tiny_sort::stable::sort_by;

use super::programme::{Constraint, Inequality, Programme};
use crate::cover::matrix::{ByColumn, Column};
use crate::logic::set_bits;
use crate::run::{Cut, Run, Stop};

const NEARLY_ZERO: f64 = 1e-6;
/// The square of a coefficient must fit 32 bits.
const LARGEST_COEFFICIENT: i64 = 1000;

/// A sum of rows, modulo 2.
struct Sum {
    /// A bit for each fractional column, then one for each row that is in the sum.
    bits: Vec<u64>,
    is_odd: bool,
    slack: f64,
    /// How many rows it has.
    size: u32,
    is_pivot: bool,
}

/// Up to `most` cuts that `values` break, the deepest first, each with how it was made.
pub(crate) fn zero_half_cuts(
    programme: &Programme,
    values: &ByColumn<f64>,
    most: usize,
    run: &mut Run,
) -> Result<Vec<(Constraint, Cut)>, Stop> {
    let waste = |column: Column| values[column].min(1.0 - values[column]);
    let mut fractional: Vec<Column> = values.indices().filter(|&column| waste(column) > NEARLY_ZERO).collect();
    sort_by(&mut fractional, |&a, &b| waste(b).total_cmp(&waste(a)));
    let mut places: ByColumn<_> = index_vec![None; values.len()];
    fractional.iter().enumerate().for_each(|(place, &column)| places[column] = Some(place));
    let wastes: Vec<f64> = fractional.iter().map(|&column| waste(column)).collect();

    let is_useful = |Inequality { constraint: row, .. }: &&Inequality| {
        row.slack(values) < run.tuning.cut_slack && row.terms.iter().any(|&(column, _)| places[column].is_some())
    };
    let rows: Vec<&Inequality> = programme.rows.iter().filter(is_useful).collect();
    let (split, row_words) = (fractional.len().div_ceil(64), rows.len().div_ceil(64));
    if rows.len().saturating_mul(split + row_words) > run.tuning.parity_words {
        return Ok(Vec::new());
    }
    run.spend(8 * programme.entries() + rows.len() * (split + row_words))?;
    let start = |(at, Inequality { constraint: row, .. }): (usize, &&Inequality)| {
        let (mut bits, mut is_odd) = (vec![0u64; split + row_words], row.least % 2 != 0);
        bits[split + at / 64] |= 1 << (at % 64);
        for &(column, _) in row.terms.iter().filter(|(_, times)| times % 2 != 0) {
            is_odd ^= values[column] > 0.5;
            places[column].inspect(|place| bits[place / 64] |= 1 << (place % 64));
        }
        Sum { bits, is_odd, slack: row.slack(values).max(0.0), size: 1, is_pivot: false }
    };
    let mut found = eliminate(rows.iter().enumerate().map(start).collect(), &wastes, run)?;
    sort_by(&mut found, |a, b| b.0.total_cmp(&a.0));

    let (mut cuts, mut seen) = (Vec::new(), FxHashSet::default());
    let mut totals = index_vec![0; values.len()];
    for (_, members) in found.iter().filter(|(_, members)| seen.insert(members)).take(4 * most) {
        run.spend(2 * values.len() + 256)?;
        let Some((cut, recipe)) = halved(ones(members).map(|at| rows[at]), programme, values, &mut totals) else {
            continue;
        };
        let length = cut.terms.iter().map(|&(_, times)| f64::from(times * times)).sum::<f64>().sqrt();
        cuts.push((-cut.slack(values) / length, length, cut, recipe));
    }
    cuts.retain(|&(depth, ..)| depth > run.tuning.cut_efficacy);
    sort_by(&mut cuts, |a, b| b.0.total_cmp(&a.0));
    distinct(cuts, most, &mut totals, run)
}

fn ones(words: &[u64]) -> impl Iterator<Item = usize> {
    words.iter().enumerate().flat_map(|(at, &word)| set_bits(word).map(move |bit| 64 * at + bit))
}

/// Clears the columns in turn with tight rows. Gives the rows of each promising sum met on the way, with its promise.
fn eliminate(mut sums: Vec<Sum>, wastes: &[f64], run: &mut Run) -> Result<Vec<(f64, Vec<u64>)>, Stop> {
    let (split, mut found) = (wastes.len().div_ceil(64), Vec::new());
    let (room, most_waste) = (8 * sums.len(), run.tuning.cut_slack);
    let mut consider = |sum: &Sum| {
        let add = |total: f64, place: usize| Some(total + wastes[place]).filter(|&total| total < most_waste);
        if sum.is_odd
            && found.len() < room
            && let Some(waste) = ones(&sum.bits[..split]).try_fold(sum.slack, add)
        {
            found.push(((1.0 - waste) / f64::from(sum.size).sqrt(), sum.bits[split..].to_vec()));
        }
    };
    let mut holders = Vec::new();
    for place in 0..wastes.len() {
        holders.clear();
        holders.extend((0..sums.len()).filter(|&at| sums[at].bits[place / 64] >> (place % 64) & 1 == 1));
        let usable = holders.iter().copied().filter(|&at| !sums[at].is_pivot && sums[at].slack < NEARLY_ZERO);
        let Some(pivot) = usable.min_by_key(|&at| sums[at].size) else { continue };
        sums[pivot].is_pivot = true;
        let (bits, is_odd) = (sums[pivot].bits.clone(), sums[pivot].is_odd);
        run.spend(2 * sums.len() + holders.len() * (24 + bits.len()))?;
        for &at in holders.iter().filter(|&&at| at != pivot) {
            let sum = &mut sums[at];
            sum.bits.iter_mut().zip(&bits).for_each(|(word, other)| *word ^= other);
            sum.is_odd ^= is_odd;
            sum.size = sum.bits[split..].iter().map(|word| word.count_ones()).sum::<u32>();
            consider(sum);
        }
    }
    Ok(found)
}

/// The cut from a sum of rows. `totals` is scratch space, which is left at zero.
fn halved<'a>(
    rows: impl Iterator<Item = &'a Inequality>,
    programme: &Programme,
    values: &ByColumn<f64>,
    totals: &mut ByColumn<i64>,
) -> Option<(Constraint, Cut)> {
    let (mut least, mut recipe) = (0, Cut::default());
    for Inequality { constraint: row, number, .. } in rows {
        recipe.sources.push(*number);
        least += row.least;
        row.terms.iter().for_each(|&(column, times)| totals[column] += i64::from(times));
    }
    let mut terms = Vec::new();
    for (column, total) in totals.iter_mut_enumerated().filter(|(_, total)| **total != 0) {
        let mut total = std::mem::take(total);
        if programme.fixed[column] == Some(false) {
            // This makes the cut true only at this node and below it, which is where it stays.
            continue;
        }
        // An odd total is made even by adding a bound: here `-x ≥ -1`, and otherwise `x ≥ 0` in the rounding below.
        if total % 2 != 0 && values[column] > 0.5 {
            (total, least) = (total - 1, least - 1);
            recipe.lowered.push(column.raw());
        }
        terms.push((column, (total + 1).div_euclid(2)));
    }
    // The left side is now even at every solution, so half of the right side rounds up.
    let least = (least + 1).div_euclid(2);
    terms.retain(|&(_, times)| times != 0);
    let is_usable = !terms.is_empty() && terms.iter().all(|(_, times)| times.abs() <= LARGEST_COEFFICIENT);
    let narrowed = terms.iter().map(|&(column, times)| (column, times as i32));
    is_usable.then(|| (Constraint { terms: narrowed.collect(), least }, recipe))
}

/// The first `most` of `cuts`, passing over any that is nearly parallel to an earlier one.
fn distinct(
    cuts: Vec<(f64, f64, Constraint, Cut)>,
    most: usize,
    totals: &mut ByColumn<i64>,
    run: &mut Run,
) -> Result<Vec<(Constraint, Cut)>, Stop> {
    let mut kept: Vec<(f64, Constraint, Cut)> = Vec::new();
    for (_, length, cut, recipe) in cuts {
        if kept.len() == most {
            break;
        }
        run.spend(kept.len() * cut.terms.len())?;
        cut.terms.iter().for_each(|&(column, times)| totals[column] = times.into());
        let is_new = kept.iter().all(|(other_length, other, _)| {
            let overlap: i64 = other.terms.iter().map(|&(column, times)| totals[column] * i64::from(times)).sum();
            (overlap as f64) < run.tuning.cut_parallelism * length * other_length
        });
        cut.terms.iter().for_each(|&(column, _)| totals[column] = 0);
        kept.extend(is_new.then_some((length, cut, recipe)));
    }
    Ok(kept.into_iter().map(|(_, cut, recipe)| (cut, recipe)).collect())
}
