//! The XMP properties that announce Factur-X, which krilla has no way to write.

use super::FILE_NAME;

const NAMESPACE: &str = "urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#";

/// Name, value and description. A credit note's type is INVOICE too.
const PROPERTIES: [(&str, &str, &str); 4] = [
    ("DocumentFileName", FILE_NAME, "The name of the attached XML"),
    ("DocumentType", "INVOICE", "The type of the hybrid document"),
    ("Version", "1.0", "The version of the Factur-X schema"),
    ("ConformanceLevel", "EN 16931", "The profile of the attached XML"),
];

/// `None` if `xmp` has no list of extension schemas. A second list would break PDF/A, so ours joins it.
pub fn with_facturx(xmp: &str) -> Option<String> {
    let (start, rest) = xmp.split_at(xmp.find("</rdf:Bag></pdfaExtension:schemas>")?);
    let (middle, end) = rest.split_at(rest.find("</rdf:RDF>")?);
    Some([start, &schema(), middle, &values(), end].concat())
}

fn schema() -> String {
    let properties = PROPERTIES.map(|(name, _, description)| {
        format!(
            "<rdf:li rdf:parseType=\"Resource\">\
             <pdfaProperty:name>{name}</pdfaProperty:name>\
             <pdfaProperty:valueType>Text</pdfaProperty:valueType>\
             <pdfaProperty:category>external</pdfaProperty:category>\
             <pdfaProperty:description>{description}</pdfaProperty:description>\
             </rdf:li>"
        )
    });
    format!(
        "<rdf:li rdf:parseType=\"Resource\">\
         <pdfaSchema:schema>Factur-X PDFA Extension Schema</pdfaSchema:schema>\
         <pdfaSchema:namespaceURI>{NAMESPACE}</pdfaSchema:namespaceURI>\
         <pdfaSchema:prefix>fx</pdfaSchema:prefix>\
         <pdfaSchema:property><rdf:Seq>{}</rdf:Seq></pdfaSchema:property>\
         </rdf:li>",
        properties.concat()
    )
}

fn values() -> String {
    let values = PROPERTIES.map(|(name, value, _)| format!("<fx:{name}>{value}</fx:{name}>")).concat();
    format!("<rdf:Description rdf:about=\"\" xmlns:fx=\"{NAMESPACE}\">{values}</rdf:Description>")
}
