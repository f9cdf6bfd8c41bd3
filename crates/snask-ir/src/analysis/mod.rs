//! Facts about a function or a module. Each holds until the code that it describes changes.

mod cfg;
mod crowding;
mod effects;
mod kept;
mod liveness;
mod loops;

pub use cfg::{Cfg, Visit};
pub use crowding::crowded_out;
pub use effects::Effects;
pub(crate) use kept::Kept;
pub use liveness::{LiveSet, Liveness};
pub use loops::{Loop, Loops};
