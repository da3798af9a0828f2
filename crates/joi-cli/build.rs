//! A contest-sized run is mostly start-up, and loading `libgcc_s` is a good part of that. With its
//! static twin linked in, as Rust does for a static build, it is no longer needed.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if env::var("TARGET").is_ok_and(|target| target.ends_with("-linux-gnu")) {
        println!("cargo::rustc-link-lib=static:-bundle=gcc_eh");
    }
}
