//! Files that are no input at all are told what they are.

use fastrand::Rng;
use joi_core::Instance;

use crate::properties::{json_text, random_instance};
use crate::{ROWS, SAMPLE, assert_reads_as, check, judge_text, read, summary};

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

#[test]
fn a_zip_gets_advice_for_a_spreadsheet_and_for_an_archive() {
    let problem = read(b"PK\x03\x04\x14\0").into_result().unwrap_err();
    let hint = problem.hint.unwrap();
    assert!(hint.contains("CSV") && hint.contains("unpack"), "{hint}");
}

/// Releases read such a file rightly, so it must stay readable.
#[test]
fn an_archive_that_passes_for_a_title_is_still_read() {
    let report = read(tar(b"ustar  \0", &format!("Sample\n{SAMPLE}")));
    assert_eq!(judge_text(&report.instance.unwrap()), SAMPLE);
}

fn conflict(ours: &str, theirs: &str) -> String {
    format!("<<<<<<< HEAD\n{ours}\n=======\n{theirs}\n>>>>>>> topic")
}

#[test]
fn a_merge_conflict_is_refused_at_its_first_marker() {
    let json = |k: u32| format!(r#"{{"m": 20, "k": {k}, "employees": [[3, 11], [5, 15]]}}"#);
    for (input, line) in [
        (format!("N=4\nM=20\n{}\n{ROWS}", conflict("K=2", "K=3")), 3),
        (format!("N=4\nM=20\n{}\n{ROWS}", conflict("K=2", "K=9")), 3),
        (format!("N=4\nM=20\n{}\n{ROWS}", conflict("K=2\n||||||| base\nK=1", "K=3")), 3),
        (format!("{}\n{ROWS}", conflict("4 20 2", "4 20 3")), 1),
        (format!("{}\n{ROWS}", conflict("4 20 2", "")), 1),
        // Only the rows of both sides together fit N.
        (format!("4 20 2\n3 11\n5 15\n{}", conflict("6 10", "12 18")), 4),
        (format!("{}\nN=4 M=20\n{}\n{ROWS}", conflict("A", "B"), conflict("K=2", "K=3")), 1),
        (conflict(&json(1), &json(2)), 1),
        (
            format!(
                "{{\"m\": 9,\n{}\n\"s\": [1], \"t\": [2]}}",
                conflict("\"k\": 0,", "\"k\": 1,")
            ),
            2,
        ),
    ] {
        for input in [input.replace('\n', "\r\n"), input] {
            for report in [read(&input), check(&input, false), check(&input, true)] {
                assert_eq!(summary(&report), format!("merge-conflict {line}:1"), "{input:?}");
            }
        }
    }
}

/// Releases read these rightly, so they must stay readable.
#[test]
fn a_conflict_that_leaves_the_input_alone_is_still_read() {
    for input in [
        format!("{}\n{SAMPLE}", conflict("Sample 1", "Test 2")),
        format!("{SAMPLE}{}", conflict("Output: 13", "Output: 14")),
        format!("N=4\nM=20\n{}\n{ROWS}", conflict("K=2 # keys", "K = 2")),
    ] {
        assert_reads_as(&input, SAMPLE);
    }
}

/// Releases read these rightly too.
#[test]
fn a_side_that_makes_no_input_may_have_all_of_the_values_or_none() {
    let (sample, answers) = (SAMPLE.trim_end(), conflict("13", "14"));
    for input in [
        format!("{SAMPLE}{answers}"),
        format!("4 20 2\n{}\n{ROWS}\n{answers}", conflict("# Monday", "# Tuesday")),
        format!("<<<<<<< Input\n{SAMPLE}=======\nOutput: 13\n>>>>>>> end"),
        format!("<<<<<<< Input: {SAMPLE}=======\nOutput: 13\n>>>>>>> end"),
        format!("Sample 1\n<<<<<<< HEAD\n{SAMPLE}=======\n>>>>>>> topic"),
        format!("Sample 1\n{}", conflict("", sample)),
        format!("{}\n{}", conflict("4 20 2", ""), conflict(ROWS, "")),
    ] {
        for input in [input.replace('\n', "\r\n"), input] {
            assert_reads_as(&input, SAMPLE);
        }
    }
}

/// One side may pass for words beside the other, so that no marker stands among the values.
#[test]
fn a_conflict_between_two_whole_inputs_is_refused() {
    let forms = |instance: &Instance| {
        let rows = judge_text(instance);
        let one_line = rows.replace('\n', " ");
        [json_text(instance), format!("Input: {one_line}"), one_line, rows]
    };
    let mut rng = Rng::with_seed(1);
    for _ in 0..200 {
        let [ours, theirs] = [random_instance(&mut rng), random_instance(&mut rng)];
        if ours == theirs {
            continue;
        }
        for ours in forms(&ours) {
            for theirs in forms(&theirs) {
                let input = conflict(ours.trim_end(), theirs.trim_end());
                assert_eq!(summary(&read(&input)), "merge-conflict 1:1", "{input:?}");
            }
        }
    }
}

#[test]
fn a_title_may_be_decorated_with_the_same_characters() {
    for [above, below] in [
        ["<<<<<<< Sample 1 >>>>>>>", ""],
        ["=======\nSample 1\n=======", "======="],
        ["<<<<<<<\nSample 1\n=======", ">>>>>>>"],
        ["<<<<<<<<<< Sample 1\n==========", ">>>>>>>>>> end"],
        ["<<<<<<< Sample 1", ">>>>>>> end"],
        ["<<<<<<< Sample 1\n=======", ">>>>>>> end"],
    ] {
        assert_reads_as(&format!("{above}\n{SAMPLE}{below}"), SAMPLE);
    }
    let broken = "<<<<<<< Sample 1 >>>>>>>\n=======\n2 9 1\n1 2\n4 3";
    assert_eq!(summary(&read(broken)), "return-not-after-leave 5:3");
}
