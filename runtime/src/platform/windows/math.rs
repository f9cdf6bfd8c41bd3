//! Functions of floats. MinGW's own are less exact: `10 ** -2` would not be `0.01`.

pub(crate) use libm::fma;
pub(crate) use pxfm::{
    f_acos as acos, f_asin as asin, f_atan as atan, f_atan2 as atan2, f_cos as cos, f_exp as exp,
    f_log as log, f_log2 as log2, f_log10 as log10, f_pow as pow, f_sin as sin, f_tan as tan,
};
