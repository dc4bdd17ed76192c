with mentions as (
    select
        report_type,
        subject_id,
        'coverage' as place
    from {{ ref('coverage') }}
    where outcome = 'REPORTABLE' and reason <> 'FILED_BY_HAND'
    union all
    select
        report_type,
        subject_id,
        'obligations' as place
    from {{ ref('obligations') }}
    where due_date is not null
    {% for report in ['ttr', 'ifti', 'ptr'] %}
        union all
        select
            '{{ report | upper }}' as report_type,
            subject_id,
            'report' as place
        from {{ ref(report) }}
    {% endfor %}
)

select
    report_type,
    subject_id
from mentions
group by report_type, subject_id
having count(distinct place) <> 3 or count(*) <> 3
