//! One import, from its file to its record.

use std::{
    fs::File,
    time::{Duration, Instant},
};

use tariffa_dto::{
    catalog::Catalog,
    endpoint::ADMIN,
    imports::{Import, ImportKind, ImportOptions, ImportStatus, LineError},
};

use super::{
    call_rows, customer_rows, rate_file,
    rows::{KEPT_ERRORS, ROWS_A_TRANSACTION, RowOutcome},
    statement, subscription_rows, usage_rows,
};
use crate::{
    gateways::spreadsheet::{self, Column, Reader, Row},
    platform::{prelude::*, threads::blocking},
    records::{catalog, import_runs, rate_decks},
};

const SAVE_EVERY: Duration = Duration::from_millis(500);

pub struct ImportRun {
    app: &'static App,
    options: ImportOptions,
    import: Import,
    caller: Caller,
    waiting: usize,
    empty: usize,
}

/// Where rows go, with what is loaded once for all of them.
enum Target {
    Usage,
    Calls,
    Customers,
    Subscriptions(Catalog),
}

impl ImportRun {
    pub fn check(caller: &Caller, options: &ImportOptions) -> Result<()> {
        if !matches!(options.kind, ImportKind::Usage | ImportKind::Calls | ImportKind::Statement)
            && !matches!(caller, Caller::Command)
        {
            caller.check(ADMIN)?;
        }
        spreadsheet::zone_of(options)?;
        let for_rates = [
            ("/rate_deck_id", options.rate_deck_id.is_some()),
            ("/starts_on", options.starts_on.is_some()),
            ("/replaces_all", options.replaces_all.is_some()),
        ];
        match for_rates.into_iter().find(|(_, is_given)| *is_given) {
            Some((pointer, _)) if options.kind != ImportKind::Rates => {
                return Err(Error::invalid(pointer, "is only for a file of rates"));
            }
            _ if options.kind == ImportKind::Rates && options.rate_deck_id.is_none() => {
                return Err(Error::invalid("/rate_deck_id", "is required for a file of rates"));
            }
            _ => {}
        }
        options.encoding.as_deref().map(spreadsheet::encoding_named).transpose().map(drop)
    }

    pub async fn start(app: &'static App, caller: &Caller, options: ImportOptions) -> Result<Self> {
        let mut tx = app.begin().await?;
        if let Some(id) = options.rate_deck_id
            && rate_decks::by_ids(&mut tx, &[id.0]).await?.is_empty()
        {
            return Err(Error::invalid("/rate_deck_id", "is not known"));
        }
        let import = Import {
            id: new_id(),
            kind: options.kind,
            file_name: options.file_name.clone().map(String::from),
            dry_run: options.dry_run == Some(true),
            status: ImportStatus::Running,
            percent_done: 0,
            accepted: 0,
            duplicates: 0,
            rejected: 0,
            errors: Vec::new(),
            notes: Vec::new(),
            failure: None,
            created_at: tx.now,
        };
        import_runs::save(&mut tx, &import).await?;
        let verb = if import.dry_run { "Checked" } else { "Imported" };
        Audit::new(
            "import.started",
            match import.kind {
                ImportKind::Statement => format!("{verb} a bank statement"),
                kind => format!("{verb} a file of {kind}"),
            },
        )
        .on(import.id)
        .record(&mut tx, caller);
        tx.commit().await?;
        Ok(Self { app, options, import, caller: caller.clone(), waiting: 0, empty: 0 })
    }

    pub fn import(&self) -> &Import {
        &self.import
    }

    /// `progress` hears of each batch, with all of its errors.
    pub async fn finish(mut self, file: File, progress: impl FnMut(&Import, &[LineError])) -> Result<Import> {
        match self.read(file, progress).await {
            Ok(()) => (self.import.status, self.import.percent_done) = (ImportStatus::Finished, 100),
            Err(error) => {
                (self.import.status, self.import.failure) = (ImportStatus::Failed, Some(error.to_string()))
            }
        }
        import_runs::save(self.app, &self.import).await?;
        Ok(self.import)
    }

    async fn read(&mut self, file: File, mut progress: impl FnMut(&Import, &[LineError])) -> Result<()> {
        let (target, columns, batch_size): (_, &[Column], _) = match self.import.kind {
            ImportKind::Statement => {
                return statement::import(self.app, &mut self.import, file, &self.options, progress).await;
            }
            ImportKind::Rates => {
                let Self { app, options, import, caller, .. } = self;
                return rate_file::import(app, caller, import, file, options, progress).await;
            }
            ImportKind::Calls => (Target::Calls, call_rows::COLUMNS, call_rows::CALLS_A_TRANSACTION),
            ImportKind::Usage => (Target::Usage, usage_rows::COLUMNS, usage_rows::EVENTS_A_TRANSACTION),
            ImportKind::Customers => (Target::Customers, customer_rows::COLUMNS, ROWS_A_TRANSACTION),
            ImportKind::Subscriptions => {
                let catalog = catalog::load(self.app).await?;
                (Target::Subscriptions(catalog), subscription_rows::COLUMNS, ROWS_A_TRANSACTION)
            }
        };
        let (options, installation) = (self.options.clone(), self.app.installation().await?);
        let layouts = if matches!(target, Target::Calls) { call_rows::LAYOUTS } else { &[] };
        let mut reader =
            blocking(move || Reader::open(file, columns, layouts, &options, installation)).await?;
        self.import.notes = std::mem::take(&mut reader.notes);
        let mut saved_at = Instant::now();
        loop {
            let rows;
            (rows, reader) = blocking(move || Ok((reader.next_rows(batch_size)?, reader))).await?;
            if rows.is_empty() {
                self.import.notes.extend(call_rows::notes(self.waiting, self.empty));
                return Ok(());
            }
            let outcomes = match self.store(&target, &rows).await {
                Err(error) if error.is_contention() => self.store(&target, &rows).await,
                other => other,
            };
            let errors = self.count(&rows, outcomes?);
            self.import.percent_done = reader.percent_done();
            progress(&self.import, &errors);
            self.import.errors.extend(errors.into_iter().take(KEPT_ERRORS - self.import.errors.len()));
            if saved_at.elapsed() > SAVE_EVERY {
                import_runs::save(self.app, &self.import).await?;
                saved_at = Instant::now();
            }
        }
    }

    async fn store(&self, target: &Target, rows: &[Row]) -> Result<Vec<RowOutcome>> {
        let (app, dry_run) = (self.app, self.import.dry_run);
        match target {
            Target::Usage => usage_rows::store(app, rows, dry_run).await,
            Target::Calls => call_rows::store(app, rows, dry_run).await,
            Target::Customers => customer_rows::store(app, rows, dry_run).await,
            Target::Subscriptions(catalog) => subscription_rows::store(app, catalog, rows, dry_run).await,
        }
    }

    fn count(&mut self, rows: &[Row], outcomes: Vec<RowOutcome>) -> Vec<LineError> {
        let mut errors = Vec::new();
        for (row, outcome) in rows.iter().zip(outcomes) {
            match outcome {
                RowOutcome::New => self.import.accepted += 1,
                RowOutcome::Waiting => {
                    (self.import.accepted, self.waiting) = (self.import.accepted + 1, self.waiting + 1)
                }
                RowOutcome::Empty => self.empty += 1,
                RowOutcome::Duplicate => self.import.duplicates += 1,
                RowOutcome::Rejected(error) => {
                    errors.push(LineError { line: row.line, detail: error.detail().to_owned() })
                }
            }
        }
        self.import.rejected += errors.len() as i64;
        errors
    }
}
