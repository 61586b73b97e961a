//! The bodies of requests and of downloads. Neither may hold the server's memory or a job's place for long.

use std::future::poll_fn;
use std::io::{self, Read, Seek, Write};
use std::pin::Pin;
use std::task::{Context, Poll};
use std::time::{Duration, Instant};

use axum::body::{Body, Bytes, HttpBody};
use axum::response::{IntoResponse, Response};
use http_body::{Frame, SizeHint};
use serde_json::json;
use tempfile::SpooledTempFile;

use crate::Progress;

pub(super) const BODY_MEBIBYTES: usize = 32;
const LONGEST_SILENCE: Duration = Duration::from_secs(10);
const LONGEST_UPLOAD: Duration = Duration::from_secs(60);
/// A longer download waits in an unnamed temporary file.
const BYTES_IN_MEMORY: usize = 4 << 20;
const CHUNK_BYTES: u64 = 256 << 10;

pub(super) enum Refusal {
    TooLarge,
    Stalled,
}

pub(super) async fn receive(mut body: Body) -> Result<Bytes, Refusal> {
    let (start, mut bytes) = (Instant::now(), Vec::new());
    while start.elapsed() < LONGEST_UPLOAD {
        let next = poll_fn(|context| Pin::new(&mut body).poll_frame(context));
        match tokio::time::timeout(LONGEST_SILENCE, next).await {
            Ok(None) => return Ok(bytes.into()),
            Ok(Some(Ok(frame))) => bytes.extend_from_slice(&frame.into_data().unwrap_or_default()),
            Ok(Some(Err(_))) | Err(_) => break,
        }
        if bytes.len() > BODY_MEBIBYTES << 20 {
            return Err(Refusal::TooLarge);
        }
    }
    Err(Refusal::Stalled)
}

/// Takes a file as it is written, and fails once nobody waits for it.
pub(super) struct Spool<'a> {
    file: SpooledTempFile,
    progress: &'a dyn Progress,
}

impl<'a> Spool<'a> {
    pub(super) fn new(progress: &'a dyn Progress) -> Self {
        Self {
            file: SpooledTempFile::new(BYTES_IN_MEMORY),
            progress,
        }
    }

    pub(super) fn finish(mut self, warnings: &[String]) -> io::Result<Download> {
        let head = Bytes::from(format!("{}\n", json!({ "warnings": warnings })));
        let length = self.file.stream_position()?;
        self.file.rewind()?;
        Ok(Download {
            unsent: head.len() as u64 + length,
            head: Some(head),
            file: self.file,
        })
    }
}

impl Write for Spool<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.progress.is_cancelled() {
            return Err(io::ErrorKind::BrokenPipe.into());
        }
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

/// As in a request, one line of JSON stands before the bytes.
pub(super) struct Download {
    head: Option<Bytes>,
    file: SpooledTempFile,
    unsent: u64,
}

impl Download {
    fn next_chunk(&mut self) -> io::Result<Bytes> {
        if let Some(head) = self.head.take() {
            return Ok(head);
        }
        let mut chunk = vec![0; self.unsent.min(CHUNK_BYTES) as usize];
        self.file.read_exact(&mut chunk)?;
        Ok(chunk.into())
    }
}

impl HttpBody for Download {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        _: &mut Context<'_>,
    ) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        if self.unsent == 0 {
            return Poll::Ready(None);
        }
        let chunk = self
            .next_chunk()
            .inspect(|chunk| self.unsent -= chunk.len() as u64);
        Poll::Ready(Some(chunk.map(Frame::data)))
    }

    /// With the length known, a browser cannot take a broken download for a whole one.
    fn size_hint(&self) -> SizeHint {
        SizeHint::with_exact(self.unsent)
    }
}

impl IntoResponse for Download {
    fn into_response(self) -> Response {
        Response::new(Body::new(self))
    }
}
