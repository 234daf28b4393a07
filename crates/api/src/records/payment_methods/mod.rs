mod store;

pub use store::{SavedMethod, Source, chosen, forget, offered, retire, save, saved, source};
