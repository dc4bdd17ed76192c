import pytest
from support import transaction

CHART = "bookkeeping_config,ledger_account,account_class\nshop,till,asset\nshop,sales,revenue\n"
RULES = "bookkeeping_config,ledger_event,ledger_account,side,amount_basis\n"


@pytest.mark.parametrize(
    ("feed", "content", "cause"),
    [
        ("settings", "name,value\nregion,VIC\nretention_years,6\n", "row 3: retention_years '6' is not"),
        ("settings", "name,value\ntime_zone,Mars/Olympus\n", "is not a zone"),
        ("settings", "name,value\nrounding_mod,HALF_UP\n", "did you mean 'rounding_mode'"),
        ("settings", "name,value\nregion,VIC\nregion,WA\n", "repeats row 2"),
        ("amount_limits", "limit_type,currency_code,amount\nHOURLY,AUD,5\n", "one of MIN, MAX"),
        ("amount_limits", "limit_type,currency_code,amount\nMAX,JPY,5.5\n", "more decimals"),
        ("amount_limits", "limit_type,currency_code,amount\nMAX,AUD,5\nMIN,AUD,6\n", "above the maximum"),
        ("sign_policy", "purpose,allowed_sign,effective_from\nGIFT,EITHER,someday\n", "not a date"),
        ("rule_policy", "rule_code,severity\namount_scale,FLAG\n", "fixed severity"),
        ("code_aliases", "dimension,source_code,code\nstatus,DONE,FINISHED\n", "one of PENDING"),
        ("code_aliases", "dimension,source_code,code\nstatus,SETTLED,FAILED\n", "already a code"),
        ("currencies", "currency_code,minor_unit\nETH,18\n", "limit of 8"),
        ("currencies", "currency_code,minor_unit\nAUD,3\n", "cannot be changed"),
        (
            "exemptions",
            "party_id,report_type,legal_basis,approved_by,valid_from\nP,TTR,,CO,2026-01-01\n",
            "legal_basis is empty",
        ),
        ("monitoring_parameters", "rule_code,parameter,value\nFAN_IN,window_days,31\n", "from 1 to 30"),
        ("monitoring_parameters", "rule_code,parameter,value\nFAN_INN,min_count,4\n", "did you mean 'FAN_IN'"),
        ("posting_rules", RULES + "shop,sale,till,debit,\nshop,sale,sales,debit,\n", "cannot balance"),
        ("posting_rules", RULES + "shop,sale,till,debit,\nshop,sale,sales,credit,fee\n", "cannot balance"),
        ("posting_rules", RULES + "shop,sale,till,debit,\nshop,sale,vault,credit,\n", "not in the chart"),
        ("posting_rules", RULES + "shop,sale,,,\n", "has no posting rules"),
        ("posting_rules", RULES + "shop,sale,till,debit,\nshop,sale,sales,credit,\n" * 2, "repeats row"),
        ("transaction_definitions", "bookkeeping_config,ledger_event\nshop,sale\n", "has no posting rules"),
        ("ledger_accounts_2", CHART + "shop,Till,expense\n", "repeats row 2"),
    ],
)
def test_bad_configuration_lands_nothing_at_all(bank, feed, content, cause):
    result = bank.load(ledger_accounts=CHART, transactions=[transaction("T")], **{feed: content}, expect=2)
    assert f"{feed}.csv" in result.err and cause in result.err
    assert bank.manifests() == []


def test_a_chart_cannot_be_voided_from_under_its_rules(bank):
    bank.load(ledger_accounts=CHART, posting_rules=RULES + "shop,sale,till,debit,\nshop,sale,sales,credit,\n")
    assert "voided first" in bank.cli("void", 1, "--reason", "Test", expect=2).err
