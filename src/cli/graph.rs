//! `storygraph graph`

use super::check::is_game;
use super::output::{self, Failure, Finished};
use super::source::{GameArgs, LooseArgs, loading};
use crate::format::{
    DEFAULT_HERO, Language, Layer, Problems, SourceFile, Span, did_you_mean, story,
};
use crate::game::{Diagram, Manifest, Parts};
use crate::lab::check::pack_above;
use crate::lab::graph::{self, Drawing};
use crate::rules::{RuleBook, Uses};
use crate::world::World;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

#[derive(clap::Subcommand)]
pub enum Args {
    /// The places, what they hold, and their connections
    World(Common),
    /// One production, before and after
    Rule {
        /// The production's title, or its English half
        #[arg(long, value_name = "TITLE")]
        rule: String,
        #[command(flatten)]
        common: Common,
    },
    /// Productions under their parents, with override levels and broken links
    Hierarchy(Common),
    /// NPC control diagrams
    Npc {
        /// A diagram's file name without its ending, or a character it drives [default: all]
        #[arg(long, value_name = "NAME")]
        npc: Option<String>,
        #[command(flatten)]
        common: Common,
    },
}

#[derive(clap::Args)]
pub struct Common {
    /// A bundled game's name or a pack's folder, or just the files to draw [default: royal-envoy]
    #[arg(value_name = "GAME | FILE", conflicts_with = "world")]
    paths: Vec<PathBuf>,
    /// Write to this file in place of standard output
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
    /// [default: by the ending of --out, else svg]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Which half of a title to show [default: en]
    #[arg(long, value_name = "LANG", value_parser = ["en", "pl"])]
    lang: Option<String>,
    #[command(flatten)]
    loose: LooseArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Svg,
    Dot,
}

pub fn run(args: &Args) -> Finished {
    let (Args::World(common)
    | Args::Rule { common, .. }
    | Args::Hierarchy(common)
    | Args::Npc { common, .. }) = args;
    let format = common.format()?;
    let language = if common.lang.as_deref() == Some("pl") { Language::Pl } else { Language::En };
    let drawing = match args {
        Args::World(_) => {
            output::warn_if_idle(
                common.lang.is_some(),
                "--lang",
                "on a world, whose picture has no titles",
            );
            common.world()?
        }
        Args::Rule { rule, .. } => {
            let rules = common.parts()?.rules;
            graph::rule(&rules[rules.resolve(rule, &Span::file("--rule"))?], language)
        }
        Args::Hierarchy(_) => graph::hierarchy(&common.parts()?.rules, language),
        Args::Npc { npc, .. } => {
            let parts = common.parts()?;
            graph::diagrams(&chosen(&parts.diagrams, npc.as_deref())?, &parts.rules, language)
        }
    };
    let text = match format {
        Format::Svg => drawing.to_svg(),
        Format::Dot => drawing.to_dot(),
    };
    let Some(path) = &common.out else { return output::print(text) };
    std::fs::write(path, text)
        .map(|()| ExitCode::SUCCESS)
        .map_err(|error| Failure::bad_input(format!("cannot write {}: {error}", path.display())))
}

fn chosen<'a>(diagrams: &'a [Diagram], wanted: Option<&str>) -> Result<Vec<&'a Diagram>, Failure> {
    let fits = |diagram: &&Diagram| {
        let characters = diagram.selector.names.iter().map(|name| name.value.text());
        let mut names = characters.chain([diagram.name.as_str().into()]);
        wanted.is_none_or(|wanted| names.any(|name| name.eq_ignore_ascii_case(wanted)))
    };
    let found: Vec<&Diagram> = diagrams.iter().filter(fits).collect();
    match wanted {
        _ if diagrams.is_empty() => {
            Err(Failure::bad_input("there are no NPC diagrams; give loose ones with --npcs FILE"))
        }
        Some(wanted) if found.is_empty() => {
            let hint = did_you_mean(wanted, diagrams.iter().map(|diagram| diagram.name.as_str()));
            Err(Failure::bad_input(format!("no diagram is called `{wanted}` or drives it: {hint}")))
        }
        _ => Ok(found),
    }
}

fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

impl Common {
    /// Any other ending is refused unless the format is named: it is likely a game's own file, or a PNG.
    fn format(&self) -> Result<Format, Failure> {
        match (self.format, self.out.as_deref().map(ending).as_deref()) {
            (Some(format), _) => Ok(format),
            (None, Some("dot" | "gv")) => Ok(Format::Dot),
            (None, None | Some("svg")) => Ok(Format::Svg),
            _ => {
                Err(Failure::bad_input("--out must end in .svg or .dot, unless --format is given"))
            }
        }
    }

    /// `None` if single files were given.
    fn game(&self) -> Result<Option<GameArgs>, Failure> {
        let loose = self.loose.clone();
        match self.paths.as_slice() {
            [] => Ok(Some(GameArgs { game: None, loose })),
            [path] if is_game(path) => Ok(Some(GameArgs { game: Some(path.clone()), loose })),
            [file, ..] => loose.refuse_beside(file).map(|()| None),
        }
    }

    fn world(&self) -> Result<Drawing, Failure> {
        let (world, hero) = match (self.game()?, self.paths.as_slice()) {
            (Some(game), _) => game.world_and_rules().map(|(world, _, hero)| (world, hero))?,
            (None, [path]) => {
                let read = |problems: &mut Problems| {
                    World::parse(&SourceFile::read(path, problems)?, problems)
                };
                (loading(read)?, DEFAULT_HERO.to_owned())
            }
            _ => return Err(Failure::bad_input("give one world file, or one game")),
        };
        let is_hero =
            |&node: &_| world[node].layer == Layer::Characters && world[node].name == hero.as_str();
        Ok(graph::world(&world, world.all_nodes().find(is_hero)))
    }

    fn parts(&self) -> Result<Parts, Failure> {
        let of_game = |game: GameArgs| game.parts().map(|(parts, _)| parts);
        if let Some(game) = self.game()? {
            return of_game(game);
        }
        let (diagrams, rule_files): (Vec<&PathBuf>, Vec<&PathBuf>) =
            self.paths.iter().partition(|path| ending(path) == "toml");
        // A pack's diagram finds its productions in that pack.
        let pack =
            diagrams.first().filter(|_| rule_files.is_empty()).and_then(|path| pack_above(path));
        let packed = pack
            .map(|pack| {
                of_game(GameArgs { game: Some(pack.join("game.toml")), ..GameArgs::default() })
            })
            .transpose()?;
        loading(|problems| {
            let mut entries = Vec::new();
            for path in rule_files {
                let file = SourceFile::read(path, problems)?;
                entries.extend(
                    story::parse(&file, problems).into_iter().map(|entry| (entry, Uses::ANYONE)),
                );
            }
            let rules = packed.map_or_else(
                || RuleBook::compile_loosely(entries, |_| true, problems),
                |parts| parts.rules,
            );
            let diagram = |path: &PathBuf| {
                Diagram::parse(&SourceFile::read(path, problems)?, &rules, problems)
            };
            let diagrams = diagrams.into_iter().filter_map(diagram).collect();
            Some(Parts { world: None, rules, diagrams, manifest: Manifest::default() })
        })
    }
}
