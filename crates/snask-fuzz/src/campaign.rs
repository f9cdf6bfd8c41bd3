//! Works through the seeds on several threads, and shrinks and saves each failure.

use std::sync::{Mutex, MutexGuard};
use std::{fs, io, slice, thread};

use crate::compare::{self, Case, Failure, Mode, Symptom, Verdict};
use crate::{Options, generate, shrink};

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub agreed: u64,
    /// Of those that agreed, how many met no error.
    pub finished: u64,
    pub failed: u64,
}

struct Campaign<'o> {
    options: &'o Options,
    modes: &'static [Mode],
    tally: Mutex<Tally>,
}

pub fn run(options: &Options) -> io::Result<Tally> {
    let modes: &[_] = if options.no_compile { &[] } else { &[Mode::Unoptimised, Mode::Optimised] };
    let campaign = Campaign { options, modes, tally: Mutex::default() };
    let jobs = options.jobs.or(thread::available_parallelism().ok()).map_or(1, usize::from);
    let work = |job| {
        let mut packs =
            options.packs().skip(job).step_by(jobs).take_while(|_| campaign.wants_more());
        packs.try_for_each(|seeds| campaign.run_pack(&Case::of_seeds(options.lang, seeds)))
    };
    thread::scope(|scope| {
        let workers: Vec<_> = (0..jobs).map(|job| scope.spawn(move || work(job))).collect();
        workers.into_iter().try_for_each(|worker| worker.join().expect("no worker panics"))
    })?;
    Ok(*campaign.tally())
}

impl Campaign<'_> {
    fn tally(&self) -> MutexGuard<'_, Tally> {
        self.tally.lock().expect("no worker panics")
    }

    fn wants_more(&self) -> bool {
        self.tally().failed < self.options.max_failures
    }

    fn run_pack(&self, cases: &[Case]) -> io::Result<()> {
        let (mut any_fails_alone, mut only_when_packed) = (false, None);
        for (case, verdict) in cases.iter().zip(compare::judge(
            &self.options.snaskc,
            self.options.lang,
            cases,
            self.modes,
        )?) {
            match verdict {
                Verdict::Agreed { finished } => {
                    let mut tally = self.tally();
                    tally.agreed += 1;
                    tally.finished += u64::from(finished);
                }
                Verdict::Failed(_) if !self.wants_more() => return Ok(()),
                Verdict::Failed(packed) => match self.failure_of(case, self.modes)? {
                    Some(failure) => {
                        any_fails_alone = true;
                        self.tally().failed += 1;
                        self.shrink_and_save(case.seed, failure)?;
                    }
                    None => only_when_packed = Some((case, packed)),
                },
            }
        }
        // A pack that does not build fails for all its programs, most of them innocent.
        if let Some((case, failure)) = only_when_packed.filter(|_| !any_fails_alone) {
            self.tally().failed += 1;
            self.save(case, &compare::file(self.options.lang, cases), &failure)?;
        }
        Ok(())
    }

    fn failure_of(&self, case: &Case, modes: &[Mode]) -> io::Result<Option<Failure>> {
        Ok(
            match compare::judge(
                &self.options.snaskc,
                self.options.lang,
                slice::from_ref(case),
                modes,
            )?
            .pop()
            {
                Some(Verdict::Failed(failure)) => Some(failure),
                Some(Verdict::Agreed { .. }) | None => None,
            },
        )
    }

    fn shrink_and_save(&self, seed: u64, mut failure: Failure) -> io::Result<()> {
        let language = self.options.lang;
        let mut program = generate::program(language, seed);
        let modes = match failure.symptom {
            Symptom::Broken(Mode::Interpreted) => Some(Vec::new()),
            Symptom::NotBuilt(mode) | Symptom::Broken(mode) | Symptom::Differs(mode) => {
                Some(vec![mode])
            }
            // Nearly any cut would keep it rejected, for another reason.
            Symptom::Rejected => None,
        };
        if let Some(modes) = modes.filter(|_| !self.options.no_shrink) {
            program = shrink::shrink(language.grammar(), program, |smaller| {
                match self.failure_of(&Case::new(language, seed, smaller), &modes) {
                    Ok(Some(found)) if found.symptom == failure.symptom => {
                        failure = found;
                        true
                    }
                    _ => false,
                }
            });
        }
        let case = Case::new(language, seed, &program);
        self.save(&case, &compare::file(language, slice::from_ref(&case)), &failure)
    }

    fn save(&self, case: &Case, source: &str, failure: &Failure) -> io::Result<()> {
        let path = self.options.failures.join(format!(
            "seed_{}.{}",
            case.seed,
            self.options.lang.extension()
        ));
        let report = format!("{:?}: {}", failure.symptom, failure.details);
        fs::create_dir_all(&self.options.failures)?;
        fs::write(&path, source)?;
        fs::write(path.with_extension("in"), case.input())?;
        fs::write(path.with_extension("txt"), &report)?;
        println!("{}: {report:.2000}", path.display());
        Ok(())
    }
}
