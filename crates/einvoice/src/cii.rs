//! The Cross Industry Invoice, in Factur-X's EN 16931 profile. The schema fixes the order of elements.

use tariffa_domain::{
    document::TaxLine,
    money::{Money, Percent},
};
use time::Date;

use crate::{
    Address, Document, Format, Kind, Party, Payment,
    amounts::{self, NetLine, figure},
    terms::{self, Category, Period},
    xml::{Element, group, identifier, nothing, optional, text},
};

const PROFILE: &str = "urn:cen.eu:en16931:2017";
const SCHEMAS: &str = "urn:un:unece:uncefact:data:standard";

pub fn root(document: &Document) -> Element {
    let profile = group("ram:GuidelineSpecifiedDocumentContextParameter", [text("ram:ID", PROFILE)]);
    let heading = [
        text("ram:ID", &document.number),
        text("ram:TypeCode", terms::type_code(document)),
        date("ram:IssueDateTime", Some(document.issue_date)),
        group("ram:IncludedNote", [text("ram:Content", terms::note(document))]),
    ];
    let lines = amounts::net_lines(document);
    let lines = lines.iter().zip(1..).map(|(it, number)| line(it, number, document));
    let children = [
        group("rsm:ExchangedDocumentContext", [profile]),
        group("rsm:ExchangedDocument", heading),
        group("rsm:SupplyChainTradeTransaction", lines).with([
            agreement(document),
            group("ram:ApplicableHeaderTradeDelivery", []).required(),
            settlement(document),
        ]),
    ];
    group("rsm:CrossIndustryInvoice", children)
        .attribute("xmlns:rsm", format!("{SCHEMAS}:CrossIndustryInvoice:100"))
        .attribute("xmlns:ram", format!("{SCHEMAS}:ReusableAggregateBusinessInformationEntity:100"))
        .attribute("xmlns:qdt", format!("{SCHEMAS}:QualifiedDataType:100"))
        .attribute("xmlns:udt", format!("{SCHEMAS}:UnqualifiedDataType:100"))
}

fn amount(name: &'static str, amount: Money, document: &Document) -> Element {
    text(name, figure(amount.decimal(), document.currency.decimals()))
}

fn percent(rate: Option<Percent>) -> Element {
    optional("ram:RateApplicablePercent", rate.map(|rate| figure(rate.decimal(), 0)))
}

fn day(name: &'static str, date: Option<Date>) -> Element {
    optional(name, date.map(|date| date.to_string().replace('-', ""))).attribute("format", "102")
}

fn date(name: &'static str, date: Option<Date>) -> Element {
    group(name, [day("udt:DateTimeString", date)])
}

fn period(Period { first, last }: Period) -> Element {
    group("ram:BillingSpecifiedPeriod", [date("ram:StartDateTime", first), date("ram:EndDateTime", last)])
}

fn line(&NetLine { line, quantity, price, net }: &NetLine, number: usize, document: &Document) -> Element {
    let Category { code, rate, .. } = terms::category(document, line.tax_rate);
    let price =
        group("ram:NetPriceProductTradePrice", [amount("ram:ChargeAmount", Money::exact(price), document)]);
    let quantity = text("ram:BilledQuantity", figure(quantity, 0)).attribute("unitCode", terms::UNIT);
    let tax = [text("ram:TypeCode", "VAT"), text("ram:CategoryCode", code), percent(rate)];
    let total = amount("ram:LineTotalAmount", net, document);
    let settlement = [
        group("ram:ApplicableTradeTax", tax),
        period(terms::line_period(line)),
        group("ram:SpecifiedTradeSettlementLineMonetarySummation", [total]),
    ];
    let children = [
        group("ram:AssociatedDocumentLineDocument", [text("ram:LineID", number)]),
        group("ram:SpecifiedTradeProduct", [text("ram:Name", &line.description)]),
        group("ram:SpecifiedLineTradeAgreement", [price]),
        group("ram:SpecifiedLineTradeDelivery", [quantity]),
        group("ram:SpecifiedLineTradeSettlement", settlement),
    ];
    group("ram:IncludedSupplyChainTradeLineItem", children)
}

fn agreement(document: &Document) -> Element {
    let order = optional("ram:IssuerAssignedID", document.order_reference.as_ref());
    let children = [
        optional("ram:BuyerReference", document.buyer_reference.as_ref()),
        party("ram:SellerTradeParty", &document.seller).with([registered(terms::tax_number(document), "FC")]),
        party("ram:BuyerTradeParty", &document.buyer),
        group("ram:BuyerOrderReferencedDocument", [order]),
    ];
    group("ram:ApplicableHeaderTradeAgreement", children)
}

