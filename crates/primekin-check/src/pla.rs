//! A Berkeley PLA of the type `fd`. Anything else that the format allows is refused, so nothing can be misread.

use crate::cube::{Cube, MOST_VARIABLES, merged};
use crate::{Outcome, require};

const MOST_OUTPUTS: usize = 512;

pub struct Pla {
    pub width: usize,
    pub outputs: Vec<Output>,
    /// Each row's cube, and the number of outputs that it makes 1.
    pub rows: Vec<(Cube, usize)>,
}

/// A point that is in both lists is a don't-care.
#[derive(Clone, Default)]
pub struct Output {
    pub ones: Vec<Cube>,
    pub dont_cares: Vec<Cube>,
    /// The points of both, which is where a product may lie.
    allowed: Vec<Cube>,
}

impl Output {
    /// Some zeros inside `cube`, or `None` if it is an implicant.
    pub fn zeros_in(&self, cube: &Cube) -> Option<Cube> {
        cube.gap(&self.allowed)
    }

    pub fn is_zero_throughout(&self, cube: &Cube) -> bool {
        !self.allowed.iter().any(|allowed| allowed.meets(cube))
    }

    pub fn is_one_throughout(&self, cube: &Cube) -> bool {
        cube.gap(&self.ones).is_none() && !self.dont_cares.iter().any(|dont_care| dont_care.meets(cube))
    }
}

impl Pla {
    pub fn read(text: &str) -> Outcome<Pla> {
        let (mut width, mut stated_rows, mut has_ended) = (None, None, false);
        let mut pla = Pla { width: 0, outputs: Vec::new(), rows: Vec::new() };
        for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !line.starts_with('#')) {
            let here = |cause: String| format!("line {number}: {cause}");
            let count = |word: &str, most: usize| {
                let count = word.parse().ok().filter(|&count| count <= most);
                count.ok_or_else(|| here(format!("it needs a number up to {most}")))
            };
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                [] => {}
                _ if has_ended => return Err(here("it follows the end".to_owned())),
                [".i", word] if width.is_none() => width = Some(count(word, MOST_VARIABLES)?),
                [".o", word] if pla.outputs.is_empty() => {
                    pla.outputs = vec![Output::default(); count(word, MOST_OUTPUTS)?]
                }
                [".p", word] => stated_rows = Some(count(word, usize::MAX)?),
                [".ilb" | ".ob", ..] | [".type", "fd"] => {}
                [".e"] => has_ended = true,
                [values] if width == Some(0) => pla.add("", values, width).map_err(here)?,
                [cube, values] if !cube.starts_with('.') => pla.add(cube, values, width).map_err(here)?,
                _ => return Err(here("it is neither a row nor a keyword that belongs here".to_owned())),
            }
        }
        pla.width = width.ok_or("it has no .i line")?;
        require!(!pla.outputs.is_empty(), "it has no output");
        require!(has_ended, "it is cut short before its .e line");
        require!(
            stated_rows.is_none_or(|rows| rows == pla.rows.len()),
            "its .p line is wrong: it has {} rows",
            pla.rows.len()
        );
        for output in &mut pla.outputs {
            output.allowed = merged(output.ones.iter().chain(&output.dont_cares).copied(), pla.width);
        }
        Ok(pla)
    }

    fn add(&mut self, cube: &str, values: &str, width: Option<usize>) -> Outcome {
        let cube = Cube::try_from(cube.to_owned())?;
        require!(Some(cube.width) == width && values.len() == self.outputs.len(), "the row does not fit .i and .o");
        for (output, value) in self.outputs.iter_mut().zip(values.chars()) {
            match value {
                '1' => output.ones.push(cube),
                '-' => output.dont_cares.push(cube),
                '0' => {}
                _ => return Err(format!("an output is {value:?}, not 0, 1 or -")),
            }
        }
        self.rows.push((cube, values.matches('1').count()));
        Ok(())
    }

    pub fn has_shape_of(&self, other: &Pla) -> Outcome {
        let is_same = (self.width, self.outputs.len()) == (other.width, other.outputs.len());
        require!(is_same, "its numbers of inputs and outputs are not those of function.pla");
        Ok(())
    }

    /// The two have the same don't-cares, and at every other point exactly one of them is 1.
    pub fn complements(&self, original: &Pla) -> Outcome {
        original.has_shape_of(self)?;
        for (at, (own, other)) in self.outputs.iter().zip(&original.outputs).enumerate() {
            let outside = |inner: &[Cube], outer: &[Cube]| inner.iter().find_map(|cube| cube.gap(outer));
            let in_both = |one: &Cube| {
                let mut met = other.ones.iter().filter(|cube| cube.meets(one));
                met.find_map(|cube| one.within(cube).gap(&own.dont_cares))
            };
            let fault = outside(&own.dont_cares, &other.dont_cares)
                .or_else(|| outside(&other.dont_cares, &own.dont_cares))
                .or_else(|| own.ones.iter().find_map(in_both))
                .or_else(|| Cube::whole(self.width).gap(own.ones.iter().chain(&other.ones).chain(&own.dont_cares)));
            if let Some(cube) = fault {
                return Err(format!("function.pla is not its complement at {cube}, in output {at}"));
            }
        }
        Ok(())
    }
}
