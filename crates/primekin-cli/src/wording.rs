//! Phrases that the subcommands share.

use std::io::{self, Write};

use primekin::{Cube, Reading};

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn strings(cubes: &[Cube]) -> Vec<String> {
    cubes.iter().map(Cube::to_string).collect()
}

/// The variables as they were read, and the reader's notes, as comments.
pub fn write_reading(reading: &Reading, out: &mut impl Write) -> io::Result<()> {
    let variables = reading.function.variables();
    let names = if variables.is_empty() { String::new() } else { format!(": {}", variables.join(", ")) };
    writeln!(out, "# read as {}{names}", counted(variables.len(), "variable"))?;
    reading.notes.iter().try_for_each(|note| writeln!(out, "# {note}"))
}

pub fn write_json(value: &impl serde::Serialize, out: &mut impl Write) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
