//! Embedded folders are not tracked by the compiler, so a new file in one would go unnoticed.

fn main() {
    println!("cargo::rerun-if-changed=content");
    println!("cargo::rerun-if-changed=saves");
    println!("cargo::rerun-if-changed=themes");
}
