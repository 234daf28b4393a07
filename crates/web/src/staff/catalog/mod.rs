//! The catalogue: packages, and the services and options that they are made of.

mod allowance_row;
mod connection;
mod option_form;
mod package_form;
mod price_move;
mod service_form;
mod term_row;

use tariffa_dto::catalog::*;

pub use self::allowance_row::AllowanceRow;
use crate::kit::*;

pub fn page() -> AnyView {
    let catalog = live(|| api(GetCatalog).send());
    let shown = query_param::<String>("status");
    let lists = catalog
        .view(move |catalog| (move || lists(&catalog, shown.get().as_deref() == Some("retired"))).into_any());
    let subtitle = "What was sold keeps its agreed terms. Only a new tax rate applies to it too.";
    (header("Catalogue", subtitle, ()), tabs("status", &[("", "On sale"), ("retired", "Retired")]), lists)
        .into_any()
}

pub fn new_package_button(catalog: Catalog, class: &str) -> AnyView {
    dialog_button("New package", class, "New package", (catalog, None), package_form::form)
}

pub fn new_service_button(class: &str) -> AnyView {
    dialog_button("New service", class, "New service", None, service_form::form)
}

fn lists(catalog: &Catalog, retired: bool) -> AnyView {
    let list = |title, columns: &[Column], advice, new: AnyView, rows| {
        let content = table(columns, if retired { "None is retired." } else { advice }, rows);
        card_with(title, (may(CreatePackage) && !retired).then_some(new), content)
    };
    let packages = list(
        "Packages",
        &[Text("Package"), Text("Includes"), Number("Monthly fee"), Actions],
        "A package is what customers buy: one or more services, with a price and a term.",
        new_package_button(catalog.clone(), "primary"),
        catalog
            .packages
            .iter()
            .filter(|it| it.retired == retired)
            .map(|it| package_row(catalog, it))
            .collect(),
    );
    let services = list(
        "Services",
        &[Text("Service"), Text("Kind"), Text("Includes"), Actions],
        "A service is what a customer gets, such as a phone line or hosting. Start with one.",
        new_service_button(""),
        catalog.services.iter().filter(|it| it.retired == retired).map(service_row).collect(),
    );
    let options = list(
        "Options",
        &[Text("Option"), Number("Monthly fee"), Actions],
        "An option is an extra that buyers can add to a package.",
        dialog_button("New option", "", "New option", None, option_form::form),
        catalog.options.iter().filter(|it| it.retired == retired).map(option_row).collect(),
    );
    (packages, services, options).into_any()
}

fn package_row(catalog: &Catalog, package: &Package) -> Vec<AnyView> {
    let services: Vec<_> = package.services.iter().map(|service| service.name.as_str()).collect();
    let options: Vec<_> = package.options.iter().map(|option| option.name.as_str()).collect();
    let options = if options.is_empty() { String::new() } else { format!("Options: {}", options.join(", ")) };
    let term = |term: &Term| {
        let whole = term.term_fee.map(|whole| format!("{} in all", format::money(whole)));
        let notes: String =
            whole.into_iter().chain(views::term_extras(term)).map(|it| format!("; {it}")).collect();
        let text = views::term_text(term.months, term.billing, term.renews) + &notes;
        view! { <li><small>{text}</small>" "{format::money(term.monthly_fee)}</li> }
    };
    let (id, subject) = (package.id, (catalog.clone(), Some(package.clone())));
    let retire = move |retired| {
        api(UpdatePackage).id(id).body(&PackageChange { retired, ..Default::default() }).send().then(drop)
    };
    cells![
        container(
            "row tight",
            (
                view! { <strong>{package.name.clone()}</strong> },
                badge_if(package.unlisted, Tone::Neutral, "Unlisted")
            )
        ),
        two_lines(services.join(", "), options),
        view! { <ul class="terms">{package.terms.iter().map(term).collect_view()}</ul> },
        (
            buttons(&package.name, package.retired, subject, package_form::form, retire),
            price_move::open_button(package)
        ),
    ]
}

fn service_row(service: &Service) -> Vec<AnyView> {
    let (id, details) = (service.id, views::service_details(&views::as_agreed(service)));
    let retire = move |retired| {
        api(UpdateService).id(id).body(&ServiceChange { retired, ..Default::default() }).send().then(drop)
    };
    cells![
        service.name.clone(),
        service.kind.label(),
        container("lines", format::or_dash((!details.is_empty()).then(|| details.join("\n")))),
        buttons(&service.name, service.retired, Some(service.clone()), service_form::form, retire),
    ]
}

fn option_row(option: &PackageOption) -> Vec<AnyView> {
    let id = option.id;
    let retire = move |retired| {
        api(UpdateOption).id(id).body(&OptionChange { retired, ..Default::default() }).send().then(drop)
    };
    cells![
        option.name.clone(),
        format::money(option.monthly_fee),
        buttons(&option.name, option.retired, Some(option.clone()), option_form::form, retire),
    ]
}

fn buttons<T: Clone + Send + Sync + 'static>(
    name: &str,
    retired: bool,
    subject: T,
    form: fn(T) -> AnyView,
    set_retired: impl Fn(Option<bool>) -> Task + Send + Sync + 'static,
) -> Option<AnyView> {
    let switch = if retired {
        action_button("Restore", "small", move || {
            set_retired(Some(false)).refresh_and_toast("It can be sold again.")
        })
    } else {
        let consequence = format!("{name} will no longer be sold. Customers who have it keep it.");
        confirm_button("Retire", "small", consequence, move || {
            set_retired(Some(true)).refresh_and_toast("Retired.")
        })
    };
    may(UpdatePackage)
        .then(|| (dialog_button("Edit", "small", format!("Edit {name}"), subject, form), switch).into_any())
}
