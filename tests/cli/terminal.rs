//! The full screen on a real pseudo-terminal: whole games, signals, colours.

use crate::pty::{BINARY, Outcome, Pty, command};
use portable_pty::PtySize;
use rustix::process::{Pid, Signal, kill_process};
use std::path::Path;
use vt100::Color;

const FERRY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/games/ferry");
const CHOOSING: &str = "What do you do?";

fn run(arguments: &[&str], home: &Path) -> Outcome<Pty> {
    Pty::spawn(command(BINARY, arguments, home), 80, 24)
}

impl Pty {
    fn signal(&mut self, signal: Signal) -> Outcome<&mut Pty> {
        let pid = self.child.process_id().and_then(|pid| Pid::from_raw(pid as i32));
        kill_process(pid.ok_or("the program has no process id")?, signal)?;
        Ok(self)
    }

    fn is_raw(&self) -> bool {
        self.master
            .get_termios()
            .is_some_and(|modes| !format!("{:?}", modes.local_flags).contains("ICANON"))
    }

    fn is_given_back(&mut self) -> Outcome<&mut Pty> {
        self.until("the ordinary screen", |screen| {
            let has_mouse = screen.mouse_protocol_mode() != vt100::MouseProtocolMode::None;
            !(screen.alternate_screen()
                || screen.hide_cursor()
                || screen.bracketed_paste()
                || has_mouse)
        })
    }

    fn paper(&self) -> Option<Color> {
        self.terminal.screen().cell(1, 1).map(vt100::Cell::bgcolor)
    }
}

#[test]
fn a_game_is_played_quit_continued_won_and_watched() -> Outcome {
    let home = tempfile::tempdir()?;
    let mut game = run(&["play", FERRY], home.path())?;
    game.sees(CHOOSING)?.send("\r")?.sees("No oar, no ferry")?;
    // A click on the second row of choices.
    game.send("\x1b[<0;8;20M\x1b[<0;8;20m")?.sees("You walk to the barn.")?;
    game.send("q")?.is_given_back()?.sees("The game is saved.")?;
    assert!(game.child.wait()?.success());

    let mut game = run(&[], home.path())?;
    game.sees("The Last Ferry · The barn · turn 2")?.send("\r")?.sees(CHOOSING)?;
    game.send("/oar\r")?
        .sees("turn 3")?
        .send("\x1b[B\x1b[B\r")?
        .sees("turn 4")?
        .send("1")?
        .sees("You have won")?;
    game.send("4")?
        .sees("Load a game")?
        .send("l")?
        .sees("★ won")?
        .send("n")?
        .sees("Name this game")?
        .send("Best")?
        .sees("Best█")?
        .send("\r")?
        .sees("Best · ")?;
    game.send("w")?
        .sees("turn 0 of 5")?
        .send("4\r")?
        .sees("turn 4 of 5")?
        .send("t\r")?
        .sees(CHOOSING)?;
    game.send("/swim\r")?
        .sees("You have lost")?
        .send("2")?
        .sees("turn 0")?
        .send("q")?
        .sees("saved")?;
    assert!(game.child.wait()?.success());
    let logs = home.path().join("saves").read_dir()?.flatten();
    assert_eq!(logs.filter(|log| log.path().extension() == Some("jsonl".as_ref())).count(), 3);
    Ok(())
}

#[test]
fn the_bundled_game_starts_from_the_title_screen_and_has_samples() -> Outcome {
    let home = tempfile::tempdir()?;
    let mut game = run(&[], home.path())?;
    game.sees("New game")?.send("w")?.sees("sample ")?.send("\r")?.sees("turn 0 of")?.send("q")?;
    assert!(game.child.wait()?.success());
    run(&[], home.path())?.sees("New game")?.send("\r")?.sees(CHOOSING).map(drop)
}

#[test]
fn the_bundled_game_is_won_by_typing_a_walkthrough() -> Outcome {
    let home = tempfile::tempdir()?;
    let walkthrough = std::fs::read_to_string("content/royal-envoy/tests/ship-pirate.txt")?;
    let seed = walkthrough.lines().find_map(|line| line.strip_prefix("= seed ")).unwrap_or("1");
    let mut game = run(&["play", "--seed", seed], home.path())?;
    let labels =
        walkthrough.lines().filter(|line| !line.is_empty() && !line.starts_with(['#', '=']));
    for (turn, label) in labels.enumerate() {
        game.sees(&format!("turn {turn} "))?.send(&format!("/\x1b[200~{label}\x1b[201~\r"))?;
    }
    game.sees("You have won").map(drop)
}

