-- The first release hashed fewer facts, and read some of them differently. A report that it exported is
-- still as filed while this gives the hash in its filing, so nothing here may change.
with filed as (
    select
        reports.*,
        worded.subject_id,
        case
            when not reports.is_cash then reports.is_incoming
            when reports.family = 'CASH' then reports.cash_direction = 'RECEIVED'
            else reports.debit_account_id is null
        end as was_incoming
    from {{ ref('int_reportable_transactions') }} as reports
    inner join {{ ref('int_owed_reports') }} as worded
        on reports.duty = worded.duty and reports.transaction_id = worded.transaction_id
    inner join {{ ref('int_filings') }} as filings
        on worded.report_type = filings.report_type and worded.subject_id = filings.subject_id
    where filings.report_hash <> worded.report_hash
),

holdings as (
    select * from {{ ref('int_holdings') }}
),

turned as (
    select
        *,
        case
            when is_cash and (debit_account_id is null) <> (credit_account_id is null) then debit_account_id is null
            else was_incoming
        end as was_customer_payee,
        coalesce(conductor_id, case
            when was_incoming and not is_payer_inferred then payer_id
            when not was_incoming and not is_payee_inferred then payee_id
        end) as old_conductor_id,
        case when was_incoming then payer_name else payee_name end as old_conductor_name
    from filed
),

sided as (
    select
        *,
        case when was_customer_payee then credit_account_id else debit_account_id end as old_account_id,
        case when was_customer_payee then credit_account_key else debit_account_key end as old_account_key
    from turned
),

roles as (
    select
        filed.duty,
        filed.transaction_id,
        filed.transaction_at,
        filed.home_country,
        'CUSTOMER' as role,
        holdings.party_id,
        cast(null as string) as stated_name
    from sided as filed
    inner join
        holdings
        on filed.old_account_id = holdings.account_id and {{ in_force('holdings', 'filed.transaction_at') }}
    union all
    select
        filed.duty,
        filed.transaction_id,
        filed.transaction_at,
        filed.home_country,
        'CUSTOMER' as role,
        coalesce(
            case when filed.was_customer_payee then filed.payee_id else filed.payer_id end,
            case when filed.is_cash and filed.old_account_id is null then coalesce(filed.payer_id, filed.payee_id) end
        ) as party_id,
        case when filed.was_customer_payee then filed.payee_name else filed.payer_name end as stated_name
    from sided as filed
    where
        not exists (
            select 1 from holdings
            where filed.old_account_id = holdings.account_id and {{ in_force('holdings', 'filed.transaction_at') }}
        )
    union all
    select
        filed.duty,
        filed.transaction_id,
        filed.transaction_at,
        filed.home_country,
        'CONDUCTOR' as role,
        filed.old_conductor_id as party_id,
        case when filed.conductor_id is null then filed.old_conductor_name end as stated_name
    from sided as filed
    where filed.is_cash and coalesce(filed.old_conductor_id, filed.old_conductor_name) is not null
    union all
    select
        filed.duty,
        filed.transaction_id,
        filed.transaction_at,
        filed.home_country,
        sides.role,
        case when sides.role = 'PAYER' then filed.payer_id else filed.payee_id end as party_id,
        case when sides.role = 'PAYER' then filed.payer_name else filed.payee_name end as stated_name
    from sided as filed
    cross join (values ('PAYER'), ('PAYEE')) as sides (role)
    where not filed.is_cash
),

named as (
    select
        roles.duty,
        roles.transaction_id,
        roles.role,
        coalesce({{ unless_filler('parties.legal_name') }}, {{ unless_filler('roles.stated_name') }}) as legal_name,
        {{ fingerprint([
            'roles.role', 'roles.party_id',
            "coalesce(parties.party_type, case when parties.birth_date is not null then 'PERSON'
                when coalesce(parties.abn, parties.acn) is not null then 'COMPANY' end)",
            'coalesce(' ~ unless_filler('parties.legal_name') ~ ', ' ~ unless_filler('roles.stated_name') ~ ')',
            'parties.birth_date', unless_filler('parties.address_line'), unless_filler('parties.suburb'),
            unless_filler('parties.state'), unless_filler('parties.postcode'),
            'coalesce(parties.country, case when parties.party_id is not null then roles.home_country end)',
            unless_filler('parties.abn'), unless_filler('parties.acn'), unless_filler('parties.id_number'),
        ]) }} as person_hash
    from roles
    left join {{ ref('int_party_versions') }} as parties
        on roles.party_id = parties.party_id and {{ in_force('parties', 'roles.transaction_at') }}
),

people as (
    select
        duty,
        transaction_id,
        {{ joined("case when role = 'CUSTOMER' then legal_name end", ' and ') }} as customer_names,
        {{ joined('person_hash') }} as people_hash
    from named
    group by duty, transaction_id
)

select
    filed.report_type,
    filed.subject_id,
    {{ fingerprint([
        'filed.business_date',
        "case when filed.is_cash and filed.was_incoming then 'RECEIVED' when filed.is_cash then 'PROVIDED'
            when filed.was_incoming then 'INCOMING' when not filed.was_incoming then 'OUTGOING' end",
        'filed.amount', 'filed.cash_amount', 'filed.currency_code',
        'case when filed.is_cash then filed.reportable_amount end', 'people.people_hash', 'filed.payer_address',
        'filed.payer_country', 'filed.payee_country',
        'coalesce(' ~ unless_filler('accounts.account_number') ~ ', filed.old_account_id)', 'accounts.bsb',
        'case when filed.old_account_id is not null then coalesce('
            ~ unless_filler('accounts.account_title') ~ ', people.customer_names) end',
        "coalesce(filed.designated_service, types.ttr_service, case when filed.old_account_id is not null then null
            when filed.transaction_type in ('SWIFT_TRANSFER', 'WIRE_TRANSFER') then 'FIN_EFT'
            when filed.currency_code <> filed.reporting_currency_code then 'CUR_EXCH' end)",
        unless_filler('branches.address_line'), unless_filler('branches.suburb'), unless_filler('branches.state'),
        unless_filler('branches.postcode'),
    ]) }} as report_hash
from sided as filed
inner join people on filed.duty = people.duty and filed.transaction_id = people.transaction_id
left join {{ ref('int_account_versions') }} as accounts on filed.old_account_key = accounts.account_key
left join {{ ref('account_types') }} as types on accounts.account_type = types.account_type
left join {{ ref('int_branch_versions') }} as branches on filed.branch_key = branches.branch_key
