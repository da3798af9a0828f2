//! Writes an instance in a random mix of the forms that docs/input.md allows.

use fastrand::Rng;
use joi_core::{Absence, Instance};

const SEPARATORS: [&str; 11] =
    [" ", " ", "\t", "  ", ", ", ";", " | ", "\u{a0}", "\u{3000}", "、", " /* x */ "];
const LINE_ENDS: [&str; 7] = ["\n", "\n", "\r\n", "\r", " \n\n", "\u{85}", "\u{2028}"];
const TITLES: [&str; 9] = [
    "Sample Input 1",
    "[Sample 1]",
    "入力例 1",
    "```text",
    "2015 day 2",
    "Version: 5",
    "# 3 4",
    "/* 1 9 0\n2 3 */",
    "K of the N employees work from S to T",
];
const COMMENTS: [&str; 6] = [" # 1 2", "// x", " -- 3", " % 4", " /* 5\n6 7 */", " > 8"];
const ASIDES: [&str; 6] = ["Employee 1", "Group: 2", "---", "(1)", "# 7 8", "/*\n7 9\n*/"];
const ENDINGS: [&str; 5] = ["", "Output\n13", "Answer: 13", "```", "Output:\n13\nThat is all."];

pub fn random_instance(rng: &mut Rng) -> Instance {
    let employees = rng.usize(1..7);
    let widest_gap = rng.choice([1, 50, 5000, 70_000_000]).unwrap();
    let mut now = 0;
    let mut times = Vec::from_iter((0..2 * employees).map(|_| {
        now += rng.u32(1..=widest_gap);
        now
    }));
    rng.shuffle(&mut times);
    let absence = |&[a, b]: &[u32; 2]| Absence { leaves: a.min(b), returns: a.max(b) };
    let absences = times.as_chunks().0.iter().map(absence).collect();
    Instance::new(now + 1, rng.usize(0..=employees), absences).unwrap()
}

pub fn dress(instance: &Instance, rng: &mut Rng) -> Vec<u8> {
    Lines::of(instance).dress(rng)
}

