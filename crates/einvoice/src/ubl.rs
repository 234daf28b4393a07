//! UBL 2.1, for Peppol and XRechnung. The schema fixes the order of elements.

use tariffa_domain::{
    document::TaxLine,
    money::{Money, Percent},
};

use crate::{
    Address, Document, Format, Kind, Party, Payment,
    amounts::{self, NetLine, figure},
    terms::{self, Category, Period},
    xml::{Element, group, identifier, nothing, optional, text},
};

const PEPPOL: &str = "urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0";
const XRECHNUNG: &str = "urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0";
const PROCESS: &str = "urn:fdc:peppol.eu:2017:poacc:billing:01:1.0";
const SCHEMAS: &str = "urn:oasis:names:specification:ubl:schema:xsd";

pub fn root(document: &Document, format: Format) -> Element {
    let name = if document.is_credit_note() { "CreditNote" } else { "Invoice" };
    let lines = amounts::net_lines(document);
    group(name, heading(document, format))
        .attribute("xmlns", format!("{SCHEMAS}:{name}-2"))
        .attribute("xmlns:cac", format!("{SCHEMAS}:CommonAggregateComponents-2"))
        .attribute("xmlns:cbc", format!("{SCHEMAS}:CommonBasicComponents-2"))
        .with([
            group("cac:AccountingSupplierParty", [seller(document)]),
            group("cac:AccountingCustomerParty", [party(&document.buyer, None, None)]),
            payment_means(document, format),
            group("cac:PaymentTerms", [optional("cbc:Note", terms::payment_terms(document))]),
            group("cac:TaxTotal", [amount("cbc:TaxAmount", document.tax, document)])
                .with(amounts::breakdown(document).iter().map(|it| subtotal(it, document, format))),
            totals(document),
        ])
        .with(lines.iter().zip(1..).map(|(it, number)| line(it, number, document)))
}

fn heading(document: &Document, format: Format) -> impl IntoIterator<Item = Element> {
    let (type_name, due_date, corrected) = match &document.kind {
        Kind::Invoice => ("cbc:InvoiceTypeCode", document.due_date, nothing()),
        Kind::CreditNote { invoice_number, invoice_date, .. } => {
            let invoice = [text("cbc:ID", invoice_number), text("cbc:IssueDate", invoice_date)];
            ("cbc:CreditNoteTypeCode", None, group("cac:InvoiceDocumentReference", invoice))
        }
    };
    [
        text("cbc:CustomizationID", if format == Format::XRechnung { XRECHNUNG } else { PEPPOL }),
        text("cbc:ProfileID", PROCESS),
        text("cbc:ID", &document.number),
        text("cbc:IssueDate", document.issue_date),
        optional("cbc:DueDate", due_date),
        text(type_name, terms::type_code(document)),
        note(terms::note(document)),
        text("cbc:DocumentCurrencyCode", document.currency),
        optional("cbc:BuyerReference", document.buyer_reference.as_ref()),
        period(terms::document_period(document)),
        group("cac:OrderReference", [optional("cbc:ID", document.order_reference.as_ref())]),
        group("cac:BillingReference", [corrected]),
    ]
}

/// Three characters between a note's first two `#` are read as a subject code (BR-CL-08), as in
/// "tickets #12 #13". The code for general information then goes first.
fn note(note: String) -> Element {
    let seems_coded =
        matches!(note.splitn(3, '#').collect::<Vec<_>>()[..], [_, code, _] if code.chars().count() == 3);
    text("cbc:Note", if seems_coded { format!("#AAI#{note}") } else { note })
}

fn amount(name: &'static str, amount: Money, document: &Document) -> Element {
    text(name, figure(amount.decimal(), document.currency.decimals()))
        .attribute("currencyID", document.currency)
}

fn period(Period { first, last }: Period) -> Element {
    group("cac:InvoicePeriod", [optional("cbc:StartDate", first), optional("cbc:EndDate", last)])
}

fn seller(document: &Document) -> Element {
    let creditor_id = match &document.payment {
        Payment::DirectDebit { creditor_id, .. } => creditor_id.as_deref(),
        _ => None,
    };
    party(&document.seller, creditor_id, terms::tax_number(document))
}

