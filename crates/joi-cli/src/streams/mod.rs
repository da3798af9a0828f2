//! Standard input, output and error, and the files that stand in for them.

mod console;
mod files;
mod folder;
mod input;
pub mod layouts;
mod output;
mod patient;
mod progress;
mod tree;
mod walk;

pub use console::Console;
pub use files::{NewFile, write_new};
pub use input::{Input, PIPE_THE_INPUT};
pub use output::{Reader, stdout_width, to_stdout};
pub use progress::ProgressBar;
pub use tree::in_real_folder;
pub use walk::{Visit, Walk};
