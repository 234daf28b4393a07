//! The threshold under which consumers in other member states pay the seller's own rate.

use tariffa_domain::vat::{DISTANCE_SALES_THRESHOLD, TaxTreatment};

use crate::{
    platform::{prelude::*, tax::Taxation},
    records::{
        invoices::{self, DistanceSales},
        settings,
    },
};

/// For a transaction that holds the invoice numbers, so that no other sale comes in between.
#[derive(Default)]
pub struct Threshold {
    sales: Option<DistanceSales>,
    is_crossed: bool,
}

impl Threshold {
    /// The sale that crosses it takes the buyer's rate, and so does every later one.
    pub async fn apply(
        &mut self,
        tx: &mut Tx,
        taxation: Taxation,
        net: impl Fn(&Tx) -> Money,
    ) -> Result<Taxation> {
        if taxation.treatment != Some(TaxTreatment::EuConsumerUnderThreshold) {
            return Ok(taxation);
        }
        let sales = match &mut self.sales {
            Some(sales) => sales,
            none => none.insert(invoices::distance_sales(tx).await?),
        };
        sales.this_year += net(tx);
        if !self.is_crossed && sales.this_year.max(sales.last_year) > DISTANCE_SALES_THRESHOLD {
            self.is_crossed = true;
            settings::leave_threshold(tx).await?;
            let summary =
                "Sales to consumers in other member states passed 10,000 EUR: they now pay their own rates";
            Audit::new("settings.changed", summary).record_as(tx, "Tariffa");
        }
        Ok(if self.is_crossed {
            Taxation { treatment: Some(TaxTreatment::EuConsumer), ..taxation }
        } else {
            taxation
        })
    }
}
