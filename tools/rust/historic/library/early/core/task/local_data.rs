// Task-local data. A key is a function, of which only the identity matters.

type local_data_key<T> = fn@(+@T);

// The data of one type, for all tasks.
#[private]
enum store<T> = {mut entries: ~[{task: uint, key: local_data_key<T>, value: @T}]};

#[private]
fn store_of<T>() -> *mut store<T> { base::run_state::state_of(store({mut entries: ~[]})) }

unsafe fn local_data_pop<T>(key: local_data_key<T>) -> option<@T> {
    let data = store_of::<T>();
    let position = vec::index_where((*data).entries, |entry| entry.task == task_current() && entry.key == key);
    option::map(position, |index| intrinsics::vec_remove(&mut (*data).entries, index).value)
}

unsafe fn local_data_get<T>(key: local_data_key<T>) -> option<@T> {
    let found = vec::find((*store_of::<T>()).entries, |entry| entry.task == task_current() && entry.key == key);
    option::map(found, |entry| entry.value)
}

unsafe fn local_data_set<T>(key: local_data_key<T>, -value: @T) {
    let replaced = local_data_pop(key), owner = task_current();
    vec_push(&mut (*store_of::<T>()).entries, {task: owner, key: key, value: value});
    if replaced.is_none() { intrinsics::task_at_exit(owner, fn@() { local_data_pop(key); }); }
}

unsafe fn local_data_modify<T>(key: local_data_key<T>, change: fn(option<@T>) -> option<@T>) {
    option::iter(change(local_data_pop(key)), |value| local_data_set(key, copy value));
}
