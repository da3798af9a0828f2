//! The folder in which each run gets its input file.

use std::env;
use std::fs::File;
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;

pub struct Scratch {
    folder: PathBuf,
    /// Why it is not the system's temporary folder, if it is not.
    pub note: Option<String>,
}

impl Scratch {
    /// The temporary folder, or the current one if no file can be made there.
    pub fn find() -> anyhow::Result<Self> {
        let temporary = env::temp_dir();
        let Err(error) = tempfile::tempfile_in(&temporary) else {
            return Ok(Self { folder: temporary, note: None });
        };
        let trouble = format!("cannot use the temporary folder {}", temporary.display());
        if tempfile::tempfile_in(".").is_err() {
            return Err(error).context(trouble);
        }
        let why = if temporary.exists() { error.kind().to_string() } else { "missing".to_owned() };
        let note = format!("{trouble} ({why}), so the current one stands in");
        Ok(Self { folder: PathBuf::from("."), note: Some(note) })
    }

    /// A regular file, as `< input` gives, but one that no crash of ours can leave behind.
    pub fn file_with(&self, bytes: &[u8]) -> anyhow::Result<File> {
        nameless_file(&self.folder, bytes).with_context(|| {
            format!("cannot write the input in the temporary folder {}", self.folder.display())
        })
    }
}

fn nameless_file(folder: &Path, bytes: &[u8]) -> io::Result<File> {
    let mut file = tempfile::tempfile_in(folder)?;
    file.write_all(bytes)?;
    file.rewind()?;
    Ok(file)
}
