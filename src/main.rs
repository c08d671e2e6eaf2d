fn main() -> std::process::ExitCode {
    storygraph::run(std::env::args_os())
}
