//! A bank statement: its new entries are stored, and then matched.

use std::{fs::File, sync::Arc};

use tariffa_dto::imports::{Import, ImportOptions, LineError};

use crate::{
    gateways::bank_file::Statement,
    platform::{prelude::*, threads::blocking},
    records::{bank_entries, import_runs},
    workflows::statements,
};

/// Storing is the quicker part.
const PERCENT_FOR_STORING: usize = 25;

pub async fn import(
    app: &'static App,
    import: &mut Import,
    file: File,
    options: &ImportOptions,
    mut progress: impl FnMut(&Import, &[LineError]),
) -> Result<()> {
    let (options, installation) = (options.clone(), app.installation().await?);
    let statement = Arc::new(blocking(move || Statement::read(file, &options, installation)).await?);
    (import.notes, import.errors) = (statement.notes.clone(), statement.errors.clone());
    import.rejected = statement.rejected as i64;
    progress(import, &statement.errors);
    for (day, entries) in &statement.days {
        let new = statements::store_day(app, &statement, *day, import.dry_run).await?;
        import.accepted += new as i64;
        import.duplicates += (entries.len() - new) as i64;
        import.percent_done =
            ((import.accepted + import.duplicates) as usize * PERCENT_FOR_STORING / statement.count) as i32;
        import_runs::save(app, import).await?;
    }
    if import.dry_run {
        return Ok(());
    }
    // This also takes up what an interrupted import has left.
    let mut matching = statements::Progress::default();
    while statements::match_some(app, &mut matching).await? {
        let tried = matching.tried;
        let share = tried * (100 - PERCENT_FOR_STORING) / tried.max(import.accepted as usize);
        import.percent_done = (PERCENT_FOR_STORING + share) as i32;
        progress(import, &[]);
        import_runs::save(app, import).await?;
    }
    import.notes.extend(match matching.matched {
        0 => None,
        1 => Some("One entry was matched and booked.".to_owned()),
        count => Some(format!("{count} entries were matched and booked.")),
    });
    import.notes.extend(match bank_entries::count_needing_attention(app).await? {
        0 => None,
        1 => Some("In all, one bank entry is waiting to be matched by hand.".to_owned()),
        count => Some(format!("In all, {count} bank entries are waiting to be matched by hand.")),
    });
    Ok(())
}
