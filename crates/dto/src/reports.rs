//! Reports, alerts and statistics.

use crate::prelude::*;

wire_enum!(AlertStatus {
    Open = "open" "Open",
    Resolved = "resolved" "Resolved",
});

wire_enum!(
    /// A table that can be downloaded as CSV.
    Export {
        SalesByPackage = "sales-by-package.csv" "Sales by package",
        SalesByTerm = "sales-by-term.csv" "Sales by package and term",
        SalesByOption = "sales-by-option.csv" "Sales by option",
        InsolventCustomers = "insolvent-customers.csv" "Insolvent customers",
        RejectedOrders = "rejected-orders.csv" "Rejected orders",
        Alerts = "alerts.csv" "Alerts",
        Revenue = "revenue.csv" "Revenue by month",
        RecurringRevenue = "recurring-revenue.csv" "Recurring monthly revenue",
        TopCustomers = "top-customers.csv" "Top-paying customers",
        UnpaidByAge = "unpaid-by-age.csv" "Unpaid invoices by age",
        TopDomains = "top-domains.csv" "Most-viewed domains",
        ActiveCustomers = "active-customers.csv" "Most active customers",
        WriteOffs = "write-offs.csv" "Write-offs by month",
        RevenueMovements = "revenue-movements.csv" "Movements of recurring revenue",
        Discounts = "discounts.csv" "Discounts by package",
    }
);

wire_enum!(Activity {
    Domains = "domains" "Domains",
    Spaces = "spaces" "Spaces",
    Views = "views" "Views",
    PaidInvoices = "paid_invoices" "Paid invoices",
});

requests! {
    #[derive(Default)]
    pub struct SalesQuery {
        pub package_id: Option<PackageId>,
        /// Only terms of this length.
        pub months: Option<Months>,
    }

    #[derive(Default)]
    pub struct RevenueQuery {
        /// Eleven months before this one unless given.
        #[serde(default, deserialize_with = "plausible_date")]
        pub from: Option<Date>,
        /// The last day to include; today unless given. The range is at most ten years.
        #[serde(default, deserialize_with = "plausible_date")]
        pub to: Option<Date>,
    }

    #[derive(Default)]
    pub struct StatisticsQuery {
        /// What the customers are ranked by; `views` unless given.
        pub rank_by: Option<Activity>,
    }

    /// The filters of the report that the table comes from.
    #[derive(Default)]
    pub struct ExportQuery {
        pub package_id: Option<PackageId>,
        pub months: Option<Months>,
        #[serde(default, deserialize_with = "plausible_date")]
        pub from: Option<Date>,
        #[serde(default, deserialize_with = "plausible_date")]
        pub to: Option<Date>,
        pub rank_by: Option<Activity>,
    }
}

