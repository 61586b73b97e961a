//! `thermotab ui`: one page in the browser, served to this machine alone.

mod assets;
mod files;
mod form;
mod guard;
mod jobs;
mod messages;
mod page_words;
mod request;
mod server;
mod transfer;
mod wording;
mod work;

use std::io::{self, Write};
use std::net::{Ipv4Addr, TcpListener};
use std::ops::RangeInclusive;

use clap::Args;

use super::console::say;
use super::language::words;
use crate::Error;
use guard::Guard;

/// A browser keeps what was entered by the port, so the same one is taken whenever it is free.
const USUAL_PORTS: RangeInclusive<u16> = 8991..=8999;

#[derive(Args)]
#[command(about = words(messages::about()))]
pub(super) struct Arguments {
    #[arg(long, value_name = "N", help = words(messages::port()))]
    port: Option<u16>,
    #[arg(long, help = words(messages::no_open()))]
    no_open: bool,
}

pub(super) fn run(arguments: &Arguments, output: &mut dyn Write) -> Result<(), Error> {
    let port = arguments.port.unwrap_or(0);
    let cannot_listen = |cause: io::Error| messages::cannot_listen(usize::from(port), &cause);
    let listener = listen(arguments.port).map_err(cannot_listen)?;
    let is_usual = listener.local_addr()?.port() == *USUAL_PORTS.start();
    let guard = Guard::new(&listener).map_err(cannot_listen)?;

    let address = guard.address();
    writeln!(output, "{address}")?;
    output.flush()?;
    say(words(messages::keep_open()));
    if arguments.port.is_none() && !is_usual {
        say(words(messages::usual_port_taken(*USUAL_PORTS.start())));
    }
    if !arguments.no_open && open::that_detached(&address).is_err() {
        say(words(messages::open_by_hand()));
    }
    // The clock's zone can be read only while the program has one thread.
    let offset = time::UtcOffset::current_local_offset().unwrap_or(time::UtcOffset::UTC);
    Ok(server::serve(listener, guard, offset).map_err(cannot_listen)?)
}

fn listen(port: Option<u16>) -> io::Result<TcpListener> {
    let bind = |port: u16| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    match port {
        Some(port) => bind(port),
        None => USUAL_PORTS
            .map(bind)
            .find(Result::is_ok)
            .unwrap_or_else(|| bind(0)),
    }
}
