#[lacks(exclusive, methods, shared_arc, get_arc)];

#[private]
type counted<T> = {mut owners: uint, data: T};

// One owner of shared data. The raw pointer makes it sendable.
#[private]
class share<T> {
    let counted: *counted<T>;

    new(counted: *counted<T>) { self.counted = counted; }

    drop {
        (*self.counted).owners -= 1u;
        if (*self.counted).owners == 0u { intrinsics::drop_in_place::<counted<T>>(transmute(self.counted)); }
    }
}

type arc<T: const> = share<T>;

fn arc<T: const>(-data: T) -> arc<T> { share(transmute::<~counted<T>, *counted<T>>(~{mut owners: 1u, data: data})) }
fn get<T: const>(shared: &a.arc<T>) -> &a.T { &(*(*shared).counted).data }

fn clone<T: const>(shared: &arc<T>) -> arc<T> {
    (*(*shared).counted).owners += 1u;
    share((*shared).counted)
}