answers! {
    pub struct SalesReport {
        pub packages: Vec<PackageSales>,
        /// Every option sold, by value.
        pub options: Vec<OptionSales>,
        /// The options with the greatest value of sales; several if they tie.
        pub best_options: Vec<OptionSales>,
    }

    pub struct PackageSales {
        pub package_id: PackageId,
        pub name: String,
        pub retired: bool,
        pub purchases: i64,
        pub value_without_options: Money,
        pub value_with_options: Money,
        /// What coupons took off those orders' first terms. The values are before it.
        pub discounts: Money,
        /// To two decimals.
        #[cfg_attr(feature = "openapi", schema(examples("0.67")))]
        pub average_options: String,
        pub terms: Vec<TermSales>,
    }

    pub struct TermSales {
        pub months: Months,
        pub purchases: i64,
    }

    pub struct OptionSales {
        pub option_id: OptionId,
        pub name: String,
        pub purchases: i64,
        pub value: Money,
    }

    pub struct Alert {
        pub id: AlertId,
        pub status: AlertStatus,
        pub customer_id: CustomerId,
        pub username: String,
        pub email: String,
        pub last_rejected_amount: Money,
        pub last_rejected_at: Timestamp,
        pub outstanding: Money,
        pub opened_at: Timestamp,
        pub resolved_at: Option<Timestamp>,
    }

    pub struct InsolventCustomer {
        pub customer_id: CustomerId,
        pub username: String,
        pub email: String,
        /// Declined attempts on unpaid debts.
        pub declines: i64,
        pub outstanding: Money,
    }

    pub struct RevenueReport {
        /// Every month of the range, earliest first.
        pub months: Vec<MonthRevenue>,
        /// The 20 who paid most in the range, less refunds.
        pub top_customers: Vec<TopCustomer>,
        /// As of today.
        pub unpaid_by_age: Vec<AgeBand>,
    }

    pub struct MonthRevenue {
        /// The month's first day.
        pub month: Date,
        /// Invoiced less credited, without tax.
        pub net: Money,
        pub tax: Money,
        /// Payments less refunds and reversals.
        pub collected: Money,
        /// Debts given up, tax included, less those that were paid or owed again after all.
        pub written_off: Money,
        /// The agreed monthly fees, without tax, of the subscriptions running on the month's last
        /// day, or today in this month.
        pub recurring: Money,
        /// How `recurring` has moved since the month before: by subscriptions that began to pay,
        pub new: Money,
        /// by those that pay more,
        pub expansion: Money,
        /// by those that pay less,
        pub contraction: Money,
        /// and by those that ended. None of the four is negative.
        pub churn: Money,
        pub waived_overage: Money,
    }

    pub struct TopCustomer {
        pub customer_id: CustomerId,
        pub name: String,
        pub paid: Money,
    }

    pub struct AgeBand {
        pub from_days: i32,
        /// Null for the oldest band.
        pub to_days: Option<i32>,
        pub invoices: i64,
        pub balance: Money,
    }

    pub struct Statistics {
        /// The 20 most viewed.
        pub domains: Vec<DomainViews>,
        /// The 20 most active.
        pub customers: Vec<CustomerActivity>,
    }

    pub struct DomainViews {
        pub name: String,
        pub customer_id: CustomerId,
        #[serde(deserialize_with = "unbounded")]
        pub views: Quantity,
    }

    pub struct CustomerActivity {
        pub customer_id: CustomerId,
        pub name: String,
        pub domains: i64,
        pub spaces: i64,
        #[serde(deserialize_with = "unbounded")]
        pub views: Quantity,
        pub paid_invoices: i64,
        /// Payments less refunds.
        pub paid: Money,
    }

    pub struct Dashboard {
        /// The last six months, earliest first.
        pub months: Vec<MonthRevenue>,
        pub unpaid: Money,
        pub overdue: Money,
        pub running_subscriptions: i64,
        pub open_alerts: i64,
        pub packages_on_sale: i64,
    }
}

list_queries! {
    pub struct AlertQuery {
        pub status: Option<AlertStatus>,
    }
}

endpoints! { "Reports"
    /// Read the sales report
    /// All time, paid orders only, exact as of the last commit.
    GetSalesReport: Get "/staff/reports/sales" for REPORTING, Query<SalesQuery> => 200 [SalesReport];
    /// List insolvent customers
    ListInsolventCustomers: Get "/staff/reports/insolvent-customers" for REPORTING,
        Query<PageQuery> => 200 [Page<InsolventCustomer>];
    /// List alerts
    ListAlerts: Get "/staff/alerts" for REPORTING, Query<AlertQuery> => 200 [Page<Alert>];
    /// Read revenue, recurring revenue, top payers and unpaid invoices
    GetRevenueReport: Get "/staff/reports/revenue" for REPORTING, Query<RevenueQuery> => 200 [RevenueReport];
    /// Read the most-viewed domains and most active customers
    GetStatistics: Get "/staff/reports/statistics" for REPORTING, Query<StatisticsQuery> => 200 [Statistics];
    /// Read the dashboard's figures
    GetDashboard: Get "/staff/reports/dashboard" for REPORTING, => 200 [Dashboard];
    /// Download a report's table
    ExportReport: Get "/staff/exports/{file}" for REPORTING, Id<Export> Query<ExportQuery> => 200 [Csv];
    /// Read the statistics of your own account
    GetOwnStatistics: Get "/me/statistics" for CUSTOMER, => 200 [Statistics];
}
