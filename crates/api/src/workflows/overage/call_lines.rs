//! On an invoice, a bill's calls are summed by their destinations' groups.

use tariffa_domain::{
    calendar::Period,
    calls::{clock_time, share_out},
    currency::Currency,
    invoice::Charge,
    text::CALL_CHARGES,
};
use tariffa_dto::{
    calls::CallGroup,
    overage::{OverageBill, OverageLine},
};

use crate::{
    platform::prelude::*,
    records::{calls, overage_bills::EarlierBill},
};

/// The cheaper ones beyond are summed as one.
const MAX_GROUPS: usize = 30;

fn period(line: &OverageLine) -> Period {
    Period { start: line.period_start, end: line.period_end }
}

/// Gives the bill the calls of its periods that no earlier bill has had.
pub async fn add_groups(tx: &mut Tx, bill: &mut OverageBill, earlier: &[EarlierBill]) -> Result<()> {
    for line in bill.lines.iter_mut().filter(|line| line.meter == CALL_CHARGES) {
        let mut groups = calls::groups(&mut *tx, bill.subscription_id, period(line)).await?;
        let billed =
            earlier.iter().flat_map(|bill| &bill.lines).filter(|it| it.period_start == line.period_start);
        for old in billed.flat_map(|it| &it.call_groups) {
            if let Some(group) = groups.iter_mut().find(|group| group.name == old.name) {
                group.calls -= old.calls;
                group.billed_seconds -= old.billed_seconds;
                group.cost -= old.cost;
            }
        }
        groups.retain(|group| group.calls > 0);
        groups.sort_by_key(|group| std::cmp::Reverse(group.cost));
        line.call_groups = groups;
    }
    Ok(())
}

pub fn charges(package: &str, line: &OverageLine, currency: Currency) -> Vec<Charge> {
    let mut groups: Vec<_> = line.call_groups.iter().filter(|it| it.cost.is_positive()).cloned().collect();
    let rest = groups.split_off(groups.len().min(MAX_GROUPS));
    groups.extend((!rest.is_empty()).then(|| CallGroup {
        name: Some("other destinations".to_owned()),
        calls: rest.iter().map(|it| it.calls).sum(),
        billed_seconds: rest.iter().map(|it| it.billed_seconds).sum(),
        cost: rest.iter().map(|it| it.cost).sum(),
    }));
    let remark = match line.prepaid {
        _ if line.capped => ", limited by your spend ceiling",
        Some(paid) if paid.is_positive() => ", less what was prepaid",
        _ => "",
    };
    let lump_sum = |name, amount: Money| Charge::Overage {
        name,
        units: Quantity::ONE,
        unit_price: amount.into(),
        amount,
        capped: false,
        remark: None,
        period: period(line),
    };
    if groups.is_empty() {
        return vec![lump_sum(format!("{package}: calls{remark}"), line.amount)];
    }
    let amounts = share_out(line.amount, &column(&groups, |it| it.cost.decimal()), currency);
    column(groups.into_iter().zip(amounts), |(group, amount)| {
        let (to, plural) = (
            group.name.map(|it| format!(" to {it}")).unwrap_or_default(),
            if group.calls == 1 { "" } else { "s" },
        );
        let time = clock_time(group.billed_seconds);
        lump_sum(format!("{package}: calls{to} ({} call{plural}, {time}{remark})", group.calls), amount)
    })
}
