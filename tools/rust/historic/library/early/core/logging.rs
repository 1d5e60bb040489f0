fn console_on() { intrinsics::set_log_console(true); }
fn console_off() { intrinsics::set_log_console(false); }
