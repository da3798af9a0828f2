//! Functions that stand in for solutions, and the runs that they make.

use std::cell::Cell;
use std::fmt::Display;
use std::panic;
use std::sync::Once;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

use joi_core::{Instance, Solver};
use joi_tester::{Ending, Run};

pub fn prints(text: impl Display) -> Run {
    Run { stdout: text.to_string(), has_read_input: true, ..Run::default() }
}

pub fn crashes() -> Run {
    let description = "exit code 1".to_owned();
    let ending = Ending::Crash { exit_code: Some(1), signal: None, description };
    Run { ending, ..Run::default() }
}

pub fn times_out() -> Run {
    Run { ending: Ending::Stopped, time: Duration::from_secs(2), ..Run::default() }
}

/// Reads its input, and gives `act` the instance and its optimum. It crashes on an invalid input.
pub fn reading(act: impl Fn(&Instance, u32) -> Run + Sync) -> impl Fn(&str) -> Run + Sync {
    move |input| match joi_io::read(input.as_bytes()).unwrap().instance {
        Some(day) => act(&day, Solver::new(&day).closed_time()),
        None => crashes(),
    }
}

/// Makes the run `wrong` where `is_hard` holds, and is right elsewhere.
pub fn right_unless(
    is_hard: impl Fn(&Instance) -> bool + Sync,
    wrong: Run,
) -> impl Fn(&str) -> Run + Sync {
    reading(move |day, best| if is_hard(day) { wrong.clone() } else { prints(format!("{best}\n")) })
}

pub fn right(input: &str) -> Run {
    right_unless(|_| false, crashes())(input)
}

/// Prints `pattern`, with the optimum for `{}`.
pub fn printing(pattern: &str) -> impl Fn(&str) -> Run + Sync {
    reading(|_, best| prints(pattern.replace("{}", &best.to_string())))
}

/// Gives 0, 1, 2 and so on.
pub fn counter() -> impl Fn() -> u32 + Sync {
    let count = AtomicU32::new(0);
    move || count.fetch_add(1, Ordering::Relaxed)
}

/// The example `flawed`. Its runs claim a tenth of a second at N = 2000, which bounds the
/// shrinking.
pub fn flawed(mistake: &str) -> impl Fn(&str) -> Run + Sync {
    move |input| {
        let run = match quietly(|| crate::flawed::answer(mistake, input)) {
            Some(answer) => prints(format!("{answer}\n")),
            None => crashes(),
        };
        let time = Duration::from_micros(50) * input.lines().count() as u32;
        Run { time, has_read_input: mistake != "own-sample", ..run }
    }
}

/// Nothing if `work` panics. That is not reported, since backtraces would take most of the time.
fn quietly<T>(work: impl FnOnce() -> T + panic::UnwindSafe) -> Option<T> {
    thread_local!(static IS_QUIET: Cell<bool> = const { Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !IS_QUIET.get() {
                report(panic);
            }
        }));
    });
    IS_QUIET.set(true);
    let result = panic::catch_unwind(work);
    IS_QUIET.set(false);
    result.ok()
}
