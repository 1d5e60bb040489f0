//! Complex numbers.

use std::fmt;
use std::num::{One, ToStrRadix, Zero, one, zero};

#[deriving(Eq, Clone)]
pub struct Cmplx<T> {
    pub re: T,
    pub im: T,
}

pub type Complex32 = Cmplx<f32>;
pub type Complex64 = Cmplx<f64>;

impl<T: Clone + Num> Cmplx<T> {
    pub fn new(re: T, im: T) -> Cmplx<T> { Cmplx { re: re, im: im } }
    pub fn conj(&self) -> Cmplx<T> { Cmplx::new(self.re.clone(), -self.im) }
    pub fn norm_sqr(&self) -> T { self.re * self.re + self.im * self.im }
    pub fn scale(&self, factor: T) -> Cmplx<T> { Cmplx::new(self.re * factor, self.im * factor) }
    pub fn unscale(&self, divisor: T) -> Cmplx<T> { Cmplx::new(self.re / divisor, self.im / divisor) }
    pub fn inv(&self) -> Cmplx<T> { self.conj().unscale(self.norm_sqr()) }
}

impl<T: Clone + Float> Cmplx<T> {
    pub fn from_polar(radius: &T, angle: &T) -> Cmplx<T> { Cmplx::new(angle.cos(), angle.sin()).scale(*radius) }
    pub fn to_polar(&self) -> (T, T) { (self.norm(), self.arg()) }
    pub fn norm(&self) -> T { self.re.hypot(self.im) }
    pub fn arg(&self) -> T { self.im.atan2(self.re) }
}

macro_rules! operators(($($Operator:ident $method:ident |$left:ident, $right:ident| $result:expr;)*) => ($(
    impl<T: Clone + Num> $Operator<Cmplx<T>, Cmplx<T>> for Cmplx<T> {
        fn $method(&self, $right: &Cmplx<T>) -> Cmplx<T> { let $left = self; $result }
    }
)*))

operators!(
    Add add |z, w| Cmplx::new(z.re + w.re, z.im + w.im);
    Sub sub |z, w| Cmplx::new(z.re - w.re, z.im - w.im);
    Mul mul |z, w| Cmplx::new(z.re * w.re - z.im * w.im, z.re * w.im + z.im * w.re);
    Div div |z, w| (*z * w.conj()).unscale(w.norm_sqr());
)

impl<T: Clone + Num> Neg<Cmplx<T>> for Cmplx<T> {
    fn neg(&self) -> Cmplx<T> { Cmplx::new(-self.re, -self.im) }
}

impl<T: Clone + Num> Zero for Cmplx<T> {
    fn zero() -> Cmplx<T> { Cmplx::new(zero(), zero()) }
    fn is_zero(&self) -> bool { self.re.is_zero() && self.im.is_zero() }
}

impl<T: Clone + Num> One for Cmplx<T> {
    fn one() -> Cmplx<T> { Cmplx::new(one(), zero()) }
}

fn text_of<T: Num + Ord>(z: &Cmplx<T>, part: |&T| -> ~str) -> ~str {
    let imaginary = if z.im < zero() { "-" + part(&-z.im) } else { "+" + part(&z.im) };
    part(&z.re) + imaginary + "i"
}

impl<T: fmt::Show + Num + Ord> fmt::Show for Cmplx<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.buf.write_str(text_of(self, |part| (*part).to_str())) }
}

impl<T: ToStrRadix + Num + Ord> ToStrRadix for Cmplx<T> {
    fn to_str_radix(&self, radix: uint) -> ~str { text_of(self, |part| part.to_str_radix(radix)) }
}
