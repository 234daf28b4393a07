//! What stands for an erased customer in the records that are kept.

use crate::platform::prelude::*;

pub struct Pseudonym {
    pub id: CustomerId,
    pub name: String,
    pub email: String,
    pub domain: String,
}

impl Pseudonym {
    pub fn random(id: CustomerId) -> Self {
        let name = format!("erased-{}", hex::encode(rand::random::<[u8; 8]>()));
        Self { id, email: format!("{name}@erased.invalid"), domain: format!("{name}.invalid"), name }
    }
}
