//! The packages on sale, kept in memory.

use std::sync::Arc;

use tariffa_dto::{catalog::Package, common::PageQuery};

use super::{connection::hide_attributes, store};
use crate::platform::{http::Prepared, prelude::*};

pub struct CatalogCache {
    /// Newest first.
    packages: Vec<Package>,
    first_page: Prepared<Page<Package>>,
}

pub async fn on_sale(app: &App) -> Result<Arc<CatalogCache>> {
    app.cached(async || {
        let mut packages = store::load(app).await?.packages;
        packages.retain(|package| !package.retired && !package.unlisted);
        for package in &mut packages {
            hide_attributes(package);
            package.options.retain(|option| !option.retired);
        }
        Ok(CatalogCache { first_page: page_of(&packages, &PageQuery::default())?, packages })
    })
    .await
}

impl CatalogCache {
    pub fn is_empty(&self) -> bool {
        self.packages.is_empty()
    }

    pub fn get(&self, id: PackageId) -> Option<&Package> {
        self.packages.iter().find(|package| package.id == id)
    }

    pub fn page(&self, query: &PageQuery) -> Result<Prepared<Page<Package>>> {
        if *query == PageQuery::default() {
            Ok(self.first_page.clone())
        } else {
            page_of(&self.packages, query)
        }
    }
}

fn page_of(packages: &[Package], query: &PageQuery) -> Result<Prepared<Page<Package>>> {
    let paging = Paging::of(query)?;
    let rest = packages.iter().filter(|package| package.id.0 < paging.before).take(paging.size + 1);

    Prepared::new(&paging.page(rest.cloned().collect(), |package| package.id))
}
