//! Values to and from JSON and other encodings.

#![lacks(ebml)]

extern crate collections;

pub use protocol::{Decodable, Decoder, DecoderHelpers, Encodable, Encoder, EncoderHelpers};

pub mod base64;
pub mod hex;
pub mod json;

mod containers;
mod protocol;
mod values;
