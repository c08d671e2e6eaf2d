//! `storygraph replay`

use super::front::FrontArgs;
use super::output::{self, Finished};
use crate::format::Problems;
use crate::log::{self, LogError};
use crate::narrate::counted;
use crate::play::Timeline;
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A log of storygraph's, or of the reference implementation's
    log: PathBuf,
    /// Show nothing; check every turn, and exit 1 at the first that differs
    #[arg(long)]
    verify: bool,
    /// Verify, and print the result as JSON
    #[arg(long)]
    json: bool,
    /// In the transcript, also tell what the hero could not see
    #[arg(long, conflicts_with_all = ["verify", "json"])]
    offstage: bool,
    #[command(flatten)]
    front: FrontArgs,
}

fn tell_of(warnings: &Problems) {
    if warnings.iter().next().is_some() {
        output::tell(warnings);
    }
}

pub fn run(args: &Args) -> Finished {
    if !args.verify && !args.json {
        let (front, timeline) = (args.front.open()?, Timeline::open(&args.log)?);
        tell_of(timeline.left_out());
        return front.watch(timeline, args.offstage);
    }
    for (is_given, flag) in
        [(args.front.tester, "--tester"), (args.front.theme.is_some(), "--theme")]
    {
        output::warn_if_idle(is_given, flag, "on verifying, which shows nothing");
    }
    let verdict = log::verify(&args.log);
    if let (true, Err(LogError::Damaged { damage, .. })) = (args.json, &verdict) {
        let differs = json!({ "turn": damage.turn, "line": damage.line, "message": damage.cause });
        output::print_json(&json!({ "differs": differs }))?;
    }
    let verdict = verdict?;
    tell_of(&verdict.left_out);
    if verdict.cut_short {
        output::tell("warning: the log ends in half a record, which is left out");
    }
    if args.json {
        return output::print_json(&verdict);
    }
    let turns = counted(verdict.turns, "turn");
    let whose = if verdict.tester { "; a tester's log" } else { "" };
    let forced = match verdict.forced_turns {
        0 => String::new(),
        count => format!(" ({count} not held to blocking: a tester's, or imported)"),
    };
    output::print(format!("verified: {turns}{forced}, {}{whose}", verdict.outcome.word()))
}
