//! The `primekin` command: arguments in, an answer on standard output, and an exit status.

mod arguments;
mod budget;
mod certificate;
mod compare;
mod explain;
mod input;
mod minimise;
mod partition;
mod picture;
mod reading;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::{ArgMatches, CommandFactory, FromArgMatches};
use primekin::write::WriteError;

pub enum Failure {
    /// Bad input, or input past a limit.
    Refused(String),
    /// An answer failed its check.
    Unverified(primekin::Mismatch),
    /// A working failed its check, or a certificate could not be written.
    Faulty(String),
    Output(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        Failure::Output(error)
    }
}

impl From<primekin::Mismatch> for Failure {
    fn from(mismatch: primekin::Mismatch) -> Failure {
        Failure::Unverified(mismatch)
    }
}

impl From<primekin::SolveError> for Failure {
    fn from(error: primekin::SolveError) -> Failure {
        match error {
            primekin::SolveError::Unverified(mismatch) => Failure::Unverified(mismatch),
            error => Failure::Refused(error.to_string()),
        }
    }
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Failure {
        match error {
            WriteError::Unverified(mismatch) => Failure::Unverified(mismatch),
            error => Failure::Refused(error.to_string()),
        }
    }
}

fn run(matches: &ArgMatches) -> Result<ExitCode, Failure> {
    let command = Arguments::from_arg_matches(matches).unwrap_or_else(|error| error.exit()).command;
    let mut status = ExitCode::SUCCESS;
    let out = &mut BufWriter::new(io::stdout().lock());
    match command {
        Command::Minimise(arguments) => minimise::run(&arguments, out)?,
        Command::Partition(arguments) => partition::run(&arguments, out)?,
        Command::Explain(arguments) => explain::run(&arguments, out)?,
        Command::Compare(arguments) => {
            if !compare::run(&arguments, matches.subcommand().map_or(matches, |(_, own)| own), out)? {
                status = ExitCode::FAILURE;
            }
        }
        Command::Completions { shell } => {
            // The generator panics if it cannot write, so it is not given the pipe.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "primekin", &mut script);
            out.write_all(&script)?;
        }
        Command::Link(arguments) => {
            let input = input::load(&arguments.source)?;
            let base = arguments.base.split('#').next().unwrap_or_default();
            let mut link = primekin::Link::new(input.text.trim_end());
            link.settings = arguments.source.reading.options()?.settings();
            writeln!(out, "{base}{link}")?;
        }
    }
    match out.flush() {
        // A verdict stands even if nobody reads it.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(status),
    }
}

fn main() -> ExitCode {
    let (status, message) = match run(&Arguments::command().get_matches()) {
        Ok(status) => return status,
        // Whoever was reading has seen enough.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) => (1, format!("cannot write the answer: {error}")),
        Err(Failure::Unverified(mismatch)) => {
            (1, format!("the answer failed its check, which is a fault in Primekin: {mismatch}"))
        }
        Err(Failure::Faulty(message)) => (1, message),
        Err(Failure::Refused(message)) => (2, message),
    };
    // There is nowhere left to report a failure to write this.
    writeln!(io::stderr(), "error: {message}").ok();
    ExitCode::from(status)
}
