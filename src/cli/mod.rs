//! The command line. Each command has its own file, with its arguments and its `run`.

mod apply;
mod check;
mod export;
mod front;
mod graph;
mod moves;
mod new;
mod output;
mod play;
mod progress;
mod quest;
mod replay;
mod reported_move;
mod resume;
mod simulate;
mod solve;
mod source;
mod test;

use clap::{CommandFactory, Parser, Subcommand};
use output::{Failure, Finished};
use std::ffi::OsString;
use std::process::ExitCode;

/// Plays, replays and tests StoryGraph story games. With no command, opens the title screen.
#[derive(Parser)]
#[command(name = "storygraph", version, args_conflicts_with_subcommands = true)]
#[command(after_help = "Exit codes: 0 done, 1 the answer is no, 2 bad usage or unreadable input.")]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    /// A theme's name, or a theme file, for the title screen
    #[arg(long, value_name = "T")]
    theme: Option<String>,
    /// Skip the title screen, and play a new game by only appending text
    #[arg(long)]
    plain: bool,
    /// The language of the title screen, and of a game started from it [default: en]
    #[arg(long, ignore_case = true, value_parser = play::language())]
    lang: Option<crate::format::Language>,
}

#[derive(Subcommand)]
enum Command {
    /// Play a new game
    Play(play::Args),

    /// Continue a saved game; the latest by default
    Resume(resume::Args),

    /// Watch a log, print it as a story, or verify it
    Replay(replay::Args),

    /// Write a small game in the writing language, with a walkthrough
    New(new::Args),

    /// Play walkthroughs and logs against the game as it is now
    Test(test::Args),

    /// Write a game as a pack of plain StoryGraph JSON
    Export(export::Args),

    /// List a character's applicable variants, blocked ones too
    Moves(moves::Args),

    /// Apply one variant and print the resulting world file
    Apply(apply::Args),

    /// Report every error and warning of a game, or of single files
    Check(check::Args),

    /// Draw a world, a production, the hierarchy or an NPC diagram, as SVG or DOT
    #[command(subcommand)]
    Graph(graph::Args),

    /// Play many games with nobody at the keyboard, and report on them
    Simulate(simulate::Args),

    /// Find a way to win, to finish a mission, or to fire a production
    Solve(solve::Args),

    /// Invent a branching quest, prove it can be finished, and print it or write it as a pack
    Quest(quest::Args),

    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

/// Runs the `storygraph` command with these arguments, the first being the program's name.
///
/// Unlike the rest of the library, this takes over the process as the command does: it may use the
/// terminal, start threads, and install signal handlers and a panic hook.
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> ExitCode {
    survive_size_limit();
    match Cli::try_parse_from(arguments) {
        Ok(cli) => dispatch(cli).unwrap_or_else(Failure::report),
        Err(error) => {
            // Help and the version arrive as errors too. A closed pipe changes nothing.
            let _ = error.print();
            ExitCode::from(if error.use_stderr() { 2 } else { 0 })
        }
    }
}

/// Writing past a limit on file size kills the process, unless its signal is caught.
fn survive_size_limit() {
    #[cfg(unix)]
    {
        static CAUGHT: std::sync::Once = std::sync::Once::new();
        CAUGHT.call_once(|| {
            let _ = signal_hook::flag::register(
                signal_hook::consts::SIGXFSZ,
                std::sync::Arc::default(),
            );
        });
    }
}

fn dispatch(cli: Cli) -> Finished {
    match cli.command {
        None => front::FrontArgs { theme: cli.theme, plain: cli.plain, ..Default::default() }
            .open()?
            .asked_for(cli.lang)
            .title(),

        Some(Command::Play(args)) => play::run(&args),

        Some(Command::Resume(args)) => resume::run(&args),

        Some(Command::Replay(args)) => replay::run(&args),

        Some(Command::New(args)) => new::run(&args),

        Some(Command::Test(args)) => test::run(&args),

        Some(Command::Export(args)) => export::run(&args),

        Some(Command::Moves(args)) => moves::run(&args),

        Some(Command::Apply(args)) => apply::run(&args),

        Some(Command::Check(args)) => check::run(&args),

        Some(Command::Graph(args)) => graph::run(&args),

        Some(Command::Simulate(args)) => simulate::run(&args),

        Some(Command::Solve(args)) => solve::run(&args),

        Some(Command::Quest(args)) => quest::run(&args),

        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "storygraph", &mut script);
            output::print(String::from_utf8_lossy(&script))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Cli, CommandFactory};

    const MANUAL: &str = include_str!("../../docs/command-line.md");

    /// The whole words of what a text has in backticks.
    fn code_words(text: &str) -> impl Iterator<Item = &str> {
        let code = text.split('`').skip(1).step_by(2);
        code.flat_map(|code| code.split(|c: char| !c.is_alphanumeric() && c != '-'))
    }

    /// A command's own section, else the one on playing; and the one on naming a game.
    fn words_about<'a>(manual: &'a str, command: &str) -> Vec<&'a str> {
        let sections = || manual.split("\n## ");
        let headed = |heading: &str| sections().find(|it| it.lines().next() == Some(heading));
        let own = headed(command).or(headed("Playing"));
        own.into_iter().chain(headed("Naming a game")).flat_map(code_words).collect()
    }

    fn undocumented(command: &clap::Command, words: &[&str]) -> Vec<String> {
        let shown = command.get_arguments().filter(|argument| !argument.is_hide_set());
        let flags = shown.filter_map(|argument| Some(format!("--{}", argument.get_long()?)));
        let own = flags.chain([command.get_name().to_owned()]);
        own.filter(|word| !words.contains(&word.as_str())).collect()
    }

    fn missing_from(manual: &str) -> Vec<String> {
        let cli = Cli::command();
        let mut missing = undocumented(&cli, &words_about(manual, cli.get_name()));
        for command in cli.get_subcommands() {
            let (name, words) = (command.get_name(), words_about(manual, command.get_name()));
            let parts = [command].into_iter().chain(command.get_subcommands());
            let own = parts.flat_map(|part| undocumented(part, &words));
            missing.extend(own.map(|word| format!("{name} {word}")));
        }
        missing
    }

    #[test]
    fn every_command_and_flag_is_in_its_section_of_the_manual() {
        assert_eq!(missing_from(MANUAL), [""; 0]);
    }

    #[test]
    fn neither_a_longer_flag_nor_another_commands_counts_as_documentation() {
        let without = |flag: &str| missing_from(&MANUAL.replace(flag, "it"));
        assert!(without("--rule TITLE").contains(&"apply --rule".to_owned()));
        assert!(without("--log FILE").contains(&"solve --log".to_owned()));
        assert!(without("`--seed N` (default 0)").contains(&"apply --seed".to_owned()));
    }
}
