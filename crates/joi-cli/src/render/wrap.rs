//! Breaks ASCII text into lines.

use std::io::{self, Write};

pub fn write_paragraph(out: &mut impl Write, text: &str, width: usize) -> io::Result<()> {
    write_wrapped(out, text.split(' '), " ", width)
}

/// One paragraph, with `space` or a line break between `words`.
pub fn write_wrapped(
    out: &mut impl Write,
    words: impl IntoIterator<Item = impl AsRef<str>>,
    space: &str,
    width: usize,
) -> io::Result<()> {
    let mut used = 0;
    for word in words {
        let word = word.as_ref();
        let gap = match used {
            0 => "",
            _ if used + space.len() + word.len() > width => "\n",
            _ => space,
        };
        used = if gap == space { used + space.len() + word.len() } else { word.len() };
        write!(out, "{gap}{word}")?;
    }
    writeln!(out)
}
