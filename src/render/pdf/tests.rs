//! The geometry of pages, for any columns, units, titles and paper.

use proptest::prelude::*;
use proptest::sample::select;

use super::{compose, font};
use crate::document::Page;
use crate::render::drawing::{Canvas, Run};
use crate::render::tests::{any_grid, any_template, load, words};
use crate::table::{Monitor, document};

/// Left, top, right and bottom of the ink, from the height of a capital to a little below the baseline.
fn bounds(run: &Run) -> [f64; 4] {
    [
        run.x,
        run.baseline - 0.72 * run.size,
        run.x + font::text_width(&run.text, run.face) * run.size,
        run.baseline + 0.1 * run.size,
    ]
}

fn overlap(a: [f64; 4], b: [f64; 4]) -> bool {
    a[0] < b[2] - 0.01 && b[0] < a[2] - 0.01 && a[1] < b[3] - 0.01 && b[1] < a[3] - 0.01
}

fn assert_clean(canvas: &Canvas, page: Page) {
    let (width, height) = page.size();
    let boxes: Vec<[f64; 4]> = canvas.runs.iter().map(bounds).collect();
    let segments = canvas.paths.iter().flat_map(|path| path.points.windows(2));
    let rules: Vec<[f64; 4]> = segments
        .map(|ends| {
            [
                ends[0][0].min(ends[1][0]),
                ends[0][1].min(ends[1][1]),
                ends[0][0].max(ends[1][0]),
                ends[0][1].max(ends[1][1]),
            ]
        })
        .collect();
    let is_within = |[left, top, right, bottom]: [f64; 4], above: f64, below: f64| {
        left >= page.left - 0.01
            && right <= width - page.right + 0.01
            && top >= above - 0.01
            && bottom <= below + 0.01
    };
    for (index, (run, own)) in canvas.runs.iter().zip(&boxes).enumerate() {
        assert!(
            is_within(*own, 5.0, height - 5.0),
            "`{}` leaves the page",
            run.text
        );
        assert!(
            !rules.iter().any(|rule| overlap(*own, *rule)),
            "a rule crosses `{}`",
            run.text
        );
        let other = boxes[..index]
            .iter()
            .position(|other| overlap(*own, *other));
        assert!(
            other.is_none(),
            "`{}` overlaps `{}`",
            run.text,
            canvas.runs[other.unwrap()].text
        );
    }
    assert!(
        rules
            .iter()
            .all(|rule| is_within(*rule, page.top, height - page.bottom)),
        "a rule leaves the page"
    );
}

proptest! {
    #![proptest_config(crate::seeded(120))]

    #[test]
    fn nothing_overlaps_or_leaves_the_page(template in any_template(), grid in any_grid()) {
        let grid = load(&grid, &template);
        let pages = compose(&document(&grid, &Monitor::default()).unwrap()).unwrap().pages;
        pages.iter().for_each(|canvas| assert_clean(canvas, grid.template.style.page));
    }
}

proptest! {
    #![proptest_config(crate::seeded(24))]

    #[test]
    fn no_equation_overlaps_or_leaves_the_page(
        template in any_template(),
        fluid in select(vec!["ethanol", "undecane", "water", "helium", "ammonia", "hydrogen"]),
        title in words(),
    ) {
        let parts = ["scope", "equations", "coefficients", "bibliography"].map(|kind| format!("[[table]]\nkind = '{kind}'\n"));
        let grid = format!("fluid = '{fluid}'\n[title_page]\norganisation = '{title}'\ntitle = '{title}'\n{}", parts.concat());
        let grid = load(&grid, &template);
        let pages = compose(&document(&grid, &Monitor::default()).unwrap()).unwrap().pages;
        pages.iter().for_each(|canvas| assert_clean(canvas, grid.template.style.page));
    }
}
