//! The sample shop before its first customer.

use std::collections::HashMap;

use serde_json::{Value, json};
use tariffa_domain::kinds::Role;
use tariffa_dto::{
    catalog::{NewOption, NewService, Package},
    help::NewArticle,
    settings::SettingsChange,
};

use crate::{
    platform::{auth::Staff, prelude::*},
    records::{catalog, help, hosting},
    workflows::{accounts, configuration},
};

#[derive(Deserialize)]
struct Sample {
    settings: SettingsChange,
    services: Vec<NewService>,
    options: Vec<NewOption>,
    packages: Vec<SamplePackage>,
    organisations: Vec<String>,
    articles: Vec<NewArticle>,
}

#[derive(Deserialize)]
struct SamplePackage {
    services: Vec<String>,
    options: Vec<String>,
    package: Value,
}

pub struct Shop {
    pub packages: HashMap<String, Package>,
    pub organisations: Vec<String>,
}

/// Type, size in GB and number of the spaces in the pool.
const SPACES: [(&str, i32, u32); 3] = [("web", 10, 12), ("web", 50, 4), ("vps", 80, 8)];

pub async fn open_shop(app: &'static App) -> Result<Shop> {
    let (sample, by): (Sample, _) = (serde_json::from_str(include_str!("sample.json"))?, &Caller::Command);
    configuration::update(app, by, sample.settings).await?;
    let mut ids = HashMap::<String, Uuid>::new();
    for new in sample.services {
        ids.insert(new.name.to_string(), catalog::services::create(app, by, new_id(), new).await?.id.0);
    }
    for new in sample.options {
        ids.insert(new.name.to_string(), catalog::options::create(app, by, new_id(), new).await?.id.0);
    }
    let mut shop = Shop { packages: HashMap::new(), organisations: sample.organisations };
    for SamplePackage { services, options, mut package } in sample.packages {
        package["service_ids"] = services.iter().map(|name| json!(ids.get(name))).collect();
        package["option_ids"] = options.iter().map(|name| json!(ids.get(name))).collect();
        let package = catalog::packages::create(app, by, new_id(), request(package)?).await?;
        shop.packages.insert(package.name.clone(), package);
    }
    for (kind, size, count) in SPACES {
        for number in 1..=count {
            let space = json!({
                "name": format!("{kind}-{size}gb-{number:02}"),
                "space_type": kind,
                "size_gb": size,
            });
            hosting::create_space(app, by, new_id(), request(space)?).await?;
        }
    }
    for article in sample.articles.into_iter().rev() {
        help::create(app, by, new_id(), article).await?;
    }
    Ok(shop)
}

/// Adds a member of staff who is named after their role.
pub async fn add_staff(app: &'static App, role: Role) -> Result<Caller> {
    let new = json!({
        "username": role,
        "email": format!("{role}@sample-telecom.example"),
        "password": PASSWORD,
        "roles": [role],
    });
    let member = accounts::staff_changes::create(app, &Caller::Command, new_id(), request(new)?).await?;
    Ok(Caller::Staff(Staff {
        id: member.id,
        session: new_id(),
        username: member.username,
        email: member.email,
        roles: member.roles,
    }))
}

pub const PASSWORD: &str = "tariffa-demo";

pub const CUSTOMER: &str = "customer";

/// A request, written as a client would send it.
pub fn request<T: serde::de::DeserializeOwned>(json: serde_json::Value) -> Result<T> {
    Ok(serde_json::from_value(json)?)
}
