with questions as (
    select
        *,
        {{ row_name('batch_id', 'source_row') }} as subject_id
    from {{ ref('int_open_questions') }}
),

states as (
    select
        transaction_id,
        row_id
    from {{ ref('int_repeated_transactions') }}
    where is_current
),

-- The id changes with the rows and their states, so a review of it cannot reach one that its maker did not see listed.
causes as (
    select
        questions.code,
        questions.cause,
        bit_xor({{ hash_key(fingerprint(['questions.subject_id', 'states.row_id'])) }}) as members
    from questions
    left join states on questions.transaction_id = states.transaction_id
    group by questions.code, questions.cause
)

select
    'C-' || upper(left({{ fingerprint(['causes.code', 'causes.cause', 'causes.members']) }}, 10)) as cause_id,
    questions.kind,
    questions.code,
    questions.cause,
    questions.subject_id,
    questions.transaction_id,
    questions.business_date,
    questions.amount,
    questions.currency_code,
    questions.detail,
    questions.batch_id,
    questions.source_row
from questions
inner join causes on questions.code = causes.code and questions.cause = causes.cause
