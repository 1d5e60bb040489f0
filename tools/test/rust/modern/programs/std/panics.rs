//// 2018: a payload keeps its type
use std::panic::{catch_unwind, resume_unwind};

fn main() {
    let number = 3;
    assert!(catch_unwind(|| panic!("plain")).unwrap_err().is::<&str>());
    assert_eq!(catch_unwind(|| panic!("{}", number)).unwrap_err().downcast_ref::<String>().unwrap(), "3");
    let payload = catch_unwind(|| panic!(4u8)).unwrap_err();
    assert!(catch_unwind(std::panic::AssertUnwindSafe(|| resume_unwind(payload))).unwrap_err().is::<u8>());
}

//// 2021: a hook sees each panic, also one that a destructor catches while another unwinds
use std::panic::{catch_unwind, set_hook};

struct Nested;

impl Drop for Nested {
    fn drop(&mut self) {
        assert!(catch_unwind(|| panic!("inner")).is_err() && std::thread::panicking());
    }
}

fn main() {
    set_hook(Box::new(|info| println!("{}", info.payload_as_str().unwrap())));
    let payload = catch_unwind(|| {
        let _nested = Nested;
        panic!("outer") //~ OUT outer
    }); //~ OUT inner
    assert_eq!(payload.unwrap_err().downcast_ref(), Some(&"outer"));
    assert!(!std::thread::panicking());
}

//// 2021 test: tests may be ignored, may have to panic, and start with fresh thread-locals
thread_local!(static USES: std::cell::Cell<u8> = std::cell::Cell::new(0));

#[test]
fn first() {
    assert_eq!(USES.replace(1), 0);
}

#[test]
fn second() -> Result<(), String> {
    if USES.replace(1) == 0 { Ok(()) } else { Err("shared".into()) }
}

#[test]
#[should_panic(expected = "part")]
fn panics() {
    panic!("a part of it");
}

#[test]
#[ignore = "it fails"]
fn ignored() {
    panic!();
}
