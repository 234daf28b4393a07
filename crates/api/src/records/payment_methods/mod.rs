mod store;

pub use store::{PaymentSource, SavedMethod, chosen, forget, offered, retire, save, saved, source};
