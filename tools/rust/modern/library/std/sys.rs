// The state behind the public modules. Threads take turns, so none of it needs a lock.

pub mod folder;
pub mod output;
pub mod state;
pub mod unwind;
pub mod wait;

use core::intrinsics::{HostList, host_list_len, host_list_read};

pub fn host_list(list: HostList) -> Vec<Vec<u8>> {
    let mut entries = Vec::new();
    for index in 0..host_list_len(list) {
        let mut entry = vec![0; host_list_read(list, index, &mut [])];
        host_list_read(list, index, &mut entry);
        entries.push(entry);
    }
    entries
}
