//! Standard input, output and error, and the files that stand in for them.

mod console;
mod files;
mod folder;
mod input;
mod output;
mod patient;
mod progress;

pub use console::Console;
pub use files::{NewFile, write_new};
pub use folder::{Listed, list_inputs};
pub use input::{Input, PIPE_THE_INPUT};
pub use output::{stdout_width, to_stdout};
pub use progress::ProgressBar;
