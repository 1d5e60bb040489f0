// Allocating, walking and freeing trees, and calls through trait objects.
enum Tree { Leaf, Node(~Tree, ~Tree) }

fn build(depth: int) -> Tree {
    if depth == 0 { Leaf } else { Node(~build(depth - 1), ~build(depth - 1)) }
}

fn count(tree: &Tree) -> int {
    match *tree { Leaf => 1, Node(ref left, ref right) => 1 + count(&**left) + count(&**right) }
}

trait Shape { fn area(&self) -> int; }
struct Square { side: int }
struct Triangle { base: int, height: int }
impl Shape for Square { fn area(&self) -> int { self.side * self.side } }
impl Shape for Triangle { fn area(&self) -> int { self.base * self.height / 2 } }

fn shape(n: int) -> ~Shape {
    if n % 2 == 0 {
        ~Square { side: n % 100 } as ~Shape
    } else {
        ~Triangle { base: n % 50, height: 4 } as ~Shape
    }
}

fn main() {
    let mut nodes = 0;
    for _ in range(0, 240) { nodes += count(&build(15)); }
    println!("{}", nodes);

    let mut area = 0;
    for n in range(0, 16000000) { area += shape(n).area(); }
    println!("{}", area);
}
