//! Text to tokens, in every spelling that textbooks, programs and LaTeX use.

use std::sync::LazyLock;

use super::cursor::Cursor;
use super::error::{ReadError, Span, excerpt};
use super::glyphs::{is_letter, is_overbar, plain, subscript_digit};
use super::lists::{List, read_list};
use super::token::Operator::{And, Equivalent, Implies, Nand, Nor, Or, Xnor, Xor};
use super::token::{Kind, Token, keyword};

/// Longer spellings come before their beginnings.
const SYMBOLS: &[(&[&str], Kind)] = &[
    (&["'", "^{\\prime}", "^\\prime", "^{'}"], Kind::NotAfter),
    // LaTeX's `~` is a space, and before `+` it can be nothing else.
    (&["+", "~+~", "||", "|", "∨", "⋁"], Kind::Operator(Or)),
    (&["*", "·", "⋅", "∙", "•", "×", ".", "&&", "&", "∧", "⋀"], Kind::Operator(And)),
    (&["⊙", "~^"], Kind::Operator(Xnor)),
    (&["^", "⊕", "⨁", "⊻"], Kind::Operator(Xor)),
    (&["!", "~", "¬", "/"], Kind::NotBefore),
    (&["⊼", "↑"], Kind::Operator(Nand)),
    (&["⊽", "↓"], Kind::Operator(Nor)),
    (&["<->", "<=>", "↔", "⇔", "⟷", "⟺", "≡"], Kind::Operator(Equivalent)),
    (&["->", "=>", "→", "⇒", "⟶", "⟹"], Kind::Operator(Implies)),
    (&["("], Kind::Open(')')),
    (&["["], Kind::Open(']')),
    (&["{"], Kind::Open('}')),
    (&[")"], Kind::Close(')')),
    (&["]"], Kind::Close(']')),
    (&["}"], Kind::Close('}')),
    (&[","], Kind::Comma),
    (&[";"], Kind::Semicolon),
    (&["=", ":="], Kind::Equals),
    (&["1'b0", "⊥"], Kind::Constant(false)),
    (&["1'b1", "⊤"], Kind::Constant(true)),
];

/// The symbols in the same order, parted by their first character, so that a token tries only a few.
static SYMBOLS_BY_START: LazyLock<Vec<Vec<(&str, Kind)>>> = LazyLock::new(|| {
    let mut buckets = vec![Vec::new(); 128];
    for (spelling, kind) in
        SYMBOLS.iter().flat_map(|(spellings, kind)| spellings.iter().map(move |spelling| (*spelling, *kind)))
    {
        buckets[spelling.chars().next().map_or(0, bucket)].push((spelling, kind));
    }
    buckets
});

fn bucket(first: char) -> usize {
    first as usize % 128
}

pub(super) struct Lexed {
    pub tokens: Vec<Token>,
    pub lists: Vec<List>,
}

struct Lexer<'a> {
    cursor: Cursor<'a>,
    lexed: Lexed,
    starts_line: bool,
}

pub(super) fn lex(text: &str) -> Result<Lexed, ReadError> {
    let lexed = Lexed { tokens: Vec::new(), lists: Vec::new() };
    let mut lexer = Lexer { cursor: inside_dollars(text), lexed, starts_line: true };
    while let Some(next) = lexer.cursor.peek() {
        lexer.step(next)?;
    }
    Ok(lexer.lexed)
}

/// Skips the `$` or `$$` around a formula that was copied from LaTeX.
fn inside_dollars(text: &str) -> Cursor<'_> {
    let (start, end) = (text.len() - text.trim_start().len(), text.trim_end().len());
    let wraps = |marks: &&str| text.trim().strip_prefix(*marks).is_some_and(|rest| rest.ends_with(*marks));
    let marks = ["$$", "$"].into_iter().find(wraps).map_or(0, str::len);
    if marks == 0 { Cursor { text, at: 0 } } else { Cursor { text: &text[..end - marks], at: start + marks } }
}

