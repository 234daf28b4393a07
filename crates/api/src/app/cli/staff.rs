//! `tariffa staff`

use std::io::IsTerminal;

use anyhow::{anyhow, bail};
use clap::Subcommand;
use tariffa_domain::{
    kinds::Role,
    text::{Email, Password, Username},
};
use tariffa_dto::staff::NewMember;

use super::storage;
use crate::{
    platform::{auth::Caller, config::Storage, db::new_id},
    workflows::accounts,
};

#[derive(Subcommand)]
pub enum Command {
    /// Add a member of staff; the password comes from a prompt or from standard input
    Add {
        name: Username,
        /// admin, finance, customer_success or sales; repeat it for several
        #[arg(long, required = true, value_delimiter = ',', env = "TARIFFA_ROLE")]
        role: Vec<Role>,
        /// Shown as the sender of the overage bills that they send
        #[arg(long)]
        email: Option<Email>,
        #[command(flatten)]
        storage: Storage,
    },
}

pub async fn run(Command::Add { name, role, email, storage }: Command) -> anyhow::Result<()> {
    let new = NewMember { username: name, email, password: read_password()?, roles: role };
    let member = storage::with_app(&storage, async |app| {
        Ok(accounts::staff_changes::create(app, &Caller::Command, new_id(), new).await?)
    })
    .await?;
    println!("Added {}. Staff log in at /staff.", member.username);
    Ok(())
}

fn read_password() -> anyhow::Result<Password> {
    let mut typed = String::new();
    if std::io::stdin().is_terminal() {
        typed = rpassword::prompt_password("Password: ")?;
        if typed != rpassword::prompt_password("Again: ")? {
            bail!("the two passwords differ");
        }
    } else {
        std::io::stdin().read_line(&mut typed)?;
    }
    typed.trim_end_matches(['\r', '\n']).parse().map_err(|reason| anyhow!("the password {reason}"))
}
