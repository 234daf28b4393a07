//! What a mail must say.

use super::Cents;
use crate::money::decimal;

#[derive(Debug, Default)]
pub struct Letter {
    says: Vec<String>,
    omits: Vec<&'static str>,
    /// It would be true, but need not be sent.
    pub optional: bool,
}

/// Stands for the number of a customer's nth invoice.
pub fn invoice_name(index: usize) -> String {
    format!("<{index}>")
}

/// With a space before it, so that 5.00 is not found in 25.00.
pub fn euros(amount: Cents) -> String {
    format!(" {} EUR", decimal(amount))
}

impl Letter {
    pub fn says(&mut self, words: impl Into<String>) -> &mut Self {
        self.says.push(words.into());
        self
    }

    pub fn says_only_if(&mut self, is_true: bool, words: &'static str) -> &mut Self {
        if is_true {
            return self.says(words);
        }
        self.omits.push(words);
        self
    }

    pub fn matches(&self, mail: &str) -> bool {
        self.says.iter().all(|words| mail.contains(words))
            && !self.omits.iter().any(|words| mail.contains(words))
    }
}
