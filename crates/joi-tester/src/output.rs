//! What a person sees in the output of a program, as opposed to a judge.

/// Whether stderr has a report by a sanitizer, Rust, Java, Python or Node, and not just debug
/// lines.
pub fn names_a_cause(stderr: &str) -> bool {
    let marks = ["Sanitizer: ", "runtime error: ", "panicked at ", "Exception", "Error: "];
    marks.iter().any(|mark| stderr.contains(mark))
}

pub struct Number {
    /// As it is written.
    pub text: String,
    pub value: u32,
    /// There is nothing else to be seen in the output.
    pub stands_alone: bool,
}

/// The last number in `output`, if it is a whole one and no part of a word such as `dp2`.
pub fn last_number(output: &str) -> Option<Number> {
    let end = output.trim_end_matches(|c: char| !c.is_numeric()).len();
    let is_part = |c: char| c.is_numeric() || c.is_ascii_alphabetic() || "+-._".contains(c);
    let digits = start_of_groups(&output[..end]).unwrap_or(end);
    let start = output[..digits].trim_end_matches(is_part).len();
    let text = &output[start..end];
    let is_in_word = output[end..].starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
    let value = exact_value(text).filter(|_| !is_in_word)?;
    let is_unseen = |c: char| c.is_whitespace() || matches!(c, '\0' | '\u{200b}' | '\u{feff}');
    let stands_alone = output[..start].chars().chain(output[end..].chars()).all(is_unseen);
    Some(Number { text: text.to_owned(), value, stands_alone })
}

/// Where the likes of `72,454` starts, if `text` ends with it.
fn start_of_groups(text: &str) -> Option<usize> {
    let start = text.trim_end_matches(|c: char| c.is_ascii_digit() || c == ',').len();
    let (first, later) = text[start..].split_once(',')?;
    let is_grouped = (1..=3).contains(&first.len()) && later.split(',').all(|it| it.len() == 3);
    is_grouped.then_some(start)
}

/// In an input `13.000` may be thirteen thousand, but a program means thirteen.
fn exact_value(text: &str) -> Option<u32> {
    let digits = text.replace(',', "");
    joi_io::whole_number(&digits).or_else(|| joi_io::whole_number(&format!("{digits}e0")))
}

#[test]
fn the_last_number_is_read_as_a_person_would() {
    let seen = |output| last_number(output).map(|it| (it.value, it.stands_alone));
    for output in ["13", "13.000", "1.3e+01", "+013", "１３", "\u{feff}13\u{a0}"] {
        assert_eq!(seen(output), Some((13, true)), "{output}");
    }
    for output in ["5\n13", "ans=13.", "N? 13 units", "[2, 13]", "4,13", "答えは13です"] {
        assert_eq!(seen(output), Some((13, false)), "{output}");
    }
    assert_eq!(seen("72,013"), Some((72_013, true)));
    for output in ["", "none", "-13", "1.13", "dp13", "13th", "0x13", "-1,013"] {
        assert_eq!(seen(output), None, "{output}");
    }
}
