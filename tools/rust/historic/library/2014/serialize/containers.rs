//! Encoding sequences and maps.

use collections::{DList, HashMap, HashSet, RingBuf, TreeMap, TreeSet};
use std::default::Default;
use std::hash::{Hash, Hasher};
use values::decoded;
use {Decodable, Decoder, DecoderHelpers, Encodable, Encoder, EncoderHelpers};

// In brackets stand the bounds that the container adds to its items, and further parameters.
macro_rules! sequences(($([$($more:tt)*] $Sequence:ty),*) => ($(
    impl<'a, E, S: Encoder<E>, T: Encodable<S, E> $($more)*> Encodable<S, E> for $Sequence {
        fn encode(&self, encoder: &mut S) -> Result<(), E> {
            let items: Vec<&T> = self.iter().collect();
            encoder.emit_from_vec(items.as_slice(), |encoder, item| (**item).encode(encoder))
        }
    }
)*))

macro_rules! owning_sequences(($([$($more:tt)*] $Sequence:ty),*) => ($(
    sequences!([$($more)*] $Sequence)

    impl<E, D: Decoder<E>, T: Decodable<D, E> $($more)*> Decodable<D, E> for $Sequence {
        fn decode(decoder: &mut D) -> Result<$Sequence, E> {
            decoder.read_to_vec(|decoder| decoded::<E, D, T>(decoder)).map(|items| items.move_iter().collect())
        }
    }
)*))

sequences!([] &'a [T])

owning_sequences!(
    [] ~[T], [] Vec<T>, [] DList<T>, [] RingBuf<T>, [+ Eq + TotalOrd] TreeSet<T>,
    [+ Hash<X> + TotalEq, X, H: Hasher<X> + Default] HashSet<T, H>
)

macro_rules! maps(($([$($more:tt)*] $Map:ty),*) => ($(
    impl<E, S: Encoder<E>, V: Encodable<S, E>, K: Encodable<S, E> $($more)*> Encodable<S, E> for $Map {
        fn encode(&self, encoder: &mut S) -> Result<(), E> {
            encoder.emit_map(self.len(), |encoder| {
                for (index, (key, value)) in self.iter().enumerate() {
                    try!(encoder.emit_map_elt_key(index, |encoder| (*key).encode(encoder)));
                    try!(encoder.emit_map_elt_val(index, |encoder| (*value).encode(encoder)));
                }
                Ok(())
            })
        }
    }

    impl<E, D: Decoder<E>, V: Decodable<D, E>, K: Decodable<D, E> $($more)*> Decodable<D, E> for $Map {
        fn decode(decoder: &mut D) -> Result<$Map, E> {
            decoder.read_map(|decoder, length| ::std::result::collect(range(0, length).map(|index| {
                let key = try!(decoder.read_map_elt_key(index, |decoder| decoded::<E, D, K>(decoder)));
                Ok((key, try!(decoder.read_map_elt_val(index, |decoder| decoded::<E, D, V>(decoder)))))
            })))
        }
    }
)*))

maps!([+ Eq + TotalOrd] TreeMap<K, V>, [+ Hash<X> + TotalEq, X, H: Hasher<X> + Default] HashMap<K, V, H>)
