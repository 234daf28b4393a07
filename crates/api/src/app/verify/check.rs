//! One check.

pub struct Checked {
    pub name: &'static str,
    /// The first few.
    pub differences: Vec<String>,
}

/// A check is one statement, and so sees one consistent state even on a running system. It selects a
/// line of text for each difference.
macro_rules! check {
    ($app:expr, $name:literal, $sql:literal) => {
        $crate::app::verify::check::Checked {
            name: $name,
            differences: sqlx::query_scalar!(
                r#"select line as "line!" from ("# + $sql + ") d (line) limit 20"
            )
            .fetch_all($app)
            .await?,
        }
    };
}
pub(crate) use check;
