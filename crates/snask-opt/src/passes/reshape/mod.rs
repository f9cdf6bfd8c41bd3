//! Passes that change the shape of fast code once its checks are gone.

pub mod divisibility;
pub mod if_conversion;
pub mod latch_duplication;
pub mod list_presizing;
pub mod load_forwarding;
pub mod loop_peeling;
pub mod vectorise;
