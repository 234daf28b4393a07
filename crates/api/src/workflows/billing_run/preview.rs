//! What the next billing run will invoice, by the rules that the run itself uses.

use tariffa_domain::billing::BillingPosition;
use tariffa_dto::invoices::{BillingPreview, PreviewItem};

use crate::{
    platform::prelude::*,
    records::{
        agreements,
        subscriptions::{self, Upcoming},
    },
};

pub async fn preview(app: &App) -> Result<BillingPreview> {
    let moment = app.moment().await?;
    let date = subscriptions::next_invoice_date(app).await?.map(|date| date.max(moment.today));
    let mut preview = BillingPreview { date, invoices: 0, total: Money::ZERO, items: Vec::new() };
    let Some(date) = date else { return Ok(preview) };
    let cost = async |upcoming: &Upcoming| {
        let mut agreed = agreements::load_one(app, upcoming.agreement_id).await?;
        let mut position = upcoming.position;
        if let Some(scheduled) = upcoming.scheduled {
            let before = std::mem::replace(&mut agreed, agreements::load_one(app, scheduled).await?);
            if !agreed.has_calendar_of(&before) {
                position =
                    BillingPosition { term_start: position.billed_until, closing_billed: false, ..position };
            }
        }
        let (period, _) = position.next_period(&agreed);
        let totals = subscriptions::next_invoice(&moment, &agreed, position, upcoming.tax_status).totals;
        Ok::<_, Error>((agreed, period, totals.total))
    };
    for group in subscriptions::upcoming_groups(app, date).await? {
        preview.invoices += i64::from(group.count);
        preview.total += cost(&group.upcoming).await?.2.times(group.count);
    }
    for one in subscriptions::first_upcoming(app, date).await? {
        let (agreed, period, total) = cost(&one.upcoming).await?;
        preview.items.push(PreviewItem {
            subscription_id: one.id,
            customer_id: one.customer_id,
            username: one.username,
            package_name: agreed.package_name.clone(),
            period_start: period.start,
            period_end: period.end,
            total,
        });
    }
    Ok(preview)
}
