//! Why a debit came back, and what to do about it.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    /// The mandate still holds. The caller limits how often it tries.
    TryAgain,
    /// Another debit would fail too, or go against the payer's will.
    StopUsingMandate,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReturnReason {
    /// Fit to show to the payer.
    pub wording: &'static str,
    pub verdict: Verdict,
}

impl ReturnReason {
    /// An unknown code stops the mandate, as each failed debit costs a fee.
    pub fn of(code: &str) -> Self {
        use Verdict::{StopUsingMandate as Stop, TryAgain};
        let (wording, verdict) = match code.trim().to_ascii_uppercase().as_str() {
            "AM04" => ("The account did not have enough funds.", TryAgain),
            // Some countries' privacy law makes banks say this for a lack of funds.
            "MS03" => ("The bank gave no reason.", TryAgain),
            "ED05" | "TM01" => ("The banks could not settle the debit in time.", TryAgain),
            "AG02" | "FF01" | "FF05" => ("The bank could not process the debit as it was sent.", TryAgain),
            "AM05" => ("The bank took the debit for a duplicate.", TryAgain),
            "AC01" => ("The IBAN is wrong.", Stop),
            "AC04" => ("The account is closed.", Stop),
            "AC06" => ("The account is blocked.", Stop),
            "AC13" | "AG01" => ("The account does not allow direct debits.", Stop),
            "BE05" => ("The bank did not recognise the creditor id.", Stop),
            "CNOR" | "DNOR" | "RC01" => ("The bank cannot be reached for direct debits.", Stop),
            "MD01" => ("There is no valid mandate.", Stop),
            "MD02" => ("The mandate's details are missing or wrong.", Stop),
            "MD06" => ("The account holder asked for the money back.", Stop),
            "MD07" => ("The account holder has died.", Stop),
            "MS02" => ("The account holder refused the debit.", Stop),
            "BE04" | "RR01" | "RR02" | "RR03" | "RR04" => {
                ("Details that the law requires are missing.", Stop)
            }
            "SL01" => ("The account holder has limited or blocked direct debits.", Stop),
            _ => ("The bank returned the debit.", Stop),
        };
        Self { wording, verdict }
    }
}
