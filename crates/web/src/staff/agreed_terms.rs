//! One customer's own price, allowances and end date, for an order or a change of plan.

use tariffa_domain::{agreement::merge_allowances, text::meter_label};
use tariffa_dto::{catalog::Package, coupons::CreateCoupon, orders::AgreedTerms};
use tariffa_web::views::PlanPicker;

use crate::{catalog::AllowanceRow, kit::*};

#[derive(Clone, Copy)]
struct OwnAllowance {
    is_own: Field<bool>,
    row: AllowanceRow,
}

impl OwnAllowance {
    fn all(form: Form, package: &Package) -> Vec<Self> {
        let merged = merge_allowances(package.services.iter().flat_map(|service| &service.allowances));
        let one = |allowance| Self {
            is_own: form.field(NO_POINTER),
            row: AllowanceRow::blank(form).filled(allowance),
        };
        merged.iter().flatten().map(one).collect()
    }

    fn is_own(self) -> bool {
        self.is_own.value() == Some(true)
    }

    fn view(self) -> AnyView {
        let name = meter_label(&untrack(|| self.row.meter.text())).to_string();
        view! {
            <div class="stack tight" role="group" aria-label=format::capitalised(&name)>
                <Checkbox field=self.is_own label=format!("Own allowance of {name}") />
                {move || self.is_own().then(|| untrack(|| container("entry", self.row.amounts())))}
            </div>
        }
        .into_any()
    }
}

#[derive(Clone, Copy)]
pub struct AgreedFields {
    is_on: Field<bool>,
    monthly_fee: Field<Option<Amount>>,
    ends_on: Field<Option<Date>>,
    allowances: RwSignal<Vec<OwnAllowance>>,
}

impl AgreedFields {
    pub fn new(form: Form, picker: PlanPicker) -> Self {
        let allowances = RwSignal::new(Vec::new());
        Effect::new(move || {
            let package = picker.package();
            allowances.set(untrack(|| package.map(|it| OwnAllowance::all(form, &it)).unwrap_or_default()));
        });
        let (monthly_fee, ends_on) = (form.field("/agreed/monthly_fee"), form.field("/agreed/ends_on"));
        Self { is_on: form.field(NO_POINTER), monthly_fee, ends_on, allowances }
    }

    /// The outer `None` is for fields that cannot be read. Subscribes the caller.
    pub fn value(self) -> Option<Option<AgreedTerms>> {
        if !self.is_on.value()? {
            return Some(None);
        }
        let own = self.allowances.get().into_iter().filter(|it| it.is_own()).map(|it| it.row);
        let allowances = Some(row_values(own, "/agreed/allowances")?).filter(|all| !all.is_empty());
        let agreed = AgreedTerms {
            monthly_fee: self.monthly_fee.value()?,
            allowances,
            ends_on: self.ends_on.value()?,
        };
        Some(Some(agreed).filter(|it| *it != AgreedTerms::default()))
    }

    /// Nothing for a role that may not give prices.
    pub fn view(self) -> Option<AnyView> {
        let fields = move || {
            view! {
                <div class="fields">
                    <Input field=self.monthly_fee label="Agreed monthly fee"
                        hint="For one, without options." />
                    <Input field=self.ends_on label="Agreed end" hint="The first day without service." />
                </div>
                {move || self.allowances.get().into_iter().map(OwnAllowance::view).collect_view()}
            }
        };
        let hint = "Only staff can change such a plan, and new catalogue prices do not reach it.";
        let shown = view! {
            <Checkbox field=self.is_on label="Agree this customer's own terms" hint />
            {move || (self.is_on.value() == Some(true)).then(fields)}
        };
        may(CreateCoupon).then(|| shown.into_any())
    }
}
