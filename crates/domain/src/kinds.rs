//! The closed sets of the model that rules depend on.

use crate::wire_enum;

wire_enum!(Role {
    Admin = "admin" "Admin",
    Finance = "finance" "Finance",
    CustomerSuccess = "customer_success" "Customer success",
    Sales = "sales" "Sales",
});

wire_enum!(ServiceKind {
    FixedPhone = "fixed_phone" "Fixed phone",
    MobilePhone = "mobile_phone" "Mobile phone",
    FixedInternet = "fixed_internet" "Fixed internet",
    MobileInternet = "mobile_internet" "Mobile internet",
    Api = "api" "API",
    Hosting = "hosting" "Hosting",
    Domain = "domain" "Domains",
    Custom = "custom" "Custom",
});

impl ServiceKind {
    pub fn is_phone(self) -> bool {
        matches!(self, Self::FixedPhone | Self::MobilePhone)
    }

    pub fn is_internet(self) -> bool {
        matches!(self, Self::FixedInternet | Self::MobileInternet)
    }

    /// The meters that a service of this kind may have; `None` where any will do.
    pub fn meters(self) -> Option<&'static [&'static str]> {
        match self {
            Self::FixedPhone | Self::Hosting | Self::Domain => Some(&[]),
            Self::MobilePhone => Some(&["minutes", "sms"]),
            Self::FixedInternet => Some(&["fixed_gb"]),
            Self::MobileInternet => Some(&["mobile_gb"]),
            Self::Api => Some(&["requests"]),
            Self::Custom => None,
        }
    }
}

wire_enum!(SpaceType {
    Web = "web" "Web",
    Vps = "vps" "VPS",
    Mail = "mail" "Mail",
});

wire_enum!(
    #[derive(Default)]
    Billing {
        #[default]
        Prepaid = "prepaid" "Paid up front",
        Monthly = "monthly" "Billed monthly",
        CalendarMonth = "calendar_month" "Billed on the 1st",
    }
);

wire_enum!(
    #[derive(Default)]
    AllowanceReset {
        #[default]
        Month = "month" "Every month",
        Term = "term" "Every term",
    }
);

wire_enum!(
    /// How use beyond the allowances is paid for.
    #[derive(Default)]
    UsageBilling {
        #[default]
        Arrears = "arrears" "Billed after each period",
        Prepaid = "prepaid" "Drawn from a prepaid balance",
    }
);

wire_enum!(SubscriptionStatus {
    Scheduled = "scheduled" "Scheduled",
    Active = "active" "Active",
    Suspended = "suspended" "Suspended",
    Ended = "ended" "Ended",
});
