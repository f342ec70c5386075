//! Numbers and points in words.

use primekin::Cube;

/// With a comma between thousands.
pub fn number(value: usize) -> String {
    if value < 1000 { value.to_string() } else { format!("{},{:03}", number(value / 1000), value % 1000) }
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", number(count), agree(count, "", "s"))
}

pub fn agree<'a>(count: usize, singular: &'a str, plural: &'a str) -> &'a str {
    if count == 1 { singular } else { plural }
}

pub fn listed(items: &[String]) -> String {
    match items {
        [most @ .., last] if !most.is_empty() => format!("{} and {last}", most.join(", ")),
        _ => items.concat(),
    }
}

/// A point's number, or its bits where the number would be longer than a person can use.
pub fn point_name(point: &Cube) -> String {
    let bits = point.to_string();
    u32::from_str_radix(&format!("0{bits}"), 2).map_or(bits, |number| number.to_string())
}

/// Few variables leave room on a vertex for its bits, and a slice of many only for its value.
pub fn vertex_name(point: &Cube, value: Option<bool>) -> String {
    match (point.width(), value) {
        (_, None) => "X".to_owned(),
        (1..=3, _) => point.to_string(),
        (4..=9, _) => point_name(point),
        (_, Some(value)) => u8::from(value).to_string(),
    }
}
