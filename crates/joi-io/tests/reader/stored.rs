//! What users stored with a release opens whole. The files in `fixtures/stored` never change.

use std::fs;
use std::path::Path;

use crate::{judge_text, read};

#[test]
fn what_earlier_releases_wrote_is_read() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../fixtures/stored");
    let generated = "6 600 2\n133 171\n74 203\n28 95\n49 275\n103 252\n244 248\n";
    let (shrunk, smallest) = ("3 8 2\n1 3\n2 6\n4 7\n", "2 5 1\n1 3\n2 4\n");
    for (name, expected) in [
        ("0.1.0/wrong-answer.txt", "5 11 2\n8 10\n7 9\n1 3\n2 5\n4 6\n"),
        ("0.1.10/gen.in", generated),
        ("0.1.10/gen.json", generated),
        ("0.1.10/saved.in", shrunk),
        ("0.1.10/wrong-answer.txt", shrunk),
        ("0.1.10/crash.txt", smallest),
        ("0.1.10/timeout.txt", smallest),
        ("0.2.0/table-on-stderr.txt", smallest),
    ] {
        let instance = read(fs::read(folder.join(name)).unwrap()).into_result().expect(name);
        assert_eq!(judge_text(&instance), expected, "{name}");
    }
}
