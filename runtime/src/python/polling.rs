//! Waiting for a quick answer without going to sleep.
//!
//! Most of a short call's time would go on waking the other process, on a core whose caches have
//! gone cold. So each side first asks the channel again and again for a moment. That only helps while
//! both have a core, and while calls are short, so each failure doubles the number of waits that go
//! without it. `Polling` in `surroundings.py` is the other side.

use std::time::{Duration, Instant};

/// Longer would also catch slower answers, and waste more time on each failure.
const MOMENT: Duration = Duration::from_micros(100);
/// More would waste less where polling never helps, and be slower to find that it does again.
const MAX_SKIPPED: u32 = 1023;

#[derive(Default)]
pub(super) struct Polling {
    /// How many waits the last failure skipped, halved for each success since.
    penalty: u32,
    left_to_skip: u32,
}

impl Polling {
    /// Returns when the answer is there, or when it is time to sleep until it is.
    pub(super) fn wait(&mut self, is_there: impl Fn() -> bool) {
        if self.left_to_skip > 0 {
            self.left_to_skip -= 1;
            return;
        }
        let start = Instant::now();
        while !is_there() {
            if start.elapsed() > MOMENT {
                self.penalty = (2 * self.penalty + 1).min(MAX_SKIPPED);
                self.left_to_skip = self.penalty;
                return;
            }
        }
        self.penalty /= 2;
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    /// In how many of so many waits it asks at all.
    fn waits_with_polling(polling: &mut Polling, waits: usize, is_there: bool) -> usize {
        let asks = |_: &usize| {
            let has_asked = Cell::new(false);
            polling.wait(|| {
                has_asked.set(true);
                is_there
            });
            has_asked.get()
        };
        (0..waits).filter(asks).count()
    }

    #[test]
    fn polling_becomes_rare_while_it_fails_and_comes_back_once_it_helps() {
        let mut polling = Polling::default();
        assert!(waits_with_polling(&mut polling, 5000, false) < 15);
        assert!(waits_with_polling(&mut polling, 5000, true) >= 5000 - MAX_SKIPPED as usize);
    }
}
