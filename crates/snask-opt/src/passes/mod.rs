//! One file for each pass. [`pipeline`](crate::pipeline) has their order.

pub mod algebra;
pub mod appends;
pub mod arguments;
pub mod bounds;
pub mod checkpoints;
pub mod combine;
pub mod counts;
pub mod flow;
pub mod fold;
pub mod globals;
pub mod hoist;
pub mod inline;
pub mod numbering;
pub mod outline;
pub mod peel;
pub mod privatise;
pub mod promote;
pub mod prune;
pub mod select;
pub mod share;
pub mod sizes;
pub mod vectorise;
pub mod version;
