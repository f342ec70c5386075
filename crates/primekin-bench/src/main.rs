//! The native half of `scripts/bench`. Each figure is set against a peer in the same run.

mod appendices;
mod certificates;
mod espresso;
mod hard;
mod partition;
mod process;
mod reach;
mod threads;

use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["partition"] => partition::compare(),
        ["partition", width] => partition::time_one(width),
        ["espresso", primekin, peer, folder] => espresso::compare(primekin, peer, Path::new(folder)),
        ["certificates", primekin, checker, folder] => certificates::compare(primekin, checker, Path::new(folder)),
        ["threads", folders @ ..] => threads::compare(folders),
        ["reach", primekin, folder] => reach::count(primekin, Path::new(folder)),
        ["hard", primekin, peer, folder] => hard::compare(primekin, peer, Path::new(folder)),
        ["reasons"] => certificates::reasons(),
        _ => Err("scripts/bench shows how this is run".into()),
    };
    outcome.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

/// A linear congruential generator, whose high bits are the good ones.
fn random_bits(mut seed: u64) -> impl FnMut() -> u64 {
    move || {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        seed
    }
}

/// The ones of a seeded random function that is 1 at about `percent` of its points.
fn random_ones(width: usize, percent: u64, seed: u64) -> Vec<u32> {
    let mut bits = random_bits(seed);
    (0..1 << width).filter(|_| !bits() >> 32 < (percent << 32) / 100).collect()
}
