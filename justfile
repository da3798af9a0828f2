# List the recipes
default:
    @just --list

# Run joi, as in `just run solve fixtures/cases/sample-1.in`
[positional-arguments]
run *args:
    cargo run --quiet --release --bin joi -- "$@"

# Run the tests for this system that need only Rust
test:
    cargo test --workspace

# Build the examples and run the tests that match a name, as in `just test-only recipes:: --ignored`
[positional-arguments]
test-only name *flags:
    cargo build --workspace --examples
    cargo test --workspace --tests -- "$@"

# Run the tests of `just test` for Windows, under Wine
[positional-arguments]
test-windows *args:
    .ci/test-windows "$@"

# Run the tests that start no process for 64-bit ARM, under qemu
test-arm:
    .ci/test-arm

# Compile everything for macOS
check-macos:
    .ci/check-macos

# Compile everything with the oldest Rust that is allowed
check-oldest-rust:
    .ci/check-oldest-rust

# Check formatting, lints and the docs of the crates
lint:
    cargo fmt --all --check
    cargo clippy --workspace --all-targets -- -D warnings
    RUSTDOCFLAGS='-D warnings' cargo doc --workspace --no-deps --document-private-items

# Print the tables of docs/performance.md; sections are contest, folder, large, reader and stress
bench *sections:
    cargo bench --package joi-cli --bench compare -- {{ sections }}

# Install joi into Cargo's bin folder
install:
    cargo install --locked --path crates/joi-cli
