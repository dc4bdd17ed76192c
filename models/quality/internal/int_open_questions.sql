-- A review of a row answers all its doubts, so they make one cause together.
with doubts as (
    select
        coverage.batch_id,
        coverage.source_row,
        {{ joined('coverage.reason') }} as code,
        {{ joined("concat(
            coverage.report_type, ': ', reasons.description, '.',
            coalesce(' Rejected as ' || quarantine.rule_codes || '.', concat(
                ' For: ', coverage.signs_for, '.', coalesce(' Against: ' || coverage.signs_against || '.', '')
            )),
            case when twins.transaction_id is null then '' else ' Ruling it out also strikes it out as seen twice.' end
        )", ' ') }} as cause,
        {{ joined('coverage.detail', '; ') }} as detail
    from {{ ref('coverage') }} as coverage
    inner join {{ ref('coverage_reasons') }} as reasons on coverage.reason = reasons.reason
    left join {{ ref('quarantine') }} as quarantine
        on
            coverage.batch_id = quarantine.batch_id and coverage.source_row = quarantine.source_row
            and coverage.reason = 'QUARANTINED'
    left join {{ ref('int_twin_reviews') }} as twins on coverage.transaction_id = twins.transaction_id
    where coverage.outcome = 'UNRESOLVED'
    group by coverage.batch_id, coverage.source_row
),

-- A payment that may be seen twice is left out, since someone must choose which of the two stands.
flags as (
    select
        batch_id,
        source_row,
        rule_code as code,
        case
            when rule_code in ('party_missing', 'posting_undefined', 'provenance_missing', 'rate_missing')
                then min(detail)
            else rule_code
        end as cause,
        min(detail) as detail
    from {{ ref('findings') }}
    where
        feed = 'transactions' and severity = 'FLAG' and source_row is not null
        and rule_code not in ('seen_twice', 'uetr_shared', 'looks_the_same', 'last_line_doubtful')
    group by batch_id, source_row, rule_code
),

questions as (
    select
        'DOUBT' as kind,
        *
    from doubts
    union all
    select
        'FLAG' as kind,
        *
    from flags
)

select
    questions.kind,
    questions.code,
    questions.cause,
    questions.detail,
    questions.batch_id,
    questions.source_row,
    min(source_rows.transaction_id) as transaction_id,
    nullif(min(source_rows.business_date), {{ unknown_date() }}) as business_date,
    min_by(source_rows.amount, source_rows.row_id) as amount,
    min_by(source_rows.currency_code, source_rows.row_id) as currency_code
from questions
inner join {{ ref('int_transaction_rows') }} as source_rows
    on questions.batch_id = source_rows.batch_id and questions.source_row = source_rows.source_row
left join {{ ref('int_flag_reviews') }} as reviews
    on source_rows.row_id = reviews.row_id and questions.code = reviews.rule_code
where reviews.row_id is null
group by questions.kind, questions.code, questions.cause, questions.detail, questions.batch_id, questions.source_row
