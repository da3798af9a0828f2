# List the recipes
default:
    @just --list

# Run joi, as in `just run solve fixtures/cases/sample-1.in`
[positional-arguments]
run *args:
    cargo run --quiet --release --bin joi -- "$@"

# Run all tests
test:
    cargo test --workspace

# Check formatting and lints
lint:
    cargo fmt --all --check
    cargo clippy --workspace --all-targets -- -D warnings

# Print the tables of docs/performance.md; sections are contest, large, reader and stress
bench *sections:
    cargo bench --package joi-cli --bench compare -- {{ sections }}

# Install joi into Cargo's bin folder
install:
    cargo install --locked --path crates/joi-cli
