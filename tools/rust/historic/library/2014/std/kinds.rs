//! The bounds that the compiler works out for itself.

#[lang = "send"]
pub trait Send {}

#[lang = "sized"]
pub trait Sized {}

#[lang = "copy"]
pub trait Copy {}

#[lang = "share"]
pub trait Share {}

/// Empty fields that change the variance or the bounds of the type that holds them.
pub mod marker {
    #[lang = "covariant_type"]
    #[deriving(Eq, Clone)]
    pub struct CovariantType<T>;

    #[lang = "contravariant_type"]
    #[deriving(Eq, Clone)]
    pub struct ContravariantType<T>;

    #[lang = "invariant_type"]
    #[deriving(Eq, Clone)]
    pub struct InvariantType<T>;

    #[lang = "covariant_lifetime"]
    #[deriving(Eq, Clone)]
    pub struct CovariantLifetime<'a>;

    #[lang = "contravariant_lifetime"]
    #[deriving(Eq, Clone)]
    pub struct ContravariantLifetime<'a>;

    #[lang = "invariant_lifetime"]
    #[deriving(Eq, Clone)]
    pub struct InvariantLifetime<'a>;

    #[lang = "no_send_bound"]
    #[deriving(Eq, Clone)]
    pub struct NoSend;

    #[lang = "no_copy_bound"]
    #[deriving(Eq, Clone)]
    pub struct NoCopy;

    #[lang = "no_share_bound"]
    #[deriving(Eq, Clone)]
    pub struct NoShare;

    #[lang = "managed_bound"]
    #[deriving(Eq, Clone)]
    pub struct Managed;
}
