// Floating point: the Mandelbrot set, and the area of a circle.
fn escape_time(real: f64, imaginary: f64) -> int {
    let mut x = 0.0f64;
    let mut y = 0.0f64;
    let mut steps = 0;
    while steps < 200 && x * x + y * y <= 4.0 {
        let next = x * x - y * y + real;
        y = 2.0 * x * y + imaginary;
        x = next;
        steps += 1;
    }
    steps
}

fn main() {
    let mut total = 0;
    for row in range(0, 2000) {
        for column in range(0, 1500) {
            total += escape_time(column as f64 / 500.0 - 2.0, row as f64 / 1000.0 - 1.0);
        }
    }
    println!("{}", total);

    let slices = 20000000;
    let mut area = 0.0f64;
    for slice in range(0, slices) {
        let x = (slice as f64 + 0.5) / slices as f64;
        area += (1.0 - x * x).sqrt();
    }
    println!("{}", (area * 4.0 / slices as f64 * 1000000.0) as int);
}
