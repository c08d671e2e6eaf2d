//! The real binary in a pseudo-terminal. The screen's benchmark uses this too.

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize};
use std::error::Error;
use std::io::{Read, Write};
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

pub type Outcome<T = ()> = Result<T, Box<dyn Error>>;

pub const BINARY: &str = env!("CARGO_BIN_EXE_storygraph");
/// Only ever waited out by a failure.
const PATIENCE: Duration = Duration::from_secs(60);
const END_OF_FRAME: &[u8] = b"\x1b[?2026l";
const START_OF_FRAME: &[u8] = b"\x1b[?2026h";

pub struct Pty {
    pub child: Box<dyn Child + Send + Sync>,
    pub master: Box<dyn MasterPty + Send>,
    pub terminal: vt100::Parser,
    /// Every byte that the program has written.
    pub output: Vec<u8>,
    keyboard: Box<dyn Write + Send>,
    chunks: Receiver<Vec<u8>>,
}

/// A command that keeps its files in `home`, on an ordinary colour terminal.
pub fn command(program: &str, arguments: &[&str], home: &Path) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    command.args(arguments);
    command.cwd(home);
    command.env("STORYGRAPH_HOME", home);
    command.env("TERM", "xterm-256color");
    command.env("LC_ALL", "C.UTF-8");
    command.env_remove("NO_COLOR");
    command.env_remove("COLORTERM");
    command
}

impl Pty {
    pub fn spawn(command: CommandBuilder, cols: u16, rows: u16) -> Outcome<Pty> {
        let pair = portable_pty::native_pty_system().openpty(PtySize {
            rows,
            cols,
            ..PtySize::default()
        })?;
        let (mut reader, (sender, chunks)) = (pair.master.try_clone_reader()?, mpsc::channel());
        std::thread::spawn(move || {
            let mut chunk = [0; 1 << 14];
            while let Ok(length @ 1..) = reader.read(&mut chunk)
                && sender.send(chunk[..length].to_vec()).is_ok()
            {}
        });
        let (child, keyboard) = (pair.slave.spawn_command(command)?, pair.master.take_writer()?);
        let terminal = vt100::Parser::new(rows.try_into()?, cols.try_into()?, 0);
        Ok(Pty { child, master: pair.master, terminal, output: Vec::new(), keyboard, chunks })
    }

    pub fn send(&mut self, keys: &str) -> Outcome<&mut Pty> {
        self.keyboard.write_all(keys.as_bytes())?;
        self.keyboard.flush()?;
        Ok(self)
    }

    fn is_between_frames(&self) -> bool {
        let is_mark = |bytes: &&[u8]| [START_OF_FRAME, END_OF_FRAME].contains(bytes);
        self.output.windows(END_OF_FRAME.len()).rfind(is_mark) != Some(START_OF_FRAME)
    }

    /// Reads until a whole frame is as `wanted`.
    pub fn until(
        &mut self,
        what: &str,
        wanted: impl Fn(&vt100::Screen) -> bool,
    ) -> Outcome<&mut Pty> {
        while !(self.is_between_frames() && wanted(self.terminal.screen())) {
            let Ok(chunk) = self.chunks.recv_timeout(PATIENCE) else {
                let screen = self.terminal.screen().contents();
                return Err(std::io::Error::other(format!("no `{what}` in\n{screen}")).into());
            };
            self.terminal.process(&chunk);
            self.output.extend(chunk);
        }
        Ok(self)
    }

    pub fn sees(&mut self, words: &str) -> Outcome<&mut Pty> {
        self.until(words, |screen| screen.contents().contains(words))
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            let _ = self.child.kill();
        }
    }
}
