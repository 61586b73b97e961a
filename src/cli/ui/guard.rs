//! Who may speak to the server: this machine's browser, on the page's own origin, with the token.

use std::io;
use std::net::TcpListener;

use axum::http::header::{self, HeaderMap, HeaderName, HeaderValue};

const TOKEN_BYTES: usize = 16;

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; \
    connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/// The manual holds its own style and pictures, and has no script.
pub(super) const MANUAL_POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; \
    base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const PROTECTIONS: [(&str, &str); 5] = [
    ("content-security-policy", POLICY),
    ("x-content-type-options", "nosniff"),
    // The address holds the token.
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cache-control", "no-store"),
];

pub(super) struct Guard {
    port: u16,
    token: String,
}

impl Guard {
    pub(super) fn new(listener: &TcpListener) -> io::Result<Self> {
        let mut random = [0; TOKEN_BYTES];
        getrandom::fill(&mut random).map_err(|error| io::Error::other(error.to_string()))?;
        Ok(Self {
            port: listener.local_addr()?.port(),
            token: random.map(|byte| format!("{byte:02x}")).concat(),
        })
    }

    pub(super) fn address(&self) -> String {
        format!("http://127.0.0.1:{}/{}/", self.port, self.token)
    }

    /// What follows the token in the path of a request that may be answered.
    pub(super) fn route<'p>(&self, path: &'p str, headers: &HeaderMap) -> Option<&'p str> {
        let host = headers.get(header::HOST)?.to_str().ok()?;
        let is_own_origin = |origin: &HeaderValue| *origin == format!("http://{host}");
        let is_own =
            self.is_own_host(host) && headers.get(header::ORIGIN).is_none_or(is_own_origin);
        let (token, route) = path.strip_prefix('/')?.split_once('/')?;
        (is_own && self.is_token(token)).then_some(route)
    }

    /// Any other name may be a stranger's, made to resolve to this machine.
    fn is_own_host(&self, host: &str) -> bool {
        let (name, port) = host.split_once(':').unwrap_or((host, "80"));
        matches!(name, "127.0.0.1" | "localhost") && port.parse() == Ok(self.port)
    }

    /// Compares every byte, so that the time taken tells nothing.
    fn is_token(&self, given: &str) -> bool {
        let pairs = given.bytes().zip(self.token.bytes());
        let difference = pairs.fold(0, |sum, (given, own)| sum | (given ^ own));
        given.len() == self.token.len() && difference == 0
    }
}

/// Adds those of the protections that the response has not set for itself.
pub(super) fn protect(headers: &mut HeaderMap) {
    for (name, value) in PROTECTIONS {
        headers
            .entry(HeaderName::from_static(name))
            .or_insert(HeaderValue::from_static(value));
    }
}
