//! Values that are worked out when first wanted, or meanwhile by another task.

/// Has neither while the value is being worked out.
pub struct Future<T> { recipe: Option<proc():Send -> T>, value: Option<T> }

impl<T> Future<T> {
    pub fn from_value(value: T) -> Future<T> { Future { recipe: None, value: Some(value) } }
    pub fn from_fn(recipe: proc():Send -> T) -> Future<T> { Future { recipe: Some(recipe), value: None } }

    pub fn get_ref<'a>(&'a mut self) -> &'a T {
        for recipe in self.recipe.take().move_iter() { self.value = Some(recipe()); }
        self.value.as_ref().expect("Recursive forcing of future!")
    }

    pub fn unwrap(mut self) -> T {
        self.get_ref();
        self.value.take_unwrap()
    }
}

impl<T: Clone> Future<T> {
    pub fn get(&mut self) -> T { (*self.get_ref()).clone() }
}

impl<T: Send> Future<T> {
    pub fn from_receiver(receiver: Receiver<T>) -> Future<T> { Future::from_fn(proc() receiver.recv()) }

    pub fn spawn(recipe: proc():Send -> T) -> Future<T> {
        let (sender, receiver) = channel::<T>();
        spawn(proc() { let _ = sender.send_opt(recipe()); });
        Future::from_receiver(receiver)
    }
}
