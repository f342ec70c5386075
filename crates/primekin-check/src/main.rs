//! `primekin-check DIR`. The exit status is 0 if the certificate holds, 1 if it is refused, and 2 for bad arguments.

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

const USAGE: &str = "Checks what `primekin minimise --certificate DIR` wrote.\n\nUsage: primekin-check DIR";

fn main() -> ExitCode {
    let (status, message) = match &Vec::from_iter(std::env::args_os().skip(1))[..] {
        [flag] if flag == "--help" || flag == "-h" => (0, USAGE.to_owned()),
        [flag] if flag == "--version" || flag == "-V" => (0, format!("primekin-check {}", env!("CARGO_PKG_VERSION"))),
        [folder] => match primekin_check::check(Path::new(folder)) {
            Ok(checked) => (0, checked.to_string()),
            Err(refusal) => (1, format!("refused: {refusal}")),
        },
        _ => (2, USAGE.to_owned()),
    };
    // The status stands even if nobody reads the message.
    _ = if status == 0 { writeln!(io::stdout(), "{message}") } else { writeln!(io::stderr(), "{message}") };
    ExitCode::from(status)
}
