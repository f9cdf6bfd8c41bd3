//! Functions of floats, from the system's library, which is also the one that Python uses.

macro_rules! from_the_system {
    ($($name:ident($($operand:ident),+) = $method:ident;)*) => {$(
        #[inline]
        pub(crate) fn $name($($operand: f64),+) -> f64 {
            f64::$method($($operand),+)
        }
    )*};
}

from_the_system! {
    acos(x) = acos;
    asin(x) = asin;
    atan(x) = atan;
    atan2(y, x) = atan2;
    cos(x) = cos;
    exp(x) = exp;
    fma(x, y, z) = mul_add;
    log(x) = ln;
    log2(x) = log2;
    log10(x) = log10;
    pow(base, exponent) = powf;
    sin(x) = sin;
    tan(x) = tan;
}
