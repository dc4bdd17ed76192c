"""Writes small payment messages and statements."""

OURS, THEIRS = "OURBAU2S", "FARBUS33"


def uetr(number):
    return f"{number:08x}-0000-4000-8000-000000000000"


def pacs_payment(
    number, amount, currency="USD", day="2026-03-02", payer=OURS, payee=THEIRS, account="12345678", more=""
):
    accounts = [account if bic == OURS else "777" for bic in (payer, payee)]
    return f"""<CdtTrfTxInf><PmtId><InstrId>I{number}</InstrId><UETR>{uetr(number)}</UETR></PmtId>
        <IntrBkSttlmAmt Ccy="{currency}">{amount}</IntrBkSttlmAmt><IntrBkSttlmDt>{day}</IntrBkSttlmDt>{more}
        <Dbtr><Nm>Payer {number}</Nm></Dbtr><DbtrAcct><Id><Othr><Id>{accounts[0]}</Id></Othr></Id></DbtrAcct>
        <DbtrAgt><FinInstnId><BICFI>{payer}XXX</BICFI></FinInstnId></DbtrAgt>
        <CdtrAgt><FinInstnId><BICFI>{payee}</BICFI></FinInstnId></CdtrAgt>
        <Cdtr><Nm>Payee &amp; Co</Nm><PstlAdr><AdrLine>1 Far St</AdrLine></PstlAdr></Cdtr>
        <CdtrAcct><Id><Othr><Id>{accounts[1]}</Id></Othr></Id></CdtrAcct></CdtTrfTxInf>"""


def pacs(payments, header="", root="FIToFICstmrCdtTrf"):
    return (
        f'<?xml version="1.0"?>\n<Document><{root}><GrpHdr><MsgId>M</MsgId><CreDtTm>2026-03-02T09:00:00</CreDtTm>'
        f"<NbOfTxs>{len(payments)}</NbOfTxs>{header}</GrpHdr>{''.join(payments)}</{root}></Document>\n"
    )


def pacs_return(number, amount):
    returned = f"""<TxInf><RtrId>R{number}</RtrId><OrgnlUETR>{uetr(number)}</OrgnlUETR>
        <RtrdIntrBkSttlmAmt Ccy="USD">{amount}</RtrdIntrBkSttlmAmt><IntrBkSttlmDt>2026-03-04</IntrBkSttlmDt>
        <InstgAgt><FinInstnId><BICFI>{THEIRS}</BICFI></FinInstnId></InstgAgt>
        <InstdAgt><FinInstnId><BICFI>{OURS}</BICFI></FinInstnId></InstdAgt></TxInf>"""
    return pacs([returned], root="PmtRtr")


def mt(number, amount, kind="103", fields=":50K:/12345678\nAnn Aster\n:59:/777\nPayee\n"):
    header = f"{{1:F01{OURS}AXXX0000000000}}{{2:I{kind}{THEIRS}XXXXN}}{{3:{{121:{uetr(number)}}}}}"
    return f"{header}{{4:\n:20:SAME\n:32A:260302USD{amount}\n{fields}-}}\n"


def mt940(account, opening, entries, closing):
    return "\n".join(
        [":20:S", f":25:{account}", f":60F:{opening}", *(f":61:{e}" for e in entries), f":62F:{closing}", "-\n"]
    )


def aba(cents, stated_credits=None):
    """A payroll from 062-000 12345678, with its balancing line."""

    def line(account, code, amount):
        return f"1{account} {code}{amount:010}{'Worker':<32}{'PAY':<18}062-000 12345678{'Employer':<16}00000000"

    total = sum(cents)
    lines = [
        f"0{'':17}01CBA{'':7}{'Employer':<26}123456{'PAYROLL':<12}020326",
        *(line("033-000      555", 53, amount) for amount in cents),
        line("062-000 12345678", 13, total),
        f"7999-999{'':12}{0:010}{stated_credits or total:010}{total:010}{'':24}{len(cents) + 1:06}",
    ]
    return "\r\n".join([*lines, ""])
