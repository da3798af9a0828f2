//! Standard input, output and error, and the files that stand in for them.

mod console;
mod input;
mod output;
mod progress;

pub use console::Console;
pub use input::{Input, path_label};
pub use output::{stdout_width, to_stdout, write_json_line};
pub use progress::ProgressBar;
