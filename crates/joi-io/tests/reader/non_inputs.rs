//! Files that are no input at all are told what they are.

use crate::{SAMPLE, check, judge_text, read, summary};

/// `content` under a header with only a name and `magic`, and padded as tar does.
fn tar(magic: &[u8], content: &str) -> Vec<u8> {
    let mut bytes = b"1.in".to_vec();
    bytes.resize(257, 0);
    bytes.extend(magic);
    bytes.resize(512, 0);
    bytes.extend(content.bytes());
    bytes.resize(2048, 0);
    bytes
}

#[test]
fn archives_and_programs_are_named_and_get_no_warning() {
    let before_sample = |start: &[u8]| [start, b"\x01\0", SAMPLE.as_bytes(), b"\0\x9f"].concat();
    for (bytes, kind) in [
        (before_sample(b"\x1f\x8b\x08"), "gzip"),
        (before_sample(b"\xfd7zXZ\0"), "xz"),
        (before_sample(b"BZh91AY&SY"), "bzip2"),
        (before_sample(b"\x28\xb5\x2f\xfd"), "zstd"),
        (before_sample(b"7z\xbc\xaf\x27\x1c"), "7z"),
        (before_sample(b"Rar!\x1a\x07"), "RAR"),
        (tar(b"ustar\x0000", SAMPLE), "tar"),
        (tar(b"ustar  \0", SAMPLE), "tar"),
        (before_sample(b"\x7fELF\x02"), "program"),
        (before_sample(b"MZ\x90\0"), "program"),
        (before_sample(b"MZx\0"), "program"),
        (before_sample(b"\xcf\xfa\xed\xfe"), "program"),
        (before_sample(b"\xca\xfe\xba\xbe"), "program"),
    ] {
        for report in [read(&bytes), check(&bytes, false), check(&bytes, true)] {
            assert_eq!(summary(&report), "encoding", "{kind}");
            assert!(report.problems[0].message.contains(kind), "{kind}");
            assert_eq!(report.warnings, [], "{kind}");
        }
    }
}

/// Releases read such a file rightly, so it must stay readable.
#[test]
fn an_archive_that_passes_for_a_title_is_still_read() {
    let report = read(tar(b"ustar  \0", &format!("Sample\n{SAMPLE}")));
    assert_eq!(judge_text(&report.instance.unwrap()), SAMPLE);
}
