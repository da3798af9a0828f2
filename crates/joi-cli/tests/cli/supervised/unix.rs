//! What only Unix has: limits that a run inherits, and processor time.

use std::process::Command;

use serde_json::Value;

use super::{on_steps, once_up_in_time, run_of, step_at};
use crate::search_path;

fn run_in(shell: &str, script: &str) -> Value {
    run_of(Command::new(shell).args(["-c", script]).env("PATH", search_path()))
}

/// The hard limit of macOS is lower, and its address space cannot be limited.
#[cfg(target_os = "linux")]
#[test]
fn the_stack_is_256_mib_unless_the_hard_limit_is_lower_or_such_a_thread_would_not_fit() {
    for [limit, kibibytes] in [
        ["-S -s 8192", "262144\n"],
        ["-s unlimited", "262144\n"],
        ["-S -s 300000", "300000\n"],
        ["-s 20000", "20000\n"],
        ["-v 262144", "unlimited\n"],
        ["-v 294911", "unlimited\n"],
        ["-v 294912", "262144\n"],
    ] {
        let script = format!("ulimit {limit}; exec supervise -- sh -c 'ulimit -s'");
        assert_eq!(run_in("sh", &script)["stdout"], kibibytes, "{limit}");
    }
}

/// `dash` does not pass this on, so it takes `bash`.
#[test]
#[ignore = "needs bash"]
fn it_works_if_sigchld_was_ignored_at_the_start() {
    assert_eq!(
        run_in("bash", "trap '' CHLD; exec supervise runs=4 -- steps exit=7")["exit_code"],
        7
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_run_gets_no_core_dump_and_more_processor_time_than_it_can_use() {
    let soft_limit = |name: &str| {
        let run = run_of(&mut super::supervise("", &["grep", name, "/proc/self/limits"]));
        let row = run["stdout"].as_str().unwrap().strip_prefix(name).unwrap().to_owned();
        row.split_whitespace().next().unwrap().parse::<usize>().unwrap()
    };
    let may_dump = rustix::process::getrlimit(rustix::process::Resource::Core).maximum != Some(0);
    assert_eq!(soft_limit("Max core file size"), usize::from(may_dump));
    assert!(soft_limit("Max cpu time") > 60 * std::thread::available_parallelism().unwrap().get());
}

#[test]
fn a_launcher_may_set_its_own_limit_on_processor_time() {
    // The pause lets anything that follows the start come first.
    let program = "sleep 0.1; ulimit -H -t; ulimit -t 1000; ulimit -t";
    let run =
        run_in("sh", &format!("ulimit -t 9000; exec supervise timeout=20 -- sh -c '{program}'"));
    assert_eq!(run["stdout"], "9000\n1000\n");
}

#[test]
fn a_timeout_tells_waiting_from_working_also_behind_a_launcher() {
    let seconds = |work: &str| {
        let (_folder, run) = once_up_in_time(|folder, timeout| {
            run_of(&mut on_steps(
                timeout,
                &["run", work, &step_at("make", folder, "up"), "sleep=600"],
            ))
        });
        run["cpu_seconds"].as_f64().unwrap()
    };
    let (working, waiting) = (seconds("work=0.2"), seconds("work=0"));
    assert!(working >= 0.15 && working > waiting, "{working} and {waiting}");
}
