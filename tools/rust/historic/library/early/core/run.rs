// Other programs. Code that starts them can be checked, but running it is unsupported.

#[lacks(spawn_process)];
#[lacks(until = "2011-11", program, start_program)];

import files::no_processes;

fn run_program(_name: str, _arguments: ~[str]) -> int { no_processes() }
fn program_output(_name: str, _arguments: ~[str]) -> {status: int, out: str, err: str} { no_processes() }
fn waitpid(_process: i32) -> int { no_processes() }

#[cfg(since = "2012-01")] fn start_program(_name: str, _arguments: ~[str]) -> program { no_processes() }

#[cfg(since = "2012-01")]
iface program {
    fn get_id() -> i32;
    fn input() -> streams::writer;
    fn output() -> streams::reader;
    fn err() -> streams::reader;
    fn close_input();
    fn finish() -> int;
    fn destroy();
}
