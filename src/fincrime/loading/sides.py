"""Gives a statement's lines what a transaction needs: two sides, and an id that stays the same."""

from fincrime.loading.columns import SIDE_COLUMNS
from fincrime.loading.mapping import Mapping

_ID_COLUMNS = (
    "transaction_at", "effective_date", "currency_code", "debit_account_id", "credit_account_id",
    "balance_id", "reference",
)  # fmt: skip
_PARTS = ("subtotal_amount", "tax_amount", "fee_amount", "discount_amount")


def split_sides(rows: str, names: list[str], mapping: Mapping) -> tuple[str, list[str]]:
    fault, amount = "null", ""
    if "signed" in mapping.sides:
        is_debit = "not " * mapping.debits_are_positive + "prefix(side_signed, '-')"
        amount = "regexp_replace(side_signed, '^-', '')"
    elif "direction" in mapping.sides:
        is_debit = "upper(side_direction) = 'DEBIT'"
        fault = """case when coalesce(upper(side_direction), '') not in ('DEBIT', 'CREDIT')
            then concat('its direction ''', side_direction, ''' is neither DEBIT nor CREDIT') end"""
    else:
        is_debit, is_credit = (
            f"coalesce(not regexp_full_match(side_{side}, '[-0.]+'), false)" for side in ("debit", "credit")
        )
        debit = "side_debit"
        if mapping.debits_are_negative:
            debit = "regexp_replace('-' || side_debit, '^--', '')"
        amount = f"if({is_debit}, {debit}, coalesce(side_credit, side_debit))"
        fault = f"if({is_debit} and {is_credit}, 'it has both a debit and a credit amount', null)"
    # The parts of a payment out may carry its minus sign, which the amount is about to lose.
    parts = "".join(
        f""", case when prefix(side_signed, '-') and prefix(subtotal_amount, '-')
            then regexp_replace('-' || {part}, '^--', '') else {part} end as {part}"""
        for part in _PARTS
        if part in names and "subtotal_amount" in names and "signed" in mapping.sides
    )
    sql = f"""
        select
            * replace (coalesce(__malformed, {fault}) as __malformed{parts}),
            {f"{amount} as amount," if amount else ""}
            case when {is_debit} then side_account end as debit_account_id,
            case when not ({is_debit}) then side_account end as credit_account_id
        from ({rows})"""
    return sql, list(dict.fromkeys([*names, *SIDE_COLUMNS]))


def derive_id(rows: str, names: list[str], mapping: Mapping, *, has_implied_utc: bool = False) -> tuple[str, list[str]]:
    """Hash what a line says, and count its twins, so that an overlapping export repeats the ids."""
    parts = [f"coalesce({name}, '')" for name in _ID_COLUMNS if name in names]
    if has_implied_utc:
        # The id comes from what the file says, and the file does not say Z.
        parts[0] = f"rtrim({parts[0]}, 'Z')"
    # 400, 400.0 and 400.00 are one amount.
    parts.append(r"coalesce(regexp_replace(amount, '[.]0*$|([.]\d*?)0+$', '\1'), '')")
    parts += ["id_parts"] if mapping.derive_id else []
    sql = f"""
        select
            *,
            __hash || '-' || row_number() over (partition by __hash order by __row) as transaction_id
        from (select *, left(sha256(concat_ws(chr(31), {", ".join(parts)})), 24) as __hash from ({rows}))"""
    return sql, ["transaction_id", *names]