fn party(party: &Party, creditor_id: Option<&str>, tax_number: Option<&str>) -> Element {
    let registered = |id: Option<&str>, scheme| {
        id.map_or_else(nothing, |id| {
            group("cac:PartyTaxScheme", [text("cbc:CompanyID", id), tax_scheme(scheme)])
        })
    };
    let legal_entity =
        [text("cbc:RegistrationName", &party.name), identifier("cbc:CompanyID", terms::registration(party))];
    let contact = [
        text("cbc:Name", &party.name),
        optional("cbc:Telephone", party.phone.as_ref()),
        optional("cbc:ElectronicMail", party.email.as_ref()),
    ];
    let children = [
        identifier("cbc:EndpointID", terms::endpoint(party)),
        group("cac:PartyIdentification", [optional("cbc:ID", creditor_id).attribute("schemeID", "SEPA")]),
        address(&party.address),
        registered(party.vat_id.as_deref(), "VAT"),
        registered(tax_number, "FC"),
        group("cac:PartyLegalEntity", legal_entity),
        if party.phone.is_some() || party.email.is_some() {
            group("cac:Contact", contact)
        } else {
            nothing()
        },
    ];
    group("cac:Party", children)
}

fn address(address: &Address) -> Element {
    let children = [
        optional("cbc:StreetName", address.street.as_ref()),
        optional("cbc:CityName", address.city.as_ref()),
        optional("cbc:PostalZone", address.postcode.as_ref()),
        optional("cbc:CountrySubentity", address.region.as_ref()),
        group("cac:Country", [optional("cbc:IdentificationCode", address.country_code.as_ref())]),
    ];
    group("cac:PostalAddress", children)
}

fn payment_means(document: &Document, format: Format) -> Element {
    // A credit note has no other place for its due date.
    let due_date = optional("cbc:PaymentDueDate", document.due_date.filter(|_| document.is_credit_note()));
    let code = text("cbc:PaymentMeansCode", terms::payment_code(document, format));
    let means = group("cac:PaymentMeans", [code, due_date]);
    match &document.payment {
        Payment::Transfer { iban, bic, reference } => {
            let bank = group("cac:FinancialInstitutionBranch", [optional("cbc:ID", bic.as_ref())]);
            let account = group("cac:PayeeFinancialAccount", [text("cbc:ID", iban), bank]);
            means.with([optional("cbc:PaymentID", reference.as_ref()), account])
        }
        Payment::DirectDebit { mandate_id, debited_iban, .. } => {
            let account = group("cac:PayerFinancialAccount", [optional("cbc:ID", debited_iban.as_ref())]);
            means.with([group("cac:PaymentMandate", [text("cbc:ID", mandate_id), account])])
        }
        Payment::Card | Payment::Other => means,
    }
}

fn tax_scheme(id: &str) -> Element {
    group("cac:TaxScheme", [text("cbc:ID", id)])
}

fn percent(rate: Option<Percent>) -> Element {
    optional("cbc:Percent", rate.map(|rate| figure(rate.decimal(), 0)))
}

fn subtotal(subtotal: &TaxLine, document: &Document, format: Format) -> Element {
    let Category { code, rate, exemption_code, exemption_reason } = terms::category(document, subtotal.rate);
    let category = [
        text("cbc:ID", code),
        // Germany wants a rate here even for what is not subject to VAT (BR-DE-14).
        percent(rate.or(document.has_german_rules(format).then_some(Percent::ZERO))),
        optional("cbc:TaxExemptionReasonCode", exemption_code),
        optional("cbc:TaxExemptionReason", exemption_reason),
        tax_scheme("VAT"),
    ];
    let children = [
        amount("cbc:TaxableAmount", subtotal.net, document),
        amount("cbc:TaxAmount", subtotal.tax, document),
        group("cac:TaxCategory", category),
    ];
    group("cac:TaxSubtotal", children)
}

fn totals(document: &Document) -> Element {
    let children = [
        amount("cbc:LineExtensionAmount", document.net, document),
        amount("cbc:TaxExclusiveAmount", document.net, document),
        amount("cbc:TaxInclusiveAmount", document.total, document),
        if document.paid.is_zero() {
            nothing()
        } else {
            amount("cbc:PrepaidAmount", document.paid, document)
        },
        amount("cbc:PayableAmount", document.payable(), document),
    ];
    group("cac:LegalMonetaryTotal", children)
}

fn line(&NetLine { line, quantity, price, net }: &NetLine, number: usize, document: &Document) -> Element {
    let (name, quantity_name) = if document.is_credit_note() {
        ("cac:CreditNoteLine", "cbc:CreditedQuantity")
    } else {
        ("cac:InvoiceLine", "cbc:InvoicedQuantity")
    };
    let Category { code, rate, .. } = terms::category(document, line.tax_rate);
    let category =
        group("cac:ClassifiedTaxCategory", [text("cbc:ID", code), percent(rate), tax_scheme("VAT")]);
    let children = [
        text("cbc:ID", number),
        text(quantity_name, figure(quantity, 0)).attribute("unitCode", terms::UNIT),
        amount("cbc:LineExtensionAmount", net, document),
        period(terms::line_period(line)),
        group("cac:Item", [text("cbc:Name", &line.description), category]),
        group("cac:Price", [amount("cbc:PriceAmount", Money::exact(price), document)]),
    ];
    group(name, children)
}
