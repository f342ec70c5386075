//! The pieces of a typed function.

use super::error::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operator {
    And,
    Nand,
    Xor,
    Xnor,
    Or,
    Nor,
    Implies,
    Equivalent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A run of letters and digits, not yet known to be one name or several.
    Word,
    /// A word that LaTeX marked as one name.
    Name,
    /// A name in quotation marks, taken letter for letter.
    Quoted,
    /// A variable by its number, which takes a word's place once the names are settled.
    Variable {
        number: u16,
        negated: bool,
    },
    Constant(bool),
    /// A list of numbered points, by its position among the text's lists.
    List(u32),
    NotBefore,
    NotAfter,
    Operator(Operator),
    /// Holds the bracket that closes it.
    Open(char),
    Close(char),
    Comma,
    Semicolon,
    Equals,
    Assign,
}

impl Kind {
    pub fn starts_operand(self) -> bool {
        self.is_atom() || matches!(self, Kind::NotBefore | Kind::Open(_))
    }

    pub fn ends_operand(self) -> bool {
        self.is_atom() || matches!(self, Kind::NotAfter | Kind::Close(_))
    }

    pub fn is_word(self) -> bool {
        matches!(self, Kind::Word | Kind::Name | Kind::Quoted)
    }

    fn is_atom(self) -> bool {
        self.is_word() || matches!(self, Kind::Variable { .. } | Kind::Constant(_) | Kind::List(_))
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub starts_line: bool,
    start: u32,
    end: u32,
}

impl Token {
    /// The limit on text keeps offsets within 32 bits.
    pub fn new(kind: Kind, span: Span, starts_line: bool) -> Token {
        Token { kind, starts_line, start: span.start as u32, end: span.end as u32 }
    }

    pub fn span(&self) -> Span {
        self.start as usize..self.end as usize
    }
}

pub(crate) fn is_keyword(word: &str) -> bool {
    keyword(word).is_some()
}

/// The token that a word stands for, in any letter case, if it is not a name.
pub(super) fn keyword(word: &str) -> Option<Kind> {
    const KEYWORDS: [(&str, Kind); 10] = [
        ("not", Kind::NotBefore),
        ("and", Kind::Operator(Operator::And)),
        ("nand", Kind::Operator(Operator::Nand)),
        ("xor", Kind::Operator(Operator::Xor)),
        ("xnor", Kind::Operator(Operator::Xnor)),
        ("or", Kind::Operator(Operator::Or)),
        ("nor", Kind::Operator(Operator::Nor)),
        ("true", Kind::Constant(true)),
        ("false", Kind::Constant(false)),
        ("assign", Kind::Assign),
    ];
    KEYWORDS.iter().find(|(spelling, _)| spelling.eq_ignore_ascii_case(word)).map(|&(_, kind)| kind)
}
