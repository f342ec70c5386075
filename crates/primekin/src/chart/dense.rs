//! The whole chart of a function of few variables, from a table with an entry for every cube.
//!
//! An entry has a bit for each output of which the cube is an implicant, so one `and` of two halves
//! does the work of Quine and McCluskey's merging for 64 outputs. Cubes are numbered in base 3, as
//! in Udovenko's DenseQMC (2023): digit `v` is variable `v`'s value, or 2 if the cube leaves it open.

use tiny_sort::stable::sort;

use super::Chart;
use crate::cover::{Goal, Matrix};
use crate::limits;
use crate::logic::{Cost, Cube, Output, set_bits};
use crate::primes::primes_of;
use crate::run::{Demand, Run, Stop, Tuning};

pub(crate) fn is_worthwhile(width: usize, outputs: &[Output], tuning: &Tuning) -> bool {
    let cubes: usize = outputs.iter().map(|output| output.ones().len() + output.dont_cares().len()).sum();
    match outputs.len() {
        1 => width <= limits::LISTED_VARIABLES && 1 << width <= tuning.dense_points_a_cube * cubes,
        count => {
            width <= tuning.dense_variables
                && count <= 64
                && 3usize.pow(width as u32) <= tuning.dense_entries_a_cube * cubes
        }
    }
}

/// A cube's points, with bit `v` for variable `v`.
fn points(cube: &Cube) -> impl Iterator<Item = usize> + use<> {
    let word = cube.word(0);
    let open = !word.variables() as usize & ((1 << cube.width()) - 1);
    std::iter::successors(Some(open), move |&some| some.checked_sub(1).map(|less| less & open))
        .map(move |some| word.plain as usize | some)
}

pub(crate) fn chart(width: usize, outputs: &[Output], cost: &Cost, run: &mut Run) -> Result<Chart, Stop> {
    assert!(outputs.len() <= 64, "each output needs a bit");
    let (mut ones, mut dont_cares) = (vec![0u64; 1 << width], vec![0u64; 1 << width]);
    for (at, output) in outputs.iter().enumerate() {
        for (cubes, bits) in [(output.ones(), &mut ones), (output.dont_cares(), &mut dont_cares)] {
            for cube in cubes {
                run.spend(2 << (width - cube.literal_count()))?;
                points(cube).for_each(|point| bits[point] |= 1 << at);
            }
        }
    }
    let allowed: Vec<u64> = ones.iter().zip(&dont_cares).map(|(one, dont_care)| one | dont_care).collect();
    ones.iter_mut().zip(&dont_cares).for_each(|(one, dont_care)| *one &= !dont_care);

    let mut primes = match outputs {
        [only] => run.unobserved(|run| primes_of(only.allowed(), run))?.into_iter().map(|prime| (prime, 1)).collect(),
        _ => shared_primes(width, &allowed, run)?,
    };
    run.spend(200 * primes.len())?;
    sort(&mut primes);

    let (mut first_rows, mut height) = (Vec::new(), 0);
    for one in &ones {
        first_rows.push(height);
        height += one.count_ones();
    }
    let (mut entries, mut columns) = (Vec::new(), Vec::new());
    for (product, feeds) in primes {
        let first = entries.len();
        for point in points(&product) {
            let row = |output: usize| first_rows[point] + (ones[point] & ((1 << output) - 1)).count_ones();
            entries.extend(set_bits(ones[point] & feeds).map(row));
        }
        run.spend((4 << (width - product.literal_count())) + 8 * (entries.len() - first))?;
        if entries.len() > run.tuning.chart_entries / 2 {
            return Err(Stop::Memory);
        }
        entries[first..].sort_unstable();
        columns.extend((entries.len() > first).then_some((product, feeds, first..entries.len())));
    }
    let matrix = Matrix::of_columns(columns.iter().map(|(.., range)| &entries[range.clone()]), height as usize);
    let products = columns.iter().map(|(product, ..)| product.clone()).collect();
    let chart =
        Chart::reduced(products, matrix, cost, Goal::One, run, |at, _, _| Ok(set_bits(columns[at].1).collect()))?;
    let demands = ones.iter().enumerate().flat_map(|(point, &outputs)| {
        let cells =
            move || (0..width).fold(Cube::universe(width), |cube, at| cube.with(at, Some(point >> at & 1 == 1)));
        set_bits(outputs).map(move |output| Demand { output, cells: cells() })
    });
    Ok(chart.with_demands(demands, run))
}

/// Each prime with its outputs, given the outputs that each point is allowed in.
fn shared_primes(width: usize, allowed: &[u64], run: &mut Run) -> Result<Vec<(Cube, u64)>, Stop> {
    let mut implied = vec![0; 3usize.pow(width as u32)];
    run.spend(8 * implied.len())?;
    fill(&mut implied, allowed);
    let mut primes = Vec::new();
    for (number, &feeds) in implied.iter().enumerate().filter(|&(_, &feeds)| feeds != 0) {
        run.spend(32)?;
        primes.extend(prime(number, width, &implied).map(|product| (product, feeds)));
    }
    Ok(primes)
}

fn fill(cubes: &mut [u64], points: &[u64]) {
    if let [zero, one] = *points {
        cubes.copy_from_slice(&[zero, one, zero & one]);
    } else if let [only] = *points {
        cubes[0] = only;
    } else {
        let (halves, open) = cubes.split_at_mut(cubes.len() / 3 * 2);
        let ((low, high), points) = (halves.split_at_mut(open.len()), points.split_at(points.len() / 2));
        fill(low, points.0);
        fill(high, points.1);
        open.iter_mut().zip(low.iter().zip(&*high)).for_each(|(open, (low, high))| *open = low & high);
    }
}

/// The cube with this number, unless it can lose a literal and keep all its outputs.
fn prime(number: usize, width: usize, implied: &[u64]) -> Option<Cube> {
    let (mut cube, mut digits, mut place) = (Cube::universe(width), number, 1);
    for variable in 0..width {
        if digits % 3 != 2 {
            if implied[number + (2 - digits % 3) * place] == implied[number] {
                return None;
            }
            cube.set(variable, Some(digits % 3 == 1));
        }
        (digits, place) = (digits / 3, 3 * place);
    }
    Some(cube)
}