fn party(name: &'static str, party: &Party) -> Element {
    let contact = [
        group("ram:TelephoneUniversalCommunication", [optional("ram:CompleteNumber", party.phone.as_ref())]),
        group("ram:EmailURIUniversalCommunication", [optional("ram:URIID", party.email.as_ref())]),
    ];
    let children = [
        text("ram:Name", &party.name),
        group("ram:SpecifiedLegalOrganization", [identifier("ram:ID", terms::registration(party))]),
        group("ram:DefinedTradeContact", contact),
        address(&party.address),
        group("ram:URIUniversalCommunication", [identifier("ram:URIID", terms::endpoint(party))]),
        registered(party.vat_id.as_deref(), "VA"),
    ];
    group(name, children)
}

fn registered(id: Option<&str>, scheme: &str) -> Element {
    group("ram:SpecifiedTaxRegistration", [optional("ram:ID", id).attribute("schemeID", scheme)])
}

fn address(address: &Address) -> Element {
    let children = [
        optional("ram:PostcodeCode", address.postcode.as_ref()),
        optional("ram:LineOne", address.street.as_ref()),
        optional("ram:CityName", address.city.as_ref()),
        optional("ram:CountryID", address.country_code.as_ref()),
        optional("ram:CountrySubDivisionName", address.region.as_ref()),
    ];
    group("ram:PostalTradeAddress", children)
}

fn settlement(document: &Document) -> Element {
    let (reference, mandate_id, creditor_id) = match &document.payment {
        Payment::Transfer { reference, .. } => (reference.as_ref(), None, None),
        Payment::DirectDebit { mandate_id, creditor_id, .. } => {
            (None, Some(mandate_id), creditor_id.as_ref())
        }
        Payment::Card | Payment::Other => (None, None, None),
    };
    let payment = [
        optional("ram:CreditorReferenceID", creditor_id),
        optional("ram:PaymentReference", reference),
        text("ram:InvoiceCurrencyCode", document.currency),
        payment_means(document),
    ];
    let payment_terms = [
        optional("ram:Description", terms::payment_terms(document)),
        date("ram:DueDateDateTime", document.due_date),
        optional("ram:DirectDebitMandateID", mandate_id),
    ];
    group("ram:ApplicableHeaderTradeSettlement", payment)
        .with(amounts::breakdown(document).iter().map(|it| subtotal(it, document)))
        .with([
            period(terms::document_period(document)),
            group("ram:SpecifiedTradePaymentTerms", payment_terms),
            totals(document),
            corrected_invoice(&document.kind),
        ])
}

fn payment_means(document: &Document) -> Element {
    let code = text("ram:TypeCode", terms::payment_code(document, Format::FacturX));
    let means = group("ram:SpecifiedTradeSettlementPaymentMeans", [code]);
    match &document.payment {
        Payment::Transfer { iban, bic, .. } => means.with([
            group("ram:PayeePartyCreditorFinancialAccount", [text("ram:IBANID", iban)]),
            group("ram:PayeeSpecifiedCreditorFinancialInstitution", [optional("ram:BICID", bic.as_ref())]),
        ]),
        Payment::DirectDebit { debited_iban, .. } => {
            let iban = optional("ram:IBANID", debited_iban.as_ref());
            means.with([group("ram:PayerPartyDebtorFinancialAccount", [iban])])
        }
        Payment::Card | Payment::Other => means,
    }
}

fn subtotal(subtotal: &TaxLine, document: &Document) -> Element {
    let Category { code, rate, exemption_code, exemption_reason } = terms::category(document, subtotal.rate);
    let children = [
        amount("ram:CalculatedAmount", subtotal.tax, document),
        text("ram:TypeCode", "VAT"),
        optional("ram:ExemptionReason", exemption_reason),
        amount("ram:BasisAmount", subtotal.net, document),
        text("ram:CategoryCode", code),
        optional("ram:ExemptionReasonCode", exemption_code),
        percent(rate),
    ];
    group("ram:ApplicableTradeTax", children)
}

fn totals(document: &Document) -> Element {
    let paid = document.paid;
    let children = [
        amount("ram:LineTotalAmount", document.net, document),
        amount("ram:TaxBasisTotalAmount", document.net, document),
        amount("ram:TaxTotalAmount", document.tax, document).attribute("currencyID", document.currency),
        amount("ram:GrandTotalAmount", document.total, document),
        if paid.is_zero() { nothing() } else { amount("ram:TotalPrepaidAmount", paid, document) },
        amount("ram:DuePayableAmount", document.payable(), document),
    ];
    group("ram:SpecifiedTradeSettlementHeaderMonetarySummation", children)
}

fn corrected_invoice(kind: &Kind) -> Element {
    let Kind::CreditNote { invoice_number, invoice_date, .. } = kind else { return nothing() };
    let date = group("ram:FormattedIssueDateTime", [day("qdt:DateTimeString", Some(*invoice_date))]);
    group("ram:InvoiceReferencedDocument", [text("ram:IssuerAssignedID", invoice_number), date])
}
