//! `storygraph check`

use super::output::{self, Failure, Finished};
use super::source::{GameArgs, LooseArgs, loading};
use crate::format::{Diagnostic, Problems, Severity, Sym, bundled_games, is_story};
use crate::lab::check::{NameLists, Report, check_files, check_game};
use crate::{log, script};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// A bundled game's name or a pack's folder, or files of any kind, logs too [default: royal-envoy]
    #[arg(value_name = "GAME | FILE", conflicts_with = "world")]
    paths: Vec<PathBuf>,
    /// Make an error of all that the specification forbids, such as comments in JSON or lower-case names
    #[arg(long)]
    strict: bool,
    /// Allow only these names: JSON with a list for each layer, or a name on each line
    #[arg(long, value_name = "FILE")]
    names: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    loose: LooseArgs,
}

#[derive(serde::Serialize)]
struct Row<'a> {
    severity: Severity,
    code: &'a str,
    file: &'a str,
    line: usize,
    column: usize,
    message: &'a str,
    production: Option<Sym>,
    help: Option<&'a str>,
    excerpt: String,
}

impl<'a> From<&'a Diagnostic> for Row<'a> {
    fn from(problem: &'a Diagnostic) -> Self {
        Row {
            severity: problem.severity,
            code: problem.code,
            file: &problem.span.file.name,
            line: problem.span.line(),
            column: problem.span.column(),
            message: &problem.message,
            production: problem.production,
            help: problem.help.as_deref(),
            excerpt: problem.excerpt(),
        }
    }
}

pub fn run(args: &Args) -> Finished {
    let read = |path: &PathBuf| loading(|problems| NameLists::read(path, problems));
    let names = args.names.as_ref().map(read).transpose()?;
    let report = gather(args)?.held_to_specification(args.strict, names.as_ref());
    if args.json {
        output::print_json(&report.problems.iter().map(Row::from).collect::<Vec<_>>())?;
    } else {
        let mut paragraphs: Vec<String> = report.problems.iter().map(ToString::to_string).collect();
        paragraphs.push(summary(&report));
        output::print(paragraphs.join("\n\n"))?;
    }
    report.notes.iter().for_each(|note| output::tell(format!("note: {note}")));
    // A file that a pack lists in vain is that pack's error, and points into its `game.toml`.
    let is_bad_argument =
        |problem: &&Diagnostic| problem.code == "unreadable" && problem.span.file.text.is_empty();
    Ok(ExitCode::from(match report.problems.iter().find(is_bad_argument) {
        Some(problem) => {
            output::tell(format!(
                "error: cannot check {}: {}",
                problem.span.file.name, problem.message
            ));
            2
        }
        None => u8::from(report.count(Severity::Error) > 0),
    }))
}

fn gather(args: &Args) -> Result<Report, Failure> {
    let of_game = |game: Option<&PathBuf>| {
        let mut problems = Problems::default();
        let source = GameArgs { game: game.cloned(), loose: args.loose.clone() };
        let bundle = source.bundle(&mut problems);

        check_game(bundle, problems)
    };
    if args.paths.is_empty() {
        return Ok(of_game(None));
    }
    let (games, files): (Vec<PathBuf>, Vec<PathBuf>) =
        args.paths.iter().cloned().partition(|path| is_game(path));
    files.iter().try_for_each(|file| args.loose.refuse_beside(file))?;
    let (mut whole, mut others) = (Report::default(), Vec::new());
    for file in files {
        match log::source_of(&file)? {
            Some(bundle) => whole.merge(check_game(Some(bundle), Problems::default())),
            None => others.push(file),
        }
    }
    whole.merge(check_files(&others));
    let games: std::collections::BTreeSet<_> = games.iter().map(|it| script::game_of(it)).collect();
    games.iter().for_each(|game| whole.merge(of_game(Some(game))));
    Ok(whole)
}

/// A mistyped name counts as a game too, so that the right one is suggested.
pub fn is_game(path: &Path) -> bool {
    path.is_dir()
        || is_story(path)
        || path.ends_with("game.toml")
        || bundled_games().any(|name| path == Path::new(name))
        || (!path.exists() && path.extension().is_none())
}

fn summary(report: &Report) -> String {
    let counted = |severity: Severity, noun: &str| match report.count(severity) {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        count => format!("{count} {noun}s"),
    };
    format!(
        "Found {} and {}.",
        counted(Severity::Error, "error"),
        counted(Severity::Warning, "warning")
    )
}
