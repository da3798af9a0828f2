//! No Windows shell expands `*` and `?`, so there we do it ourselves, for the names of inputs.

use std::path::{Path, PathBuf};

/// The paths that match, in order of name. One that exists or has no wildcard stands for itself.
pub fn expand_wildcards(path: &Path) -> anyhow::Result<Vec<PathBuf>> {
    let is_pattern = |text: &&str| text.contains(['*', '?']) && !path.exists();
    let Some(text) = path.to_str().filter(is_pattern) else {
        return Ok(vec![path.to_owned()]);
    };
    // To `glob` a bracket is a wildcard too, unless it stands in brackets.
    let pattern = text.replace('[', "[[]");
    let options = glob::MatchOptions { case_sensitive: false, ..glob::MatchOptions::new() };
    let label = path.display();
    let found = glob::glob_with(&pattern, options)
        .map_err(|error| anyhow::anyhow!("cannot expand {label}: {}", error.msg))?;
    // The option that `glob` has for this panics on a name that is not Unicode.
    let is_shown = |found: &PathBuf| hidden_names(found) <= hidden_names(path);
    let matches = Vec::from_iter(found.flatten().filter(is_shown));
    anyhow::ensure!(!matches.is_empty(), "nothing matches {label}");
    Ok(matches)
}

/// How many of its names start with a dot, as `._1.in` does.
fn hidden_names(path: &Path) -> usize {
    let names = path.iter().filter(|&name| name != "." && name != "..");
    names.filter(|name| name.as_encoded_bytes().starts_with(b".")).count()
}
