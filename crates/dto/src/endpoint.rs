//! What an endpoint declares, and who may call it.

use tariffa_domain::{kinds::Role, wire_enum};

pub const BASE_PATH: &str = "/api/v1";

/// `()` stands for a part that the endpoint does not have.
pub trait Endpoint: 'static {
    /// The one `{…}` segment of the path.
    type Id;
    type Query;
    type Body;
    type Answer;

    const ROUTE: Route;
}

#[derive(Debug, Clone, Copy)]
pub struct Route {
    pub name: &'static str,
    pub tag: &'static str,
    pub docs: &'static [&'static str],
    pub method: Method,
    /// Below [`BASE_PATH`].
    pub path: &'static str,
    pub access: Access,
    /// The status of a success.
    pub status: u16,
}

wire_enum!(Method {
    Get = "GET" "Get",
    Post = "POST" "Post",
    Put = "PUT" "Put",
    Patch = "PATCH" "Patch",
    Delete = "DELETE" "Delete",
});

wire_enum!(
    /// What an API key may do.
    Scope {
        Usage = "usage" "Report and authorize usage",
        Reports = "reports" "Read reports",
        Provisioning = "provisioning" "Read subscriptions and events, and confirm wiped spaces",
        Sales = "sales" "Create customers and orders",
        Radius = "radius" "Answer a RADIUS server",
    }
);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Anyone,
    Customer,
    /// Staff who hold one of the roles, and API keys that have the scope.
    Operator {
        roles: &'static [Role],
        scope: Option<Scope>,
    },
}

impl Access {
    pub fn admits_staff(self, held: &[Role]) -> bool {
        match self {
            Self::Anyone => true,
            Self::Customer => false,
            Self::Operator { roles, .. } => roles.iter().any(|role| held.contains(role)),
        }
    }
}

pub const ANYONE: Access = Access::Anyone;
pub const CUSTOMER: Access = Access::Customer;
pub const STAFF: Access = Access::Operator { roles: Role::ALL, scope: None };
pub const ADMIN: Access = Access::Operator { roles: &[Role::Admin], scope: None };
pub const FINANCE: Access = Access::Operator { roles: &[Role::Admin, Role::Finance], scope: None };
pub const SUPPORT: Access =
    Access::Operator { roles: &[Role::Admin, Role::Finance, Role::CustomerSuccess], scope: None };
pub const REVIEWER: Access =
    Access::Operator { roles: &[Role::Admin, Role::CustomerSuccess, Role::Sales], scope: None };
pub const METERING: Access = Access::Operator { roles: &[], scope: Some(Scope::Usage) };
pub const RADIUS: Access = Access::Operator { roles: &[], scope: Some(Scope::Radius) };
pub const REPORTING: Access = Access::Operator { roles: Role::ALL, scope: Some(Scope::Reports) };
pub const PROVISIONING: Access = Access::Operator { roles: Role::ALL, scope: Some(Scope::Provisioning) };
pub const SELLING: Access = Access::Operator { roles: Role::ALL, scope: Some(Scope::Sales) };
pub const ADMIN_SELLING: Access = Access::Operator { roles: &[Role::Admin], scope: Some(Scope::Sales) };
/// Who may give a price that the catalogue does not offer.
pub const PRICING: Access = Access::Operator { roles: &[Role::Admin, Role::Sales], scope: None };
pub const ADMIN_PROVISIONING: Access =
    Access::Operator { roles: &[Role::Admin], scope: Some(Scope::Provisioning) };

/// A request body that is a file, not JSON.
#[derive(Debug, Clone, Copy, serde::Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct Upload;

/// An answer that is a CSV file.
#[derive(Debug, Clone, Copy)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct Csv;

/// An answer that is a PDF file.
#[derive(Debug, Clone, Copy)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct Pdf;

/// An answer that is a PNG or JPEG image.
#[derive(Debug, Clone, Copy)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct Image;

/// An answer that is an XML file.
#[derive(Debug, Clone, Copy)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct Xml;

/// An answer that is an XML or a PDF file.
#[derive(Debug, Clone, Copy)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct XmlOrPdf;

/// An answer that is a ZIP archive.
#[derive(Debug, Clone, Copy)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct Zip;
