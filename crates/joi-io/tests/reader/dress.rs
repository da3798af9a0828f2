//! Writes an instance in a random mix of the forms that docs/input.md forgives.

use fastrand::Rng;
use joi_core::Instance;

const SEPARATORS: [&str; 11] =
    [" ", " ", "\t", "  ", ", ", ";", " | ", "\u{a0}", "\u{3000}", "、", " /* x */ "];
const LINE_ENDS: [&str; 7] = ["\n", "\n", "\r\n", "\r", "\u{85}", "\u{2028}", " \n\n"];
const TITLES: [&str; 9] = [
    "Sample Input 1",
    "[Sample 1]",
    "入力例 1",
    "```text",
    "2015 day 2",
    "Version: 5",
    "# 3 4",
    "/* 1 9 0\n2 3 */",
    "K of the N employees work until M",
];
const COMMENTS: [&str; 6] = [" # 1 2", "// x", " -- 3", " % 4", " /* 5\n6 7 */", " > 8"];
const ASIDES: [&str; 7] =
    ["Employee 1", "Group: 2", "2nd half", "---", "(1)", "# 7 8", "/*\n7 9\n*/"];
/// A heading `T` is not among them, since with `S` it would make two lists of the rows.
const STRAY_NAMES: [&str; 8] = ["S", "Time(s):", "S: 5", "T = 1", "t 7", "K: 2", "N: 1", "M 52"];
const ENDINGS: [&str; 5] =
    ["Output\n13", "Answer: 13", "```", "Output\n13\nKeys: 2 4", "Output: 13\n[2, 4]"];

pub fn dress(instance: &Instance, rng: &mut Rng) -> Vec<u8> {
    let mut dresser = Dresser { separator: rng.choice(SEPARATORS).unwrap(), rng };
    let mut lines = Vec::new();
    for _ in 0..dresser.rng.usize(..3) {
        lines.push(dresser.pick(&TITLES).to_owned());
    }
    match dresser.rng.u8(..8) {
        0 => lines.push(dresser.json(instance)),
        1 => lines.extend(dresser.table(instance)),
        _ => {
            lines.extend(dresser.sizes(instance));
            lines.extend(dresser.times(instance));
            if dresser.rng.u8(..4) == 0 {
                lines.push(dresser.pick(&ENDINGS).to_owned());
            }
        }
    }
    let line_end = dresser.pick(&LINE_ENDS);
    let text = lines.join("\n").replace('\n', line_end) + dresser.pick(&["", "\n", "\n\x1a"]);
    encode(&text, rng)
}

fn encode(text: &str, rng: &mut Rng) -> Vec<u8> {
    let marked = format!("\u{feff}{text}");
    let with = |space: char, bytes: &[u8]| {
        Vec::from_iter(text.split(space).map(str::as_bytes)).join(bytes)
    };
    match rng.u8(..10) {
        0 => marked.into_bytes(),
        1 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        2 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        3 => with('\u{3000}', b"\x81\x40"),
        4 => with('\u{3000}', b"\xa1\xa1"),
        5 => with('\u{a0}', b"\xa0"),
        _ => text.into(),
    }
}

struct Dresser<'a> {
    rng: &'a mut Rng,
    separator: &'static str,
}

