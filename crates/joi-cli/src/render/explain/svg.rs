//! The picture as a self-contained SVG file.
//!
//! It brings its own white card, so it reads on any page. Whatever differs in hue also differs in
//! lightness. A crowd is drawn column by column, so the size does not grow with N.

use std::io::{self, Write};

use joi_core::{Action, Stretch};

use super::scale::Scale;
use super::{Bar, Explanation};
use crate::words::{counted, digits};

const MOST_BARS: usize = 40;
const CROWD_COLUMNS: usize = 160;

const WIDTH: f64 = 960.0;
const LEFT: f64 = 104.0;
const PLOT_WIDTH: f64 = 800.0;
const TOP: f64 = 104.0;
const CROWD_HEIGHT: f64 = 200.0;
const GAP: f64 = 16.0;

const INK: &str = "#1f2937";
const GRID: &str = "#d9dde3";
const WITH_KEY: &str = "#0072b2";
const WITHOUT_KEY: &str = "#bcc3cd";
const CLOSED: &str = INK;
const OPEN: &str = "#ffc857";

/// A horizontal band of the picture.
#[derive(Clone, Copy)]
struct Band {
    top: f64,
    height: f64,
}

impl Band {
    fn bottom(self) -> f64 {
        self.top + self.height
    }

    /// The baseline that centres a label in the band.
    fn baseline(self) -> f64 {
        self.top + self.height / 2.0 + 5.0
    }

    /// The lowest `share` of the band.
    fn lowest(self, share: f64) -> Self {
        Self { top: self.bottom() - share * self.height, height: share * self.height }
    }
}

pub fn write(out: &mut impl Write, explanation: &Explanation) -> io::Result<()> {
    let employees = explanation.instance.employees();
    let is_crowd = employees > MOST_BARS;
    let row_height = if employees <= 10 { 32.0 } else { 20.0 };
    let height = if is_crowd { CROWD_HEIGHT } else { row_height * employees as f64 };
    let people = Band { top: TOP, height };
    let lock = Band { top: people.bottom() + GAP, height: if is_crowd { 72.0 } else { 32.0 } };

    let mut canvas = Canvas { out, explanation };
    canvas.begin(lock.bottom() + 56.0)?;
    canvas.axis(Band { top: TOP - 6.0, height: lock.bottom() - TOP + 12.0 })?;
    canvas.text(LEFT - 12.0, lock.baseline(), "end", "lock")?;
    if is_crowd {
        canvas.crowd(people, lock)?;
    } else {
        canvas.bars(row_height)?;
        canvas.stretches(lock)?;
    }
    canvas.legend(lock.bottom() + 24.0, is_crowd)?;
    writeln!(canvas.out, "</svg>")
}

/// All text is our own words and numbers, so none needs escaping.
struct Canvas<'a, W> {
    out: W,
    explanation: &'a Explanation<'a>,
}

