// Allocating, walking and freeing trees, and calls through trait objects.
enum Tree { Leaf, Node(Box<Tree>, Box<Tree>) }
use Tree::{Leaf, Node};

fn build(depth: i64) -> Tree {
    if depth == 0 { Leaf } else { Node(Box::new(build(depth - 1)), Box::new(build(depth - 1))) }
}

fn count(tree: &Tree) -> i64 {
    match *tree { Leaf => 1, Node(ref left, ref right) => 1 + count(&**left) + count(&**right) }
}

trait Shape { fn area(&self) -> i64; }
struct Square { side: i64 }
struct Triangle { base: i64, height: i64 }
impl Shape for Square { fn area(&self) -> i64 { self.side * self.side } }
impl Shape for Triangle { fn area(&self) -> i64 { self.base * self.height / 2 } }

fn shape(n: i64) -> Box<dyn Shape> {
    if n % 2 == 0 {
        Box::new(Square { side: n % 100 }) as Box<dyn Shape>
    } else {
        Box::new(Triangle { base: n % 50, height: 4 }) as Box<dyn Shape>
    }
}

fn main() {
    let mut nodes = 0;
    for _ in 0..240 { nodes += count(&build(15)); }
    println!("{}", nodes);

    let mut area = 0;
    for n in 0..16000000 { area += shape(n).area(); }
    println!("{}", area);
}
