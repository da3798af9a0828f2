//! A file that any release reads rightly keeps its answer. `just compare-releases` runs this.

use std::env;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use fastrand::Rng;

use crate::dress::dress;
use crate::litter::litter;
use crate::properties::random_instance;
use crate::{judge_text, read};

const FILES: usize = 300_000;

/// Several strays together can fit the count by chance, and then which reader comes out right is
/// luck. That is allowed only against the earlier releases, which differ from the latest too.
const MOST_BY_CHANCE: usize = 3;

/// The whole day as a release sees it, or nothing if it refuses the input.
fn explanation(binary: &Path, input: &[u8]) -> Vec<u8> {
    let mut command = Command::new(binary);
    command.args(["explain", "--json"]);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap().stdout
}

fn reads_rightly(binary: &Path, input: &[u8], canonical: &str) -> bool {
    let seen = explanation(binary, input);
    !seen.is_empty() && seen == explanation(binary, canonical.as_bytes())
}

#[test]
#[ignore = "needs the released binaries"]
fn no_file_that_a_release_reads_rightly_is_lost() {
    let list = env::var_os("RELEASED_BINARIES").expect("run `just compare-releases`");
    let binaries = Vec::from_iter(env::split_paths(&list));
    let (mut rng, mut read_today, mut lost) = (Rng::with_seed(1), 0, 0);
    let mut lost_since_latest = 0;
    for file in 0..FILES {
        let instance = random_instance(&mut rng);
        let write = if file % 4 == 0 { dress } else { litter };
        let input = write(&instance, &mut rng);
        let today = read(&input).instance;
        if today.as_ref() == Some(&instance) {
            read_today += 1;
        } else if let Some(release) =
            binaries.iter().rposition(|it| reads_rightly(it, &input, &judge_text(&instance)))
        {
            lost += 1;
            lost_since_latest += usize::from(release + 1 == binaries.len());
            let fate = if today.is_some() { "misread" } else { "refused" };
            println!("{fate}, though release {} reads it: {}", release + 1, input.escape_ascii());
        }
    }
    println!("Of {FILES} files, {read_today} are read rightly, and {lost} only by a release.");
    assert_eq!(lost_since_latest, 0);
    assert!(lost <= MOST_BY_CHANCE);
}
