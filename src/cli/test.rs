//! `storygraph test`

use super::output::{self, Failure, Finished, tell};
use crate::format::{DEFAULT_GAME, Language, Pack, Problems, TestFile, is_test, read_test};
use crate::lab::walkthrough::{self, Fault};
use crate::play::Game;
use serde::Serialize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// A bundled game's name, a game's folder or a .story file
    #[arg(default_value = DEFAULT_GAME)]
    game: PathBuf,
    /// Walkthroughs, logs, or folders of them [default: those in the game's tests/]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The seed of walkthroughs that state none
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// The language of the walkthroughs' labels; a log has its own
    #[arg(long, default_value = "en", ignore_case = true, value_parser = super::play::language())]
    lang: Language,
    /// Print the results as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Report {
    passed: usize,
    failed: usize,
    results: Vec<TestResult>,
}

#[derive(Serialize)]
struct TestResult {
    file: String,
    passed: bool,
    line: Option<usize>,
    message: Option<String>,
}

pub fn run(args: &Args) -> Finished {
    let load =
        |language| Game::read(language, |problems| crate::script::open(&args.game, problems));
    let game = load(args.lang)?;
    game.warnings.iter().next().inspect(|_| tell(&game.warnings));
    let mut results = Vec::new();
    for (file, bytes) in files(args)? {
        let bytes =
            bytes.map_err(|cause| Failure::bad_input(format!("cannot read {file}: {cause}")))?;
        let outcome = match walkthrough::is_log(&bytes) {
            false => walkthrough::run(&game, &file, &bytes, args.seed),
            true => walkthrough::open_log(&file, &bytes).and_then(|log| match log.language() {
                own if own == args.lang => walkthrough::rerun(&game, log, &bytes),
                own => walkthrough::rerun(&load(own).map_err(Fault::of_file)?, log, &bytes),
            }),
        };
        let (line, message) = outcome.err().map(|fault| (fault.line, fault.message)).unzip();
        results.push(TestResult { file, passed: message.is_none(), line: line.flatten(), message });
    }
    let failed = results.iter().filter(|result| !result.passed).count();
    let report = Report { passed: results.len() - failed, failed, results };
    if args.json { output::print_json(&report) } else { output::print(written(&report)) }?;
    Ok(ExitCode::from(u8::from(failed > 0)))
}

fn files(args: &Args) -> Result<Vec<TestFile>, Failure> {
    let mut found = Vec::new();
    if args.files.is_empty() {
        found.extend(Pack::open(&args.game, &mut Problems::default()).iter().flat_map(Pack::tests));
    }
    let read = |path: &Path| (path.display().to_string(), read_test(path));
    for path in &args.files {
        match std::fs::read_dir(path) {
            Ok(folder) => {
                let mut paths: Vec<PathBuf> = folder.flatten().map(|entry| entry.path()).collect();
                paths.sort();
                found.extend(paths.iter().filter(|path| is_test(path)).map(|path| read(path)));
            }
            Err(_) => found.push(read(path)),
        }
    }
    let help = "put a choice's label on each line of a .txt file in the game's tests/ folder, or name a file after the game";
    let none =
        || Failure::bad_input(format!("there are no walkthroughs or logs to play\n  help: {help}"));
    Some(found).filter(|found| !found.is_empty()).ok_or_else(none)
}

fn written(report: &Report) -> String {
    let failure = |result: &TestResult| {
        let line = result.line.map_or_else(String::new, |line| format!(":{line}"));
        Some(format!("FAILED {}{line}: {}\n\n", result.file, result.message.as_ref()?))
    };
    let failures: String = report.results.iter().filter_map(failure).collect();
    format!("{failures}{} passed, {} failed", report.passed, report.failed)
}
