//! Text in a picture, as runs that SVG and TikZ each set in their own way.

use primekin::Cube;

const SHOWN_LITERALS: usize = 12;
const SHOWN_LETTERS: usize = 14;

#[derive(Clone, Debug, PartialEq)]
pub enum Run {
    Text(String),
    Code(String),
    Name(String),
    Barred(String),
}

/// A name's letter, and the digits that are set as its subscript.
pub fn split_subscript(name: &str) -> (&str, &str) {
    let letter = name.chars().next().map_or(0, char::len_utf8);
    let digits = name[letter..].strip_prefix('_').unwrap_or(&name[letter..]);
    if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        (&name[..letter], digits)
    } else {
        (name, "")
    }
}

/// Whether factors need a dot between them to be told apart.
pub fn needs_dots(variables: &[String]) -> bool {
    variables.iter().any(|name| split_subscript(name).0.chars().count() > 1)
}

impl Run {
    /// Its characters in SVG. Subscript digits are characters of their own, which an overline can run straight across.
    pub fn characters(&self) -> String {
        match self {
            Run::Text(text) | Run::Code(text) => text.clone(),
            Run::Name(name) | Run::Barred(name) => {
                let (letters, digits) = split_subscript(name);
                let lowered = digits.bytes().filter_map(|digit| char::from_u32('₀' as u32 + u32::from(digit - b'0')));
                letters
                    .chars()
                    .take(SHOWN_LETTERS)
                    .chain(letters.chars().nth(SHOWN_LETTERS).map(|_| '…'))
                    .chain(lowered)
                    .collect()
            }
        }
    }
}

/// About how many ems wide a label is.
pub fn ems(label: &[Run]) -> f64 {
    let width =
        |run: &Run| run.characters().chars().count() as f64 * if matches!(run, Run::Code(_)) { 0.62 } else { 0.52 };
    label.iter().map(|run| 0.1 + width(run)).sum()
}

fn name(variables: &[String], variable: usize) -> String {
    variables.get(variable).cloned().unwrap_or_default()
}

fn joined(runs: impl Iterator<Item = Run>, joint: Option<&str>) -> Vec<Run> {
    runs.enumerate()
        .flat_map(|(at, run)| {
            joint.filter(|_| at > 0).map(|joint| Run::Text(joint.to_owned())).into_iter().chain([run])
        })
        .collect()
}

/// Some variables side by side, as at the head of an axis.
pub fn names(variables: &[String], shown: &[usize]) -> Vec<Run> {
    joined(shown.iter().map(|&variable| Run::Name(name(variables, variable))), needs_dots(variables).then_some(", "))
}

/// A product, with overbars.
pub fn product(cube: &Cube, variables: &[String]) -> Vec<Run> {
    let factor = |(variable, value)| {
        if value { Run::Name(name(variables, variable)) } else { Run::Barred(name(variables, variable)) }
    };
    let mut runs = joined(cube.literals().take(SHOWN_LITERALS).map(factor), needs_dots(variables).then_some("·"));
    match cube.literal_count() {
        0 => runs.push(Run::Text("1".to_owned())),
        count => runs.extend((count > SHOWN_LITERALS).then(|| Run::Text("…".to_owned()))),
    }
    runs
}

/// The sum that is 0 exactly on a cube.
pub fn clause(zeros: &Cube, variables: &[String]) -> Vec<Run> {
    let term = |(variable, value)| {
        if value { Run::Barred(name(variables, variable)) } else { Run::Name(name(variables, variable)) }
    };
    if zeros.literal_count() == 0 {
        vec![Run::Text("0".to_owned())]
    } else {
        joined(zeros.literals().map(term), Some(" + "))
    }
}