impl<W: Write> Canvas<'_, W> {
    fn x(&self, time: u32) -> f64 {
        LEFT + PLOT_WIDTH * f64::from(time) / f64::from(self.explanation.instance.day_length())
    }

    fn scale(&self, columns: usize) -> Scale {
        Scale { day_length: self.explanation.instance.day_length(), columns }
    }

    fn text(&mut self, x: f64, y: f64, anchor: &str, text: &str) -> io::Result<()> {
        writeln!(self.out, r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{text}</text>"#)
    }

    fn rect(&mut self, x: f64, width: f64, band: Band, fill: &str, title: &str) -> io::Result<()> {
        let Band { top, height } = band;
        write!(
            self.out,
            r#"<rect x="{x:.2}" y="{top:.2}" width="{width:.2}" height="{height:.2}" fill="{fill}""#
        )?;
        match title {
            "" => writeln!(self.out, "/>"),
            _ => writeln!(self.out, "><title>{title}</title></rect>"),
        }
    }

    fn begin(&mut self, height: f64) -> io::Result<()> {
        let (headline, comparison) = (self.explanation.headline(), self.explanation.comparison());
        let employees = counted(self.explanation.instance.employees(), "employee");
        writeln!(
            self.out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" role="img" font-family="sans-serif" font-size="14" fill="{INK}">
<title>{headline}</title>
<rect width="{WIDTH}" height="{height}" rx="10" fill="white"/>
<text x="24" y="36" font-size="20" font-weight="bold">{headline}</text>"#
        )?;
        self.text(24.0, 60.0, "start", &format!("{comparison} The company has {employees}."))
    }

    fn axis(&mut self, band: Band) -> io::Result<()> {
        let scale = self.scale(PLOT_WIDTH as usize);
        let label_width = 9 * digits(scale.day_length as usize) + 20;
        self.text(LEFT - 24.0, band.top - 6.0, "end", "time")?;
        for time in scale.ticks(label_width, label_width) {
            self.rect(self.x(time) - 0.5, 1.0, band, GRID, "")?;
            self.text(self.x(time), band.top - 6.0, "middle", &time.to_string())?;
        }
        Ok(())
    }

    fn bars(&mut self, row_height: f64) -> io::Result<()> {
        for (row, Bar { employee, absence, has_key }) in self.explanation.bars().enumerate() {
            let top = TOP + row_height * (row as f64 + 0.15);
            let band = Band { top, height: 0.7 * row_height };
            let (fill, label, key) = match has_key {
                true => (WITH_KEY, format!("(key) {employee}"), "with"),
                false => (WITHOUT_KEY, employee.to_string(), "without"),
            };
            let (from, to) = (absence.leaves, absence.returns);
            let title = format!("Employee {employee} is out from {from} to {to}, {key} a key");
            self.text(LEFT - 12.0, band.baseline(), "end", &label)?;
            self.rect(self.x(from), (self.x(to) - self.x(from)).max(1.5), band, fill, &title)?;
        }
        Ok(())
    }

    /// Neighbours of one colour are painted as one, since a seam would read as a short opening.
    fn stretches(&mut self, band: Band) -> io::Result<()> {
        let explanation = self.explanation;
        let is_closed = |stretch: &Stretch| explanation.plan.is_closed(*stretch);
        let timeline: Vec<Stretch> = explanation.plan.timeline().collect();
        self.rect(LEFT, PLOT_WIDTH, band, OPEN, "")?;
        for run in timeline.chunk_by(|a, b| is_closed(a) == is_closed(b)) {
            if is_closed(&run[0]) {
                let (from, to) = (run[0].from(), run[run.len() - 1].to());
                let (x, width) = (self.x(from), self.x(to) - self.x(from));
                self.rect(x, width, band, CLOSED, "")?;
                // The lengths add up to the answer.
                if width >= (9 * digits((to - from) as usize) + 8) as f64 {
                    writeln!(self.out, r#"<g fill="white">"#)?;
                    self.text(
                        x + width / 2.0,
                        band.baseline(),
                        "middle",
                        &(to - from).to_string(),
                    )?;
                    writeln!(self.out, "</g>")?;
                }
            }
        }
        writeln!(self.out, r#"<g pointer-events="all">"#)?;
        for stretch in timeline {
            let (from, to) = (stretch.from(), stretch.to());
            let (lock, reason) = (explanation.lock(stretch), explanation.reason(stretch));
            let title = format!("From {from} to {to}, {lock}: {reason}");
            self.rect(self.x(from), self.x(to) - self.x(from), band, "none", &title)?;
        }
        writeln!(self.out, "</g>")
    }

    /// For each column, how many are out with and without a key, and how much of it is closed.
    fn crowd(&mut self, people: Band, lock: Band) -> io::Result<()> {
        let plan = &self.explanation.plan;
        let scale = self.scale(CROWD_COLUMNS);
        let mean_out = |holders_only: bool| {
            let mut out = 0;
            scale.means(plan, |stretch: Stretch| {
                match stretch
                    .event()
                    .filter(|event| !holders_only || plan.has_key(event.employee()))
                {
                    Some(event) if event.action() == Action::Leave => out += 1,
                    Some(_) => out -= 1,
                    None => {}
                }
                out
            })
        };
        let (everyone, holders) = (mean_out(false), mean_out(true));
        let peak = everyone.iter().copied().fold(1.0, f64::max).ceil();
        self.text(LEFT - 12.0, people.top + 12.0, "end", &peak.to_string())?;
        self.text(LEFT - 12.0, people.baseline(), "end", "people out")?;
        self.text(LEFT - 12.0, people.bottom(), "end", "0")?;
        self.text(LEFT - 12.0, lock.top + 12.0, "end", "100%")?;
        self.text(LEFT - 12.0, lock.bottom(), "end", "0%")?;

        let width = PLOT_WIDTH / CROWD_COLUMNS as f64;
        for (column, closed) in scale.closed_shares(plan).into_iter().enumerate() {
            let (x, out, with_key) =
                (LEFT + width * column as f64, everyone[column], holders[column]);
            let time = (column as f64 + 0.5) * f64::from(scale.day_length) / CROWD_COLUMNS as f64;
            let percent = 100.0 * closed;
            writeln!(
                self.out,
                r#"<g shape-rendering="crispEdges"><title>Around {time:.0}: {percent:.1}% closed; {out:.1} out on average, {with_key:.1} with a key</title>"#
            )?;
            self.rect(x, width, people.lowest(out / peak), WITHOUT_KEY, "")?;
            self.rect(x, width, people.lowest(with_key / peak), WITH_KEY, "")?;
            self.rect(x, width, lock, OPEN, "")?;
            self.rect(x, width, lock.lowest(closed), CLOSED, "")?;
            writeln!(self.out, "</g>")?;
        }
        Ok(())
    }

    fn legend(&mut self, top: f64, is_crowd: bool) -> io::Result<()> {
        let band = Band { top, height: 14.0 };
        let closed = if is_crowd { "share of time closed" } else { "closed (and how long)" };
        let entries = [
            (WITH_KEY, "out with a key"),
            (WITHOUT_KEY, "out without a key"),
            (CLOSED, closed),
            (OPEN, "open"),
        ];
        for (index, (fill, label)) in entries.into_iter().enumerate() {
            let x = LEFT + 210.0 * index as f64;
            self.rect(x, 22.0, band, fill, "")?;
            self.text(x + 30.0, band.baseline(), "start", label)?;
        }
        Ok(())
    }
}
