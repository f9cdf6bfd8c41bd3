//! Plain data as bytes. One build of the compiler writes them and its own runtime reads them, so
//! there are no versions and nothing to validate.

pub trait Encoded: Sized {
    fn write(&self, out: &mut Vec<u8>);

    /// Takes one from the front of the bytes.
    fn read(bytes: &mut &[u8]) -> Self;
}

/// Seven bits a byte, lowest first.
impl Encoded for u32 {
    fn write(&self, out: &mut Vec<u8>) {
        let mut rest = *self;
        while rest >= 0x80 {
            out.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        out.push(rest as u8);
    }

    fn read(bytes: &mut &[u8]) -> u32 {
        let len = 1 + bytes.iter().take_while(|&&byte| byte >= 0x80).count();
        take(bytes, len).iter().rfold(0, |high, &byte| high << 7 | u32::from(byte & 0x7f))
    }
}

impl Encoded for bool {
    fn write(&self, out: &mut Vec<u8>) {
        out.push((*self).into());
    }

    fn read(bytes: &mut &[u8]) -> bool {
        take(bytes, 1) != [0]
    }
}

impl Encoded for String {
    fn write(&self, out: &mut Vec<u8>) {
        (self.len() as u32).write(out);
        out.extend(self.as_bytes());
    }

    fn read(bytes: &mut &[u8]) -> String {
        let len = u32::read(bytes) as usize;
        String::from_utf8_lossy(take(bytes, len)).into_owned()
    }
}

impl<T: Encoded> Encoded for Option<T> {
    fn write(&self, out: &mut Vec<u8>) {
        self.is_some().write(out);
        self.iter().for_each(|content| content.write(out));
    }

    fn read(bytes: &mut &[u8]) -> Option<T> {
        bool::read(bytes).then(|| T::read(bytes))
    }
}

impl<T: Encoded> Encoded for Vec<T> {
    fn write(&self, out: &mut Vec<u8>) {
        (self.len() as u32).write(out);
        self.iter().for_each(|item| item.write(out));
    }

    fn read(bytes: &mut &[u8]) -> Vec<T> {
        (0..u32::read(bytes)).map(|_| T::read(bytes)).collect()
    }
}

fn take<'a>(bytes: &mut &'a [u8], len: usize) -> &'a [u8] {
    bytes.split_off(..len).expect("the compiler wrote it whole")
}

/// Defines structs that are encoded field by field.
macro_rules! encoded_structs {
    ($($(#[$doc:meta])* $name:ident { $($(#[$note:meta])* $field:ident: $ty:ty,)* })*) => {$(
        $(#[$doc])*
        #[derive(Debug, Default, PartialEq)]
        pub struct $name {
            $($(#[$note])* pub $field: $ty,)*
        }

        impl $crate::Encoded for $name {
            fn write(&self, out: &mut Vec<u8>) {
                $(self.$field.write(out);)*
            }

            fn read(bytes: &mut &[u8]) -> $name {
                $name { $($field: $crate::Encoded::read(bytes),)* }
            }
        }
    )*};
}
pub(crate) use encoded_structs;

#[cfg(test)]
mod tests {
    use super::Encoded;

    #[test]
    fn what_is_written_is_read_back() {
        let numbers = vec![Some(0), None, Some(127), Some(128), Some(u32::MAX)];
        let mut out = Vec::new();
        numbers.write(&mut out);
        "ação".to_owned().write(&mut out);
        let mut bytes = &out[..];
        assert_eq!(Vec::<Option<u32>>::read(&mut bytes), numbers);
        assert_eq!(String::read(&mut bytes), "ação");
        assert!(bytes.is_empty());
    }
}
