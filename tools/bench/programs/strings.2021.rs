// Building, splitting, comparing and formatting text.
fn main() {
    let mut text = String::new();
    for n in 0..2000000 {
        text.push_str(["alpha", "beta", "gamma", "delta", "épsilon"][n % 5]);
        text.push(if n % 3 == 0 { '.' } else { 's' });
        text.push_str(format!("{} ", n % 1000).as_str());
    }
    let all = text.as_str();

    let mut vowels = 0;
    for _ in 0..3 {
        for letter in all.chars() {
            match letter { 'a' | 'e' | 'i' | 'o' | 'u' => vowels += 1, _ => {} }
        }
    }
    let mut matches = 0;
    let mut greatest = "";
    for word in all.split(' ') {
        if word.starts_with("gamma") && word.contains("99") { matches += 1; }
        if word > greatest { greatest = word; }
    }
    println!("{} {} {} {}", all.len(), vowels, matches, greatest);
}
