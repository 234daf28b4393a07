//! Rows that a transaction queues, and sends as one statement with an array for each column.
//!
//! A paid order writes to a dozen tables, and a round trip for each would cost more than the writing.

use std::{
    any::Any,
    collections::{BTreeMap, HashSet},
};

use sqlx::{Arguments, AssertSqlSafe, PgConnection, error::BoxDynError, postgres::PgArguments};
use uuid::Uuid;

/// A row that a transaction can queue. [`batched!`] implements it.
pub trait Write: Any + Send + Sized {
    /// Named steps whose results `SQL` reads, each followed by a comma.
    const WITH: &'static str;
    const SQL: &'static str;

    /// The record that this row changes, if one transaction may write it twice.
    fn key(&self) -> Option<Uuid>;

    fn bind(rows: &[Self], arguments: &mut PgArguments) -> Result<(), BoxDynError>;

    /// Fields and columns are matched by position, so two of one type could be swapped unseen.
    fn lists_fields(paths: &[&str]) -> bool {
        let names = paths.iter().filter_map(|path| path.rsplit('.').next()).map(str::trim);
        let text = [Self::WITH, Self::SQL].concat().replace(char::is_whitespace, "");
        text.contains(&format!("({})", names.collect::<Vec<_>>().join(",")))
    }
}

/// Gives a row type its statement, in which `$1`, `$2` and so on are arrays of the listed fields. The
/// statement is checked like any `query!`, and must list the fields' names in the same order.
macro_rules! batched {
    ($row:ty; $(key: $($key:ident).+;)? $(with: $with:literal;)? $sql:literal; $($($field:ident).+),+) => {
        impl $crate::platform::db::Write for $row {
            const WITH: &'static str = concat!($($with)?);
            const SQL: &'static str = $sql;

            fn key(&self) -> Option<uuid::Uuid> {
                None$(.or(Some(self.$($key).+.into())))?
            }

            fn bind(
                rows: &[Self],
                arguments: &mut sqlx::postgres::PgArguments,
            ) -> Result<(), sqlx::error::BoxDynError> {
                let _checked = |row: &Self| {
                    drop(sqlx::query!(
                        "with " $(+ $with)? + " step as (" + $sql + ") select",
                        $(&row.$($field).+ as _),+
                    ));
                };
                debug_assert!(Self::lists_fields(&[$(stringify!($($field).+)),+]));
                $(
                    let values = $crate::platform::db::column(rows, |row| &row.$($field).+);
                    sqlx::Arguments::add(arguments, values)?;
                )+
                Ok(())
            }
        }
    };
}

pub(crate) use batched;

/// One field of every row, to be bound as an array.
pub fn column<T, C>(rows: impl IntoIterator<Item = T>, field: impl FnMut(T) -> C) -> Vec<C> {
    rows.into_iter().map(field).collect()
}

/// The queued rows of one type.
trait Rows: Any + Send {
    fn add_to(&self, steps: &mut Vec<String>, arguments: &mut PgArguments) -> Result<(), BoxDynError>;
}

impl<W: Write> Rows for Vec<W> {
    fn add_to(&self, steps: &mut Vec<String>, arguments: &mut PgArguments) -> Result<(), BoxDynError> {
        steps.push(renumber(&format!("{} step{} as ({})", W::WITH, steps.len(), W::SQL), arguments.len()));
        W::bind(self, arguments)
    }
}

/// Makes room for the parameters of earlier steps.
fn renumber(text: &str, earlier: usize) -> String {
    let mut parts = text.split('$');
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |done, part| {
        let rest = part.trim_start_matches(|c: char| c.is_ascii_digit());
        match part[..part.len() - rest.len()].parse::<usize>() {
            Ok(number) => done + "$" + &(number + earlier).to_string() + rest,
            Err(_) => done + "$" + part,
        }
    })
}

/// The table of an `insert into` or `update` statement.
fn table_of(statement: &'static str) -> &'static str {
    statement.split(' ').find(|word| !matches!(*word, "insert" | "into" | "update")).unwrap_or_default()
}

/// Writes that fit in one statement, which must not touch a record twice.
#[derive(Default)]
struct Stage {
    /// By their statement, so that the same kinds of rows always make the same text, and one plan.
    rows: BTreeMap<&'static str, Box<dyn Rows>>,
    keys: HashSet<(&'static str, Uuid)>,
}

#[derive(Default)]
pub struct WriteQueue(Vec<Stage>);

impl WriteQueue {
    pub fn push<W: Write>(&mut self, row: W) {
        let key = row.key().map(|key| (table_of(W::SQL), key));
        let fits = |stage: &mut Stage| key.is_none_or(|key| !stage.keys.contains(&key));
        let mut stage = self.0.pop_if(fits).unwrap_or_default();
        stage.keys.extend(key);
        let rows: &mut dyn Any =
            stage.rows.entry(W::SQL).or_insert_with(|| Box::new(Vec::<W>::new())).as_mut();
        rows.downcast_mut::<Vec<W>>().expect("each statement belongs to one type").push(row);
        self.0.push(stage);
    }

    pub async fn send(self, connection: &mut PgConnection) -> sqlx::Result<()> {
        for stage in self.0 {
            let (mut steps, mut arguments) = (Vec::new(), PgArguments::default());
            for rows in stage.rows.into_values() {
                rows.add_to(&mut steps, &mut arguments).map_err(sqlx::Error::Encode)?;
            }
            let text = format!("with {} select", steps.join(", "));
            sqlx::query_with(AssertSqlSafe(text), arguments).execute(&mut *connection).await?;
        }
        Ok(())
    }
}
