//! Lists of numbered points: `Σm(1, 3-5)`, `ΠM(…)` and `d(…)`. A long range becomes a few cubes, never its points.

use tiny_sort::stable::sort_by_key;

use super::cursor::Cursor;
use super::error::{ReadError, Span, excerpt};
use super::glyphs::plain;
use crate::logic::cube::Cube;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ListKind {
    Ones,
    Zeros,
    DontCares,
}

#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub first: u128,
    pub last: u128,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(super) struct List {
    pub kind: ListKind,
    pub entries: Vec<Entry>,
}

/// Reads a list if one starts here, and otherwise leaves the cursor alone.
pub(super) fn read_list(cursor: &mut Cursor) -> Result<Option<List>, ReadError> {
    let mut ahead = *cursor;
    let sign = |ahead: &mut Cursor, spellings: &[&str]| spellings.iter().any(|spelling| ahead.eat(spelling));
    let is_symbol = matches!(ahead.peek(), Some('Σ' | 'Π' | '\\'));
    let signed = if sign(&mut ahead, &["Σ", "\\sum", "\\Sigma", "sum", "Sum", "SUM", "sigma", "Sigma"]) {
        Some(ListKind::Ones)
    } else {
        sign(&mut ahead, &["Π", "\\prod", "\\Pi", "product", "prod", "Prod", "PROD", "pi", "Pi", "PI"])
            .then_some(ListKind::Zeros)
    };
    let is_certain = is_symbol && signed.is_some();
    if signed.is_some() {
        ahead.eat_while(|c| c.is_whitespace() || c == '_');
    }
    let letters: String = ahead.eat_while(|c| c.is_ascii_alphabetic()).chars().take(10).map(plain).collect();
    let kind = match letters.as_str() {
        "d" | "D" | "dc" | "DC" => Some(ListKind::DontCares),
        "m" | "minterms" => signed.or(Some(ListKind::Ones)),
        "M" | "maxterms" => signed.or(Some(ListKind::Zeros)),
        "" => signed,
        _ => None,
    };
    let start = cursor.at..ahead.at;
    if kind.is_some() {
        ahead.eat_while(|c| c.is_whitespace() && c != '\n');
    }
    ahead.eat("\\left");
    let open = ahead.here();
    let close = [("(", ")"), ("[", "]"), ("{", "}"), ("\\{", "\\}")].into_iter().find(|(open, _)| ahead.eat(open));
    match (kind, close) {
        // `d[0]` is a bit of a bus, and `m(a + b)` is a product.
        (Some(kind), Some((_, close))) if is_certain || (close != "]" && holds_numbers(ahead)) => {
            let entries = read_entries(&mut ahead, open, close)?;
            let mut after = ahead;
            after.skip_blanks();
            // `m() =` declares an output with no variables.
            if !is_certain && after.eat("=") && !after.eat(">") {
                return Ok(None);
            }
            *cursor = ahead;
            Ok(Some(List { kind, entries }))
        }
        _ if is_certain => Err(ReadError::new(start, "a list of numbers in brackets must follow this")
            .hinting("For example: Σm(1, 3, 5-7).")),
        _ => Ok(None),
    }
}

fn holds_numbers(mut inside: Cursor) -> bool {
    inside.skip_blanks();
    let number = inside.eat_while(|c| c.is_ascii_digit());
    inside.skip_blanks();
    let ends = matches!(inside.peek(), None | Some(')' | '}'));
    match number {
        "" => ends && inside.peek().is_some(),
        "0" | "1" => {
            ends || inside.eat("..")
                || (!inside.eat("->") && matches!(inside.peek(), Some('0'..='9' | ',' | ';' | '-' | '…')))
        }
        _ => true,
    }
}

fn read_entries(cursor: &mut Cursor, open: Span, close: &str) -> Result<Vec<Entry>, ReadError> {
    let mut entries = Vec::new();
    loop {
        cursor.skip_blanks();
        if ["\\right", "\\,", "\\ "].iter().any(|spacing| cursor.eat(spacing)) {
            continue;
        }
        if cursor.eat(close) {
            return Ok(entries);
        }
        if cursor.peek().is_none() {
            return Err(ReadError::new(open, "this list is never closed")
                .hinting(format!("Add {close} after its last number.")));
        }
        let start = cursor.at;
        let first = read_number(cursor)?;
        let mut entry = Entry { first, last: first, span: start..cursor.at };
        cursor.skip_blanks();
        if ["--", "-", "...", "..", "…"].iter().any(|dash| cursor.eat(dash)) {
            cursor.skip_blanks();
            entry = Entry { first, last: read_number(cursor)?, span: start..cursor.at };
            if entry.last < first {
                return Err(ReadError::new(entry.span, "this range runs backwards")
                    .hinting(format!("Write {}-{first}.", entry.last)));
            }
            cursor.skip_blanks();
        }
        entries.push(entry);
        let _separated = cursor.eat(",") || cursor.eat(";");
    }
}

