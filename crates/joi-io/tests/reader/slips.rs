//! A plain file with one everyday slip is told what is sure: a place, or a count.

use fastrand::Rng;
use joi_core::{Instance, Solver};
use joi_io::Diagnostic;

use crate::dress::random_instance;
use crate::{read, summary};

#[test]
fn a_stream_with_shifted_pairs_gets_both_counts_and_the_first_broken_pair() {
    for (times, found, s, t) in
        [("3 5 15 6 10 12 18", 10, 15, 6), ("3 11 7 5 15 6 10 12 18", 12, 7, 5)]
    {
        let input = format!("4 20 2 {times}");
        for input in [format!("{input}\nOutput: 13"), input.replace(' ', "\n"), input] {
            let problem = read(&input).into_result().unwrap_err();
            assert_eq!(problem.code, "unknown-layout", "{input:?}");
            assert_eq!(problem.place.unwrap().marked, s.to_string(), "{input:?}");
            let counts = format!("asks for 11 numbers in all, but {found} were found");
            let (message, pair) = (problem.message, format!("`{s}` and `{t}`"));
            assert!(message.contains(&counts) && message.contains(&pair), "{message}");
        }
    }
}

#[test]
fn a_third_column_is_told_beside_a_second_slip() {
    let rows = "3 11 8\n5 15 10\n6 10 4\n12 18 6";
    for input in
        [format!("4 20 2\n{rows}\n13"), format!("3 20 2\n{rows}"), format!("5 20 2\n{rows}")]
    {
        let problem = read(&input).into_result().unwrap_err();
        assert_eq!(
            problem.to_string(),
            "line 2, column 6: the line of employee 1 has 3 values, but takes S and T"
        );
    }
}

#[test]
fn one_line_of_three_numbers_is_no_third_column() {
    let problem = read("2 50 1\n9 17 28").into_result().unwrap_err();
    assert_eq!(problem.message, "the input ends before T of employee 2");
}

#[test]
fn a_cause_does_not_win_over_a_plain_fact() {
    for [input, problems] in [
        ["2 1000000 1\n100 200 1\n300 400 1", "extra-data 2:9, extra-data 3:9"],
        ["2\n2 100 1\n3 88\n27 38", "test-count 1:1"],
        ["2\n2,100,1\n3,88\n27,38", "test-count 1:1"],
        ["4 20 5\nMorning\n1 2\n3 4\nEvening\n11 12\n13 14", "too-many-keys 1:6"],
        ["4 20 5\nMorning\n(1, 2)\n(3, 4)\nEvening\n(11, 12)\n(13, 14)", "too-many-keys 1:6"],
        // Each of these would be valid with its digits joined.
        ["2 9000 1\n2 300 5000\n3 400 6000", "row-numbers 2:1"],
        ["2 2 500 1\n1 2\n3 499", "extra-data 1:9"],
        ["2 9000 1\n5 5 100\n6 7", "extra-data 2:5"],
        ["1,9000,0\n3,828\n5,844", "extra-data 3:1"],
        ["1\n9000\n0\n3,828\n5,844", "extra-data 5:1"],
        ["1 9000 0\n3 828 5 844", "extra-data 2:7"],
        ["2 9000 1 3 828 5 844 6000 7000", "extra-data 1:22"],
    ] {
        assert_eq!(summary(&read(input)), problems, "{input:?}");
    }
}

/// The numbers of a file, before they are laid out.
struct Numbers {
    sizes: Vec<u32>,
    rows: Vec<Vec<u32>>,
    answer: Option<u32>,
}

#[derive(Clone, Copy, Debug)]
enum Slip {
    NumberLost,
    NumberDoubled,
    RowLost,
    RowDoubled,
    NTooSmall,
    NTooLarge,
    ThirdColumn,
    AnswerBelow,
}

impl Slip {
    const ALL: [Self; 8] = [
        Self::NumberLost,
        Self::NumberDoubled,
        Self::RowLost,
        Self::RowDoubled,
        Self::NTooSmall,
        Self::NTooLarge,
        Self::ThirdColumn,
        Self::AnswerBelow,
    ];
}

