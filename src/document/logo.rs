//! An organisation's logo, checked when it is read so that every format can show it.

use std::fmt;
use std::sync::Arc;

use super::{Page, messages};
use crate::error::Problem;

/// Keeps a decoded picture within 64 MB.
const LONGEST_SIDE: u32 = 4_000;
const HEIGHT: f64 = 15.0 * Page::POINTS_PER_MM;

const PNG_START: &[u8] = b"\x89PNG\r\n\x1a\n";
const JPEG_START: &[u8] = b"\xff\xd8";
const JPEG_END: &[u8] = b"\xff\xd9";

#[derive(Clone)]
pub(crate) struct Logo {
    /// The picture's file.
    pub bytes: Arc<[u8]>,
    pub picture: Picture,
    /// Width and height.
    pub pixels: [u32; 2],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Picture {
    Png,
    Jpeg { is_grey: bool },
}

impl Logo {
    /// Whether the file begins as a PNG or a JPEG does, sound or not.
    #[cfg(feature = "cli")]
    pub(crate) fn is_meant(bytes: &[u8]) -> bool {
        bytes.starts_with(PNG_START) || bytes.starts_with(JPEG_START)
    }

    pub(crate) fn from_bytes(bytes: Vec<u8>) -> Result<Self, Problem> {
        let (picture, pixels) = if bytes.starts_with(PNG_START) {
            let pixels = png_size(&bytes).ok_or_else(messages::not_a_picture)?;
            (Picture::Png, pixels)
        } else {
            read_jpeg(&bytes)?
        };
        let [width, height] = pixels;
        if width.max(height) > LONGEST_SIDE {
            return Err(messages::too_many_pixels(width, height, LONGEST_SIDE));
        }
        let is_broken = picture == Picture::Png && tiny_skia::Pixmap::decode_png(&bytes).is_err();
        if is_broken || width == 0 || height == 0 {
            return Err(messages::not_a_picture());
        }
        Ok(Self {
            bytes: bytes.into(),
            picture,
            pixels,
        })
    }

    /// Its width and height on the page, in points.
    pub(crate) fn size(&self, page: &Page) -> [f64; 2] {
        let [width, height] = self.pixels.map(f64::from);
        let scale = (HEIGHT / height).min(page.text_width() / width);
        [width * scale, height * scale]
    }
}

impl fmt::Debug for Logo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Logo({:?}, {:?})", self.picture, self.pixels)
    }
}

/// The first chunk of a PNG opens with the width and the height.
fn png_size(bytes: &[u8]) -> Option<[u32; 2]> {
    let number = |at: usize| Some(u32::from_be_bytes(*bytes.get(at..)?.first_chunk()?));
    Some([number(16)?, number(20)?])
}

/// Walks the segments to the frame's header: ITU-T T.81, B.2.2. No format decodes the rest.
fn read_jpeg(bytes: &[u8]) -> Result<(Picture, [u32; 2]), Problem> {
    let mut rest = bytes
        .strip_prefix(JPEG_START)
        .ok_or_else(messages::not_a_picture)?;
    loop {
        match *rest {
            // Baseline, extended or progressive, with 8 bits in one or three channels.
            [
                0xff,
                0xc0..=0xc2,
                _,
                _,
                8,
                h1,
                h0,
                w1,
                w0,
                channels @ (1 | 3),
                ..,
            ] => {
                if memchr::memmem::rfind(rest, JPEG_END).is_none() {
                    return Err(messages::not_a_picture());
                }
                let pixels = [[w1, w0], [h1, h0]].map(|side| u16::from_be_bytes(side).into());
                let is_grey = channels == 1;
                return Ok((Picture::Jpeg { is_grey }, pixels));
            }
            [
                0xff,
                0xc0..=0xc3 | 0xc5..=0xc7 | 0xc9..=0xcb | 0xcd..=0xcf,
                ..,
            ] => {
                return Err(messages::unusual_jpeg());
            }
            [0xff, _, high, low, ..] => {
                let length = 2 + usize::from(u16::from_be_bytes([high, low]));
                rest = rest.get(length..).unwrap_or_default();
            }
            _ => return Err(messages::not_a_picture()),
        }
    }
}
