unit_tests:
  - name: a_report_is_urgent_on_its_last_day_and_then_overdue
    description: Two deadlines, and a report that is already filed.
    model: int_report_items
    given:
      - {input: "ref('fincrime', 'int_misdated_reports')", rows: []}
      - input: ref('fincrime', 'obligations')
        format: csv
        rows: |
          report_type,status,due_date
          TTR,OWED,2026-03-10
          TTR,OWED,2026-03-20
          TTR,FILED,2026-03-01
      - input: ref('fincrime', 'coverage')
        rows: []
      - input: ref('fincrime', 'int_twin_reviews')
        rows: []
    expect:
      format: csv
      rows: |
        code,item_count,is_urgent,first_date,last_date
        ttr_due,2,false,,2026-03-09
        ttr_due,2,true,2026-03-10,2026-03-10
        ttr_due,1,false,2026-03-11,2026-03-19
        ttr_due,1,true,2026-03-20,2026-03-20
        ttr_overdue,1,true,2026-03-11,2026-03-20
        ttr_overdue,2,true,2026-03-21,
        date_implausible,0,true,,
        seen_twice,0,false,,
        unresolved_coverage,0,true,,
        needs_amendment,0,true,,
        missing_details,0,false,,