fn read_number(cursor: &mut Cursor) -> Result<u128, ReadError> {
    let start = cursor.at;
    let digits: String = cursor.eat_while(|c| c.is_ascii_digit()).chars().map(plain).collect();
    let fault = |cause: &str| ReadError::new(start..cursor.at, format!("{} {cause}", excerpt(&digits)));
    match digits.as_bytes() {
        [] => Err(ReadError::new(cursor.here(), "a number is expected here")
            .hinting("A list holds numbers and ranges, as in m(1, 3, 5-7).")),
        // Reading 011 as eleven would be a silent misreading of binary.
        [b'0', rest @ ..] if rest.len() > 1 && rest.iter().all(|digit| b"01".contains(digit)) => {
            Err(fault("looks like binary").hinting("Number the points in decimal, with no leading zeros."))
        }
        _ => digits.parse().map_err(|_| fault("is past the limit of 128 bits for a point's number")),
    }
}

impl List {
    /// The fewest variables that number every entry.
    pub fn bits(&self) -> usize {
        self.entries.iter().map(|entry| (128 - entry.last.leading_zeros()) as usize).max().unwrap_or(0)
    }

    /// Each entry's cubes in turn. `scope` holds the variables that give a number's bits, highest first.
    pub fn cubes<'a>(&'a self, width: usize, scope: &'a [usize]) -> Result<impl Iterator<Item = Cube> + 'a, ReadError> {
        let bits = scope.len();
        if let Some(entry) = self.entries.iter().find(|entry| bits < 128 && entry.last >> bits != 0) {
            let variables = if bits == 1 { "variable" } else { "variables" };
            let hint = format!(
                "The points of {bits} {variables} run from 0 to {}. Declare more, as in f(a,b,c,d) = …",
                (1u128 << bits) - 1
            );
            return Err(ReadError::new(entry.span.clone(), format!("{} does not fit {bits} {variables}", entry.last))
                .hinting(hint));
        }
        Ok(self.entries.iter().flat_map(aligned_runs).map(move |(first, open_bits)| {
            let mut cube = Cube::universe(width);
            for (bit, &variable) in scope.iter().rev().enumerate().skip(open_bits) {
                cube.set(variable, Some(bit < 128 && first >> bit & 1 == 1));
            }
            cube
        }))
    }
}

/// A range as runs of a power of two: each one's first number, and how many low bits vary.
/// A short range stays as single points, which is what whoever typed it expects to see in a lesson.
fn aligned_runs(entry: &Entry) -> impl Iterator<Item = (u128, usize)> {
    let most_bits = if entry.last - entry.first < 16 { 0 } else { 127 };
    let mut next = Some(entry.first);
    std::iter::from_fn(move || {
        let first = next.filter(|&first| first <= entry.last)?;
        let fitting = (entry.last - first).checked_add(1).map_or(127, u128::ilog2);
        let open_bits = first.trailing_zeros().min(fitting).min(most_bits);
        next = first.checked_add(1 << open_bits);
        Some((first, open_bits as usize))
    })
}

/// Refuses a point that is listed as a don't-care and also as a one or a zero.
pub(super) fn check_disjoint(cares: &[&List], dont_cares: &[&List]) -> Result<(), ReadError> {
    let mut entries: Vec<(&Entry, ListKind)> =
        cares.iter().chain(dont_cares).flat_map(|list| list.entries.iter().map(|entry| (entry, list.kind))).collect();
    sort_by_key(&mut entries, |(entry, _)| entry.first);
    // The entry that reaches furthest so far, among the cares and among the don't-cares.
    let mut furthest: [Option<(&Entry, ListKind)>; 2] = [None; 2];
    for (entry, kind) in entries {
        let side = usize::from(kind == ListKind::DontCares);
        if let Some((other, other_kind)) = furthest[1 - side].filter(|(other, _)| other.last >= entry.first) {
            let value = if kind == ListKind::Zeros || other_kind == ListKind::Zeros { "zero" } else { "one" };
            let span = if side == 1 { &entry.span } else { &other.span };
            let cause = format!("{} is listed as both a {value} and a don't-care", entry.first);
            return Err(ReadError::new(span.clone(), cause).hinting("Take it out of one of the lists."));
        }
        if furthest[side].is_none_or(|(earlier, _)| earlier.last < entry.last) {
            furthest[side] = Some((entry, kind));
        }
    }
    Ok(())
}
