# What the scripts for other systems share. They need Debian, and root if anything is missing.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Installs those of the named Debian packages that are missing.
need() {
    dpkg -s "$@" >/dev/null 2>&1 && return
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Defines `cross`, which is `cargo` for the given target, with warnings denied. Without rustup's
# library for that target, Debian's Rust builds one from source. FROM_SOURCE=1 forces that.
use_target() {
    target=$1
    local name=${target//-/_}
    export "CARGO_TARGET_${name^^}_RUSTFLAGS=-D warnings"
    if [ -z "${FROM_SOURCE:-}" ] && has_rustup_target; then
        cross() { cargo "$1" --locked --target "$target" "${@:2}"; }
    else
        need rustc-web cargo-web rust-web-src
        cross() {
            RUSTC=/usr/bin/rustc RUSTDOC=/usr/bin/rustdoc RUSTC_BOOTSTRAP=1 \
                /usr/bin/cargo "$1" -Zbuild-std --locked --target "$target" \
                --target-dir target/from-source "${@:2}"
        }
    fi
}

has_rustup_target() {
    grep -qx "$target" <<<"$(rustup target list --installed 2>/dev/null)" ||
        timeout 120 rustup target add "$target"
}
