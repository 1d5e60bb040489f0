// Small structs that are copied, returned and changed through references.
#[derive(Clone, Copy)]
struct Vector { x: i32, y: i32 }

struct Particle { position: Vector, velocity: Vector, bounces: i64 }

impl Vector {
    fn plus(&self, other: Vector) -> Vector { Vector { x: self.x + other.x, y: self.y + other.y } }
}

impl Particle {
    fn step(&mut self, size: i32) {
        let next = self.position.plus(self.velocity);
        if next.x < 0 || next.x > size {
            self.velocity = Vector { x: -self.velocity.x, y: self.velocity.y };
            self.bounces += 1;
        } else if next.y < 0 || next.y > size {
            self.velocity = Vector { x: self.velocity.x, y: -self.velocity.y };
            self.bounces += 1;
        } else {
            self.position = next;
        }
    }
}

fn main() {
    let mut particles: Vec<Particle> = Vec::new();
    for n in 0i32..1000 {
        let position = Vector { x: n, y: 999 - n };
        particles.push(Particle { position: position, velocity: Vector { x: n % 7 + 1, y: n % 11 - 5 }, bounces: 0 });
    }
    for _ in 0..200000 {
        for particle in particles.iter_mut() { particle.step(1000); }
    }
    let mut bounces = 0;
    for particle in particles.iter() { bounces += particle.bounces; }
    println!("{}", bounces);
}
