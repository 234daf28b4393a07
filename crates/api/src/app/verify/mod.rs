mod run;

pub use run::verify;
