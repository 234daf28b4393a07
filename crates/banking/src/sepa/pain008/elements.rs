//! The XML of a collection file. Every value is checked or made safe, so none needs escaping.

use rust_decimal::Decimal;

use super::{Address, Block, Collection, Debit, Party};
use crate::sepa::{MAX_MESSAGE, MAX_NAME, safe_text};

pub const BLOCK_END: &str = "</PmtInf>\n";
pub const FILE_END: &str = "</CstmrDrctDbtInitn>\n</Document>\n";

/// Wraps `content` in the elements of a path such as `Id/IBAN`. Banks refuse empty elements.
fn nest(path: &str, content: &str) -> String {
    if content.is_empty() {
        return String::new();
    }
    path.rsplit('/').fold(content.to_owned(), |inner, name| format!("<{name}>{inner}</{name}>"))
}

fn totals(count: u64, total: Decimal) -> String {
    format!("<NbOfTxs>{count}</NbOfTxs><CtrlSum>{total:.2}</CtrlSum>")
}

pub fn file_start(collection: &Collection) -> String {
    let count = collection.blocks.iter().map(|block| u64::from(block.count)).sum();
    let total = collection.blocks.iter().map(|block| block.total).sum();
    let created = collection.created_at.to_utc();
    let (hour, minute, second) = created.as_hms();
    let header = [
        nest("MsgId", &collection.id),
        nest("CreDtTm", &format!("{}T{hour:02}:{minute:02}:{second:02}Z", created.date())),
        totals(count, total),
        nest("InitgPty/Nm", &safe_text(&collection.creditor.name, MAX_NAME)),
    ];
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
        <Document xmlns=\"urn:iso:std:iso:20022:tech:xsd:pain.008.001.08\">\n<CstmrDrctDbtInitn>\n{}\n",
        nest("GrpHdr", &header.concat())
    )
}

pub fn block_start(collection: &Collection, block: &Block) -> String {
    let creditor = &collection.creditor;
    let kind = [nest("SvcLvl/Cd", "SEPA"), nest("LclInstrm/Cd", "CORE"), nest("SeqTp", "RCUR")];
    let scheme = [nest("Id", collection.creditor_id.as_str()), nest("SchmeNm/Prtry", "SEPA")];
    let elements = [
        nest("PmtInfId", &block.id),
        nest("PmtMtd", "DD"),
        totals(block.count.into(), block.total),
        nest("PmtTpInf", &kind.concat()),
        nest("ReqdColltnDt", &block.collect_on.to_string()),
        nest("Cdtr", &party(creditor)),
        nest("CdtrAcct/Id/IBAN", creditor.iban.as_str()),
        nest("CdtrAgt/FinInstnId", &bank(creditor)),
        nest("ChrgBr", "SLEV"),
        nest("CdtrSchmeId/Id/PrvtId/Othr", &scheme.concat()),
    ];
    format!("<PmtInf>{}\n", elements.concat())
}

pub fn debit(debit: &Debit) -> String {
    let mandate = [nest("MndtId", &debit.mandate_id), nest("DtOfSgntr", &debit.signed_on.to_string())];
    let elements = [
        nest("PmtId/EndToEndId", &debit.end_to_end_id),
        format!("<InstdAmt Ccy=\"EUR\">{:.2}</InstdAmt>", debit.amount),
        nest("DrctDbtTx/MndtRltdInf", &mandate.concat()),
        nest("DbtrAgt/FinInstnId", &bank(&debit.debtor)),
        nest("Dbtr", &party(&debit.debtor)),
        nest("DbtrAcct/Id/IBAN", debit.debtor.iban.as_str()),
        nest("RmtInf/Ustrd", &safe_text(&debit.message, MAX_MESSAGE)),
    ];
    nest("DrctDbtTxInf", &elements.concat()) + "\n"
}

fn party(party: &Party) -> String {
    let address = party.address.as_ref().map(address).unwrap_or_default();
    [nest("Nm", &safe_text(&party.name, MAX_NAME)), nest("PstlAdr", &address)].concat()
}

fn address(address: &Address) -> String {
    let optional = |text: &Option<String>, length| safe_text(text.as_deref().unwrap_or_default(), length);
    let elements = [
        nest("StrtNm", &optional(&address.street, 70)),
        nest("BldgNb", &optional(&address.building, 16)),
        nest("PstCd", &optional(&address.postcode, 16)),
        nest("TwnNm", &safe_text(&address.town, 35)),
        nest("Ctry", &address.country),
    ];
    elements.concat()
}

fn bank(party: &Party) -> String {
    party.bic.as_ref().map_or_else(|| nest("Othr/Id", "NOTPROVIDED"), |bic| nest("BICFI", bic.as_str()))
}
