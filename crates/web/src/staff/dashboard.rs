//! The first page: money, and what waits for a person.

use tariffa_dto::{
    catalog::{CreatePackage, GetCatalog},
    operations::{AttentionKind, GetAttention},
    orders::{Order, StaffListOrders, StaffOrderQuery},
    reports::{Dashboard, GetDashboard},
};

use crate::{catalog, kit::*, overage, reports};

const LATEST_ORDERS: u32 = 6;

pub fn page() -> AnyView {
    let dashboard = live(|| api(GetDashboard).send());
    let tasks = live(open_tasks);
    let query = StaffOrderQuery { limit: Some(LATEST_ORDERS), ..Default::default() };
    let orders = live(move || api(StaffListOrders).query(&query).send());
    let overview = dashboard.view(move |dashboard| {
        let (guide, alerts) =
            ((dashboard.packages_on_sale == 0).then(onboarding_steps), dashboard.open_alerts);
        let waiting = card("Needs attention", tasks.view(move |tasks| task_list(tasks, alerts)));
        (guide, figures(&dashboard), container("split", (collected(&dashboard), waiting))).into_any()
    });
    let latest = card_with(
        "Latest orders",
        link("/staff/orders", "All orders"),
        orders.view(|page| order_table(page.items)),
    );
    let shop_link = view! { <a class="button" href="/" rel="external">"View the shop"</a> };
    (header("Dashboard", "How the business stands today.", shop_link), overview, latest).into_any()
}

fn figures(dashboard: &Dashboard) -> AnyView {
    let (collected, recurring) =
        dashboard.months.last().map(|month| (month.collected, month.recurring)).unwrap_or_default();
    let figures = vec![
        stat("Collected this month", format::money(collected)),
        stat("Recurring a month", format::money(recurring)),
        stat("Unpaid invoices", format::money(dashboard.unpaid)),
        stat("Of which overdue", format::money(dashboard.overdue)),
        stat("Subscriptions", format::count(dashboard.running_subscriptions)),
    ];
    container("stats", figures)
}

fn collected(dashboard: &Dashboard) -> AnyView {
    let chart = reports::monthly_chart("Collected by month", &dashboard.months, |month| month.collected);
    card_with("Collected by month", link("/staff/reports/revenue", "Revenue report"), chart)
}

/// One kind of work that waits for a person.
#[derive(Clone)]
struct OpenTask {
    href: &'static str,
    label: &'static str,
    count: String,
}

fn open_tasks() -> ApiFuture<Vec<OpenTask>> {
    ApiFuture::new(async {
        let items = api(GetAttention).send().await?.items;
        let of_kind = |&kind: &AttentionKind| {
            let count = items.iter().filter(|item| item.kind == kind).count();
            (count > 0).then(|| OpenTask {
                href: "/staff/attention",
                label: kind.label(),
                count: count.to_string(),
            })
        };
        let bills = overage::waiting_count().await?.map(|count| OpenTask {
            href: "/staff/overage-bills",
            label: "Overage bills for you",
            count,
        });
        Ok(AttentionKind::ALL.iter().filter_map(of_kind).chain(bills).collect())
    })
}

fn task_list(mut tasks: Vec<OpenTask>, open_alerts: i64) -> AnyView {
    if open_alerts > 0 {
        tasks.push(OpenTask {
            href: "/staff/reports/sales?tab=alerts",
            label: "Alerts for declined payments",
            count: format::count(open_alerts),
        });
    }
    if tasks.is_empty() {
        return empty("Nothing is waiting for you.");
    }
    let entry = |OpenTask { href, label, count }| {
        view! {
            <li>{link(href, label)}{badge(Tone::Warning, &count)}</li>
        }
    };
    view! { <ul class="tasks">{tasks.into_iter().map(entry).collect_view()}</ul> }.into_any()
}

fn order_table(orders: Vec<Order>) -> AnyView {
    let columns = [Text("Order"), Text("Customer"), Text("Package"), Text("Status"), Number("Total")];
    let row = |order: Order| {
        cells![
            order.id.link(order.reference),
            order.username,
            order.package_name,
            order.status.badge(),
            format::money(order.total)
        ]
    };
    table(&columns, "Orders appear here as customers buy.", orders.into_iter().map(row).collect())
}

/// Leads the admin of an empty shop to a first package.
fn onboarding_steps() -> AnyView {
    if !may(CreatePackage) {
        return notice(Tone::Info, "Nothing is on sale. An admin can create a package in the catalogue.");
    }
    let step = |title: &'static str, detail: &'static str, control: AnyView| {
        view! { <li>{two_lines(view! { <strong>{title}</strong> }, detail)}{control}</li> }
    };
    let steps = live(|| api(GetCatalog).send()).view(move |catalog| {
        let has_service = catalog.services.iter().any(|service| !service.retired);
        let (service, package) = if has_service {
            (badge(Tone::Good, "Done"), catalog::new_package_button(catalog, "primary"))
        } else {
            (catalog::new_service_button("primary"), ().into_any())
        };
        view! {
            <ol class="steps">
                {step(
                    "Describe your business",
                    "Its name, bank details, currency and tax. The currency is fixed by the first sale.",
                    link_button("Open settings", "", "/staff/settings"),
                )}
                {step(
                    "Create a service",
                    "What a customer gets: a phone line, internet, hosting or API calls.",
                    service,
                )}
                {step(
                    "Create a package",
                    "Services with a price and a term. It goes on sale at once.",
                    package,
                )}
            </ol>
        }
        .into_any()
    });
    card("Put your first package on sale", steps)
}
