//! The file from which a run reads its input.

use std::env;
use std::fs::File;
use std::io::{self, Seek, Write};
use std::path::Path;

use anyhow::Context;

/// The variable that sets the temporary folder.
const VARIABLE: &str = if cfg!(windows) { "TMP" } else { "TMPDIR" };

/// A regular file, as `< input` gives, but one that no crash of ours can leave behind.
pub fn file_with(bytes: &[u8]) -> anyhow::Result<File> {
    let folder = env::temp_dir();
    nameless_file(&folder, bytes).with_context(|| {
        format!(
            "cannot write the input in the temporary folder {} (set {VARIABLE} to use another)",
            folder.display()
        )
    })
}

fn nameless_file(folder: &Path, bytes: &[u8]) -> io::Result<File> {
    let mut file = tempfile::tempfile_in(folder)?;
    file.write_all(bytes)?;
    file.rewind()?;
    Ok(file)
}