#[test]
fn the_terminal_is_restored_and_the_game_kept_however_it_ends() -> Outcome {
    for signal in
        [None, Some(Signal::TERM), Some(Signal::HUP), Some(Signal::INT), Some(Signal::QUIT)]
    {
        let home = tempfile::tempdir()?;
        let mut game = run(&["play", FERRY], home.path())?;
        assert!(game.sees(CHOOSING)?.send("3")?.sees("turn 1")?.is_raw());
        match signal {
            Some(signal) => game.signal(signal)?,
            None => game.send("\x03")?,
        };
        assert!(!game.is_given_back()?.sees("The game is saved.")?.is_raw(), "{signal:?}");
        assert_eq!(game.child.wait()?.success(), signal.is_none());
        run(&["resume"], home.path())?.sees("turn 1")?;
    }
    Ok(())
}

#[test]
fn ctrl_z_gives_the_shell_the_terminal_and_fg_redraws() -> Outcome {
    let home = tempfile::tempdir()?;
    let script = r#"set -m; "$0" play "$1"; echo stopped; read -r line; fg"#;
    let mut shell = Pty::spawn(command("sh", &["-c", script, BINARY, FERRY], home.path()), 80, 24)?;
    assert!(!shell.sees(CHOOSING)?.send("\x1a")?.is_given_back()?.sees("stopped")?.is_raw());
    shell.send("\n")?.sees(CHOOSING)?.send("3")?.sees("You walk to the barn.")?;
    shell.send("q")?.sees("The game is saved.").map(drop)
}

#[test]
fn ctrl_z_with_no_shell_does_not_strand_the_game() -> Outcome {
    let home = tempfile::tempdir()?;
    run(&["play", FERRY], home.path())?.sees(CHOOSING)?.send("\x1a3")?.sees("turn 1").map(drop)
}

