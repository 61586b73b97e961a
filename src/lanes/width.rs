//! Choosing vector instructions at run time. NEON is the baseline of 64-bit ARM.

use std::sync::LazyLock;

/// An instruction set that this processor has. Only [`Width::available`] makes one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Width(Set);

#[derive(Clone, Copy, Debug)]
enum Set {
    Baseline,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Registers {
    Narrow,
    /// Thirty-two, of eight numbers each.
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    Wide,
}

impl Width {
    /// Widest first.
    fn available() -> Vec<Self> {
        let sets = [
            #[cfg(target_arch = "x86_64")]
            (
                Set::Avx512,
                is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq"),
            ),
            #[cfg(target_arch = "x86_64")]
            (Set::Avx2, is_x86_feature_detected!("avx2")),
            (Set::Baseline, true),
        ];
        sets.into_iter()
            .filter(|(_, is_present)| *is_present)
            .map(|(set, _)| Self(set))
            .collect()
    }

    /// The widest, unless `THERMOTAB_VECTOR` names another that is present.
    pub(crate) fn chosen() -> Self {
        static CHOSEN: LazyLock<Width> = LazyLock::new(|| {
            let wanted = std::env::var("THERMOTAB_VECTOR").unwrap_or_default();
            let available = Width::available();
            *available
                .iter()
                .find(|width| format!("{:?}", width.0).eq_ignore_ascii_case(&wanted))
                .unwrap_or(&available[0])
        });
        *CHOSEN
    }

    /// Runs `work`, which must be `#[inline(always)]` to be compiled for this instruction set.
    #[inline(always)]
    pub(crate) fn run<R>(self, work: impl FnOnce() -> R) -> R {
        self.run_knowing_registers(
            #[inline(always)]
            |_| work(),
        )
    }

    /// The same for work that suits itself to the registers. Only its branch for them is compiled.
    #[inline(always)]
    pub(crate) fn run_knowing_registers<R>(self, work: impl FnOnce(Registers) -> R) -> R {
        match self.0 {
            Set::Baseline => baseline(work),
            // SAFETY: `available` made this value only after detecting the features.
            #[cfg(target_arch = "x86_64")]
            Set::Avx2 => unsafe { avx2(work) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Set::Avx512 => unsafe { avx512(work) },
        }
    }
}

#[inline(never)]
fn baseline<R>(work: impl FnOnce(Registers) -> R) -> R {
    work(Registers::Narrow)
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn avx2<R>(work: impl FnOnce(Registers) -> R) -> R {
    work(Registers::Narrow)
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx512f,avx512dq")]
fn avx512<R>(work: impl FnOnce(Registers) -> R) -> R {
    work(Registers::Wide)
}
