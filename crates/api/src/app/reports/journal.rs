//! The ledger under an accountant's own account numbers, with each document split by its rates.

use futures_util::{StreamExt, stream};
use sqlx::types::Json;
use tariffa_domain::{
    country::CountryCode, document::TaxLine, money::Percent, text::Name, vat::TaxTreatment,
    vat_number::VatNumber,
};
use tariffa_dto::{
    accounting::{Accounting, JournalFormat, JournalQuery},
    invoices::StatementKind,
};

use crate::{
    gateways::{
        csv_export::{self, text, value},
        datev::{self, Posting},
    },
    platform::{http::Download, prelude::*},
    records::{ledger::LedgerAccount, settings},
};

const PAGE: usize = 2000;

const COLUMNS: [&str; 10] = [
    "Date",
    "Document",
    "Text",
    "Debit account",
    "Credit account",
    "Amount",
    "Currency",
    "Country",
    "VAT number",
    "Tax rate",
];

/// A ledger entry. A document's two entries are one of these.
struct Entry {
    id: LedgerEntryId,
    booked_on: Date,
    kind: StatementKind,
    debit: LedgerAccount,
    credit: LedgerAccount,
    amount: Money,
    document: Option<String>,
    name: String,
    taxes: Option<Json<Vec<TaxLine>>>,
    treatment: Option<TaxTreatment>,
    country: Option<CountryCode>,
    tax_id: Option<String>,
    is_exempt: Option<bool>,
}

async fn entries(app: &App, from: Date, to: Date, after: Uuid) -> Result<Vec<Entry>> {
    Ok(query_as!(
        Entry,
        r#"select e.id, e.booked_on, e.kind, e.debit, e.credit, e.amount, coalesce(n.number,
            i.number) as document,
            (select name from customers c where c.id = e.customer_id) as "name!",
            case e.kind when 'invoice' then i.taxes else n.taxes end as "taxes: Json<Vec<TaxLine>>",
            i.tax_treatment as "treatment?: TaxTreatment", i.tax_country as "country?: CountryCode",
            i.buyer ->> 'tax_id' as tax_id, i.tax_exempt_reason is not null as is_exempt
        from ledger_entries e
        left join invoices i on i.id = e.invoice_id
        left join credit_notes n on n.id = e.source_id
        where e.booked_on between $1 and $2 and e.id > $3
            and ('tax' not in (e.debit, e.credit) or coalesce(n.net, i.net) = 0)
        order by e.id limit $4"#,
        from,
        to,
        after,
        PAGE as i64
    )
    .fetch_all(app)
    .await?)
}

struct Journal {
    accounts: Accounting,
    format: JournalFormat,
}

impl Journal {
    fn account(&self, account: LedgerAccount) -> &Name {
        match account {
            LedgerAccount::Receivable => &self.accounts.receivable,
            LedgerAccount::Revenue => &self.accounts.revenue,
            LedgerAccount::Tax => &self.accounts.tax,
            LedgerAccount::Gateway => &self.accounts.gateway,
            LedgerAccount::Bank => &self.accounts.bank,
            LedgerAccount::RefundsDue => &self.accounts.refunds_due,
            LedgerAccount::BadDebts => &self.accounts.bad_debts,
        }
    }

    /// `None` for a rate without an account of its own.
    fn revenue_account(&self, entry: &Entry, rate: Percent) -> Option<&Name> {
        let accounts = &self.accounts;
        match entry.treatment {
            Some(TaxTreatment::EuConsumer) => Some(&accounts.revenue_eu_consumer),
            Some(TaxTreatment::ReverseCharge) => Some(&accounts.revenue_reverse_charge),
            Some(TaxTreatment::OutsideEu) => Some(&accounts.revenue_outside_eu),
            _ if entry.is_exempt == Some(true) => Some(&accounts.revenue_exempt),
            _ => accounts.revenue_by_rate.iter().find(|it| it.rate == rate).map(|it| &it.account),
        }
    }

