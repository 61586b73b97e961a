//! Filling pages from top to bottom.

use crate::document::{Rich, Style};
use crate::render::drawing::{Align, Canvas};
use crate::render::font;

/// A place in the document.
#[derive(Clone, Copy)]
pub(super) struct Spot {
    /// Counted from 0.
    pub page: usize,
    pub top: f64,
}

pub(super) struct Flow<'a> {
    pub style: &'a Style,
    full: Vec<Canvas>,
    current: Canvas,
    y: f64,
}

impl<'a> Flow<'a> {
    pub(super) fn new(style: &'a Style) -> Self {
        Self {
            style,
            full: Vec::new(),
            current: Canvas::default(),
            y: style.page.top,
        }
    }

    pub(super) fn finish(mut self) -> Vec<Canvas> {
        self.full.push(self.current);
        self.full
    }

    pub(super) fn canvas(&mut self) -> &mut Canvas {
        &mut self.current
    }

    /// This page, or an earlier one.
    pub(super) fn page_at(&mut self, spot: Spot) -> &mut Canvas {
        self.full.get_mut(spot.page).unwrap_or(&mut self.current)
    }

    pub(super) fn spot(&self) -> Spot {
        Spot {
            page: self.full.len(),
            top: self.y,
        }
    }

    pub(super) fn left(&self) -> f64 {
        self.style.page.left
    }

    pub(super) fn width(&self) -> f64 {
        self.style.page.text_width()
    }

    /// The height left on this page.
    pub(super) fn room(&self) -> f64 {
        self.style.page.top + self.style.page.text_height() - self.y
    }

    fn is_at_top(&self) -> bool {
        self.y == self.style.page.top
    }

    pub(super) fn new_page(&mut self) {
        if !self.is_at_top() {
            self.full.push(std::mem::take(&mut self.current));
            self.y = self.style.page.top;
        }
    }

    /// Turns the page unless `height` fits.
    pub(super) fn reserve(&mut self, height: f64) {
        if height > self.room() + 1e-6 {
            self.new_page();
        }
    }

    /// Takes `height` on this page or the next, and returns its top.
    pub(super) fn take(&mut self, height: f64) -> f64 {
        self.reserve(height);
        self.y += height;
        self.y - height
    }

    /// Leaves a gap, but not at the top of a page.
    pub(super) fn skip(&mut self, height: f64) {
        if !self.is_at_top() {
            self.y += height;
        }
    }

    /// Goes down to this share of the page's height, unless it is past that.
    pub(super) fn drop_to(&mut self, share: f64) {
        let page = self.style.page;
        self.y = self.y.max(page.top + share * page.text_height());
    }

    pub(super) fn wrap(&self, text: &Rich, size: f64) -> Vec<Rich> {
        font::wrap(text, self.width() / size)
    }

    /// The height of a paragraph.
    pub(super) fn height(&self, text: &Rich, size: f64) -> f64 {
        self.wrap(text, size).len() as f64 * size * font::LEADING
    }

    pub(super) fn paragraph(&mut self, text: &Rich, size: f64, align: Align) {
        let x = self.left() + align.share() * self.width();
        let lines = self.wrap(text, size);
        self.reserve(lines.len().min(3) as f64 * size * font::LEADING);
        for line in &lines {
            let top = self.take(size * font::LEADING);
            self.current.text(line, x, top, size, align);
        }
    }

    /// With one indent for the first line and another for the rest. Returns where it begins.
    pub(super) fn indented(&mut self, text: &Rich, size: f64, indents: [f64; 2]) -> Spot {
        let limits = indents.map(|indent| (self.width() - indent) / size);
        let (lines, height) = (font::wrap_unevenly(text, limits), size * font::LEADING);
        // Three lines stay together, since a break would leave one of them alone.
        self.reserve(
            height
                * if lines.len() == 3 {
                    3.0
                } else {
                    lines.len().min(2) as f64
                },
        );
        let start = self.spot();
        for (index, line) in lines.iter().enumerate() {
            if index + 2 == lines.len() {
                self.reserve(2.0 * height);
            }
            let (x, top) = (self.left() + indents[index.min(1)], self.take(height));
            self.current.text(line, x, top, size, Align::Left);
        }
        start
    }

    /// Returns where it stands.
    pub(super) fn heading(&mut self, text: Rich) -> Spot {
        let size = self.style.sizes.body;
        self.skip(1.5 * size);
        self.reserve(9.0 * size);
        let start = self.spot();
        self.paragraph(&text.bold(), size, Align::Left);
        self.skip(0.5 * size);
        start
    }
}
