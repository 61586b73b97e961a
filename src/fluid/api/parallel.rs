//! Mapping a slice in parallel blocks, straight into one vector.

use std::mem::MaybeUninit;

use rayon::prelude::*;

use crate::fluid::{Evaluator, Fluid};

/// The places of a block's results that are still to be filled.
pub(super) struct Slots<'a, R>(std::slice::IterMut<'a, MaybeUninit<R>>);

impl<R> Slots<'_, R> {
    pub(super) fn push(&mut self, result: R) {
        if let Some(slot) = self.0.next() {
            slot.write(result);
        }
    }
}

/// `work` gives one result for each item of its block.
pub(super) fn in_blocks<'f, T: Sync, R: Send>(
    fluid: &'f Fluid,
    items: &[T],
    block: usize,
    work: impl Fn(&[T], &mut Evaluator<'f>, &mut Slots<'_, R>) + Sync,
) -> Vec<R> {
    let mut results = Vec::with_capacity(items.len());
    let slots = &mut results.spare_capacity_mut()[..items.len()];
    #[cfg(target_os = "linux")]
    ask_for_huge_pages(slots);
    let blocks = items.par_chunks(block).zip(slots.par_chunks_mut(block));
    blocks.for_each_init(
        || fluid.evaluator(),
        |evaluator, (items, slots)| {
            let mut slots = Slots(slots.iter_mut());
            work(items, evaluator, &mut slots);
            let is_full = slots.0.next().is_none();
            assert!(is_full, "a batch gives a result for each argument");
        },
    );
    // SAFETY: the assertion above has shown that every slot was written.
    unsafe { results.set_len(items.len()) };
    results
}

/// Touching fresh memory 4 kB at a time takes a sixth of a large grid's time.
#[cfg(target_os = "linux")]
fn ask_for_huge_pages<R>(slots: &mut [MaybeUninit<R>]) {
    const HUGE_PAGE: usize = 2 << 20;
    let start = slots.as_mut_ptr().cast::<u8>();
    let skipped = start.align_offset(HUGE_PAGE);
    let length = size_of_val(slots).saturating_sub(skipped) / HUGE_PAGE * HUGE_PAGE;
    if length > 0 {
        // SAFETY: the range lies within `slots`. The advice changes no contents, and may be refused.
        unsafe { libc::madvise(start.add(skipped).cast(), length, libc::MADV_HUGEPAGE) };
    }
}