    fn postings<'a>(&'a self, entry: &Entry) -> Vec<Posting<'a>> {
        let plain = Posting {
            date: entry.booked_on,
            document: entry.document.clone().unwrap_or_default(),
            text: format!("{}: {}", entry.kind.label(), entry.name),
            debit: self.account(entry.debit).as_str(),
            credit: self.account(entry.credit).as_str(),
            amount: entry.amount,
            country: None,
            vat_number: None,
            rate: None,
        };
        let Some(Json(taxes)) = &entry.taxes else { return vec![plain] };
        let is_reverse_charge = entry.treatment == Some(TaxTreatment::ReverseCharge);
        let vat_number = entry.tax_id.as_deref().filter(|_| is_reverse_charge);
        let vat_number = vat_number.and_then(|id| id.parse::<VatNumber>().ok());
        let mut postings = Vec::new();
        for line in taxes {
            let mut post = |account: &'a Name, amount: Money| {
                let (receivable, account) = (self.accounts.receivable.as_str(), account.as_str());
                let is_sale = (entry.kind == StatementKind::Invoice) == amount.is_positive();
                postings.extend((!amount.is_zero()).then(|| Posting {
                    debit: if is_sale { receivable } else { account },
                    credit: if is_sale { account } else { receivable },
                    amount: amount.max(Money::ZERO - amount),
                    country: entry.country.filter(|_| entry.treatment == Some(TaxTreatment::EuConsumer)),
                    vat_number: vat_number.clone(),
                    rate: Some(line.rate),
                    ..plain.clone()
                }));
            };
            match self.revenue_account(entry, line.rate) {
                Some(account) if self.format == JournalFormat::Datev => post(account, line.net + line.tax),
                account => {
                    post(account.unwrap_or(&self.accounts.revenue), line.net);
                    post(&self.accounts.tax, line.tax);
                }
            }
        }
        postings
    }
}

/// At least as many as the period has.
async fn most_postings(app: &App, from: Date, to: Date) -> Result<i64> {
    Ok(query_scalar!(
        r#"select (select count(*) from ledger_entries where booked_on between $1 and $2)
            + (select 2 * coalesce(sum(jsonb_array_length(taxes) - 1), 0) from (
                select taxes from invoices where issued_on between $1 and $2
                union all select taxes from credit_notes where issued_on between $1 and $2) documents)
                    as "most!""#,
        from,
        to
    )
    .fetch_one(app)
    .await?)
}

pub async fn export(app: &'static App, JournalQuery { format, from, to }: JournalQuery) -> Result<Download> {
    if to < from {
        return Err(Error::invalid("/to", "must not be before from"));
    }
    let (moment, accounts) = (app.moment().await?, settings::accounting(app).await?);
    let currency = moment.installation.currency;
    let (name, heading) = match format {
        JournalFormat::Csv => ("journal", csv_export::heading(&COLUMNS)?),
        JournalFormat::Datev => {
            let heading = datev::heading(&moment, &accounts, from, to, most_postings(app, from, to).await?)?;
            ("EXTF_Buchungsstapel", heading)
        }
    };
    let row = move |it: Posting| {
        let optional = |cell: Option<String>| value(cell.unwrap_or_default());
        vec![
            value(it.date),
            text(&it.document),
            text(&it.text),
            text(it.debit),
            text(it.credit),
            value(it.amount),
            value(currency),
            optional(it.country.map(|code| code.to_string())),
            optional(it.vat_number.map(|number| number.to_string())),
            optional(it.rate.map(|rate| rate.to_string())),
        ]
    };
    let start = (Journal { accounts, format }, Some(Uuid::nil()));
    let pages = stream::try_unfold(start, move |(journal, after)| async move {
        let Some(after) = after else { return Ok(None) };
        let page = entries(app, from, to, after).await?;
        let postings = page.iter().flat_map(|entry| journal.postings(entry));
        let bytes = match format {
            JournalFormat::Csv => csv_export::encode(&[], postings.map(row))?,
            JournalFormat::Datev => datev::lines(postings, currency),
        };
        Ok::<_, Error>(Some((bytes, (journal, page.get(PAGE - 1).map(|last| last.id.0)))))
    });
    let content_type = match format {
        JournalFormat::Csv => "text/csv; charset=utf-8",
        JournalFormat::Datev => "text/csv; charset=windows-1252",
    };
    Ok(Download::stream(
        content_type,
        &format!("{name}_{from}_{to}.csv"),
        stream::iter([Ok(heading)]).chain(pages),
    ))
}
