//! Months of ordinary trade, a week at a time.

use serde_json::json;
use time::Duration;

use super::{
    europe, network,
    pricing::PricingStories,
    stories::Stories,
    trade::{Trade, WEEKS},
};
use crate::{
    app::scheduler,
    platform::{clock::real_time, prelude::*},
};

/// The more often a name is here, the better its package sells.
const POPULARITY: [&str; 9] = [
    "Mobile Essential",
    "Home Fibre",
    "Web Starter",
    "Mobile Essential",
    "All Inclusive",
    "Home Fibre",
    "Mobile Essential",
    "Cloud Server",
    "All Inclusive",
];

pub async fn play(app: &'static App) -> Result<()> {
    let end = real_time().instant();
    let go_to =
        |week: i64| scheduler::set_clock(app, &Caller::Guest, (end - Duration::weeks(WEEKS - week)).into());
    go_to(0).await?;
    let mut trade = Trade::open(app).await?;
    let stories = Stories::begin(&mut trade).await?;
    let pricing = PricingStories::begin(&mut trade, &stories).await?;
    for week in 1..=WEEKS {
        go_to(week).await?;
        trade.report_week_of_usage().await?;
        if week % 4 != 1 {
            let package = POPULARITY[week as usize % POPULARITY.len()];
            let customer =
                trade.customer(None, package.contains("Server") || package.contains("Web")).await?;
            trade.buy(customer, package, json!({})).await?;
        }
        europe::continue_in(week, &mut trade).await?;
        network::continue_in(week, &mut trade).await?;
        pricing.continue_in(week, &mut trade).await?;
        stories.continue_in(week, &mut trade).await?;
    }
    Ok(())
}
