//! `--certificate`: the folder of evidence.

use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use primekin::certificate::certify;
use primekin::{Function, Run, Solution};

use crate::Failure;

/// A function that fits a map is searched again for its proof, and has this long if the time limit is shorter.
const LEAST_TIME: Duration = Duration::from_secs(2);

/// It comes before the search, so that a bad path wastes no time.
pub fn prepare(folder: &Path) -> Result<(), Failure> {
    fs::create_dir_all(folder)
        .map_err(|error| Failure::Refused(format!("cannot make the folder {}: {error}", folder.display())))
}

pub fn write(folder: &Path, function: &Function, solution: &Solution, limit: Duration) -> Result<(), Failure> {
    let started = Instant::now();
    let run = &mut Run::new().with_time_left(|| limit.max(LEAST_TIME).saturating_sub(started.elapsed()));
    let certificate = certify(function, solution, run).map_err(|error| Failure::Faulty(error.to_string()))?;
    for (name, text) in &certificate.files {
        let path = folder.join(name);
        fs::write(&path, text).map_err(|error| Failure::Faulty(format!("cannot write {}: {error}", path.display())))?;
    }
    if certificate.lower_bound < solution.lower_bound() {
        let bound = certificate.lower_bound;
        writeln!(io::stderr(), "note: the time ran out, so the certificate proves a bound of only {bound}").ok();
    }
    Ok(())
}
