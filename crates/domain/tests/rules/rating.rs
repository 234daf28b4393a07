use proptest::prelude::*;
use tariffa_domain::{
    agreement::{Allowance, merge_allowances},
    approval::{BillAction, BillStatus, Refusal},
    currency::Currency,
    kinds::Role,
    money::{Money, Quantity},
    rating::{amount_due, fits_ceiling, unbilled},
};

use crate::{cents, read, seeded};

fn allowance(meter: &str, included: &str, price: &str) -> Allowance {
    Allowance {
        meter: read(meter),
        included: read(included),
        overage_price: read(price),
        yearly_limit: None,
        tiers: Vec::new(),
        tier_mode: None,
    }
}

#[test]
fn small_units_are_rounded_once() {
    let due = amount_due(&[allowance("requests", "0", "0.0004")], &[read("1001")], None, Currency::EUR);
    assert_eq!(due, cents(40));
}

#[test]
fn included_use_is_allowed_although_another_meter_has_reached_the_ceiling() {
    let allowances = [allowance("minutes", "100", "0.05"), allowance("sms", "0", "0.10")];
    let fits = |index| {
        fits_ceiling(&allowances, &[read("10"), read("49.5")], index, Quantity::ONE, Some(cents(500)))
    };
    assert!(fits(0));
    assert!(!fits(1));
}

#[test]
fn allowances_on_one_meter_add_up_only_at_one_price() {
    let merged = merge_allowances(&[allowance("sms", "100", "0.10"), allowance("sms", "50", "0.1")]);
    assert_eq!(merged.unwrap(), [allowance("sms", "150", "0.10")]);
    assert!(merge_allowances(&[allowance("sms", "100", "0.10"), allowance("sms", "50", "0.20")]).is_err());
}

#[test]
fn a_bill_takes_each_step_once_and_only_from_its_role() {
    let act = |status: BillStatus, action, role| status.after(action, &[role]).map(|(_, next)| next);
    assert_eq!(act(BillStatus::Draft, BillAction::Approve, Role::Sales), Err(Refusal::WrongRole));
    assert_eq!(act(BillStatus::Draft, BillAction::Waive, Role::Finance), Err(Refusal::WrongRole));
    assert_eq!(act(BillStatus::Draft, BillAction::Send, Role::Finance), Err(Refusal::WrongStatus));
    assert_eq!(act(BillStatus::Final, BillAction::Send, Role::Finance), Ok(BillStatus::Sent));
    assert_eq!(act(BillStatus::Sent, BillAction::Send, Role::Finance), Err(Refusal::WrongStatus));
    let late_waiver = act(BillStatus::SuccessApproved, BillAction::Waive, Role::CustomerSuccess);
    assert_eq!(late_waiver, Err(Refusal::WrongStatus));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn late_usage_is_billed_exactly_once(
        arrivals in prop::collection::vec((0..400u32, 0..400u32), 1..8), cap in prop::option::of(0..3000i64),
    ) {
        let allowances = [allowance("minutes", "300", "0.0333"), allowance("sms", "50", "0.0149")];
        let (cap, mut rated, mut billed) = (cap.map(cents), [Quantity::ZERO; 2], Money::ZERO);
        for (minutes, sms) in arrivals {
            let used = [rated[0] + minutes.into(), rated[1] + sms.into()];
            for charge in unbilled(&allowances, &rated, &used, cap, Currency::EUR) {
                prop_assert!(charge.amount >= Money::ZERO);
                billed += charge.amount;
            }
            rated = used;
        }
        prop_assert_eq!(billed, amount_due(&allowances, &rated, cap, Currency::EUR));
    }
}
