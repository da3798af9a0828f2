//! Puts a cause into words.

use super::cause::Cause;
use super::equal_lengths::PASSES;
use super::rules::Rule;
use super::{Clue, Evidence};
use crate::Trial;
use crate::cases::Layout;
use crate::cases::fresh::CASES;
use crate::words::counted;

pub fn clue(cause: Cause, evidence: Evidence) -> Clue {
    match cause {
        Cause::OtherLayout(layout) => other_layout(layout),
        Cause::SameOutput => same_output(evidence.trial),
        Cause::ChangedRule(rules) => changed_rule(&rules),
        Cause::RightCounting { wrong_answers } => right_counting(wrong_answers),
        Cause::TextOrder { mended } => text_order(mended),
        Cause::ManyEmployees => many_employees(evidence),
        Cause::LargeTimes => large_times(),
        Cause::EqualLengths => equal_lengths(),
    }
}

/// From outside, reading two values in the wrong order looks just like mixing them up later.
fn other_layout(layout: Layout) -> Clue {
    let (change, advice) = match layout {
        Layout::TestCount => (
            "with the number of tests first",
            "There is no such number: an input is one test, and starts with N M K.",
        ),
        Layout::KBeforeM => (
            "with K before M",
            "The first line is N M K. If it reads them so, look for where the two change places.",
        ),
        Layout::TBeforeS => (
            "with T before S on each row",
            "A row is S T: the leave, and then the return. If it reads them so, look for where it \
             takes the one event for the other.",
        ),
        Layout::TwoLists | Layout::Judge => (
            "with all the S first and then all the T",
            "Each employee has a row of their own, S T.",
        ),
    };
    let message = format!(
        "Given {CASES} fresh cases {change}, it printed the optimum of every one. {advice}"
    );
    let gist = Some("it expects another layout");
    Clue { gist, layout: Some(layout), ..Clue::new("other-layout", message) }
}

fn same_output(trial: &Trial) -> Clue {
    let advice = if trial.run.has_read_input {
        "It does read stdin, so look for a sample that is written into it, or at which variable it \
         prints."
    } else {
        "Either its input comes from elsewhere, as with a freopen, an #ifndef ONLINE_JUDGE or a \
         sample that is written into it, or the variable that it prints does not depend on it."
    };
    let answer = trial.run.answer();
    let message = format!("In {CASES} fresh cases, it printed {answer} every time. {advice}");
    Clue { gist: Some("one output for any input"), ..Clue::new("same-output", message) }
}

fn changed_rule(rules: &[Rule]) -> Clue {
    let deeds = Vec::from_iter(rules.iter().map(|rule| rule.deed()));
    let mut right_rules = Vec::from_iter(rules.iter().map(|rule| rule.place.right_rule));
    right_rules.dedup();
    let message = format!(
        "In {CASES} fresh cases, it printed exactly the optimum under one changed rule. It {}. {}",
        deeds.join(", or else it "),
        right_rules.join(" "),
    );
    let kinds = rules.iter().flat_map(|rule| rule.place.kinds);
    let stretches = Some(kinds.map(|kind| kind.code()).collect());
    Clue { stretches, ..Clue::new("changed-rule", message) }
}

fn right_counting(wrong_answers: usize) -> Clue {
    let message = format!(
        "In {CASES} fresh cases it was wrong {}, and each time printed exactly what some other \
         holders give. So it counts rightly, but misses the best holders. Look at how it chooses \
         them, and at whether its chains bring every employee to that choice.",
        counted(wrong_answers, "time"),
    );
    Clue::new("right-counting", message)
}

fn text_order(mended: usize) -> Clue {
    let message = format!(
        "It passed the case below, and {mended} fresh cases that it had failed, once all their \
         times had the same number of digits. Look for times that are sorted or compared as text, \
         where 100 comes before 99. JavaScript's sort() does that unless it is given a comparison, \
         and Python does without int()."
    );
    Clue {
        gist: Some("only where the times sort differently as text"),
        ..Clue::new("text-order", message)
    }
}

fn many_employees(evidence: Evidence) -> Clue {
    let employees = evidence.trial.instance.employees();
    let shrinking = if evidence.is_fully_shrunk {
        format!("this failure could not be shrunk below {employees} employees")
    } else {
        format!("this failure still had {employees} employees when shrinking was cut short")
    };
    let message = format!(
        "It passed {CASES} fresh cases with few employees and small times, and {shrinking}. Look \
         for an array or a type that is too small, recursion that goes too deep, == on Java's \
         Integer, or a search that is not exact."
    );
    Clue::new("many-employees", message)
}

fn large_times() -> Clue {
    let message = format!(
        "It passed {CASES} fresh cases with few employees and small times, and the case below too \
         once its times were scaled down. Look for a float, an overflow, an \"infinity\" that is \
         too small, or an array indexed by time."
    );
    Clue { gist: Some("only with large times"), ..Clue::new("large-times", message) }
}

fn equal_lengths() -> Clue {
    let message = format!(
        "It passed {CASES} fresh cases. The case below still fails when it is scaled up, but passed \
         {PASSES} times out of {PASSES} once no two of its stretches were equally long. Look \
         for a set, a map or a dict that is keyed by a length or a gain, and so loses equal ones. \
         If there is none, look for a choice that goes wrong only on a tie."
    );
    Clue::new("equal-lengths", message)
}
