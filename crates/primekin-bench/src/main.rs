//! The native half of `scripts/bench`. Each figure is set against a peer in the same run.

mod appendices;
mod espresso;
mod partition;
mod process;

use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["partition"] => partition::compare(),
        ["partition", width] => partition::time_one(width),
        ["espresso", primekin, peer, folder] => espresso::compare(primekin, peer, Path::new(folder)),
        _ => Err("usage: primekin-bench partition [VARIABLES] | espresso PRIMEKIN ESPRESSO FOLDER".into()),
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
