//! Bytes to text, in the encodings that editors and spreadsheets save.

use super::error::ReadError;
use crate::limits;

/// Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The first bytes of files that people bring by mistake.
const NOT_TEXT: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", "a workbook or a zip archive"),
    (b"\xd0\xcf\x11\xe0", "an old Excel workbook"),
    (b"%PDF-", "a PDF"),
    (b"\x89PNG", "a picture"),
    (b"\xff\xd8\xff", "a picture"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"{\\rtf", "a rich text document"),
    (b"<?xml", "XML, perhaps a circuit"),
    (b"\xff\xfe\0\0", "UTF-32"),
    (b"\0\0\xfe\xff", "UTF-32"),
];

/// Decodes a file as UTF-8, UTF-16 or else Windows-1252. Every line then ends in `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    let refuse =
        |cause: String| ReadError::new(0..0, cause).hinting("Save or export it as CSV or plain text, in UTF-8.");
    if bytes.len() > limits::FILE_BYTES {
        return Err(super::too_long());
    }
    if let Some((_, kind)) = NOT_TEXT.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        return Err(refuse(format!("this file is {kind}, which cannot be read")));
    }
    // Without a mark, UTF-16 shows in the zero byte of each plain character.
    let zeros = |parity: usize| {
        bytes.iter().take(400).skip(parity).step_by(2).filter(|&&byte| byte == 0).count() * 4 > bytes.len().min(400)
    };
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, rest) = bytes.as_chunks();
        let text =
            String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>()).ok().filter(|_| rest.is_empty());
        text.ok_or_else(|| refuse("this file begins as UTF-16 but is damaged or cut short".to_owned()))
    };
    let text = match (bytes, std::str::from_utf8(bytes)) {
        _ if bytes.starts_with(b"\xff\xfe") || zeros(1) => utf16(u16::from_le_bytes)?,
        _ if bytes.starts_with(b"\xfe\xff") || zeros(0) => utf16(u16::from_be_bytes)?,
        (_, Ok(text)) => text.to_owned(),
        ([0xef, 0xbb, 0xbf, ..], Err(error)) => {
            return Err(refuse(format!("this file is marked as UTF-8, but byte {} is not", error.valid_up_to() + 1)));
        }
        _ => bytes
            .iter()
            .map(|&byte| {
                byte.checked_sub(0x80).and_then(|at| WINDOWS_1252.chars().nth(at.into())).unwrap_or(byte.into())
            })
            .collect(),
    };
    if text.contains('\0') {
        return Err(refuse("this file is not text".to_owned()));
    }
    // Old DOS tools end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n");
    if text.len() > limits::TEXT_BYTES { Err(super::too_long()) } else { Ok(text) }
}
