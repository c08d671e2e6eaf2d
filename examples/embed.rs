//! A whole front end for the engine: `cargo run --example embed [GAME]`.

use std::error::Error;
use std::io::{Write, stdin, stdout};
use storygraph::{Game, Outcome, Session};

fn main() -> Result<(), Box<dyn Error>> {
    let name = std::env::args().nth(1).unwrap_or("royal-envoy".to_owned());
    let (mut session, mut out) = (Game::open(name)?.start(1)?, stdout());
    show(&session, &mut out)?;
    for line in stdin().lines() {
        match line?.trim() {
            "hint" => writeln!(out, "{}", session.hint().text())?,
            "undo" if session.undo() => show(&session, &mut out)?,
            typed => match typed.parse().map(|index| session.choose(index)) {
                Ok(Ok(())) => show(&session, &mut out)?,
                Ok(Err(error)) => writeln!(out, "{error}")?,
                Err(_) => writeln!(out, "Type a choice's number, hint or undo.")?,
            },
        }
        if session.view().outcome() != Outcome::Playing {
            break;
        }
    }
    Ok(())
}

fn show(session: &Session, out: &mut impl Write) -> std::io::Result<()> {
    for paragraph in session.story() {
        writeln!(out, "{paragraph}\n")?;
    }
    let view = session.view();
    if view.outcome() == Outcome::Playing {
        writeln!(out, "{}\n{}\n", view.place(), view.scene())?;
    }
    for (index, choice) in view.choices().iter().enumerate() {
        writeln!(out, "{index}. {}", choice.label())?;
    }
    Ok(())
}
