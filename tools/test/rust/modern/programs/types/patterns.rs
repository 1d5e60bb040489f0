//// 2021: patterns look through references
fn main() {
    let mut pairs = vec![(1, Some(String::new()))];
    for (count, name) in &mut pairs {
        *count += 1;
        if let Some(name) = name {
            name.push('a');
        }
    }
    let [(count, Some(name)), ..] = &pairs[..] else { panic!() };
    assert_eq!((*count, name.as_str()), (2, "a"));
}

//// 2024: a borrowing pattern takes no explicit modifier
fn main() {
    let (mut first, _) = &(1, 2); //~ ERROR
}

//// 2021: patterns of the wrong shape
struct Point { x: u8, y: u8 }
fn main() {
    let Point { x } = Point { x: 1, y: 2 }; //~ ERROR E0027
    let Point { z, .. } = Point { x: 1, y: 2 }; //~ ERROR E0026
    let Some(a, b) = Some(1) else { return }; //~ ERROR E0023
    let [one, two] = [1, 2, 3]; //~ ERROR E0527
    let [only] = vec![1] else { return }; //~ ERROR E0529
    let (left, right) = (1, 2, 3); //~ ERROR E0308
}

//// 2021: struct expressions of the wrong shape
struct Point { x: u8, y: u8 }
fn main() {
    Point { x: 1 }; //~ ERROR E0063
    Point { x: 1, y: 2, z: 3 }; //~ ERROR E0560
    Point { x: 1, x: 2, y: 3 }; //~ ERROR E0062
}
