//! What callers expect of the public types and the writers.

use std::collections::{BTreeSet, HashSet};
use std::io::{BufWriter, ErrorKind};

use joi_core::Solver;
use joi_io::{Diagnostic, Rules, WRONG_ANSWER, write_json, write_judge};

use crate::{SAMPLE, read};

#[test]
fn problems_and_rules_can_be_compared() {
    assert_eq!(read("2 9 1 x").problems, read("2 9 1 x").problems);
    assert_ne!(read("2 9 1 x").problems, read("2 9 1  x").problems);
    assert_ne!(Rules::default(), Rules::default().strict(true));
}

#[test]
fn values_can_be_sorted_and_kept_in_sets() {
    let inputs = [SAMPLE, "2 9 1 5 6 1 8", &SAMPLE.replace(' ', ",")];
    let instances = inputs.map(|input| read(input).into_result().unwrap());
    assert_eq!(HashSet::from(instances.clone()).len(), 2);

    let absences = BTreeSet::from_iter(instances[1].absences());
    assert_eq!(Vec::from_iter(absences.iter().map(|absence| absence.leaves)), [1, 5]);
    assert_eq!(HashSet::<_>::from_iter(instances.iter().flat_map(|it| it.absences())).len(), 6);

    let plan = Solver::new(&instances[0]).plan();
    assert!(plan.timeline().is_sorted());
    assert!(plan.timeline().map(|stretch| stretch.event()).is_sorted());
}

#[test]
fn a_full_disk_behind_a_buffer_is_an_error() {
    let instance = read(SAMPLE).into_result().unwrap();
    let mut disk = [0; 10];
    let judge = write_judge(&instance, BufWriter::new(&mut disk[..]));
    let json = write_json(&instance, BufWriter::new(&mut disk[..]));
    assert_eq!([judge, json].map(|result| result.unwrap_err().kind()), [ErrorKind::WriteZero; 2]);
}

#[test]
fn an_added_problem_takes_the_instance_away_and_only_twenty_are_kept() {
    let mut report = read(SAMPLE);
    for count in 1..=21 {
        report.add_problem(Diagnostic::new(WRONG_ANSWER, "14"));
        assert_eq!((report.problem_count, report.problems.len()), (count, count.min(20)));
        assert_eq!(report.instance, None);
    }
}
