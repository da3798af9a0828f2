//! `joi stress`.

mod args;
mod expanded;
mod given;
mod hints;
mod process;

use std::io::{self, IsTerminal};
use std::num::NonZero;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use joi_process::Limits;
use joi_tester::{CaseList, Phase, PhaseProgress, Schedule, Tally, Trial, Update, Verdict};

use super::{Exit, fresh_seed};
use crate::render::stress::{json, text};
use crate::streams::{Console, NewFile, ProgressBar, stdout_width, to_stdout, write_new};
use crate::words::{counted, path_label};
pub use args::Args;
pub use expanded::with_case_before_each;
use process::Process;

const MOST_DEFAULT_JOBS: usize = 4;

pub fn run(args: &Args, console: Console) -> anyhow::Result<Exit> {
    anyhow::ensure!(args.runs > 0 || !args.case.is_empty(), "--runs 0 needs a --case to run");
    let seed = args.seed.unwrap_or_else(fresh_seed);
    if let Some(option) = args.misplaced_option() {
        console.note(&format!(
            "note: --{option} is passed to the program; options for joi go before the command"
        ));
    }
    if let Some(hint) = hints::for_command(&args.command) {
        console.note(&format!("note: {hint}"));
    }
    for doubt in args.doubts_about_units() {
        console.note(&format!("note: {doubt}"));
    }
    let limits = Limits {
        time: Duration::from_secs_f64(args.timeout),
        memory: args.memory.map(|memory| u64::from(memory.mebibytes) << 20),
    };
    let schedule =
        Schedule { seed, runs: args.runs, subtask: args.subtask, max_employees: args.max_n };
    given::note_ignored_inputs(args, console);
    let Some(given) = given::read(&args.case, schedule, console)? else {
        return Ok(Exit::Trouble);
    };
    let list = CaseList { given: &given, schedule };
    let passed = Arc::new(AtomicU32::new(0));
    let program = Process::new(&args.command, limits, last_words(seed, passed.clone(), console))?;
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let jobs = args.jobs.map_or(cores.min(MOST_DEFAULT_JOBS), usize::from);
    let start = Instant::now();
    let mut announce = announcer(list.runs(), &passed, console);
    let outcome = joi_tester::search(&program, &|| start.elapsed(), list, jobs, &mut announce)?;
    // That erases the progress bar.
    drop(announce);
    for remark in remarks(&outcome.tally, limits.memory) {
        console.note(remark);
    }

    let setting = text::Setting {
        repeat: args.repeat_command(seed),
        subtask: args.subtask,
        time_limit: limits.time,
        saves: args.save.is_some(),
        width: stdout_width(),
    };
    // Neither the report nor the files are lost because the other cannot be written.
    let printed = to_stdout(|out| match args.json {
        true => json::write(out, &outcome),
        false => text::write(out, &outcome, &setting),
    });
    let fails_at_once = outcome.runs == 1 && outcome.failure.is_some();
    if fails_at_once && let Some(hint) = hints::for_missing_file(&args.command) {
        console.note(&format!("note: {hint}"));
    }
    if let (Some(failure), Some(folder)) = (&outcome.failure, &args.save) {
        save(&failure.trial, folder, seed, console)?;
    }
    printed?;
    Ok(if outcome.failure.is_some() { Exit::Failure } else { Exit::Success })
}

/// What the verdict does not say.
fn remarks(tally: &Tally, memory_limit: Option<u64>) -> Vec<&'static str> {
    let mut remarks = Vec::new();
    if memory_limit.is_some() && tally.peak_memory.is_none() {
        remarks.push("warning: no run's memory could be measured, so --memory was not enforced");
    }
    if tally.lacks_newline {
        remarks.push("note: the answer has no newline after it, which `oj test` rejects");
    }
    remarks
}

