//! Primes from a bit for every cube, after Udovenko's DenseQMC (2023). It suits a long sum over few variables.
//!
//! Cubes are numbered in base 3: a digit is a variable's value, or 2 if the cube leaves it open. The
//! lowest three digits choose a bit, and the rest an entry of the table.

use crate::logic::{Cube, set_bits};
use crate::run::{Run, Stop};

/// The table then takes 57 MB.
const MOST_VARIABLES: usize = 18;
/// How many entries cost about as much as one cube does by expansion, which costs more for each in a longer sum.
const ENTRIES_A_CUBE: usize = 40;
/// The budget is looked at once for each part of the table that has this size.
const SPENDING_ENTRIES: usize = 3usize.pow(7);
/// For each of the three low digits, its place, and the bits in which it is 0.
const LOW_DIGITS: [(u32, u32); 3] = [(1, 0o111_111_111), (3, 0o007_007_007), (9, 0o000_000_777)];

/// `None` if the table would be too large for so few `cubes`.
pub(super) fn primes(cubes: &[Cube], run: &mut Run) -> Result<Option<Vec<Cube>>, Stop> {
    let universe = Cube::universe(cubes[0].width());
    let named = |at: usize| {
        set_bits(cubes.iter().fold(0, |all, cube| all | cube.word(at).variables())).map(move |bit| 64 * at + bit)
    };
    let variables: Vec<usize> = (0..universe.word_count()).flat_map(named).take(MOST_VARIABLES + 1).collect();
    let entries = 3usize.pow(variables.len().saturating_sub(3) as u32);
    if variables.len() > MOST_VARIABLES || entries / cubes.len() > ENTRIES_A_CUBE + cubes.len() / 16 {
        return Ok(None);
    }
    run.spend(entries + 64 * cubes.len())?;
    let mut table = vec![0u32; entries];
    for cube in cubes {
        let digit =
            |place: usize| variables.get(place).and_then(|&variable| cube.literal(variable)).map_or(2, usize::from);
        let number = (0..variables.len().max(3)).rev().fold(0, |number, place| 3 * number + digit(place));
        table[number / 27] |= 1 << (number % 27);
    }
    mark_implicants(&mut table, run)?;

    let mut found = Vec::new();
    for (number, &implicants) in table.iter().enumerate().filter(|&(_, &implicants)| implicants != 0) {
        run.spend(24)?;
        let mut bits = LOW_DIGITS.iter().fold(implicants, |bits, &digit| bits & !halves(implicants, digit));
        let (mut digits, mut place) = (number, 1);
        while bits != 0 && place < entries {
            bits &= if digits % 3 == 2 { u32::MAX } else { !table[number + (2 - digits % 3) * place] };
            (digits, place) = (digits / 3, 3 * place);
        }
        for bit in set_bits(bits.into()) {
            let (mut prime, mut digits) = (universe.clone(), 27 * number + bit);
            for &variable in &variables {
                prime.set(variable, (digits % 3 < 2).then_some(digits % 3 == 1));
                digits /= 3;
            }
            found.push(prime);
        }
        run.hold_cubes(found.len())?;
    }
    Ok(Some(found))
}

/// Both halves of each of `bits` that leaves a low digit open.
fn halves(bits: u32, (place, zeros): (u32, u32)) -> u32 {
    let open = bits >> (2 * place) & zeros;
    open | open << place
}

/// From some implicants to all: each is handed down to its halves, and each pair of halves merges.
fn mark_implicants(table: &mut [u32], run: &mut Run) -> Result<(), Stop> {
    if table.len() == SPENDING_ENTRIES {
        run.spend(2 * SPENDING_ENTRIES)?;
    }
    if let [bits] = table {
        *bits = LOW_DIGITS.iter().fold(*bits, |bits, &digit| bits | halves(bits, digit));
        *bits =
            LOW_DIGITS.iter().fold(*bits, |bits, &(place, zeros)| bits | (bits & bits >> place & zeros) << (2 * place));
        return Ok(());
    }
    let (halves, open) = table.split_at_mut(table.len() / 3 * 2);
    let (low, high) = halves.split_at_mut(open.len());
    for half in [&mut *low, &mut *high] {
        half.iter_mut().zip(&*open).for_each(|(half, open)| *half |= open);
        mark_implicants(half, run)?;
    }
    open.iter_mut().zip(low.iter().zip(&*high)).for_each(|(open, (low, high))| *open = low & high);
    Ok(())
}
