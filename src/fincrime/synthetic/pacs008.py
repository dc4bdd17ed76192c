"""Writes a generated bank's cross-border payments as pacs.008 messages, one to a payment, as SWIFT carries them."""

from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from fincrime.files import drafting
from fincrime.sql import Connection

_OUR_BIC = "EXMBAU2S"
# Only a payment that has settled has a message, and it is dated when the bank first knew of it.
_PAYMENTS = """
    with customers as (
        select account_id, account_number, min_by(legal_name, party_id) as name
        from accounts join account_holders using (account_id) join parties using (party_id) group by all
    )
    select transactions.*, customers.account_number, customers.name
    from transactions join customers on customers.account_id = coalesce(debit_account_id, credit_account_id)
    where transaction_type = 'SWIFT_TRANSFER' and status = 'SETTLED' and try_cast(amount as decimal(18, 3)) > 0
    order by transaction_at, transaction_id
"""


def write_pacs008(connection: Connection, path: Path) -> None:
    found = connection.execute(_PAYMENTS)
    names = [column[0] for column in found.description]
    with drafting(path) as draft, draft.open("w", encoding="utf-8") as file:
        file.write('<?xml version="1.0" encoding="UTF-8"?>\n<Messages>\n')
        while rows := found.fetchmany(5000):
            file.writelines(message(dict(zip(names, row, strict=True))) for row in rows)
        file.write("</Messages>\n")


def message(row: dict[str, Any]) -> str:
    def tag(path: str, value: object) -> str:
        steps = path.split("/")
        text = "".join(f"<{step}>" for step in steps) + escape(str(value)) + "".join(f"</{s}>" for s in steps[::-1])
        return "" if value is None else text

    def side(name: str, role: str, is_ours: bool) -> tuple[str, str]:
        party = tag("Nm", row["name"] if is_ours else row[f"{name}_name"]) + tag(
            "PstlAdr/AdrLine", row[f"{name}_address"]
        )
        account = tag(f"{role}Acct/Id/Othr/Id", row["account_number"] if is_ours else row[f"{name}_account"])
        agent = tag(f"{role}Agt/FinInstnId/BICFI", _OUR_BIC if is_ours else row[f"{name}_bic"])
        return f"<{role}>{party}</{role}>{account}", agent

    payer, payer_bank = side("payer", "Dbtr", row["debit_account_id"] is not None)
    payee, payee_bank = side("payee", "Cdtr", row["credit_account_id"] is not None)
    return (
        '<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pacs.008.001.08"><FIToFICstmrCdtTrf>'
        f"<GrpHdr>{tag('MsgId', row['transaction_id'])}{tag('CreDtTm', row['transaction_at'].isoformat())}"
        f"{tag('NbOfTxs', 1)}{tag('SttlmInf/SttlmMtd', 'INDA')}</GrpHdr><CdtTrfTxInf>"
        f"<PmtId>{tag('EndToEndId', 'NOTPROVIDED')}{tag('UETR', row['uetr'])}</PmtId>"
        f'<IntrBkSttlmAmt Ccy="{row["currency_code"]}">{row["amount"]}</IntrBkSttlmAmt>'
        f"{tag('IntrBkSttlmDt', row['transaction_at'].date())}{tag('ChrgBr', 'SHAR')}"
        f"{payer}{payer_bank}{payee_bank}{payee}{tag('RmtInf/Ustrd', row['reference'])}"
        "</CdtTrfTxInf></FIToFICstmrCdtTrf></Document>\n"
    )
