//! Everything that can wake the screen arrives on one channel, so that it never polls.

use super::input::{self, Input, Raw};
use super::terminal;
use std::io;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Instant;

pub enum Event {
    /// Not yet known to be a whole gesture. It is timed as it is read, since the screen may be busy.
    Read(Instant, Raw),
    Input(Instant, Input),
    /// Work on another thread has finished.
    Wake,
    #[cfg(unix)]
    Signal(i32),
    /// The terminal has gone away.
    Closed,
    /// Some thread has panicked, and the terminal is restored already.
    Panicked,
}

/// Call before taking the terminal, so that no signal finds it taken and unguarded.
pub fn channel() -> io::Result<(Sender<Event>, Receiver<Event>)> {
    let (sender, receiver) = mpsc::channel();
    let (report, alarm) = (std::panic::take_hook(), sender.clone());
    std::panic::set_hook(Box::new(move |panic| {
        terminal::release();
        report(panic);
        let _ = alarm.send(Event::Panicked);
    }));
    #[cfg(unix)]
    unix::watch(&sender)?;
    Ok((sender, receiver))
}

pub fn read_input(sender: Sender<Event>) -> io::Result<()> {
    let forward = move || {
        while let Some(read) = input::read()
            && sender.send(Event::Read(Instant::now(), read)).is_ok()
        {}
        let _ = sender.send(Event::Closed);
    };
    thread::Builder::new().spawn(forward).map(drop)
}

#[cfg(unix)]
pub mod unix {
    use super::*;
    use rustix::process;
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};

    pub(super) fn watch(sender: &Sender<Event>) -> io::Result<()> {
        let mut signals = signal_hook::iterator::Signals::new([
            SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT, SIGWINCH,
        ])?;
        let sender = sender.clone();
        let event = |signal| match signal {
            SIGWINCH => Event::Input(Instant::now(), Input::Resize),
            _ => Event::Signal(signal),
        };
        thread::Builder::new()
            .spawn(move || signals.forever().all(|signal| sender.send(event(signal)).is_ok()))?;
        Ok(())
    }

    /// Does what Ctrl-Z does outside raw mode. With no shell to resume the job, that is nothing.
    pub fn suspend_job(prepare: impl FnOnce()) -> bool {
        let has_shell = process::getsid(None).is_ok_and(|session| session != process::getpgrp());
        if has_shell {
            prepare();
            // A wrapper script stops at once, and then the shell has the terminal.
            terminal::release();
            let _ = process::kill_current_process_group(process::Signal::TSTP);
        }
        has_shell
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;
    use std::io::Read;

    /// Nothing can make the real binary panic, so this test runs itself in a pseudo-terminal.
    #[test]
    fn a_panic_is_reported_after_the_terminal_is_restored() {
        const IS_CHILD: &str = "STORYGRAPH_TEST_PANIC";
        if std::env::var_os(IS_CHILD).is_some() {
            let (_events, _terminal) = (channel(), terminal::Terminal::take().unwrap());
            panic!("on purpose");
        }
        let pair = portable_pty::native_pty_system().openpty(Default::default()).unwrap();
        let mut child = portable_pty::CommandBuilder::new(std::env::current_exe().unwrap());
        child.args(["--nocapture", "a_panic_is_reported_after_the_terminal_is_restored"]);
        child.env(IS_CHILD, "1");
        child.env("RUST_BACKTRACE", "0");
        let mut child = pair.slave.spawn_command(child).unwrap();
        drop(pair.slave);
        let mut output = String::new();
        pair.master.try_clone_reader().unwrap().read_to_string(&mut output).unwrap();
        assert!(!child.wait().unwrap().success());
        // A line ends in a carriage return only outside raw mode.
        let order = ["\x1b[?1049h", "\x1b[?1049l", "on purpose\r\n"].map(|part| output.find(part));
        assert!(order[0].is_some() && order.is_sorted(), "{output:?}");
    }
}
