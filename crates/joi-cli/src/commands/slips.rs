//! Slips in the arguments of `solve` and `explain` that would be blamed on something else.

use std::ffi::OsString;
use std::path::Path;

use super::batch::CHOOSE_HOLDERS;
use crate::streams::PIPE_THE_INPUT;

/// `words` are all the arguments, after the name of the program.
pub fn refuse(words: &[OsString]) -> anyhow::Result<()> {
    let words = Vec::from_iter(words.iter().map(|word| word.to_str().unwrap_or_default()));
    let subcommand = words.iter().find(|word| !word.starts_with('-'));
    if !matches!(subcommand, Some(&("solve" | "explain"))) {
        return Ok(());
    }
    for (place, word) in words.iter().take_while(|&&word| word != "--").enumerate() {
        let after_list = match *word {
            "--keys" => place + 2,
            _ if word.starts_with("--keys=") => place + 1,
            _ => continue,
        };
        if subcommand == Some(&"solve") {
            anyhow::bail!(
                "solve has no --keys\n  hint: for another count of keys, use -k: joi solve -k \
                 COUNT FILE\n  hint: {CHOOSE_HOLDERS}"
            );
        }
        if words.get(after_list).is_some_and(|word| is_stray_number(word)) {
            anyhow::bail!("--keys takes one list, with commas and no spaces, such as --keys 2,4");
        }
    }
    if words.windows(3).any(|three| three.iter().all(|word| is_stray_number(word))) {
        let message = "these arguments are numbers, but joi expects the name of a file";
        anyhow::bail!("{message}\n  hint: {PIPE_THE_INPUT}");
    }
    Ok(())
}

fn is_stray_number(word: &str) -> bool {
    let is_numeric = !word.is_empty() && word.chars().all(|c| c.is_ascii_digit() || c == ',');
    is_numeric && !Path::new(word).exists()
}
