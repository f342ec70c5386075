//! Is `ab` one name or two? Declared names decide. Otherwise it is a product of single letters,
//! unless the text is written like a program.

use std::cmp::Ordering;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::definitions::Definition;
use super::error::{ReadError, Span, excerpt};
use super::glyphs::{Glyph, glyphs, is_letter, spelling};
use super::lists::{Entry, List, ListKind};
use super::token::{Kind, Token, is_keyword};
use crate::logic::function::check_name;
use crate::{FunctionError, limits};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    Declared,
    Letters,
    Program,
}

/// The variables of a text, numbered as they are met.
pub(super) struct Names<'a> {
    text: &'a str,
    style: Style,
    pub variables: Vec<String>,
    numbers: FxHashMap<String, u16>,
    /// The lengths of the declared names, in characters.
    lengths: Vec<usize>,
    /// How the first word with two readings was read.
    pub ambiguity: Option<String>,
    pub has_bars_side_by_side: bool,
}

/// Whether a name can be written without quotation marks.
pub(crate) fn is_plain_name(name: &str) -> bool {
    let is_index = |index: &str| !index.is_empty() && index.bytes().all(|byte| byte.is_ascii_digit());
    let stem = name
        .strip_suffix(']')
        .and_then(|rest| rest.split_once('['))
        .filter(|(_, index)| is_index(index))
        .map_or(name, |(stem, _)| stem);
    stem.starts_with(|c| is_letter(c) || c == '_')
        && stem.chars().all(|c| is_letter(c) || c.is_ascii_digit() || c == '_')
        && (stem.is_ascii() || spelling(&glyphs(stem)) == stem)
        && !is_keyword(name)
}

pub(super) fn name_of(text: &str, token: &Token) -> Result<String, ReadError> {
    if token.kind == Kind::Quoted {
        let name = text[token.span().start + 1..token.span().end - 1].replace("\"\"", "\"");
        return check_name(&name).map(|()| name).map_err(|error| ReadError::new(token.span(), error.to_string()));
    }
    let glyphs = glyphs(&text[token.span()]);
    if glyphs.iter().any(|glyph| glyph.bars > 0) {
        return Err(ReadError::new(token.span(), "a name cannot have an overbar here").hinting("An overbar means not."));
    }
    Ok(spelling(&glyphs))
}

fn is_program(text: &str, tokens: &[Token], definitions: &[Definition]) -> bool {
    let is_program_operator = |token: &Token| {
        matches!(token.kind, Kind::Operator(_) | Kind::NotBefore | Kind::Assign)
            && text[token.span()].starts_with(|c: char| c.is_ascii_alphabetic() || "&|*".contains(c))
    };
    let side_by_side = |pair: &[Token]| pair[0].kind.ends_operand() && pair[1].kind.starts_operand();
    tokens.iter().any(is_program_operator)
        && !definitions.iter().any(|definition| definition.body.windows(2).any(side_by_side))
}

