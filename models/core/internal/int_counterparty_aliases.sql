-- Rows describe one outside account more or less fully. It goes by its first description, which later rows leave alone.
with described as (
    select
        case when sides.is_payer then stated.payer_account else stated.payee_account end as account,
        case when sides.is_payer then stated.payer_bic else stated.payee_bic end as bic,
        case when sides.is_payer then stated.payer_country else stated.payee_country end as country,
        min({{ row_id_at('stated.batch_id', 'stated.source_row') }} + case when sides.is_payer then 0 else 1 end)
            as place
    from {{ ref('stg_transactions') }} as stated
    cross join (values (true), (false)) as sides (is_payer)
    where coalesce(stated.payer_account, stated.payee_account) is not null
    group by all
),

named as (
    select
        {{ counterparty_id('account', 'bic', 'country') }} as counterparty_id,
        {{ match_key('account') }} as number,
        substr(bic, 1, 8) as bank,
        min_by(coalesce(substr(bic, 5, 2), country), place) as country,
        min(place) as place
    from described
    where account is not null and {{ iban_prefix('account') }} is null
    group by all
),

-- A row that leaves out the country or the bank means the first that was seen with that number.
in_countries as (
    select
        *,
        coalesce(country, min_by(country, case when country is not null then place end) over (partition by number))
            as its_country
    from named
),

at_banks as (
    select
        *,
        coalesce(bank, min_by(bank, case when bank is not null then place end) over (partition by number, its_country))
            as its_bank
    from in_countries
),

aliased as (
    select
        counterparty_id,
        first_value(counterparty_id) over (partition by number, its_country, its_bank order by place, counterparty_id)
            as first_id
    from at_banks
)

select * from aliased
where counterparty_id <> first_id
