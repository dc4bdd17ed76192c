-- A report whose date cannot be right has no known deadline, so it cannot wait.
select
    findings.transaction_id,
    min(findings.detail) as detail
from {{ ref('int_row_findings') }} as findings
left join {{ ref('int_flag_reviews') }} as reviews
    on findings.row_id = reviews.row_id and findings.rule_code = reviews.rule_code
left join {{ ref('int_repeated_transactions') }} as repeats on findings.row_id = repeats.row_id
where
    findings.rule_code = 'date_implausible' and reviews.row_id is null
    and coalesce(repeats.outcome = 'ACCEPTED' and not repeats.is_replaced, true)
    and findings.row_id not in (select rejected.row_id from {{ ref('int_rejected_transactions') }} as rejected)
    and findings.transaction_id in (select owed.transaction_id from {{ ref('int_owed_reports') }} as owed)
group by findings.transaction_id
