//! One import's progress, and its errors by line.

use tariffa_dto::imports::{GetImport, Import, ImportKind, ImportOptions, ImportStatus};
use tariffa_web::browser::use_interval;

use super::{DryRunUpload, LAST_DRY_RUN, POLL_EVERY, badges, file_name, upload};
use crate::kit::*;

pub fn page(id: ImportId) -> AnyView {
    let import = load(move || api(GetImport).id(id).send());
    use_interval(POLL_EVERY, move || {
        if untrack(|| import.get()).is_some_and(|import| import.status == ImportStatus::Running) {
            import.reload();
        }
    });
    import.view(|import| {
        let figures = vec![
            stat(
                if import.dry_run { "Would be accepted" } else { "Accepted" },
                format::count(import.accepted),
            ),
            stat("Already imported", format::count(import.duplicates)),
            stat("Rejected", format::count(import.rejected)),
        ];
        (
            record_header(
                ("/staff/imports", "Imports"),
                file_name(&import),
                badges(&import),
                import_button(&import),
            ),
            state(&import),
            (import.kind == ImportKind::Statement && !import.dry_run)
                .then(|| container("related", link("/staff/bank", "Bank entries"))),
            (import.kind == ImportKind::Calls && !import.dry_run)
                .then(|| container("related", link("/staff/calls?tab=waiting", "Calls that wait"))),
            (import.kind == ImportKind::Rates)
                .then(|| container("related", link("/staff/calls", "Rate decks"))),
            container("stats", figures),
            (!import.notes.is_empty()).then(|| card("How the file was read", notes(&import))),
            (!import.errors.is_empty()).then(|| card("Rejected rows", errors(&import))),
        )
            .into_any()
    })
}

fn state(import: &Import) -> AnyView {
    match import.status {
        ImportStatus::Running => {
            let bar = meter_bar(import.percent_done.into(), 100.into(), Tone::Info);
            panel((
                muted(format!("{}% read. You can leave this page; the import goes on.", import.percent_done)),
                bar,
            ))
        }
        ImportStatus::Failed => {
            notice(Tone::Bad, format::sentence(import.failure.as_deref().unwrap_or("the import stopped")))
        }
        ImportStatus::Finished if import.dry_run => {
            notice(Tone::Info, "This was a dry run: nothing was stored.")
        }
        ImportStatus::Finished if import.rejected > 0 => notice(
            Tone::Warning,
            "Correct the rejected rows and upload the file again. The other rows will not count twice.",
        ),
        ImportStatus::Finished => notice(Tone::Good, "Every row has been imported."),
    }
}

fn import_button(import: &Import) -> Option<AnyView> {
    let id = import.id;
    let last_dry_run = move || LAST_DRY_RUN.with_borrow(|last| last.clone().filter(|last| last.id == id));
    let run = move || match last_dry_run() {
        Some(DryRunUpload { file, options, .. }) => upload(file, ImportOptions { dry_run: None, ..options }),
        None => Task::new(async { Ok(()) }),
    };
    let ready = import.status == ImportStatus::Finished && import.accepted > 0 && last_dry_run().is_some();
    ready.then(|| action_button("Import the file", "primary", run))
}

fn notes(import: &Import) -> AnyView {
    container("stack tight", import.notes.iter().map(muted).collect_view())
}

fn errors(import: &Import) -> AnyView {
    let shown = import.errors.len() as i64;
    let more =
        (import.rejected > shown).then(|| muted(format!("These are the first {}.", format::count(shown))));
    let rows = import
        .errors
        .iter()
        .map(|error| cells![format!("Line\u{a0}{}", error.line), error.detail.clone()])
        .collect();
    (more, table(&[Text("Where"), Text("What is wrong")], "", rows)).into_any()
}
