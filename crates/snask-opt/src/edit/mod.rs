//! Ways of changing a function that several passes share.

mod close;
mod copy;
mod rewrite;
mod trace;

pub use close::close_loops;
pub use copy::Copier;
pub use rewrite::{Definitions, Renames, Rewrite, Rewriter, rewrite};
pub use trace::Trace;
