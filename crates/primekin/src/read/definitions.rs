//! Cutting the tokens into definitions, `name(variables) = formula`, each of which is one output.

use super::error::ReadError;
use super::token::{Kind, Token};

pub(super) struct Definition<'t> {
    pub name: Option<Token>,
    pub declared: Option<Vec<Token>>,
    pub body: &'t [Token],
}

pub(super) fn definitions(mut tokens: &[Token]) -> Result<Vec<Definition<'_>>, ReadError> {
    let mut found = Vec::new();
    loop {
        while let [Token { kind: Kind::Semicolon, .. }, rest @ ..] = tokens {
            tokens = rest;
        }
        let Some(first) = tokens.first() else { break };
        let (mut definition, rest) =
            head(tokens).unwrap_or((Definition { name: None, declared: None, body: &[] }, tokens));
        let starts_next = |at: usize| {
            rest[at].kind == Kind::Semicolon
                || (rest[at].starts_line && head(&rest[at..]).is_some())
                || (rest[at].kind == Kind::Comma && head(&rest[at + 1..]).is_some())
        };
        let end = (0..rest.len()).find(|&at| starts_next(at)).unwrap_or(rest.len());
        definition.body = &rest[..end];
        if definition.body.is_empty() {
            let last = tokens[..tokens.len() - rest.len()].last().unwrap_or(first);
            return Err(ReadError::new(last.span(), "a formula must follow this").hinting("For example: f = ab + a'c."));
        }
        if let Some(equals) = definition.body.iter().find(|token| token.kind == Kind::Equals) {
            let hint = "Start each definition on its own line, as f = … or f(a,b) = …. For equivalence write <->.";
            return Err(ReadError::new(equals.span(), "this = does not follow an output's name").hinting(hint));
        }
        found.push(definition);
        tokens = &rest[end + usize::from(rest.get(end).is_some_and(|token| token.kind == Kind::Comma))..];
        if found.len() > crate::limits::OUTPUTS {
            return Err(ReadError::new(first.span(), crate::FunctionError::TooManyOutputs.to_string()));
        }
    }
    if found.len() > 1
        && let Some(nameless) = found.iter().find(|definition| definition.name.is_none())
    {
        let hint = "With several outputs, name each one: f = …; g = ….";
        return Err(ReadError::new(nameless.body[0].span(), "this formula has no name").hinting(hint));
    }
    Ok(found)
}

/// Reads `name =` or `name(a, b) =`, and gives what follows.
fn head(mut tokens: &[Token]) -> Option<(Definition<'_>, &[Token])> {
    if tokens.first()?.kind == Kind::Assign {
        tokens = &tokens[1..];
    }
    let (name, mut rest) = tokens.split_first().filter(|(name, _)| name.kind.is_word())?;
    let mut declared = None;
    if rest.first()?.kind == Kind::Open(')') {
        let end = 1 + rest[1..].iter().position(|token| !token.kind.is_word() && token.kind != Kind::Comma)?;
        if rest[end].kind != Kind::Close(')') {
            return None;
        }
        declared = Some(rest[1..end].iter().filter(|token| token.kind.is_word()).copied().collect());
        rest = &rest[end + 1..];
    }
    let (_, body) = rest.split_first().filter(|(equals, _)| equals.kind == Kind::Equals)?;
    Some((Definition { name: Some(*name), declared, body: &[] }, body))
}
