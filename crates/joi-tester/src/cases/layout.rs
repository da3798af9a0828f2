//! An instance as text: as the judge gives it, and as a program may wrongly expect it.

use std::io::Write;

use joi_core::Instance;
use serde::Serialize;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Layout {
    Judge,
    /// The number of tests first.
    TestCount,
    KBeforeM,
    TBeforeS,
    /// All the S, and then all the T.
    TwoLists,
}

impl Layout {
    pub const OTHERS: [Self; 4] = [Self::TestCount, Self::KBeforeM, Self::TBeforeS, Self::TwoLists];

    pub fn text_of(self, instance: &Instance) -> anyhow::Result<String> {
        let (n, m, k) = (instance.employees(), instance.day_length(), instance.keys());
        let rows = instance.absences();
        let mut text = Vec::new();
        match self {
            Self::Judge => joi_io::write_judge(instance, &mut text)?,
            Self::TestCount => {
                writeln!(text, "1")?;
                joi_io::write_judge(instance, &mut text)?;
            }
            Self::KBeforeM => {
                writeln!(text, "{n} {k} {m}")?;
                rows.iter().try_for_each(|row| writeln!(text, "{} {}", row.leaves, row.returns))?;
            }
            Self::TBeforeS => {
                writeln!(text, "{n} {m} {k}")?;
                rows.iter().try_for_each(|row| writeln!(text, "{} {}", row.returns, row.leaves))?;
            }
            Self::TwoLists => {
                let leaves = Vec::from_iter(rows.iter().map(|row| row.leaves.to_string()));
                let returns = Vec::from_iter(rows.iter().map(|row| row.returns.to_string()));
                writeln!(text, "{n} {m} {k}\n{}\n{}", leaves.join(" "), returns.join(" "))?;
            }
        }
        Ok(String::from_utf8(text)?)
    }
}

#[test]
fn each_layout_has_the_lines_that_its_programs_read() {
    let day = joi_io::read(&b"2 9 1  3 4  5 6"[..]).unwrap().instance.unwrap();
    assert_eq!(
        Layout::OTHERS.map(|layout| layout.text_of(&day).unwrap()),
        ["1\n2 9 1\n3 4\n5 6\n", "2 1 9\n3 4\n5 6\n", "2 9 1\n4 3\n6 5\n", "2 9 1\n3 5\n4 6\n"]
    );
}
