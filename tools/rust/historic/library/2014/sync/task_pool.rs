//! Tasks that take turns at jobs, each with data of its own.

#[lacks(Drop)]
pub struct TaskPool<T> { workers: Vec<Sender<proc(&T):Send>>, jobs_given: uint }

impl<T> TaskPool<T> {
    pub fn new(n_tasks: uint, make_initializer: || -> proc(uint):Send -> T) -> TaskPool<T> {
        assert!(n_tasks >= 1);
        TaskPool { workers: Vec::from_fn(n_tasks, |index| start_worker(index, make_initializer())), jobs_given: 0 }
    }

    pub fn execute(&mut self, job: proc(&T):Send) {
        self.workers.get(self.jobs_given % self.workers.len()).send(job);
        self.jobs_given += 1;
    }
}

fn start_worker<T>(index: uint, initialize: proc(uint):Send -> T) -> Sender<proc(&T):Send> {
    let (sender, jobs) = channel::<proc(&T):Send>();
    spawn(proc() {
        let data = initialize(index);
        for job in jobs.iter() { job(&data); }
    });
    sender
}