impl Lexer<'_> {
    fn push(&mut self, kind: Kind, span: Span) {
        self.lexed.tokens.push(Token::new(kind, span, std::mem::take(&mut self.starts_line)));
    }

    fn step(&mut self, next: char) -> Result<(), ReadError> {
        let start = self.cursor.at;
        if next.is_whitespace() {
            self.starts_line |= next == '\n';
            self.cursor.advance();
        } else if next == '#' || self.at_slashed_comment() || self.at_fence() {
            self.cursor.eat_while(|c| c != '\n');
        } else if matches!(next, 'Σ' | 'Π' | '\\' | 's' | 'S' | 'p' | 'P' | 'm' | 'M' | 'd' | 'D')
            && let Some(list) = read_list(&mut self.cursor)?
        {
            self.push(Kind::List(self.lexed.lists.len() as u32), start..self.cursor.at);
            self.lexed.lists.push(list);
        } else if is_letter(next) || next == '_' {
            self.eat_word();
            self.push(keyword(&self.cursor.text[start..self.cursor.at]).unwrap_or(Kind::Word), start..self.cursor.at);
        } else if let Some(&(_, kind)) =
            SYMBOLS_BY_START[bucket(next)].iter().find(|(spelling, _)| self.cursor.eat(spelling))
        {
            self.push(kind, start..self.cursor.at);
        } else if self.cursor.eat("″") {
            self.push(Kind::NotAfter, start..self.cursor.at);
            self.push(Kind::NotAfter, start..self.cursor.at);
        } else if next.is_ascii_digit() {
            self.constant()?;
        } else if self.cursor.text[start..].starts_with('"') {
            self.quoted()?;
        } else if next == '\\' {
            self.command()?;
        } else {
            return Err(unknown_character(self.cursor.here(), next));
        }
        Ok(())
    }

    /// `//` after a space or a semicolon starts a comment; against an operand it is two negations.
    fn at_slashed_comment(&self) -> bool {
        let (before, rest) = self.cursor.text.split_at(self.cursor.at);
        rest.starts_with("//") && before.chars().next_back().is_none_or(|c| c.is_whitespace() || c == ';')
    }

    /// Markdown's fence around pasted text.
    fn at_fence(&self) -> bool {
        self.starts_line && self.cursor.text[self.cursor.at..].starts_with("```")
    }

    /// Takes in subscripts such as `_{10}`, and a bus index such as `[3]`.
    fn eat_word(&mut self) {
        let in_word =
            |c: char| is_letter(c) || c.is_ascii_digit() || c == '_' || is_overbar(c) || subscript_digit(c).is_some();
        loop {
            let after_underscore = self.cursor.eat_while(in_word).ends_with('_');
            let mut ahead = self.cursor;
            let goes_on = ahead.eat("\\_")
                || (after_underscore && ahead.eat("{") && !ahead.eat_while(in_word).is_empty() && ahead.eat("}"))
                || {
                    ahead = self.cursor;
                    ahead.eat("[") && !ahead.eat_while(|c| c.is_ascii_digit()).is_empty() && ahead.eat("]")
                };
            if !goes_on {
                return;
            }
            self.cursor = ahead;
        }
    }

    /// A quotation mark inside the name is doubled.
    fn quoted(&mut self) -> Result<(), ReadError> {
        let start = self.cursor.at;
        while let Some(inside) = self.cursor.text[self.cursor.at..].strip_prefix('"') {
            let Some(length) = inside.find(['"', '\n', '\r']).filter(|&end| inside[end..].starts_with('"')) else {
                return Err(ReadError::new(start..start + 1, "this quotation mark is never closed")
                    .hinting("Quotation marks go round a name. Two negations are a''."));
            };
            self.cursor.at += length + 2;
        }
        // In `a" + b"` they were surely meant as negations.
        if self.lexed.tokens.last().is_some_and(|last| last.kind.ends_operand() && last.span().end == start) {
            return Err(ReadError::new(start..start + 1, "a quotation mark cannot follow an operand")
                .hinting("Two negations are a''."));
        }
        self.push(Kind::Quoted, start..self.cursor.at);
        Ok(())
    }

    fn constant(&mut self) -> Result<(), ReadError> {
        let start = self.cursor.at;
        let digits: String = self.cursor.eat_while(|c| c.is_ascii_digit()).chars().map(plain).collect();
        let span = start..self.cursor.at;
        if self.lexed.tokens.last().is_some_and(|last| last.kind == Kind::NotAfter && last.span().end == start) {
            return Err(ReadError::new(span, "a number follows a prime")
                .hinting("The prime comes after the whole name, as in x1'."));
        }
        if digits != "0" && digits != "1" {
            let hint = "The constants are 0 and 1. Points by number go in a list, as in m(1, 2, 5).";
            return Err(ReadError::new(span, format!("{} is not a truth value", excerpt(&digits))).hinting(hint));
        }
        self.push(Kind::Constant(digits == "1"), span);
        Ok(())
    }

    fn command(&mut self) -> Result<(), ReadError> {
        let start = self.cursor.at;
        self.cursor.advance();
        let name = self.cursor.eat_while(|c| c.is_ascii_alphabetic());
        let kind = match name {
            "" if self.cursor.eat("\\") => {
                self.starts_line = true;
                return Ok(());
            }
            "" if [",", ";", ":", "!", " ", "[", "]", "(", ")"].iter().any(|spacing| self.cursor.eat(spacing)) => {
                return Ok(());
            }
            "" if self.cursor.eat("&") => Kind::Operator(And),
            "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "quad" | "qquad" | "displaystyle" => return Ok(()),
            "mathit" | "mathrm" | "mathsf" | "mathtt" | "text" | "textit" if self.marked_name() => return Ok(()),
            "neg" | "lnot" | "sim" | "overline" | "bar" => Kind::NotBefore,
            "cdot" | "land" | "wedge" | "times" => Kind::Operator(And),
            "lor" | "vee" => Kind::Operator(Or),
            "oplus" | "veebar" => Kind::Operator(Xor),
            "odot" => Kind::Operator(Xnor),
            "uparrow" | "barwedge" => Kind::Operator(Nand),
            "downarrow" => Kind::Operator(Nor),
            "to" | "rightarrow" | "Rightarrow" | "implies" => Kind::Operator(Implies),
            "leftrightarrow" | "Leftrightarrow" | "iff" | "equiv" => Kind::Operator(Equivalent),
            "top" | "bot" => Kind::Constant(name == "top"),
            _ => {
                let cause = format!("\\{} is not a LaTeX command that can stand in a formula", excerpt(name));
                return Err(ReadError::new(start..self.cursor.at, cause)
                    .hinting("Try \\overline{a}, \\neg, \\cdot, \\land, \\lor or \\oplus."));
            }
        };
        self.push(kind, start..self.cursor.at);
        if matches!(name, "overline" | "bar") {
            self.subscript_outside_bar();
        }
        Ok(())
    }

    /// Reads the `{sel}` of `\mathit{sel}`.
    fn marked_name(&mut self) -> bool {
        let before = self.cursor;
        if self.cursor.eat("{") && self.cursor.peek().is_some_and(|c| is_letter(c) || c == '\\') {
            let start = self.cursor.at;
            self.eat_word();
            let span = start..self.cursor.at;
            if !span.is_empty() && self.cursor.eat("}") {
                self.push(keyword(&self.cursor.text[span.clone()]).unwrap_or(Kind::Name), span);
                return true;
            }
        }
        self.cursor = before;
        false
    }

    /// In `\bar{x}_1` the name runs on past the brace.
    fn subscript_outside_bar(&mut self) {
        let mut ahead = self.cursor;
        let opens = ahead.eat("{");
        let start = ahead.at;
        if opens && ahead.advance().is_some_and(is_letter) && ahead.eat("}") && ahead.peek() == Some('_') {
            self.cursor = ahead;
            self.eat_word();
            self.push(Kind::Word, start..self.cursor.at);
        }
    }
}

fn unknown_character(span: Span, c: char) -> ReadError {
    let shown =
        if c.is_ascii_graphic() { c.to_string() } else { format!("{} (U+{:04X})", excerpt(&c.to_string()), c as u32) };
    let hint = match c {
        '-' => "Write a' or !a for not, and -> for implies.",
        '“' | '”' => "Write two negations as a''. A name goes in straight quotation marks.",
        '?' | ':' => "Write s ? a : b as s&a | !s&b.",
        _ if is_overbar(c) => "An overbar goes on a letter. To negate more, write (a + b)'.",
        _ if subscript_digit(c).is_some() => "A subscript comes straight after its letter, as in x₁'.",
        _ => "Use + for or, ' for not, and put factors side by side: ab + a'c.",
    };
    ReadError::new(span, format!("the character {shown} has no meaning here")).hinting(hint)
}
