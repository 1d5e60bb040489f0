#[private] mod methods;
export methods::*;

#[private] type container<T> = dvec::dvec<T>;
#[private] fn visit_each<T>(list: dvec::dvec<T>, visit: fn(T) -> bool) { dvec::lend(list, |v| vec::each(v, visit)); }
#[private] fn size_of<T>(list: dvec::dvec<T>) -> uint { length_of(&list.data) }
