with claims as (
    select
        row_id,
        batch_id,
        transaction_id,
        reverses_transaction_id,
        reference
    from {{ ref('int_transaction_rows') }}
    where reverses_transaction_id is not null or status = 'REVERSED'
),

-- Ids hold hyphens and slashes too, so the reference is cut into words in three ways, finest last.
words as (
    {% for separator in [
        '[,;:.!?()"#\']*\\s[\\s,;:.!?()"#\']*', '[^\\p{L}\\p{N}_-]+', '[^\\p{L}\\p{N}_]+'
    ] %}
        select
            row_id,
            batch_id,
            transaction_id,
            {{ loop.index }} as fineness,
            {{ each_piece("concat(' ', reference, ' ')", separator) }} as original_id
        from claims
        where reverses_transaction_id is null
        union all
    {% endfor %}
    select
        row_id,
        batch_id,
        transaction_id,
        0 as fineness,
        reverses_transaction_id as original_id
    from claims
)

select
    row_id,
    transaction_id,
    original_id,
    min(fineness) as fineness,
    batch_id
from words
where original_id <> '' and original_id <> transaction_id
group by row_id, transaction_id, original_id, batch_id
