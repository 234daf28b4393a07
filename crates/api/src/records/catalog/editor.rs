//! One edit of the catalogue. Edits take turns, so each can check the whole of it.

use tariffa_dto::catalog::Catalog;

use super::store;
use crate::platform::{prelude::*, tx::Nodes};

pub struct CatalogEditor {
    pub tx: Tx,
    pub catalog: Catalog,
}

impl CatalogEditor {
    pub async fn open(app: &'static App) -> Result<Self> {
        let mut tx = app.begin().await?;
        store::lock_for_edit(&mut tx).await?;
        let catalog = store::load(&mut tx).await?;
        Ok(Self { tx, catalog })
    }

    pub async fn commit(mut self, caller: &Caller, audit: Audit) -> Result<()> {
        audit.record(&mut self.tx, caller);
        self.tx.invalidate_caches(Nodes::All);
        self.tx.commit().await
    }
}

/// The verb for an audit entry about an edit that may retire something or bring it back.
pub fn verb(retired: Option<bool>) -> &'static str {
    if retired == Some(true) { "Retired" } else { "Changed" }
}