/// Even when quiet, since the seed is nowhere else.
fn last_words(seed: u64, passed: Arc<AtomicU32>, console: Console) -> impl Fn() + Send {
    move || {
        // A terminal may have `^C` on this line.
        let line_end = if io::stderr().is_terminal() { "\n" } else { "" };
        let runs = counted(passed.load(Ordering::Relaxed) as usize, "run");
        console.say(&format!("{line_end}interrupted after {runs} had passed (seed {seed})"));
    }
}

/// Keeps count of the runs that have `passed`, and shows a progress bar.
fn announcer(runs: u32, passed: &AtomicU32, console: Console) -> impl FnMut(Update) {
    let mut bar = ProgressBar::new(console);
    move |update| match update {
        Update::Passed { run, employees } => {
            passed.fetch_add(1, Ordering::Relaxed);
            bar.update(&format!("testing N = {employees}"), run.into(), runs.into());
        }
        Update::Failed(PhaseProgress { phase, done, total }) => {
            bar.update(&format!("failed; {}", label(phase)), done.into(), total.into());
        }
        Update::Cleared { run, verdict, beside_others } => {
            // Any later runs are tried again.
            passed.store(run, Ordering::Relaxed);
            console.note(&note_on_cleared(run, verdict, beside_others));
        }
    }
}

fn note_on_cleared(run: u32, verdict: Verdict, beside_others: bool) -> String {
    let failed = match verdict {
        Verdict::TooMuchOutput => "wrote too much output",
        Verdict::TooMuchMemory => "used too much memory",
        Verdict::Timeout => "timed out",
        Verdict::Crash => "crashed",
        Verdict::WrongAnswer => "gave a wrong answer",
    };
    match beside_others {
        true => format!(
            "note: run {run} {failed} beside others, but passed alone; going on with one job"
        ),
        false => format!("note: run {run} {failed} once, but passed when it was run again"),
    }
}

fn label(phase: Phase) -> String {
    match phase {
        Phase::Shrinking { employees } => format!("shrinking N = {employees}"),
        Phase::Repeating => "running the case again".to_owned(),
        Phase::FreshCases => "trying fresh cases".to_owned(),
        Phase::Counting => "measuring what it counts".to_owned(),
        Phase::Confirming => "confirming a cause".to_owned(),
        Phase::Layouts => "trying other layouts".to_owned(),
    }
}

/// Under the first name that is free.
fn save(trial: &Trial, folder: &Path, seed: u64, console: Console) -> anyhow::Result<()> {
    let named = |stem: &str| {
        let mut files = vec![
            NewFile::new(stem, "in", &*trial.input),
            NewFile::new(stem, "out", format!("{}\n", trial.expected)),
            NewFile::new(stem, "err", &*trial.run.stderr),
        ];
        let is_free = !files.iter().any(|file| file.is_taken(folder));
        files.retain(|file| !file.content.is_empty());
        is_free.then_some(files)
    };
    let copies = (2..).map(|copy: u64| format!("stress-{seed}-{copy}"));
    let mut stems = [format!("stress-{seed}")].into_iter().chain(copies);
    let files = stems.find_map(|stem| named(&stem)).unwrap_or_default();
    write_new(folder, &files)?;
    let paths: Vec<String> =
        files.iter().map(|file| path_label(&folder.join(&file.name))).collect();
    console.note(&format!("saved {}", paths.join(", ")));
    Ok(())
}

#[test]
fn a_memory_limit_that_was_never_measured_gets_a_warning() {
    let warnings = |limit, peak_memory| remarks(&Tally { peak_memory, ..Tally::default() }, limit);
    assert!(warnings(Some(64), None)[0].contains("--memory"));
    assert!(warnings(Some(64), Some(1)).is_empty() && warnings(None, None).is_empty());
}

#[test]
fn a_failure_that_went_away_is_named() {
    for (verdict, failed) in [
        (Verdict::TooMuchOutput, "run 240 wrote too much output beside others"),
        (Verdict::TooMuchMemory, "run 240 used too much memory beside others"),
        (Verdict::Timeout, "run 240 timed out beside others"),
    ] {
        assert!(note_on_cleared(240, verdict, true).contains(failed), "{failed}");
    }
}