impl Dresser<'_> {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        self.rng.choice(choices).unwrap()
    }

    fn number(&mut self, value: u32) -> String {
        let wide = |digit: char| char::from_u32(digit as u32 - '0' as u32 + '０' as u32).unwrap();
        match self.rng.u8(..20) {
            0 => format!("00{value}"),
            1 => format!("+{value}"),
            2 => format!("{value}.0"),
            3 => format!("{value}0e-1"),
            4 => value.to_string().chars().map(wide).collect(),
            5 => format!("\u{200b}{value}"),
            _ => value.to_string(),
        }
    }

    fn numbers(&mut self, values: &[u32]) -> String {
        let cells = Vec::from_iter(values.iter().map(|&value| self.number(value)));
        match self.rng.u8(..10) {
            0 => format!("({})", cells.join(", ")),
            1 => format!("[{}]", cells.join(" ")),
            2 => format!("\"{}\"", cells.join("\";\"")),
            _ => cells.join(self.separator),
        }
    }

    fn name(&mut self, letter: char) -> char {
        if self.rng.bool() { letter } else { letter.to_ascii_lowercase() }
    }

    fn commented(&mut self, line: String) -> String {
        if self.rng.u8(..6) == 0 { line + self.pick(&COMMENTS) } else { line }
    }

    /// The values in a random order, with labels or under a heading.
    fn named(&mut self, mut values: Vec<(char, u32)>) -> String {
        self.rng.shuffle(&mut values);
        let names = Vec::from_iter(values.iter().map(|it| self.name(it.0).to_string()));
        let numbers = Vec::from_iter(values.iter().map(|it| it.1));
        if self.rng.bool() {
            let between = self.pick(&["\n", " = ", ": "]);
            return names.join(self.pick(&[" ", ", ", " | "])) + between + &self.numbers(&numbers);
        }
        let mark = self.pick(&["=", " = ", ": ", " "]);
        let labelled = names.iter().zip(numbers).map(|(name, it)| format!("{name}{mark}{it}"));
        Vec::from_iter(labelled).join(self.pick(&[" ", ", ", "\n"]))
    }

    fn sizes(&mut self, instance: &Instance) -> Vec<String> {
        let [n, m, k] = sizes(instance);
        let line = match self.rng.u8(..6) {
            0 | 1 => self.named(vec![('N', n), ('M', m), ('K', k)]),
            2 => {
                self.pick(&["Input: ", "Input ", "**入力例1：**"]).to_owned()
                    + &self.numbers(&[n, m, k])
            }
            _ => self.numbers(&[n, m, k]),
        };
        vec![self.commented(line)]
    }

    fn times(&mut self, instance: &Instance) -> Vec<String> {
        let rows = rows(instance);
        match self.rng.u8(..6) {
            0 => self.stream(rows.as_flattened()),
            1 => self.lists(&rows),
            2 => {
                let swapped = Vec::from_iter(rows.iter().map(|&[s, t]| [t, s]));
                let heading = format!("{},{}", self.name('T'), self.name('S'));
                [vec![heading], self.rows(&swapped)].concat()
            }
            3 => {
                let row = |[s, t]: [u32; 2], is_swapped| match is_swapped {
                    true => format!("T={t} S={s}"),
                    false => format!("s: {s}, t: {t}"),
                };
                rows.iter().map(|&times| row(times, self.rng.bool())).collect()
            }
            _ => self.rows(&rows),
        }
    }

    /// Lines of any length, with no words between them.
    fn stream(&mut self, mut times: &[u32]) -> Vec<String> {
        let mut lines = Vec::new();
        while !times.is_empty() {
            let (line, rest) = times.split_at(self.rng.usize(1..=times.len()));
            let cells = Vec::from_iter(line.iter().map(|&time| self.number(time)));
            lines.push(cells.join(self.separator));
            times = rest;
        }
        lines
    }

    fn lists(&mut self, rows: &[[u32; 2]]) -> Vec<String> {
        let mut lists = Vec::new();
        for (column, letter) in ['S', 'T'].into_iter().enumerate() {
            let times = Vec::from_iter(rows.iter().map(|row| row[column].to_string()));
            let items = times.join(self.pick(&[", ", " ", ",\n "]));
            let [before, after] = self.rng.choice([[" = [", "]"], [": ", ""], ["\n", ""]]).unwrap();
            lists.push(format!("{}{before}{items}{after}", self.name(letter)));
        }
        self.rng.shuffle(&mut lists);
        lists
    }

    fn rows(&mut self, rows: &[[u32; 2]]) -> Vec<String> {
        let mut lines = Vec::new();
        // Two rows labelled S and T would be two lists.
        let first_letter = self.rng.char('I'..='R');
        let has_letters = self.rng.u8(..4) == 0;
        for (letter, (who, row)) in (first_letter..).zip((1..).zip(rows)) {
            match self.rng.u8(..8) {
                0 => lines.push(self.pick(&ASIDES).to_owned()),
                1 => lines.push(self.pick(&STRAY_NAMES).to_owned()),
                _ => {}
            }
            let label = match self.rng.u8(..8) {
                _ if has_letters => format!("{letter}: "),
                0 => format!("Employee {who}: "),
                _ => String::new(),
            };
            let line = label + &self.numbers(row);
            lines.push(self.commented(line));
        }
        lines
    }

    fn table(&mut self, instance: &Instance) -> Vec<String> {
        let [n, m, k] = sizes(instance);
        let padding = self.pick(&["", ",", ",\"\""]);
        let rows = rows(instance).into_iter().map(|[s, t]| format!("{s},{t}{padding}"));
        [format!("{n},{m},{k}")].into_iter().chain(rows).collect()
    }

    fn json_number(&mut self, value: u32) -> String {
        let number = self.number(value);
        match self.rng.u8(..8) {
            0 => format!("\"{number}\""),
            1 => number + self.pick(&["/*,]*/", "//}\n"]),
            _ => number,
        }
    }

    fn json_array(&mut self, items: &[String]) -> String {
        format!("[{}{}]", items.join(", "), self.pick(&["", "", ","]))
    }

    /// The members that hold the times.
    fn json_times(&mut self, instance: &Instance) -> String {
        let (mut employees, mut leaves, mut returns) = (Vec::new(), Vec::new(), Vec::new());
        for row in rows(instance) {
            let [s, t] = row.map(|value| self.json_number(value));
            employees.push(match self.rng.bool() {
                true => format!("[{s}, {t}]"),
                false => format!(r#"{{"{}": {t}, "id": [-1.5], "s": {s}}}"#, self.name('T')),
            });
            leaves.push(s);
            returns.push(t);
        }
        match self.rng.u8(..4) {
            0 => {
                format!(r#""s": {}, "t": {}"#, self.json_array(&leaves), self.json_array(&returns))
            }
            _ => format!(r#""employees": {}"#, self.json_array(&employees)),
        }
    }

    fn json(&mut self, instance: &Instance) -> String {
        let [n, m, k] = sizes(instance).map(|value| self.json_number(value));
        let mut members = vec![
            format!(r#""{}": {m}"#, self.name('M')),
            format!(r#""k": {k}"#),
            self.json_times(instance),
        ];
        if self.rng.bool() {
            members.push(format!(r#""n": {n}"#));
        }
        self.rng.shuffle(&mut members);
        let space = self.pick(&["", " ", "\n  ", "\u{a0}", "\u{3000}", "\x0c"]);
        format!("{{{}}}", members.join(", ").replace(' ', space))
    }
}

fn sizes(instance: &Instance) -> [u32; 3] {
    [instance.employees() as u32, instance.day_length(), instance.keys() as u32]
}

fn rows(instance: &Instance) -> Vec<[u32; 2]> {
    instance.absences().iter().map(|absence| [absence.leaves, absence.returns]).collect()
}
