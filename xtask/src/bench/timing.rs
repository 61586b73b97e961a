//! Timing on a machine that others may share.

use std::hint::black_box;
use std::time::Instant;

use anyhow::{Context, Result};
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

pub fn middle(mut numbers: Vec<f64>) -> f64 {
    numbers.sort_by(f64::total_cmp);
    numbers[numbers.len() / 2]
}

/// The median time of so many runs, and the last result.
pub fn median<T>(runs: usize, mut work: impl FnMut() -> Result<T>) -> Result<(f64, T)> {
    let (mut times, mut last) = (Vec::new(), None);
    for _ in 0..runs {
        drop(last.take());
        let start = Instant::now();
        last = Some(work()?);
        times.push(start.elapsed().as_secs_f64());
    }
    Ok((middle(times), last.context("no runs")?))
}

pub fn on_one_thread<T: Send>(
    work: impl Fn() -> Result<T, thermotab::Error> + Sync,
) -> Result<(f64, T)> {
    let pool = ThreadPoolBuilder::new().num_threads(1).build()?;
    median(9, || Ok(pool.install(&work)?))
}

/// The median times on one thread and on two: of `work`, then of a loop that shares nothing, which shows what
/// the second core is worth just now. The runs alternate, so that a change of load meets all alike.
pub fn scaling<T: Send>(
    work: impl Fn() -> Result<T, thermotab::Error> + Sync,
) -> Result<[[f64; 2]; 2]> {
    let pools = [
        ThreadPoolBuilder::new().num_threads(1).build()?,
        ThreadPoolBuilder::new().num_threads(2).build()?,
    ];
    let sines = || {
        black_box(
            (0..10_000_000)
                .into_par_iter()
                .map(|step| f64::from(step).sin())
                .sum::<f64>(),
        )
    };
    let mut times: [[Vec<f64>; 2]; 2] = Default::default();
    for _ in 0..15 {
        for (index, pool) in pools.iter().enumerate() {
            times[0][index].push(median(1, || Ok(pool.install(&work)?))?.0);
            times[1][index].push(median(1, || Ok(pool.install(sines)))?.0);
        }
    }
    Ok(times.map(|pair| pair.map(middle)))
}
