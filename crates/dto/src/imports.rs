//! Uploading CSV files and workbooks.

use crate::prelude::*;

wire_enum!(ImportKind {
    Usage = "usage" "Usage",
    Customers = "customers" "Customers",
    Subscriptions = "subscriptions" "Subscriptions",
    Statement = "statement" "Bank statement",
    Calls = "calls" "Calls",
    Rates = "rates" "Call rates",
});

wire_enum!(ImportStatus {
    Running = "running" "Running",
    Finished = "finished" "Finished",
    /// Stopped before the end; `failure` says why. Importing the file again counts nothing twice.
    Failed = "failed" "Failed",
});

wire_enum!(
    /// How to read a date such as 01/02/2027.
    DateOrder {
        DayFirst = "dmy" "Day first (31/01/2027)",
        MonthFirst = "mdy" "Month first (01/31/2027)",
    }
);

wire_enum!(
    /// How to read a number such as 1,234.
    DecimalMark {
        Point = "point" "Point (1,234.5)",
        Comma = "comma" "Comma (1.234,5)",
    }
);

requests! {
    pub struct ImportOptions {
        pub kind: ImportKind,
        pub file_name: Option<Name>,
        /// Check every row and store none.
        pub dry_run: Option<bool>,
        pub date_order: Option<DateOrder>,
        pub decimal_mark: Option<DecimalMark>,
        /// Such as `windows-1250`; detected unless given.
        #[cfg_attr(feature = "openapi", schema(examples("windows-1252")))]
        pub encoding: Option<Name>,
        /// The workbook's sheet to read; the one with the columns unless given.
        pub sheet: Option<Name>,
        /// Of times that name none; the shop's own unless given.
        #[cfg_attr(feature = "openapi", schema(examples("UTC")))]
        pub time_zone: Option<Name>,
        /// For `rates`, as are the next two: the deck of which the file is a new version.
        pub rate_deck_id: Option<RateDeckId>,
        /// Today unless given, or from always for a deck's first version.
        #[serde(default, deserialize_with = "plausible_date")]
        pub starts_on: Option<Date>,
        /// The prefixes that the file lacks end.
        pub replaces_all: Option<bool>,
    }
}

answers! {
    pub struct Import {
        pub id: ImportId,
        pub kind: ImportKind,
        pub file_name: Option<String>,
        pub dry_run: bool,
        pub status: ImportStatus,
        pub percent_done: i32,
        pub accepted: i64,
        pub duplicates: i64,
        pub rejected: i64,
        /// The first 1,000.
        pub errors: Vec<LineError>,
        /// What was assumed about the file, and which of its columns were not used.
        pub notes: Vec<String>,
        pub failure: Option<String>,
        pub created_at: Timestamp,
    }

    pub struct LineError {
        /// In a workbook, the number of the row.
        pub line: u64,
        pub detail: String,
    }
}

endpoints! { "Imports"
    /// Import a CSV file, a workbook or a bank statement
    /// The body is the file: CSV of up to 256 MB, or .xlsx or .ods of up to 50 MB.
    /// A bank statement may also be camt.053, camt.054 or MT940.
    /// The import runs in the background; poll it for progress.
    /// Only an admin may import customers, subscriptions and rates.
    CreateImport: Post "/staff/imports" for FINANCE, Query<ImportOptions> Body<Upload> => 201 [Import];
    /// List imports
    ListImports: Get "/staff/imports" for FINANCE, Query<PageQuery> => 200 [Page<Import>];
    /// Read an import's progress and errors
    GetImport: Get "/staff/imports/{id}" for FINANCE, Id<ImportId> => 200 [Import];
}

impl ImportOptions {
    /// With everything else detected.
    pub fn of(kind: ImportKind, file_name: Option<Name>) -> Self {
        Self {
            kind,
            file_name,
            dry_run: None,
            date_order: None,
            decimal_mark: None,
            encoding: None,
            sheet: None,
            time_zone: None,
            rate_deck_id: None,
            starts_on: None,
            replaces_all: None,
        }
    }
}
