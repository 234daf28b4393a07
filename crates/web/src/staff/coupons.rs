//! Coupons.

use tariffa_dto::{
    catalog::{GetCatalog, Package},
    coupons::*,
};

use crate::kit::*;

pub fn page() -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Code"), Text("Discount"), Text("Packages"), Text("Status"), Number("Used"), Actions];
    let coupons = live_pages(|| api(ListCoupons).query(&PageQuery::default()));
    load(|| api(GetCatalog).send()).view(move |catalog| {
        let packages = catalog.packages;
        let new = may(CreateCoupon)
            .then(|| dialog_button("New coupon", "primary", "New coupon", packages.clone(), new_form));
        let list = coupons.table(COLUMNS, "No coupons yet.", move |coupon| row(coupon, &packages));
        (header("Coupons", "Codes that take something off package and option fees.", new), panel(list))
            .into_any()
    })
}

fn status(coupon: &Coupon) -> AnyView {
    let state = match coupon {
        Coupon { retired: true, .. } => badge(Tone::Neutral, "Retired"),
        Coupon { expires_on: Some(last), .. } if *last < today() => badge(Tone::Neutral, "Expired"),
        _ if coupon.max_redemptions == Some(coupon.redemptions) => badge(Tone::Warning, "Used up"),
        _ => badge(Tone::Good, "On offer"),
    };
    let last_day = coupon.expires_on.map(|last| format!("Last day {}", format::date(last)));
    two_lines(view! { <span>{state}</span> }, last_day.to_text())
}

fn row(coupon: Coupon, packages: &[Package]) -> Vec<AnyView> {
    let (id, retired) = (coupon.id, coupon.retired);
    let names: Vec<_> =
        packages.iter().filter(|it| coupon.package_ids.contains(&it.id)).map(|it| it.name.as_str()).collect();
    let lasts = coupon.months.map_or("the first term".to_owned(), format::months);
    let most = coupon.max_redemptions.map(|most| format!(" of {}", format::count(most.into())));
    let switch = move || {
        let change = CouponChange { retired: Some(!retired), ..Default::default() };
        api(UpdateCoupon).id(id).body(&change).send().refresh_and_toast("Coupon saved.")
    };
    let switch = match retired {
        true => action_button("Restore", "small", switch),
        false => {
            confirm_button("Retire", "small", "It can no longer be used. Those who have it keep it.", switch)
        }
    };
    let edit =
        dialog_button("Edit", "small", format!("Limits of {}", coupon.code), coupon.clone(), limits_form);
    cells![
        code(&coupon.code),
        two_lines(views::reduction_text(coupon.percent_off, coupon.amount_off), format!("For {lasts}")),
        if names.is_empty() { "All".to_owned() } else { names.join(", ") },
        status(&coupon),
        format::count(coupon.redemptions.into()) + &most.to_text(),
        may(UpdateCoupon).then_some((edit, switch)),
    ]
}

#[derive(Clone, Copy)]
struct Limits {
    most: Field<Option<u32>>,
    last_day: Field<Option<Date>>,
}

impl Limits {
    fn new(form: Form) -> Self {
        Self { most: form.field("/max_redemptions"), last_day: form.field("/expires_on") }
    }

    fn view(self) -> AnyView {
        view! {
            <div class="fields">
                <Input field=self.most label="Most uses" hint="By all customers together." />
                <Input field=self.last_day label="Last day" />
            </div>
        }
        .into_any()
    }
}

fn new_form(packages: Vec<Package>) -> AnyView {
    let form = Form::new();
    let (code, is_percent) = (form.field::<Name>("/code"), form.field(NO_POINTER).initially(true));
    let (percent, amount) = (form.field::<Percent>("/percent_off"), form.field::<Amount>("/amount_off"));
    let (months, chosen, limits) = (form.field("/months"), form.field("/package_ids"), Limits::new(form));
    let submit = move || {
        let is_percent = is_percent.value()?;
        let coupon = NewCoupon {
            code: code.value()?,
            percent_off: percent.value().filter(|_| is_percent),
            amount_off: amount.value().filter(|_| !is_percent),
            months: months.value()?,
            package_ids: Some(chosen.value()?),
            max_redemptions: limits.most.value()?,
            expires_on: limits.last_day.value()?,
        };
        Some(api(CreateCoupon).body(&coupon).send().refresh_and_toast("Coupon created."))
    };
    let reduction = move || match is_percent.value() {
        Some(true) => view! { <Input field=percent label="Per cent off" /> }.into_any(),
        _ => view! { <Input field=amount label="Off each month" /> }.into_any(),
    };
    let kinds = vec![Choice::new(true, "A percentage"), Choice::new(false, "An amount")];
    let choices: Vec<_> =
        packages.iter().filter(|it| !it.retired).map(|it| Choice::new(it.id, &it.name)).collect();
    view! {
        <FormView form label="Create coupon" submit class="large-form">
            <Input field=code label="Code" autocomplete="off"
                hint="Buyers can type it in any case, and with spaces." />
            <Choices field=is_percent label="It takes off" choices=kinds />
            <div class="fields">
                {reduction}
                <Input field=months label="Months" hint="After any trial. If empty, the first term." />
            </div>
            {limits.view()}
            <Choices field=chosen label="Packages" choices multiple=true
                hint="With none chosen, it is for all." />
        </FormView>
    }
    .into_any()
}

fn limits_form(coupon: Coupon) -> AnyView {
    let (form, id) = (Form::new(), coupon.id);
    let limits = Limits::new(form);
    limits.most.set_text(coupon.max_redemptions.to_text());
    limits.last_day.set(coupon.expires_on);
    let submit = move || {
        let (max_redemptions, expires_on) = (Some(limits.most.value()?), Some(limits.last_day.value()?));
        let change = CouponChange { max_redemptions, expires_on, retired: None };
        Some(api(UpdateCoupon).id(id).body(&change).send().refresh_and_toast("Coupon saved."))
    };
    view! { <FormView form label="Save" submit>{limits.view()}</FormView> }.into_any()
}
