/// Request bodies, in which an unknown field is an error.
macro_rules! requests {
    ($($item:item)+) => {
        answers! { $(#[serde(deny_unknown_fields)] $item)+ }
    };
}

/// Answers, to which a later release may add fields.
macro_rules! answers {
    ($($item:item)+) => {$(
        #[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
        $item
    )+};
}

/// The query strings of lists: the given filters, plus `limit` and `cursor`.
macro_rules! list_queries {
    ($(pub struct $name:ident { $($fields:tt)* })+) => {$(
        requests! {
            #[derive(Default)]
            pub struct $name {
                /// Items on a page: 1 to 200, and 50 unless given.
                #[cfg_attr(feature = "openapi", schema(minimum = 1, maximum = 200))]
                pub limit: Option<u32>,
                /// The `next_cursor` of the page before.
                pub cursor: Option<String>,
                $($fields)*
            }
        }

        impl $crate::common::Paged for $name {
            fn limit(&self) -> Option<u32> {
                self.limit
            }

            fn cursor(&self) -> Option<&str> {
                self.cursor.as_deref()
            }

            fn set_cursor(&mut self, cursor: Option<String>) {
                self.cursor = cursor;
            }
        }
    )+};
}

macro_rules! or_unit {
    () => {
        ()
    };
    ($given:ty) => {
        $given
    };
}

/// Declares endpoints as `Name: Method "path" for ACCESS, Id<..> Query<..> Body<..> => status [Answer];`.
/// The first line of each doc comment is its summary in the OpenAPI document.
macro_rules! endpoints {
    ($tag:literal $(
        $(#[doc = $doc:literal])+
        $name:ident: $method:ident $path:literal for $access:expr,
            $(Id<$id:ty>)? $(Query<$query:ty>)? $(Body<$body:ty>)? => $status:literal $([$answer:ty])?;
    )+) => {$(
        $(#[doc = $doc])+
        #[derive(Debug, Clone, Copy)]
        pub struct $name;

        impl $crate::endpoint::Endpoint for $name {
            type Id = or_unit!($($id)?);
            type Query = or_unit!($($query)?);
            type Body = or_unit!($($body)?);
            type Answer = or_unit!($($answer)?);

            const ROUTE: $crate::endpoint::Route = $crate::endpoint::Route {
                name: stringify!($name),
                tag: $tag,
                docs: &[$($doc),+],
                method: $crate::endpoint::Method::$method,
                path: $path,
                access: $access,
                status: $status,
            };
        }
    )+};
}
