//! `joi completions`.

use std::io::Write;

use clap_complete::Shell;

use super::Exit;
use crate::streams::to_stdout;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  eval \"$(joi completions bash)\"")]
pub struct Args {
    /// The shell to complete for
    shell: Shell,
}

pub fn run(args: &Args, mut joi: clap::Command) -> anyhow::Result<Exit> {
    // clap_complete panics on a failed write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut joi, "joi", &mut script);
    let mut script = String::from_utf8(script)?;
    if args.shell == Shell::Bash {
        script = offering_files(&script);
    }
    to_stdout(|out| out.write_all(script.as_bytes()))?;
    Ok(Exit::Success)
}

/// The script for bash offers options where a file is due. Once it has none to offer, bash
/// completes the name of a file by itself.
fn offering_files(script: &str) -> String {
    let labels = ["__solve)", "__explain)", "__check)", "__stress)"];
    let (mut mended, mut previous) = (String::new(), "");
    for line in script.lines() {
        mended += line;
        mended += "\n";
        // The line after the label of a subcommand lists its options.
        if labels.iter().any(|label| previous.ends_with(label)) {
            mended += "            [[ ${cur} == -* ]] || opts=\"\"\n";
        }
        previous = line;
    }
    mended
}
