//! Works through the seeds on several threads, and shrinks and saves each failure.

use std::io::Write;
use std::sync::{Mutex, MutexGuard};
use std::{fs, io, thread};

use crate::compare::{self, Case, Failure, Mode, Symptom, Verdict};
use crate::tree::Node;
use crate::{Options, shrink};

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub agreed: u64,
    /// Of those that agreed, how many met no error.
    pub finished: u64,
    pub failed: u64,
}

struct Campaign<'o> {
    options: &'o Options,
    tally: Mutex<Tally>,
}

pub fn run(options: &Options) -> io::Result<Tally> {
    let campaign = Campaign { options, tally: Mutex::default() };
    let jobs = options.jobs.or(thread::available_parallelism().ok()).map_or(1, usize::from);
    let programs = Mutex::new(options.programs());
    let next = || programs.lock().expect("no worker panics").next();
    let work = || {
        let mut programs = std::iter::from_fn(next).take_while(|_| campaign.wants_more());
        programs.try_for_each(|(seed, program)| campaign.test(seed, program))
    };
    thread::scope(|scope| {
        let workers: Vec<_> = (0..jobs).map(|_| scope.spawn(work)).collect();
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

    fn test(&self, seed: u64, program: Node) -> io::Result<()> {
        let modes = if self.options.no_compile { &[] } else { Mode::for_seed(seed) };
        match self.judge(seed, &program, modes)? {
            Verdict::Agreed { finished } => {
                let mut tally = self.tally();
                tally.agreed += 1;
                tally.finished += u64::from(finished);
            }
            Verdict::Failed(_) if !self.wants_more() => {}
            Verdict::Failed(failure) => {
                self.tally().failed += 1;
                self.shrink_and_save(seed, program, failure)?;
            }
        }
        Ok(())
    }

    fn judge(&self, seed: u64, program: &Node, modes: &[Mode]) -> io::Result<Verdict> {
        let Options { snaskc, lang, .. } = self.options;
        compare::judge(snaskc, *lang, &Case::new(*lang, seed, program), modes)
    }

    fn shrink_and_save(
        &self,
        seed: u64,
        mut program: Node,
        mut failure: Failure,
    ) -> io::Result<()> {
        let language = self.options.lang;
        let modes = match failure.symptom {
            Symptom::Broken(Mode::Interpreted) => Some(Vec::new()),
            Symptom::NotBuilt(mode)
            | Symptom::Broken(mode)
            | Symptom::Differs(mode)
            | Symptom::Slow(mode)
            | Symptom::Hoards(mode) => Some(vec![mode]),
            // Nearly any cut would keep it rejected, for another reason.
            Symptom::Rejected => None,
        };
        if let Some(modes) = modes.filter(|_| !self.options.no_shrink) {
            program = shrink::shrink(language.grammar(), program, |smaller| {
                match self.judge(seed, smaller, &modes) {
                    Ok(Verdict::Failed(found)) if found.symptom == failure.symptom => {
                        failure = found;
                        true
                    }
                    _ => false,
                }
            });
        }
        self.save(&Case::new(language, seed, &program), &failure)
    }

    fn save(&self, case: &Case, failure: &Failure) -> io::Result<()> {
        let path = self.options.failures.join(format!(
            "seed_{}.{}",
            case.seed,
            self.options.lang.extension()
        ));
        let report = format!("{:?}: {}", failure.symptom, failure.details);
        fs::create_dir_all(&self.options.failures)?;
        fs::write(&path, &case.source)?;
        fs::write(path.with_extension("in"), case.input())?;
        fs::write(path.with_extension("txt"), &report)?;
        writeln!(io::stdout(), "{}: {report:.2000}", path.display())
    }
}
