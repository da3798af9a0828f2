//! `joi`: solves, explains, validates and stress-tests "Keys" (JOI Spring Camp 2015).

mod commands;
mod render;
mod streams;
mod words;

use std::env;
use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use commands::{Exit, check, completions, explain, generate, solve};
use streams::{Console, stdout_width, to_stdout};

const EXAMPLES: &str = "\
Examples:
  joi solve input.txt               the answer
  joi solve tests                   the answer for each input below a folder
  joi solve -k 3 input.txt          the answer if there were 3 keys
  joi explain input.txt             who gets the keys, and why
  joi check --answers tests         validate test files and their answers
  joi gen -n 2000 --shape chain     make a test
  joi stress ./a.out                find a small case that breaks a solution

Input is `N M K` and then `S T` for each employee, or JSON.
Exit codes: 0 success, 1 invalid input or a failure found, 2 wrong usage or I/O.";

/// Solves, explains, validates and stress-tests "Keys" (JOI Spring Camp 2015)
#[derive(Parser)]
#[command(name = "joi", version, after_help = EXAMPLES, term_width = stdout_width())]
#[command(args_override_self = true)]
struct Cli {
    /// Print no warnings, notes or progress
    #[arg(short, long, global = true, display_order = 100)]
    quiet: bool,
    #[command(subcommand)]
    command: Command,
}

// Building the options of only the one that is used shortens the start.
#[derive(Subcommand)]
#[command(defer = true)]
enum Command {
    /// Print the longest time that the door can be closed
    Solve(solve::Args),
    /// Show who gets the keys, and what the lock does all day
    Explain(explain::Args),
    /// Validate inputs against the contest's constraints
    Check(check::Args),
    /// Print a random instance, or write a whole test set
    Gen(generate::Args),
    /// Find a small case on which a solution fails
    Stress(commands::stress::Args),
    /// Print a completion script for a shell
    Completions(completions::Args),
}

fn main() -> ExitCode {
    let exit = run().unwrap_or_else(|error| {
        Console::default().error(&format!("{error:#}"));
        Exit::Trouble
    });
    ExitCode::from(exit as u8)
}

fn run() -> anyhow::Result<Exit> {
    let words = Vec::from_iter(env::args_os());
    commands::slips::refuse(words.get(1..).unwrap_or_default())?;
    let cli = match parse(words) {
        Ok(cli) => cli,
        Err(usage) => return print_usage(&usage),
    };
    let console = Console { quiet: cli.quiet };
    match cli.command {
        Command::Solve(args) => solve::run(&args, console),
        Command::Explain(args) => explain::run(&args, console),
        Command::Check(args) => check::run(&args, console),
        Command::Gen(args) => generate::run(&args, console),
        Command::Stress(args) => commands::stress::run(&args, console),
        Command::Completions(args) => completions::run(&args, Cli::command()),
    }
}

fn parse(words: Vec<OsString>) -> Result<Cli, clap::Error> {
    let cli = Cli::try_parse_from(&words)?;
    if let Command::Stress(args) = &cli.command
        && let Some(mended) = commands::stress::with_case_before_each(&words, args)
    {
        return parse(mended);
    }
    Ok(cli)
}

/// Prints help, the version or a usage error. The last may quote an argument, so it is escaped.
fn print_usage(usage: &clap::Error) -> anyhow::Result<Exit> {
    let text = usage.render().to_string();
    if usage.use_stderr() {
        let lines = Vec::from_iter(text.lines().map(|line| joi_io::printable(line, 500)));
        Console::default().say(&lines.join("\n"));
        return Ok(Exit::Trouble);
    }
    to_stdout(|out| out.write_all(text.as_bytes()))?;
    Ok(Exit::Success)
}

/// For any other, bash would offer file names, and split them at spaces.
#[test]
fn every_value_has_a_hint_or_a_list_for_completion() {
    use clap::ValueHint::{AnyPath, Unknown};

    let mut joi = Cli::command();
    joi.build();
    for command in joi.get_subcommands() {
        for argument in command.get_arguments().filter(|it| it.get_action().takes_values()) {
            let has_hint = !matches!(argument.get_value_hint(), Unknown | AnyPath);
            assert!(has_hint || !argument.get_possible_values().is_empty(), "{argument}");
        }
    }
}
