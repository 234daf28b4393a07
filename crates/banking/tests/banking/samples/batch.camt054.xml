<?xml version="1.0" encoding="UTF-8"?>
<!-- Sample data: the payments behind the total in statement.camt053.xml. -->
<c:Document xmlns:c="urn:iso:std:iso:20022:tech:xsd:camt.054.001.02">
<c:BkToCstmrDbtCdtNtfctn><c:Ntfctn>
<c:Acct><c:Id><c:IBAN>DE89370400440532013000</c:IBAN></c:Id></c:Acct>
<c:Ntry>
  <c:Amt Ccy="EUR">30.00</c:Amt><c:CdtDbtInd>CRDT</c:CdtDbtInd><c:Sts>BOOK</c:Sts>
  <c:BookgDt><c:Dt>2026-03-02</c:Dt></c:BookgDt>
  <c:NtryDtls>
    <c:Btch><c:PmtInfId>BLOCK-1</c:PmtInfId><c:NbOfTxs>2</c:NbOfTxs></c:Btch>
    <c:TxDtls>
      <c:Refs><c:EndToEndId>DEBIT-8</c:EndToEndId></c:Refs>
      <c:AmtDtls><c:TxAmt><c:Amt Ccy="EUR">10.00</c:Amt></c:TxAmt></c:AmtDtls>
    </c:TxDtls>
    <c:TxDtls>
      <c:Refs><c:EndToEndId>DEBIT-9</c:EndToEndId></c:Refs>
      <c:AmtDtls><c:TxAmt><c:Amt Ccy="EUR">20.00</c:Amt></c:TxAmt></c:AmtDtls>
    </c:TxDtls>
  </c:NtryDtls>
</c:Ntry>
</c:Ntfctn></c:BkToCstmrDbtCdtNtfctn>
</c:Document>
