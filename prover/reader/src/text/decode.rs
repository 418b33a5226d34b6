//! From bytes to characters, whole or as a stream.

use super::fault::Place;
use super::limits::{TEXT_BYTES, too_long};
use crate::text::fault::Invalid;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};
use std::io::{self, BufReader, Bytes, Chain, Cursor, Read};
use std::iter::Peekable;

/// Stands for bytes that are not text. No valid input holds it.
pub const UNDECODABLE: char = '\0';
pub const BAD_ENCODING: &str = "the text is neither UTF-8 nor UTF-16; save it as UTF-8";
const SAMPLE_BYTES: u64 = 32;

/// Decodes at most 2 MiB of UTF-8 or UTF-16, drops a byte-order mark and ends lines with `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, Invalid> {
    if bytes.len() > TEXT_BYTES {
        return Err(Invalid(too_long()));
    }
    let text: String = Characters::new(bytes)?.collect();
    match text.split_once(UNDECODABLE) {
        Some((before, _)) => {
            Err(before.chars().fold(Place::START, Place::after).error(BAD_ENCODING))
        }
        None => Ok(text),
    }
}

/// The encoding, and the length of its byte-order mark.
fn detect(sample: &[u8]) -> Result<(&'static Encoding, usize), Invalid> {
    let refuse = |kind| Err(Invalid(format!("the input is {kind}; give it as UTF-8 text")));
    // The input is mostly ASCII, so in UTF-16 most units have a high byte of zero.
    let mostly_zero = |first: usize| {
        4 * sample.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > sample.len()
    };
    match sample {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => refuse("UTF-32"),
        [1..=255, 0, 0, 0, 1..=255, 0, ..] | [0, 0, 0, 1..=255, 0, 0, ..] => refuse("UTF-32"),
        [0x1f, 0x8b, ..] | [b'P', b'K', 3, 4, ..] => refuse("compressed"),
        [b'%', b'P', b'D', b'F', b'-', ..] => refuse("a PDF file"),
        [0xef, 0xbb, 0xbf, ..] => Ok((UTF_8, 3)),
        [0xff, 0xfe, ..] => Ok((UTF_16LE, 2)),
        [0xfe, 0xff, ..] => Ok((UTF_16BE, 2)),
        _ => Ok(match (mostly_zero(0), mostly_zero(1)) {
            (false, true) => (UTF_16LE, 0),
            (true, false) => (UTF_16BE, 0),
            _ => (UTF_8, 0),
        }),
    }
}

type Stream<R> = Peekable<Bytes<BufReader<DecodeReaderBytes<Chain<Cursor<Vec<u8>>, R>, Vec<u8>>>>>;

/// The characters of a stream. Bad bytes never swallow the line ending that follows them.
pub(crate) struct Characters<R: Read> {
    bytes: Stream<R>,
    /// Whether the bytes were UTF-16, whose decoder writes U+FFFD for what it cannot read.
    is_transcoded: bool,
    after_return: bool,
    ended: bool,
    /// Why the stream ended early, if it did.
    pub failure: Option<io::Error>,
}

impl<R: Read> Characters<R> {
    pub fn new(mut reader: R) -> Result<Characters<R>, Invalid> {
        let mut sample = Vec::new();
        let read = reader.by_ref().take(SAMPLE_BYTES).read_to_end(&mut sample);
        read.map_err(|error| Invalid(format!("cannot read the input: {error}")))?;
        let (encoding, mark) = detect(&sample)?;
        let is_transcoded = encoding != UTF_8;
        let as_utf8 = DecodeReaderBytesBuilder::new()
            .encoding(is_transcoded.then_some(encoding))
            .bom_sniffing(false)
            .build(Cursor::new(sample.split_off(mark)).chain(reader));
        let bytes = BufReader::new(as_utf8).bytes();
        Ok(Characters {
            bytes: bytes.peekable(),
            is_transcoded,
            after_return: false,
            ended: false,
            failure: None,
        })
    }

    fn byte(&mut self) -> Option<u8> {
        if self.ended {
            return None;
        }
        let byte = self.bytes.next().and_then(|read| read.map_err(|e| self.failure = Some(e)).ok());
        self.ended = byte.is_none();
        byte
    }

    fn utf8(&mut self) -> Option<char> {
        let mut buffer = [self.byte()?, 0, 0, 0];
        let length = (buffer[0].leading_ones() as usize).clamp(1, 4);
        for slot in &mut buffer[1..length] {
            match self.bytes.next_if(|byte| matches!(byte, Ok(0x80..=0xbf))) {
                Some(Ok(byte)) => *slot = byte,
                _ => return Some(UNDECODABLE),
            }
        }
        str::from_utf8(&buffer[..length]).map_or(Some(UNDECODABLE), |text| text.chars().next())
    }
}

impl<R: Read> Iterator for Characters<R> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        loop {
            let character = match self.utf8()? {
                char::REPLACEMENT_CHARACTER if self.is_transcoded => UNDECODABLE,
                character => character,
            };
            match (std::mem::replace(&mut self.after_return, character == '\r'), character) {
                (true, '\n') => {}
                (_, '\r') => return Some('\n'),
                _ => return Some(character),
            }
        }
    }
}
