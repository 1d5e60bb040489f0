// Macros that repeat another macro for a list of types.

macro_rules! each {
    ($apply:ident: $($t:ty),*) => { $($apply!($t);)* };
}

macro_rules! each_signed {
    ($apply:ident) => { each!($apply: i8, i16, i32, i64, i128, isize); };
}

macro_rules! each_unsigned {
    ($apply:ident) => { each!($apply: u8, u16, u32, u64, u128, usize); };
}

macro_rules! each_integer {
    ($apply:ident) => { each!($apply: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize); };
}

macro_rules! each_number {
    ($apply:ident) => { each!($apply: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64); };
}

// Gives each tuple's elements as a type name, a second type name and a position.
macro_rules! each_tuple {
    ($apply:ident) => {
        each_tuple!($apply [] A A2 0, B B2 1, C C2 2, D D2 3, E E2 4, F F2 5, G G2 6, H H2 7, I I2 8, J J2 9,
            K K2 10, L L2 11,);
    };
    ($apply:ident [$($done:tt)*]) => {};
    ($apply:ident [$($done:tt)*] $t:ident $u:ident $position:tt, $($rest:tt)*) => {
        $apply!($($done)* $t $u $position);
        each_tuple!($apply [$($done)* $t $u $position] $($rest)*);
    };
}
