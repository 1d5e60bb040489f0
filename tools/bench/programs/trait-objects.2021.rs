trait Stage {
    fn apply(&mut self, value: u64) -> u64;
}

struct Add(u64);
struct Scale(u64);
struct Remember(u64);

impl Stage for Add {
    fn apply(&mut self, value: u64) -> u64 {
        value + self.0
    }
}

impl Stage for Scale {
    fn apply(&mut self, value: u64) -> u64 {
        value * self.0 % 1_000_003
    }
}

impl Stage for Remember {
    fn apply(&mut self, value: u64) -> u64 {
        value ^ std::mem::replace(&mut self.0, value)
    }
}

fn main() {
    let mut stages: Vec<Box<dyn Stage>> = Vec::new();
    for number in 1..=100 {
        stages.push(Box::new(Add(number)));
        stages.push(Box::new(Scale(number + 1)));
        stages.push(Box::new(Remember(number)));
    }
    let mut value = 1;
    for _ in 0..300_000 {
        for stage in &mut stages {
            value = stage.apply(value);
        }
    }
    println!("{value}");
}