/// The numbers of an input as text, so that a test can spoil them.
pub struct Lines {
    pub sizes: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Lines {
    pub fn of(instance: &Instance) -> Self {
        let sizes = [instance.employees() as u32, instance.day_length(), instance.keys() as u32];
        let row = |it: &Absence| vec![it.leaves.to_string(), it.returns.to_string()];
        let rows = instance.absences().iter().map(row).collect();
        Self { sizes: sizes.map(|size| size.to_string()).to_vec(), rows }
    }

    /// Loses, doubles or damages one.
    pub fn spoil_a_number(&mut self, rng: &mut Rng) {
        let place = rng.usize(..=self.rows.len());
        let line = self.rows.get_mut(place).unwrap_or(&mut self.sizes);
        let place = rng.usize(..line.len());
        let number = &line[place];
        line[place] = match rng.u8(..7) {
            0 | 1 => String::new(),
            2 => format!("{number} {number}"),
            3 => format!("{number}x"),
            4 => format!("x{number}"),
            5 => format!("-{number}"),
            _ => format!("{number}.5"),
        };
    }

    pub fn dress(&self, rng: &mut Rng) -> Vec<u8> {
        // A comment between two pairs would make them two groups.
        let separators = &SEPARATORS[..SEPARATORS.len() - usize::from(self.rows.len() == 2)];
        let mut dresser = Dresser { separator: rng.choice(separators).unwrap(), rng };
        let mut lines = Vec::new();
        for _ in 0..dresser.rng.usize(..3) {
            lines.push(dresser.pick(&TITLES).to_owned());
        }
        let mut line_end = dresser.pick(&LINE_ENDS);
        match dresser.rng.u8(..8) {
            0 => lines.push(dresser.json(self)),
            1 | 2 => {
                lines.extend(dresser.table(self));
                line_end = dresser.pick(&LINE_ENDS[..5]);
            }
            _ => {
                lines.push(dresser.sizes(&self.sizes));
                lines.extend(dresser.times(&self.rows));
            }
        }
        lines.push(dresser.pick(&ENDINGS).to_owned());
        let text = lines.join("\n").replace('\n', line_end) + dresser.pick(&["", "\n", "\n\x1a"]);
        let marked = format!("\u{feff}{text}");
        match rng.u8(..8) {
            0 => marked.into_bytes(),
            1 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            2 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => text.into_bytes(),
        }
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

    /// Leaves a spoilt number as it is.
    fn number(&mut self, digits: &str) -> String {
        let wide = |digit: char| char::from_u32(digit as u32 - '0' as u32 + '０' as u32).unwrap();
        match self.rng.u8(..20) {
            _ if digits.parse::<u32>().is_err() => digits.to_owned(),
            0 => format!("0000{digits}"),
            1 => format!("+{digits}"),
            2 => format!("{digits}.0"),
            3 => format!("{digits}0e-1"),
            4 => digits.chars().map(wide).collect(),
            5 => format!("\u{200b}{digits}"),
            6 => format!("\"{digits}\""),
            _ => digits.to_owned(),
        }
    }

    fn numbers(&mut self, numbers: &[String]) -> String {
        Vec::from_iter(numbers.iter().map(|number| self.number(number))).join(self.separator)
    }

    fn name(&mut self, letter: char) -> String {
        if self.rng.bool() { letter } else { letter.to_ascii_lowercase() }.to_string()
    }

    fn sizes(&mut self, sizes: &[String]) -> String {
        let mut named = Vec::from_iter("NMK".chars().map(|it| self.name(it)).zip(sizes.to_vec()));
        self.rng.shuffle(&mut named);
        let line = match self.rng.u8(..6) {
            0 => {
                let (names, numbers): (Vec<String>, Vec<String>) = named.into_iter().unzip();
                let heading = names.join(self.pick(&[" ", ", ", " | "]));
                heading + self.pick(&["\n", " = ", ": "]) + &self.numbers(&numbers)
            }
            1 => {
                let mark = self.pick(&["=", " = ", ": ", " "]);
                let labelled = named.iter().map(|(name, it)| format!("{name}{mark}{it}"));
                Vec::from_iter(labelled).join(self.pick(&[" ", ", ", "\n"]))
            }
            2 => {
                self.pick(&["Input: ", "Input ", "**入力例1：**"]).to_owned() + &self.numbers(sizes)
            }
            _ => self.numbers(sizes),
        };
        if self.rng.u8(..6) == 0 { line + self.pick(&COMMENTS) } else { line }
    }

    fn times(&mut self, rows: &[Vec<String>]) -> Vec<String> {
        match self.rng.u8(..8) {
            0 => vec![self.numbers(&rows.concat())],
            1 => rows.concat(),
            2 => self.lists(rows),
            3 => {
                let swapped =
                    Vec::from_iter(rows.iter().map(|it| vec![it[1].clone(), it[0].clone()]));
                [vec![format!("{},{}", self.name('T'), self.name('S'))], self.rows(&swapped)]
                    .concat()
            }
            4 => {
                let records = ["T=> S=<", "s: <, t: >", "- id: 7\n  s: <\n  t: >"];
                let record = |row: &Vec<String>| {
                    self.pick(&records).replace('<', &row[0]).replace('>', &row[1])
                };
                rows.iter().map(record).collect()
            }
            _ => self.rows(rows),
        }
    }

    fn lists(&mut self, rows: &[Vec<String>]) -> Vec<String> {
        let mut lists = Vec::new();
        for (column, letter) in ['S', 'T'].into_iter().enumerate() {
            let times = Vec::from_iter(rows.iter().map(|row| row[column].as_str()));
            let items = times.join(self.pick(&[", ", " ", ",\n "]));
            let [before, after] = self.rng.choice([[" = [", "]"], [": ", ""], ["\n", ""]]).unwrap();
            lists.push(format!("{}{before}{items}{after}", self.name(letter)));
        }
        self.rng.shuffle(&mut lists);
        lists
    }

    fn rows(&mut self, rows: &[Vec<String>]) -> Vec<String> {
        let form = self.pick(&["@", "@", "@", "Employee #: @", "- @", "(@)"]);
        let mut lines = Vec::new();
        for (who, row) in (1..).zip(rows) {
            let mut line = form.replace('#', &who.to_string()).replace('@', &self.numbers(row));
            // Words between two rows would make them two groups.
            match self.rng.u8(..8) {
                0 if rows.len() > 2 => lines.push(self.pick(&ASIDES).to_owned()),
                1 if rows.len() > 2 => line += self.pick(&COMMENTS),
                _ => {}
            }
            lines.push(line);
        }
        lines
    }

    /// The sizes stand above the heading, or in columns.
    fn table(&mut self, Lines { sizes, rows }: &Lines) -> Vec<String> {
        let separator = self.pick(&[",", ";", "\t", "|", " "]);
        let quoted_note = format!("\"a{separator}b\n7{separator}9\"");
        let note = if separator == " " {
            "x"
        } else {
            self.rng.choice(["", "#N/A", &quoted_note]).unwrap()
        };
        let id = if separator == " " { "id" } else { self.pick(&["id", "#"]) };
        let column = |place: usize| Vec::from_iter(rows.iter().map(|row| row[place].clone()));
        let mut columns = vec![
            (self.name('S'), column(0)),
            (self.name('T'), column(1)),
            (id.to_owned(), (1..=rows.len()).map(|it| it.to_string()).collect()),
            ("note".to_owned(), vec![note.to_owned(); rows.len()]),
        ];
        let mut lines = Vec::new();
        if self.rng.u8(..4) == 0 {
            for (letter, size) in "NMK".chars().zip(sizes) {
                columns.push((self.name(letter), vec![size.clone(); rows.len()]));
            }
        } else {
            lines.push(self.sizes(sizes));
        }
        self.rng.shuffle(&mut columns);
        lines.push(Vec::from_iter(columns.iter().map(|it| it.0.as_str())).join(separator));
        for row in 0..rows.len() {
            lines.push(Vec::from_iter(columns.iter().map(|it| it.1[row].as_str())).join(separator));
        }
        lines
    }

    fn json_array(&mut self, items: &[String]) -> String {
        format!("[{}{}]", items.join(", "), self.pick(&["", "", ",", "/*,]*/", "//}\n"]))
    }

    fn json(&mut self, Lines { sizes, rows }: &Lines) -> String {
        let mut members = Vec::new();
        for (letter, size) in "NMK".chars().zip(sizes) {
            members.push(format!(r#""{}": {size}"#, self.name(letter)));
        }
        if self.rng.u8(..4) == 0 {
            for (column, key) in ["s", "T"].into_iter().enumerate() {
                let times = Vec::from_iter(rows.iter().map(|row| row[column].clone()));
                members.push(format!(r#""{key}": {}"#, self.json_array(&times)));
            }
        } else {
            let forms = ["[<, >]", r#"["<", >]"#, r#"{"T": >, "id": [-1.5], "s": <}"#];
            let employee =
                |row: &Vec<String>| self.pick(&forms).replace('<', &row[0]).replace('>', &row[1]);
            let employees = Vec::from_iter(rows.iter().map(employee));
            members.push(format!(r#""employees": {}"#, self.json_array(&employees)));
        }
        self.rng.shuffle(&mut members);
        let space = self.pick(&[" ", " ", "\u{a0}", "\u{3000}", "\x0c"]);
        format!("{{{}}}", members.join(self.pick(&[",", ",\n  "])).replace(' ', space))
    }
}
