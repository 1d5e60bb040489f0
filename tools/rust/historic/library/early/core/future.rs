#[private]
enum progress<T> { pending(fn@() -> T), forced(@T) }

enum future<T> = {mut progress: progress<T>};

fn from_value<T>(+value: T) -> future<T> { future({mut progress: forced(@value)}) }
fn from_fn<T>(compute: fn@() -> T) -> future<T> { future({mut progress: pending(compute)}) }
fn from_port<T: send>(-source: comm::port<T>) -> future<T> { from_fn(fn@() -> T { comm::recv(source) }) }

fn spawn<T: send>(+compute: fn~() -> T) -> future<T> {
    let answers = comm::port(), channel = comm::chan(answers);
    task::spawn(fn~(move compute) { comm::send(channel, compute()) });
    from_port(answers)
}

fn get<T: copy>(promised: future<T>) -> T { with(promised, |value| value) }

fn with<T, U>(promised: future<T>, f: fn(T) -> U) -> U {
    let value = alt copy promised.progress { forced(known) { known } pending(compute) { @compute() } };
    promised.progress = forced(value);
    f(*value)
}

impl extensions<T: copy send> for future<T> {
    fn get() -> T { get(self) }
    fn with<U>(f: fn(T) -> U) -> U { with(self, f) }
}