impl Numbers {
    fn with_slip(instance: &Instance, slip: Slip, rng: &mut Rng) -> Self {
        let day_length = instance.day_length();
        let mut sizes = vec![instance.employees() as u32, day_length, instance.keys() as u32];
        let mut rows =
            Vec::from_iter(instance.absences().iter().map(|it| vec![it.leaves, it.returns]));
        let mut answer = None;

        let row = rng.usize(..rows.len());
        let group = if rng.u8(..4) == 0 { &mut sizes } else { &mut rows[row] };
        let place = rng.usize(..group.len());
        match slip {
            Slip::NumberLost => drop(group.remove(place)),
            Slip::NumberDoubled => group.insert(place, group[place]),
            Slip::RowLost => drop(rows.remove(row)),
            Slip::RowDoubled => rows.insert(row, rows[row].clone()),
            Slip::NTooSmall => sizes[0] -= 1,
            Slip::NTooLarge => sizes[0] += 1,
            Slip::ThirdColumn => {
                let largest = rng.choice([1, 999, day_length]).unwrap();
                for row in &mut rows {
                    row.push(rng.u32(..=largest));
                }
            }
            Slip::AnswerBelow => answer = Some(Solver::new(instance).closed_time()),
        }
        Self { sizes, rows, answer }
    }

    /// A third number on each row leaves another valid form, if the S happen to count the rows.
    fn are_numbered_rows(&self) -> bool {
        (1..).zip(&self.rows).all(|(index, row)| row.len() == 3 && row[0] == index)
            && self.rows.len() == self.sizes[0] as usize
    }

    fn in_each_plain_layout(&self) -> [String; 6] {
        let line =
            |numbers: &Vec<u32>| Vec::from_iter(numbers.iter().map(u32::to_string)).join(" ");
        let (sizes, rows) = (line(&self.sizes), Vec::from_iter(self.rows.iter().map(line)));
        let (table, times) = (rows.join("\n"), rows.join(" "));
        let below = self.answer.map(|answer| format!("\n{answer}")).unwrap_or_default();
        [
            format!("{sizes}\n{table}{below}"),
            format!("{sizes}\n{table}{below}").replace(' ', ","),
            format!("{sizes} {times}{below}"),
            format!("{sizes}\n{times}{below}"),
            format!("{sizes} {times}{below}").replace(' ', "\n"),
            format!("{}\n{table}{below}", sizes.replace(' ', "\n")),
        ]
    }
}

/// In a day that is far longer than its times, joined digits are still a possible time.
fn instance_with_any_day_length(rng: &mut Rng) -> Instance {
    let tight = random_instance(rng);
    let day_length =
        tight.day_length().max(rng.choice([0, 999, 1_000_000, 1_000_000_000]).unwrap());
    Instance::new(day_length, tight.keys(), tight.absences().to_vec()).unwrap()
}

fn assert_states_what_is_sure(problem: &Diagnostic, input: &str) {
    assert!(
        problem.code != "thousands-separator" && problem.place.is_some(),
        "{input:?}: {problem}"
    );
    // The place of any other code is that of the fault.
    if problem.code == "unknown-layout" {
        let numbers = Vec::from_iter(input.split([' ', ',', '\n']).filter(|it| !it.is_empty()));
        let (wanted, found) = (3 + 2 * numbers[0].parse::<usize>().unwrap(), numbers.len());
        let counts = format!("asks for {wanted} numbers in all, but {found} were found");
        assert!(problem.message.contains(&counts), "{input:?}: {problem}");
    }
}

#[test]
fn any_slip_in_any_plain_layout_gets_a_place_or_the_counts_and_no_separator() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1500 {
        let instance = instance_with_any_day_length(&mut rng);
        for slip in Slip::ALL {
            let numbers = Numbers::with_slip(&instance, slip, &mut rng);
            if numbers.are_numbered_rows() {
                continue;
            }
            for input in numbers.in_each_plain_layout() {
                let report = read(&input);
                // Each slip spoils the count.
                assert!(report.instance.is_none(), "{input:?}");
                for problem in &report.problems {
                    assert_states_what_is_sure(problem, &input);
                }
            }
        }
    }
}
