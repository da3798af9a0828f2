//! The one way through FILE and FOLDER arguments: in order, with one input in memory at a time.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::vec;

use joi_core::Progress;
use joi_io::Report;

use super::folder::{Listed, Listing, list_inputs};
use super::{Console, Input, ProgressBar};

pub struct Walk {
    inputs: vec::IntoIter<Listed>,
    answers: Vec<PathBuf>,
    total: usize,
    has_folder: bool,
    bar: ProgressBar,
    console: Console,
}

/// An input that has had its turn. Nothing about it has been printed yet.
pub struct Visit {
    pub path: PathBuf,
    /// An error if it cannot be read.
    pub report: anyhow::Result<Report>,
}

impl Walk {
    pub fn new(paths: &[PathBuf], console: Console) -> Self {
        let Listing { inputs, answers, has_folder, .. } = list_inputs(paths, console);
        let bar = ProgressBar::new(console);
        Self { total: inputs.len(), inputs: inputs.into_iter(), answers, has_folder, bar, console }
    }

    /// How many inputs there are in all.
    pub fn total(&self) -> usize {
        self.total
    }

    pub fn has_folder(&self) -> bool {
        self.has_folder
    }

    /// The inputs that have not had their turn.
    pub fn inputs(&self) -> impl Iterator<Item = &Path> {
        self.inputs.as_slice().iter().map(|input| input.path.as_path())
    }

    /// The answer files in the folders.
    pub fn answers(&self) -> &[PathBuf] {
        &self.answers
    }

    pub fn read_next(
        &mut self,
        read: impl FnOnce(&mut dyn Read) -> io::Result<Report>,
    ) -> Option<Visit> {
        let Listed { path, error } = self.inputs.next()?;
        self.draw(0);
        let report = match error {
            None => Input(&path).read_with(self.console, read),
            Some(error) => Err(error),
        };
        Some(Visit { path, report })
    }

    /// Shows how far the solver is with the input that was read last.
    pub fn show(&mut self, work: Progress) {
        let share = work.done as f64 / work.total.max(1) as f64;
        self.draw((100.0 * share.min(1.0)) as u64);
    }

    /// `percent` is of the input that has its turn.
    fn draw(&mut self, percent: u64) {
        let (place, total) = (self.total - self.inputs.len(), self.total);
        let label = match total {
            1 => "solving".to_owned(),
            _ => format!("file {place} of {total}"),
        };
        self.bar.update(&label, 100 * (place as u64 - 1) + percent, 100 * total as u64);
    }
}
