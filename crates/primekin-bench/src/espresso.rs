//! The command against Espresso, exact and plain, on a folder of PLAs. Times are of whole processes.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use serde_json::Value;

use crate::Outcome;
use crate::process::{Finished, quickest, run};

pub const LIMIT: Duration = Duration::from_secs(20);
/// Below this, starting a process is too much of the peer's time for a ratio to mean anything.
const TIMED_FROM: Duration = Duration::from_millis(50);

pub fn rows(pla: &Finished) -> u64 {
    pla.output.lines().filter(|line| line.starts_with(['0', '1', '-'])).count() as u64
}

pub fn files_in(folder: &Path) -> Outcome<Vec<PathBuf>> {
    let mut files: Vec<PathBuf> = folder.read_dir()?.map(|entry| Ok(entry?.path())).collect::<Outcome<_>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "pla"));
    files.sort();
    Ok(files)
}

/// The command that finds the fewest terms.
pub fn minimise(primekin: &str, file: &Path, limit: Duration) -> Command {
    let mut command = Command::new(primekin);
    command.arg("minimise").arg(file).args([
        "--cost",
        "terms",
        "--to",
        "json",
        "--time-limit",
        &limit.as_secs_f64().to_string(),
    ]);
    command
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

pub fn compare(primekin: &str, peer: &str, folder: &Path) -> Outcome<()> {
    let files = files_in(folder)?;
    let (mut proved, mut peer_proved, mut peak_bytes, mut ratios) = (0, 0, 0, Vec::new());
    let (mut differing, mut missed, mut worse) = (Vec::new(), Vec::new(), Vec::new());
    println!("file\tbound\tterms\tms\tMiB\texact terms\texact ms\tplain terms");
    for file in &files {
        let name = file.file_stem().unwrap_or_default().to_string_lossy();
        let ours = quickest(&mut minimise(primekin, file, LIMIT), 2 * LIMIT)?;
        let ours = ours.ok_or_else(|| format!("primekin gave no answer for {name}"))?;
        let answer: Value = serde_json::from_str(&ours.output)?;
        let (bound, terms) = answer["lower_bound"].as_u64().zip(answer["terms"].as_u64()).ok_or("no bounds")?;
        let exact = quickest(Command::new(peer).arg("-Dexact").arg(file), LIMIT)?;
        let plain = run(Command::new(peer).arg(file), LIMIT)?;

        (proved, peak_bytes) = (proved + usize::from(bound == terms), ours.peak_bytes.max(peak_bytes));
        worse.extend(plain.as_ref().filter(|plain| rows(plain) < terms).map(|_| name.clone()));
        if let Some(exact) = &exact {
            peer_proved += 1;
            differing.extend((!(bound..=terms).contains(&rows(exact))).then(|| name.clone()));
            missed.extend((bound < terms).then(|| name.clone()));
            ratios.extend((exact.time >= TIMED_FROM).then(|| exact.time.div_duration_f64(ours.time)));
        }
        let milliseconds = |finished: &Finished| format!("{:.1}", 1e3 * finished.time.as_secs_f64());
        let [exact_terms, exact_time, plain_terms] = [
            exact.as_ref().map(|pla| rows(pla).to_string()),
            exact.as_ref().map(milliseconds),
            plain.as_ref().map(|pla| rows(pla).to_string()),
        ]
        .map(|cell| cell.unwrap_or("-".to_owned()));
        println!(
            "{name}\t{bound}\t{terms}\t{}\t{}\t{exact_terms}\t{exact_time}\t{plain_terms}",
            milliseconds(&ours),
            ours.peak_bytes >> 20
        );
    }
    let mean = geometric_mean(&ratios);
    println!("\nProved: {proved} of {}. Exact Espresso: {peer_proved}.", files.len());
    println!("Speed-up on the {} files where it takes {TIMED_FROM:?} or more: {mean:.1} times.", ratios.len());
    println!("Peak memory: {} MiB.", peak_bytes >> 20);
    println!("Proved only by Espresso: {missed:?}. More terms than plain Espresso: {worse:?}.");
    println!("Exact Espresso's count is outside our bounds: {differing:?}.");
    Ok(())
}
