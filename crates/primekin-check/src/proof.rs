//! The proof, which VeriPB checks.

use std::path::Path;

use veripb::args::Args;

use crate::{Outcome, require};

/// VeriPB also has a rule that assumes anything, and rules that change the objective. Those need other words.
const WORDS: [&str; 19] = [
    "pseudo", "Boolean", "proof", "version", "f", "pol", "c", "d", "s", "rup", "pbc", "subproof", "qed", "soli",
    "output", "NONE", "BOUNDS", "INF", "end",
];
/// VeriPB recurses into each subproof.
const MOST_DEPTH: usize = 10_000;
const STACK_BYTES: usize = 256 << 20;

pub fn check(text: &str, folder: &Path, lower_bound: u64) -> Outcome {
    require!(text.starts_with("pseudo-Boolean proof version 3.0"), "it does not begin as a VeriPB 3.0 proof");
    // With no comment and no label, the only conclusion in the text is the one that VeriPB checks.
    let is_sign = |symbol: char| symbol.is_ascii_whitespace() || "-+*~>=:;.".contains(symbol);
    let (mut conclusions, mut depth) = (0, 0usize);
    for (number, line) in (1..).zip(text.lines()) {
        for word in line.split(is_sign) {
            let is_numeral = word.strip_prefix('x').unwrap_or(word).bytes().all(|digit| digit.is_ascii_digit());
            require!(
                is_numeral || word == "conclusion" || WORDS.contains(&word),
                "line {number} has {word:?}, which is not allowed"
            );
            conclusions += usize::from(word == "conclusion");
            depth = (depth + usize::from(word == "subproof")).saturating_sub(usize::from(word == "qed"));
            require!(
                depth <= MOST_DEPTH,
                "line {number} is past the limit of {MOST_DEPTH} subproofs inside one another"
            );
        }
    }
    let concluded = text.split_once("conclusion BOUNDS ").and_then(|(_, rest)| rest.split(' ').next());
    let is_claimed = conclusions == 1 && concluded == Some(&lower_bound.to_string());
    require!(is_claimed, "it does not conclude with the lower bound of chart.json, which is {lower_bound}");

    let (formula, derivation) = (folder.join("chart.opb"), folder.join("proof.pbp"));
    let arguments = Args { formula, derivation, opb: true, print_verification_result: false, ..Args::default() };
    let verify = || veripb::run_checker(arguments).map_err(|error| format!("VeriPB rejects it: {error:#}"));
    let thread =
        std::thread::Builder::new().stack_size(STACK_BYTES).spawn(verify).map_err(|error| error.to_string())?;
    thread.join().map_err(|_| "VeriPB could not read it")?
}
