//! The `ecint` command.

/// Big integers come and go so fast that the system's allocator takes a quarter of the time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    ecint::cli::run(std::env::args_os()).into()
}
