//! The long names of `~`.

/// `box(HEAP) value` is `~value`.
#[lang = "exchange_heap"]
pub static HEAP: () = ();

/// The compiler reads `Box<T>` as `~T`.
#[lang = "owned_box"]
pub struct Box<T>(*T);