impl<'a> Names<'a> {
    pub fn new(text: &'a str, tokens: &[Token], definitions: &[Definition]) -> Names<'a> {
        let style = if definitions.iter().any(|definition| definition.declared.is_some()) {
            Style::Declared
        } else if is_program(text, tokens, definitions) {
            Style::Program
        } else {
            Style::Letters
        };
        let (variables, numbers, lengths) = Default::default();
        Names { text, style, variables, numbers, lengths, ambiguity: None, has_bars_side_by_side: false }
    }

    pub fn are_declared(&self) -> bool {
        self.style == Style::Declared
    }

    /// Takes in a definition's list of variables, and gives their numbers.
    pub fn declare(&mut self, declared: &[Token]) -> Result<Vec<usize>, ReadError> {
        let mut scope = Vec::new();
        for token in declared {
            let name = name_of(self.text, token)?;
            let length = name.chars().count();
            if !self.lengths.contains(&length) {
                self.lengths.push(length);
            }
            let number = usize::from(self.number(&name, token.span())?);
            if scope.contains(&number) {
                return Err(ReadError::new(token.span(), format!("{} is declared twice", excerpt(&name))));
            }
            scope.push(number);
        }
        Ok(scope)
    }

    fn number(&mut self, name: &str, span: Span) -> Result<u16, ReadError> {
        if let Some(&number) = self.numbers.get(name) {
            return Ok(number);
        }
        if self.variables.len() == limits::VARIABLES {
            return Err(ReadError::new(span, FunctionError::TooManyVariables.to_string()));
        }
        check_name(name).map_err(|error| ReadError::new(span, error.to_string()))?;
        self.numbers.insert(name.to_owned(), self.variables.len() as u16);
        self.variables.push(name.to_owned());
        Ok(self.variables.len() as u16 - 1)
    }

    /// The formula with each word replaced by its variables. A numbered point such as `m4` joins `lists`.
    pub fn resolve(&mut self, body: &[Token], lists: &mut Vec<List>) -> Result<Vec<Token>, ReadError> {
        let mut resolved = Vec::with_capacity(body.len());
        for token in body {
            if !token.kind.is_word() {
                resolved.push(*token);
                continue;
            }
            if token.kind == Kind::Quoted {
                let name = name_of(self.text, token)?;
                if self.are_declared() && !self.numbers.contains_key(&name) {
                    return Err(ReadError::new(token.span(), format!("{} is not declared", excerpt(&name))));
                }
                resolved.push(Token::new(
                    Kind::Variable { number: self.number(&name, token.span())?, negated: false },
                    token.span(),
                    token.starts_line,
                ));
                continue;
            }
            let word = glyphs(&self.text[token.span()]);
            let offset =
                |at: usize| word.get(at).map_or(token.span().end, |glyph| token.span().start + glyph.offset as usize);
            let pieces =
                self.pieces(token, &word).map_err(|(piece, error)| error(offset(piece.start)..offset(piece.end)))?;
            let mut was_barred = false;
            for piece in pieces {
                let (span, name) = (offset(piece.start)..offset(piece.end), spelling(&word[piece.clone()]));
                let negated = word[piece.clone()].iter().map(|glyph| glyph.bars).max() == Some(1);
                self.has_bars_side_by_side |= std::mem::replace(&mut was_barred, negated) && negated;
                let kind =
                    match numbered_point(&name).filter(|_| self.are_declared() && !self.numbers.contains_key(&name)) {
                        Some((kind, number)) => {
                            lists.push(List {
                                kind,
                                entries: vec![Entry { first: number, last: number, span: span.clone() }],
                            });
                            if negated {
                                resolved.push(Token::new(Kind::NotBefore, span.clone(), false));
                            }
                            Kind::List(lists.len() as u32 - 1)
                        }
                        None => Kind::Variable { number: self.number(&name, span.clone())?, negated },
                    };
                resolved.push(Token::new(kind, span, token.starts_line && piece.start == 0));
            }
        }
        Ok(resolved)
    }

    /// Where the names of a word lie among its characters.
    fn pieces(&mut self, token: &Token, word: &[Glyph]) -> Result<Vec<Range<usize>>, Fault> {
        let whole = 0..word.len();
        let letters = single_letters(word);
        if self.style == Style::Declared {
            return self.declared_pieces(word, &letters);
        }
        if token.kind == Kind::Name {
            return Ok(vec![whole]);
        }
        if letters.len() > 1 && self.ambiguity.is_none() {
            let name = excerpt(&spelling(word));
            let apart: Vec<String> =
                letters.iter().take(8).map(|piece| excerpt(&spelling(&word[piece.clone()]))).collect();
            let (product, list) = (apart.join("·") + if letters.len() > 8 { "…" } else { "" }, apart.join(", "));
            self.ambiguity = Some(match self.style {
                Style::Program => format!(
                    "{name} is read as one name. For the product {product}, declare the variables: f({list}, …) = …"
                ),
                _ => format!(
                    "{name} is read as the product {product}. For one name, declare the variables: f({name}, …) = …"
                ),
            });
        }
        match self.style {
            Style::Program => Ok(vec![whole]),
            _ if is_letter(word[0].letter) => Ok(letters),
            _ => Err(fault(
                letters[0].clone(),
                "this subscript has no letter".into(),
                "The prime comes after the subscript, as in x_1'.".into(),
            )),
        }
    }

    fn declared_pieces(&self, word: &[Glyph], letters: &[Range<usize>]) -> Result<Vec<Range<usize>>, Fault> {
        let is_declared = |piece: &Range<usize>| self.numbers.contains_key(&spelling(&word[piece.clone()]));
        let is_point = |piece: &Range<usize>| numbered_point(&spelling(&word[piece.clone()])).is_some();
        let whole = 0..word.len();
        if is_declared(&whole) {
            return Ok(vec![whole]);
        }
        // For each beginning of the word: how many ways it splits, up to 2, and where the last name starts.
        let mut ways = vec![(0u8, 0); word.len() + 1];
        ways[0].0 = 1;
        for start in 0..word.len() {
            let reaching = ways[start].0;
            let ends = self.lengths.iter().map(|length| start + length);
            for end in ends.filter(|&end| reaching > 0 && end <= word.len() && is_declared(&(start..end))) {
                ways[end] = ((ways[end].0 + reaching).min(2), start);
            }
        }
        match ways[word.len()].0 {
            1 => {
                let piece_before = |end: usize| (end > 0).then(|| ways[end].1..end);
                let mut pieces: Vec<_> =
                    std::iter::successors(piece_before(word.len()), |piece| piece_before(piece.start)).collect();
                pieces.reverse();
                Ok(pieces)
            }
            0 => {
                let Some(unknown) = letters.iter().find(|piece| !is_declared(piece) && !is_point(piece)) else {
                    return Ok(letters.to_vec());
                };
                let unknown = if self.lengths == [1] { unknown.clone() } else { whole };
                let name = excerpt(&spelling(&word[unknown.clone()]));
                let hint =
                    format!("Add it to the variables before the =. They are: {}.", excerpt(&self.variables.join(", ")));
                Err(fault(unknown, format!("{name} is not declared"), hint))
            }
            _ => {
                let cause = format!("{} splits into declared names in more than one way", excerpt(&spelling(word)));
                Err(fault(whole, cause, "Put spaces between the names.".into()))
            }
        }
    }
}

/// Some characters of a word, and the error to give once their place in the text is known.
type Fault = (Range<usize>, Box<dyn FnOnce(Span) -> ReadError>);

fn fault(piece: Range<usize>, cause: String, hint: String) -> Fault {
    (piece, Box::new(|span| ReadError::new(span, cause).hinting(hint)))
}

/// Each letter with its digits or its subscript. A subscript of letters, as in `c_in`, runs to their end.
fn single_letters(word: &[Glyph]) -> Vec<Range<usize>> {
    let mut pieces: Vec<Range<usize>> = Vec::new();
    let mut in_subscript = false;
    for (at, glyph) in word.iter().enumerate() {
        match pieces.last_mut() {
            Some(piece) if !is_letter(glyph.letter) || (in_subscript && !word[at - 1].closes_subscript) => {
                piece.end = at + 1
            }
            _ => {
                pieces.push(at..at + 1);
                in_subscript = false;
            }
        }
        in_subscript = glyph.letter == '_' || (in_subscript && is_letter(glyph.letter));
    }
    pieces
}

/// `m4` or `M_4`: one minterm or maxterm.
fn numbered_point(name: &str) -> Option<(ListKind, u128)> {
    let kind = if name.starts_with('m') { ListKind::Ones } else { ListKind::Zeros };
    Some((kind, name.strip_prefix(['m', 'M'])?.trim_start_matches('_').parse().ok()?))
}

/// Alphabetical order, except that numbers go by value: x2 comes before x10.
pub(crate) fn natural_order(left: &str, right: &str) -> Ordering {
    let key = |name: &str| -> Vec<(usize, String)> {
        let letters: Vec<char> = name.to_lowercase().chars().collect();
        let runs = letters.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
        let keyed = runs.map(|run| {
            let text: String = run.iter().skip_while(|&&c| c == '0').collect();
            (if run[0].is_ascii_digit() { text.len() } else { usize::MAX }, text)
        });
        keyed.collect()
    };
    key(left).cmp(&key(right)).then_with(|| left.cmp(right))
}
