//! Writing products and sums as text that reads back in.

use crate::logic::cube::Cube;
use crate::read::token::is_keyword;

/// Whether each name is one letter with any digits or subscript, and so needs no declaration.
fn are_single_letters(variables: &[String]) -> bool {
    let is_subscript =
        |rest: &str| rest.strip_prefix('_').unwrap_or(rest).bytes().all(|byte| byte.is_ascii_digit()) && rest != "_";
    variables.iter().all(|name| name.strip_prefix(char::is_alphabetic).is_some_and(is_subscript))
}

/// What stands before an output's `=`: its name, and the variables too where longer names need declaring.
pub fn head(output: &str, variables: &[String]) -> String {
    if are_single_letters(variables) { output.to_owned() } else { format!("{output}({})", variables.join(", ")) }
}

/// A product, such as `ab'c`. Longer names are joined by `*`, which keeps each of them one name.
pub fn product(cube: &Cube, variables: &[String]) -> String {
    let literal = |(variable, value): (usize, bool)| {
        Some(format!("{}{}", variables.get(variable)?, if value { "" } else { "'" }))
    };
    let literals: Vec<String> = cube.literals().filter_map(literal).collect();
    if literals.is_empty() {
        return "1".to_owned();
    }
    if !are_single_letters(variables) || variables.iter().any(|name| name.contains('_')) {
        return literals.join("*");
    }
    let touching = literals.concat();
    // The letters of o·r would spell an operator.
    if touching.split('\'').any(is_keyword) { literals.join(" ") } else { touching }
}

/// A sum of products, such as `ab + a'c`.
pub fn sum(cubes: &[Cube], variables: &[String]) -> String {
    if cubes.is_empty() {
        return "0".to_owned();
    }
    cubes.iter().map(|cube| product(cube, variables)).collect::<Vec<_>>().join(" + ")
}