#[test]
fn the_program_ends_when_its_terminal_goes_away_without_a_signal() -> Outcome {
    use std::io::Read;
    let home = tempfile::tempdir()?;
    let pair = portable_pty::native_pty_system().openpty(PtySize::default())?;
    let mut play = command(BINARY, &["play", FERRY], home.path());
    play.set_controlling_tty(false);
    let mut child = pair.slave.spawn_command(play)?;
    pair.master.try_clone_reader()?.read_exact(&mut [0; 500])?;
    drop(pair);
    for _ in 0..3000 {
        if let Some(status) = child.try_wait()? {
            assert_ne!(status.exit_code(), 101, "it panicked");
            return Ok(());
        }
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    child.kill()?;
    Err("it is still running".into())
}

#[test]
fn mouse_reports_on_their_way_do_not_reach_the_shell() -> Outcome {
    const ANSWER: &str = "\x1b[?62c";
    let home = tempfile::tempdir()?;
    let script = r#""$0" play "$1"; echo ended; read -r line; echo "the shell got <$line>""#;
    let mut shell = Pty::spawn(command("sh", &["-c", script, BINARY, FERRY], home.path()), 80, 24)?;
    shell.sees(CHOOSING)?.send(ANSWER)?.send("q")?;
    shell.until("the mouse off", |screen| screen.mouse_protocol_mode() == Default::default())?;
    shell.send("\x1b[<65;10;5M")?.send(ANSWER)?.sees("ended")?;
    shell.send("ls\n")?.sees("the shell got <ls>").map(drop)
}

#[test]
fn a_paste_that_is_not_marked_plays_no_turn() -> Outcome {
    let home = tempfile::tempdir()?;
    let mut game = run(&["play", FERRY], home.path())?;
    game.sees(CHOOSING)?.send("3 quinces\r1 loaf\r")?.sees("Find: 3 quinces")?.sees("turn 0")?;
    Ok(())
}

#[test]
fn a_locale_that_is_not_utf_8_gets_ascii() -> Outcome {
    let home = tempfile::tempdir()?;
    let in_locale = |arguments: &[&str], locale| {
        let mut play = command(BINARY, arguments, home.path());
        play.env("LANG", "en_GB.UTF-8");
        play.env("LC_ALL", locale);
        Pty::spawn(play, 80, 24)
    };
    for locale in ["C", "pl_PL.ISO-8859-2"] {
        assert!(in_locale(&["play", FERRY], locale)?.sees("|> 1 Ask")?.output.is_ascii());
        assert!(in_locale(&[], locale)?.sees("New game")?.output.is_ascii());
    }
    let sample = concat!(env!("CARGO_MANIFEST_DIR"), "/saves/format-1.jsonl");
    std::fs::copy(sample, home.path().join("log"))?;
    in_locale(&["resume", "log", "--plain"], "C")?.send("name\n")?.sees("called: Lucja's game")?;
    in_locale(&["play", FERRY], "pl_PL.utf8")?.sees("│▸ 1 Ask").map(drop)
}

#[test]
fn a_terminal_of_sixteen_colours_gets_their_own_codes() -> Outcome {
    let home = tempfile::tempdir()?;
    std::fs::write(home.path().join("mine.toml"), "[style]\ntitle = '9 on 4'\nkey = '200'\n")?;
    let mut play = command(BINARY, &["play", FERRY, "--theme", "mine.toml"], home.path());
    play.env("TERM", "linux");
    let mut game = Pty::spawn(play, 80, 24)?;
    let output = String::from_utf8_lossy(&game.sees(CHOOSING)?.output);
    assert!(output.contains("\x1b[91m\x1b[44m"), "{output:?}");
    assert!(!output.contains("38;") && !output.contains("48;"), "{output:?}");
    Ok(())
}

#[test]
fn a_resize_redraws() -> Outcome {
    let home = tempfile::tempdir()?;
    let mut game = run(&["play", FERRY], home.path())?;
    game.sees(CHOOSING)?;
    for (cols, rows, expected) in [(30, 5, "enlarge"), (140, 45, "You carry:")] {
        game.terminal.screen_mut().set_size(rows.try_into()?, cols.try_into()?);
        game.master.resize(PtySize { rows, cols, ..PtySize::default() })?;
        game.sees(expected)?;
    }
    Ok(())
}

#[test]
fn a_theme_is_remembered_and_no_color_overrules_it() -> Outcome {
    let home = tempfile::tempdir()?;
    let mut game = run(&[], home.path())?;
    assert_eq!(game.sees("New game")?.paper(), Some(Color::Idx(234)));
    game.send("t")?.sees("in use")?.send("2q")?.child.wait()?;
    assert_eq!(run(&[], home.path())?.sees("New game")?.paper(), Some(Color::Idx(255)));

    let mut colorless = command(BINARY, &["play", FERRY], home.path());
    colorless.env("NO_COLOR", "1");
    let mut game = Pty::spawn(colorless, 80, 24)?;
    let output = String::from_utf8_lossy(&game.sees(CHOOSING)?.output);
    assert!(!output.contains("38;") && !output.contains("48;"), "{output:?}");
    Ok(())
}

#[test]
fn a_bad_theme_is_refused_before_the_screen_is_taken_or_a_log_made() -> Outcome {
    let home = tempfile::tempdir()?;
    std::fs::write(home.path().join("mine.toml"), "[style]\ntitel = 'red'\n")?;
    for (theme, expected) in [("mine.toml", "mine.toml:2:1"), ("drak", "did you mean `dark`?")] {
        let mut game = run(&["play", FERRY, "--theme", theme], home.path())?;
        assert!(!game.sees(expected)?.output.contains(&0x1b));
        assert_eq!(game.child.wait()?.exit_code(), 2);
    }
    assert!(!home.path().join("saves").exists());
    Ok(())
}

#[test]
fn with_no_terminal_the_bare_command_plays_plain() -> Outcome {
    let home = tempfile::tempdir()?;
    let output = std::process::Command::new(BINARY).env("STORYGRAPH_HOME", home.path()).output()?;
    let text = String::from_utf8(output.stdout)?;
    assert!(output.status.success() && text.contains("\n1. ") && !text.contains('\x1b'), "{text}");
    Ok(())
}
