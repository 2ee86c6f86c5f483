//! Weighing the `wire` types, by walking over a value as if to serialize it.

use crate::wire::{Block, Solid};
use serde::ser::{self, Serialize, Serializer};
use staircase_algebra::internal::{BLOCK_OVERHEAD, Weigh};
use std::fmt::Error;

/// A number takes at most this much.
const NUMBER_BYTES: usize = 8;
/// A string or a list takes this much beside its contents.
const HEADER_BYTES: usize = size_of::<String>() + BLOCK_OVERHEAD;

/// Estimates the memory that a value holds.
pub fn wire_bytes<T: Serialize + ?Sized>(value: &T) -> usize {
    let mut scales = Scales(0);
    // Counting cannot fail.
    let _ = value.serialize(&mut scales);
    // Strings and lists grow by doubling, so they have room for about half as much again.
    scales.0 + scales.0 / 2
}

impl Weigh for Block {
    fn bytes(&self) -> usize {
        size_of::<Self>() + wire_bytes(self)
    }
}

impl Weigh for Solid {
    fn bytes(&self) -> usize {
        size_of::<Self>() + wire_bytes(self)
    }
}

/// This serializer only adds up bytes.
struct Scales(usize);

type Weighed = Result<(), Error>;

/// Defines methods of `Serializer` that add a fixed number of bytes and give back `$result`.
macro_rules! fixed {
    ($bytes:expr => $result:ty, $finish:expr; $($method:ident($($argument:ty),*);)*) => {$(
        fn $method(self, $(_: $argument),*) -> Result<$result, Error> {
            self.0 += $bytes;
            Ok($finish(self))
        }
    )*};
}

impl Serializer for &mut Scales {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeTuple = Self;
    type SerializeTupleStruct = Self;
    type SerializeTupleVariant = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeStructVariant = Self;

    fixed! { NUMBER_BYTES => (), |_| ();
        serialize_bool(bool);
        serialize_char(char);
        serialize_i8(i8);
        serialize_i16(i16);
        serialize_i32(i32);
        serialize_i64(i64);
        serialize_u8(u8);
        serialize_u16(u16);
        serialize_u32(u32);
        serialize_u64(u64);
        serialize_f32(f32);
        serialize_f64(f64);
        serialize_none();
        serialize_unit();
        serialize_unit_struct(&'static str);
        serialize_unit_variant(&'static str, u32, &'static str);
    }

    fixed! { HEADER_BYTES => Self, std::convert::identity;
        serialize_seq(Option<usize>);
        serialize_map(Option<usize>);
    }

    fixed! { 0 => Self, std::convert::identity;
        serialize_tuple(usize);
        serialize_tuple_struct(&'static str, usize);
        serialize_tuple_variant(&'static str, u32, &'static str, usize);
        serialize_struct(&'static str, usize);
        serialize_struct_variant(&'static str, u32, &'static str, usize);
    }

    fn serialize_str(self, text: &str) -> Weighed {
        self.serialize_bytes(text.as_bytes())
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Weighed {
        self.0 += HEADER_BYTES + bytes.len();
        Ok(())
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Weighed {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, value: &T) -> Weighed {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        _: &str,
        value: &T,
    ) -> Weighed {
        value.serialize(self)
    }
}

/// Implements the traits by which serde hands over the parts of a compound value.
macro_rules! parts {
    ($($compound:ident: $($method:ident($($name:ty)?)),+;)*) => {$(
        impl ser::$compound for &mut Scales {
            type Ok = ();
            type Error = Error;

            $(fn $method<T: Serialize + ?Sized>(&mut self, $(_: $name,)? part: &T) -> Weighed {
                part.serialize(&mut **self)
            })+

            fn end(self) -> Weighed {
                Ok(())
            }
        }
    )*};
}

parts! {
    SerializeSeq: serialize_element();
    SerializeTuple: serialize_element();
    SerializeTupleStruct: serialize_field();
    SerializeTupleVariant: serialize_field();
    SerializeMap: serialize_key(), serialize_value();
    SerializeStruct: serialize_field(&'static str);
    SerializeStructVariant: serialize_field(&'static str);
}
