//! The traits of `()`.

use default::Default;
use fmt;

impl Clone for () { fn clone(&self) {} }

impl Default for () { fn default() {} }

impl Eq for () { fn eq(&self, _: &()) -> bool { true } }

impl TotalEq for () {}

impl Ord for () { fn lt(&self, _: &()) -> bool { false } }

impl TotalOrd for () { fn cmp(&self, _: &()) -> Ordering { Equal } }

impl fmt::Show for () { fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.pad("()") } }
