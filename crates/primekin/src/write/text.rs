//! The answer for people. Everything but the formulas is a comment, so it reads back in.

use super::{WriteError, counted, declaration, definition, formula};
use crate::answer::Answer;
use crate::logic::cost::Cost;
use crate::logic::cube::Cube;
use crate::minimum::Minimum;
use crate::read::Reading;

impl Reading {
    /// Comment lines with the variables as they were read, and the notes.
    pub fn comments(&self) -> String {
        let variables = self.function.variables();
        let names = if variables.is_empty() { String::new() } else { format!(": {}", variables.join(", ")) };
        let lines = std::iter::once(format!("read as {}{names}", counted(variables.len(), "variable")))
            .chain(self.notes.iter().cloned());
        lines.map(|line| format!("# {line}\n")).collect()
    }
}

pub(super) fn write(answer: &Answer) -> Result<String, WriteError> {
    let (mut text, variables) = (answer.reading.comments(), answer.variables());
    for (at, (output, minimum)) in answer.outputs().iter().zip(&answer.minimums).enumerate() {
        // Among several outputs, only a declaration keeps an input from being taken for one of them.
        let line = |cover: &[Cube]| match answer.outputs() {
            [_] => definition(output.name(), cover, variables, answer.form),
            _ => format!("{} = {}", declaration(output.name(), variables), formula(cover, variables, answer.form)),
        };
        text += &format!("{}\n# {}\n", line(minimum.cover()), verdict(minimum, &answer.cost));
        let Some((minima, list)) = &answer.minima else { continue };
        match minima.get(at) {
            None => {}
            Some(Err(stop)) => text += &format!("# the minima were not counted: {stop}\n"),
            Some(Ok(minima)) if minima.count().to_u64() == Some(1) => text += "# this is the only minimum\n",
            Some(Ok(minima)) => {
                let is_whole = minima.count().to_u64().is_some_and(|count| count <= *list as u64);
                text += &format!(
                    "# there are {} minima; {}:\n",
                    minima.count(),
                    if is_whole { "all of them".to_owned() } else { format!("the first {list}") }
                );
                for cover in minima.iter().take(*list) {
                    text += &format!("#   {}\n", line(&cover?));
                }
            }
        }
    }
    Ok(text)
}

fn verdict(minimum: &Minimum, cost: &Cost) -> String {
    let cover = minimum.cover();
    let mut size = format!("{}, {}", counted(cover.len(), "term"), counted(minimum.literals(), "literal"));
    if let Cost::Weights(weights) | Cost::TermsThenWeights(weights) = cost {
        size += &format!(", weight {}", Cost::Weights(weights.clone()).of(cover));
    }
    let Some(stop) = minimum.stop() else { return format!("{size}, proved minimum") };
    let bound = match cost {
        Cost::Literals => counted(minimum.lower_bound() as usize, "literal"),
        Cost::Weights(_) | Cost::Custom(_) => format!("weight {}", minimum.lower_bound()),
        _ => counted(minimum.lower_bound() as usize, "term"),
    };
    format!("{size}, not proved: {stop}; a minimum has at least {bound}")
}

impl Answer<'_> {
    /// Comment lines for the head of a file: its provenance, and each name that had to be mended.
    pub(super) fn preamble(&self, comment: &str, names: &[&str], mended: &[String]) -> String {
        // Escaped and closed by a quotation mark, an old name cannot end its comment or carry it on.
        let renamed = names
            .iter()
            .zip(mended)
            .filter(|(old, new)| old != new)
            .map(|(old, new)| format!("{new} stands for \"{}\"", old.escape_default()));
        std::iter::once(self.provenance().to_owned()).chain(renamed).map(|line| format!("{comment} {line}\n")).collect()
    }

    /// A line for the head of a file, so that an export never passes for more than it is.
    pub(super) fn provenance(&self) -> &'static str {
        if self.minimums.iter().all(Minimum::is_proved) {
            "Minimised by Primekin."
        } else {
            "Written by Primekin: correct, but not proved to be a minimum."
        }
    }
}
