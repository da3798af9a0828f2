//! Standard output, which carries results and nothing else.

use std::io::{self, BufWriter, ErrorKind, StdoutLock, Write};
use std::sync::LazyLock;

use anyhow::Context;
use joi_process::in_turn;
use joi_process::shell::stdout_is_file;

use super::patient::Patient;
use super::progress;

/// How many bytes are gathered for one write. A file is not locked, so a result of contest size
/// must fit in one write to stay whole. The reader of a pipe works best on small pieces.
static PIECE: LazyLock<usize> = LazyLock::new(|| if stdout_is_file() { 1 << 21 } else { 1 << 16 });

/// Whether anybody still reads what is printed.
#[derive(Clone, Copy, PartialEq)]
pub enum Reader {
    Present,
    /// As `head` is, once it has its lines.
    Gone,
}

/// Runs `write` on a buffered stdout. A reader that has gone away is no error, so the caller goes
/// on to its own exit code.
pub fn to_stdout(
    write: impl FnOnce(&mut BufWriter<Patient<StdoutLock>>) -> io::Result<()>,
) -> anyhow::Result<Reader> {
    progress::make_way_for(io::stdout());
    // Asking for it closes a copy of stdout, which would give up the lock.
    let piece = *PIECE;
    let written = in_turn(io::stdout(), || {
        let mut out = BufWriter::with_capacity(piece, Patient(io::stdout().lock()));
        write(&mut out)?;
        out.flush()
    });
    match written {
        Ok(()) => Ok(Reader::Present),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(Reader::Gone),
        Err(error) => Err(error).context("cannot write to standard output"),
    }
}

/// The terminal's columns, or 80 in a pipe.
pub fn stdout_width() -> usize {
    terminal_size::terminal_size_of(io::stdout()).map_or(80, |(width, _)| width.0.into())
}
