//! What the standard libraries of all editions are built on. It has no prelude, traits or macros, and programs
//! cannot name it.

pub mod intrinsics;
pub mod run_state;
