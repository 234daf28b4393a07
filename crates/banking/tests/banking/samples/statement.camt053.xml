<?xml version="1.0" encoding="UTF-8"?>
<!-- Sample data: the people, accounts and payments are made up. -->
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08">
<BkToCstmrStmt>
<GrpHdr><MsgId>SAMPLE-1</MsgId><CreDtTm>2026-03-02T20:00:00Z</CreDtTm></GrpHdr>
<Stmt>
<Id>SAMPLE-1</Id>
<Acct><Id><IBAN>DE89370400440532013000</IBAN></Id></Acct>
<Ntry>
  <Amt Ccy="EUR">18.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts>
  <BookgDt><DtTm>2026-03-02T00:30:00+01:00</DtTm></BookgDt><AcctSvcrRef>SAMPLE-A</AcctSvcrRef>
  <NtryDtls><TxDtls>
    <Refs><EndToEndId>NOTPROVIDED</EndToEndId></Refs>
    <RltdPties>
      <Dbtr><Pty><Nm>Müller &amp; Sample</Nm></Pty></Dbtr>
      <DbtrAcct><Id><IBAN>NL91ABNA0417164300</IBAN></Id></DbtrAcct>
      <Cdtr><Pty><Nm>Sample Seller</Nm></Pty></Cdtr>
    </RltdPties>
    <RmtInf><Ustrd>Gebühr für</Ustrd><Ustrd>INV-000012</Ustrd></RmtInf>
  </TxDtls></NtryDtls>
</Ntry>
<Ntry>
  <Amt Ccy="EUR">99.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts><Cd>PDNG</Cd></Sts>
</Ntry>
<Ntry>
  <Amt Ccy="EUR">30.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts>
  <BookgDt><Dt>2026-03-02</Dt></BookgDt><AcctSvcrRef>SAMPLE-B</AcctSvcrRef>
  <NtryDtls><Btch><PmtInfId>BLOCK-1</PmtInfId><NbOfTxs>2</NbOfTxs></Btch></NtryDtls>
</Ntry>
<Ntry>
  <Amt Ccy="EUR">13.00</Amt><CdtDbtInd>DBIT</CdtDbtInd><RvslInd>true</RvslInd><Sts><Cd>BOOK</Cd></Sts>
  <BookgDt><Dt>2026-03-02</Dt></BookgDt><AcctSvcrRef>SAMPLE-C</AcctSvcrRef>
  <NtryDtls><TxDtls>
    <Refs><EndToEndId>DEBIT-7</EndToEndId><MndtId>MANDATE-7</MndtId></Refs>
    <AmtDtls><InstdAmt><Amt Ccy="EUR">10.00</Amt></InstdAmt></AmtDtls>
    <RltdPties>
      <Dbtr><Pty><Nm>Sample Payer</Nm></Pty></Dbtr><Cdtr><Pty><Nm>Sample Seller</Nm></Pty></Cdtr>
    </RltdPties>
    <RmtInf><Ustrd>INV-000007</Ustrd></RmtInf>
    <RtrInf><Rsn><Cd>AM04</Cd></Rsn></RtrInf>
  </TxDtls></NtryDtls>
</Ntry>
</Stmt>
</BkToCstmrStmt>
</Document>
