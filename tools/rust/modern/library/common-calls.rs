// Not a part of the library, and never run. The index stores the MIR of every body that this program reaches, so that
// programs which call the same things start sooner. Each addition makes the download larger.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

#[derive(Debug, Clone, Default, PartialEq, PartialOrd)]
struct Record {
    name: String,
    values: Vec<i32>,
    ratio: f64,
    next: Option<Box<Record>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Choice {
    Plain,
    Numbers(u8, u32, u64, i64, usize),
}

fn formatting(record: &Record, choice: Choice) {
    println!("{record:?} {choice:#?} {:?} {:?}", (1, 'c', "text", true), [Ok::<(), &str>(())]);
    eprintln!("{} {} {} {:.2} {:>5} {}", 1usize, -1i64, 1f32, record.ratio, 'c', record.name);
    assert_eq!(record, &record.clone());
    assert_ne!(choice, Choice::Plain, "{}", 1.to_string());
}

fn texts(text: &str) -> Result<i32, Box<dyn std::error::Error>> {
    let mut owned = String::from(text) + "more";
    owned.push('c');
    owned.push_str(&format!("{}{}", &text[1..2], text.to_string().to_owned()));
    let reversed: String = owned.chars().rev().collect();
    let words: Vec<&str> = reversed.split_whitespace().chain(text.lines()).collect();
    assert!(words.join(" ") == text && text.contains("word") && text.bytes().len() > 0);
    Ok(text.trim().parse::<i32>()?)
}

fn sequences() -> i32 {
    let mut numbers = vec![1, 2, 3];
    numbers.push(vec![0; 3].pop().unwrap());
    numbers.extend((0..3).chain(1..=3));
    numbers.sort();
    for (index, number) in numbers.iter_mut().enumerate() {
        *number += index as i32;
    }
    for index in 0..numbers.len() {
        numbers[index] = *numbers[1..].get(index).expect("a number");
    }
    let doubled: Vec<i32> = numbers.iter().map(|n| n * 2).filter(|n| *n > 0).collect();
    doubled.into_iter().zip([1, 2]).map(|(a, b)| a.max(b)).sum()
}

fn maps(key: &str) {
    let mut counts = HashMap::new();
    counts.insert(key.to_string(), 1);
    *counts.entry(String::new()).or_insert(0) += counts.get(key).copied().unwrap_or(0);
    for (name, count) in &counts {
        println!("{name} {count} {counts:?} {}", HashSet::from([1]).contains(count));
    }
}

fn main() {
    let shared = Rc::new(RefCell::new(Record::default()));
    Rc::clone(&shared).borrow_mut().values.push(sequences() + texts("").unwrap());
    formatting(&shared.borrow(), Choice::Numbers(0, 0, 0, 0, 0));
    maps("");
}

#[test]
fn harness() {}
