//! Installing and running the server.

mod backup;
mod cluster;
mod edge;
mod packages;
mod proxy;
mod shutdown;
mod site;
mod start_up;
