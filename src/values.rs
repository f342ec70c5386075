//! A function's values over one region of its points.

use primekin::{Cube, Output};
use serde::{Deserialize, Serialize};

/// Up to this many variables, the page holds the whole truth table and can edit it.
pub const WHOLE_TABLE_UP_TO: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    Zero,
    One,
    DontCare,
}

impl Value {
    pub fn symbol(self) -> &'static str {
        match self {
            Value::Zero => "0",
            Value::One => "1",
            Value::DontCare => "X",
        }
    }

    pub fn spoken(self) -> &'static str {
        if self == Value::DontCare { "don't-care" } else { self.symbol() }
    }

    pub fn next(self) -> Value {
        match self {
            Value::Zero => Value::One,
            Value::One => Value::DontCare,
            Value::DontCare => Value::Zero,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Values {
    pub region: Cube,
    /// A symbol for each point of the region, in order of number.
    symbols: String,
}

pub fn open_variables(cube: &Cube) -> impl DoubleEndedIterator<Item = usize> + '_ {
    (0..cube.width()).filter(|&variable| cube.literal(variable).is_none())
}

/// The point of `region` at a position in order of number.
pub fn point_at(region: &Cube, position: usize) -> Cube {
    let bit = |place: usize| position.checked_shr(place as u32).is_some_and(|rest| rest & 1 == 1);
    open_variables(region)
        .rev()
        .enumerate()
        .fold(region.clone(), |point, (place, variable)| point.with(variable, Some(bit(place))))
}

/// A point's number, or its bits where the number would be longer than a person can use.
pub fn point_name(point: &Cube) -> String {
    let bits = point.to_string();
    u32::from_str_radix(&format!("0{bits}"), 2).map_or(bits, |number| number.to_string())
}

impl Values {
    /// `region` leaves at most [`WHOLE_TABLE_UP_TO`] variables open.
    pub fn of(output: &Output, region: Cube) -> Values {
        let open: Vec<usize> = open_variables(&region).collect();
        let mut values = vec![Value::Zero; 1 << open.len()];
        for (cubes, value) in [(output.ones(), Value::One), (output.dont_cares(), Value::DontCare)] {
            for cube in cubes.iter().filter(|cube| cube.meets(&region)) {
                let bits = |literal| {
                    open.iter().fold(0, |bits, &variable| bits << 1 | usize::from(cube.literal(variable) == literal))
                };
                let (ones, free) = (bits(Some(true)), bits(None));
                for varied in std::iter::successors(Some(free), |&varied| varied.checked_sub(1).map(|less| less & free))
                {
                    values[ones | varied] = value;
                }
            }
        }
        Values { region, symbols: values.into_iter().map(Value::symbol).collect() }
    }

    fn position(&self, point: &Cube) -> usize {
        open_variables(&self.region)
            .fold(0, |position, variable| position << 1 | usize::from(point.literal(variable) == Some(true)))
    }

    pub fn iter(&self) -> impl Iterator<Item = Value> + '_ {
        self.symbols.bytes().map(value_of)
    }

    /// The value at a point of the region.
    pub fn at(&self, point: &Cube) -> Value {
        value_of(self.symbols.as_bytes()[self.position(point)])
    }

    /// A copy with the value at one point moved on to the next.
    pub fn cycled(&self, point: &Cube) -> Values {
        let (mut copy, position) = (self.clone(), self.position(point));
        copy.symbols.replace_range(position..=position, self.at(point).next().symbol());
        copy
    }
}

fn value_of(symbol: u8) -> Value {
    match symbol {
        b'0' => Value::Zero,
        b'1' => Value::One,
        _ => Value::DontCare,
    }
}
