//! The command line.

use std::num::NonZeroU32;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::{Args, Parser, Subcommand, ValueEnum};
use primekin::Run;

/// Exact Boolean minimisation, through the canonical partition of the primes
#[derive(Parser)]
#[command(name = "primekin", version, after_help = "Example:\n  primekin minimise -e \"ab + a'c + bc\"")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Find a minimum sum of products
    #[command(alias = "minimize")]
    Minimise(Minimise),
    /// Split the primes into the essential, the parts and the unnecessary
    Partition(Partition),
    /// Print a link that opens the function in the playground
    Link(Link),
}

#[derive(Args)]
pub struct Source {
    /// A file that holds the function, or - for standard input (the default)
    pub file: Option<PathBuf>,
    /// The function itself, such as "ab + a'c" or "f(a,b,c) = m(1,3) + d(0)"
    #[arg(short, long, value_name = "TEXT", conflicts_with = "file", allow_hyphen_values = true)]
    pub expression: Option<String>,
}

#[derive(Args)]
pub struct TimeLimit {
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    time_limit: Duration,
}

#[derive(Args)]
pub struct Minimise {
    #[command(flatten)]
    pub source: Source,
    /// What to minimise [default: terms-literals, or literals with --weight]
    #[arg(long)]
    pub cost: Option<CostName>,
    /// Count each literal of VAR as N; any other counts as 1
    #[arg(long, value_name = "VAR=N", value_parser = weight)]
    pub weight: Vec<(String, NonZeroU32)>,
    /// Count every minimum, and list them
    #[arg(long)]
    pub all: bool,
    /// With --all, list at most this many for each output
    #[arg(long, value_name = "N", default_value_t = 1000, requires = "all")]
    pub list: usize,
    /// Minimise each output alone
    #[arg(long)]
    pub separate: bool,
    #[command(flatten)]
    pub limit: TimeLimit,
    /// The form of the answer
    #[arg(long, value_name = "FORMAT", default_value = "text")]
    pub to: Format,
}

#[derive(Args)]
pub struct Partition {
    #[command(flatten)]
    pub source: Source,
    /// The output to partition, where there are several
    #[arg(long, value_name = "NAME")]
    pub output: Option<String>,
    /// Add each part's products and triples
    #[arg(long)]
    pub tables: bool,
    #[command(flatten)]
    pub limit: TimeLimit,
    /// The form of the answer
    #[arg(long, value_name = "FORMAT", default_value = "text")]
    pub to: Format,
}

#[derive(Args)]
pub struct Link {
    #[command(flatten)]
    pub source: Source,
    /// Where the playground is served
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080/")]
    pub base: String,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum CostName {
    /// Fewest terms, then fewest literals
    TermsLiterals,
    /// Fewest terms
    Terms,
    /// Fewest literals
    Literals,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For people
    Text,
    /// For programs
    Json,
}

impl TimeLimit {
    /// A run that has one of `shares` equal shares of the time that is left since `started`.
    pub fn run(&self, started: Instant, shares: usize) -> Run<'static> {
        let (now, share) = (Instant::now(), self.time_limit.saturating_sub(started.elapsed()) / shares as u32);
        Run::new().with_interrupt(move || now.elapsed() >= share)
    }
}

fn seconds(text: &str) -> Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or_else(|| "expected a number of seconds, such as 20 or 0.5".to_owned())
}

fn weight(text: &str) -> Result<(String, NonZeroU32), String> {
    let (name, number) = text.rsplit_once('=').ok_or("expected a variable and its weight, such as b=10")?;
    let weight = number.trim().parse().map_err(|_| format!("a weight is a whole number from 1 to {}", u32::MAX))?;
    Ok((name.trim().to_owned(), weight))
}
