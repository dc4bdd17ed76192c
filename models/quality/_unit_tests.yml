unit_tests:
  - name: a_silence_counts_once_chance_cannot_explain_it
    description: Twelve missing rows tell, and eleven do not. A quarter of the usual volume is low, and more is not.
    model: int_gaps
    given:
      - input: ref('fincrime', 'int_usual_volumes')
        format: csv
        rows: |
          stream_type,stream,calendar_date,last_seen_date,row_count,usual_rows,least_rows,is_holiday,is_in_first_weeks,start_date,newest_date
          SOURCE,TWELVE,2026-03-03,2026-03-02,0,6,6,false,false,2026-01-01,2026-03-31
          SOURCE,TWELVE,2026-03-04,2026-03-02,0,6,6,false,false,2026-01-01,2026-03-31
          SOURCE,ELEVEN,2026-03-03,2026-03-02,0,11,11,false,false,2026-01-01,2026-03-31
          SOURCE,NEWEST,2026-03-31,2026-03-30,0,99,99,false,false,2026-01-01,2026-03-31
          SOURCE,QUARTER,2026-03-03,2026-03-02,10,40,30,false,false,2026-01-01,2026-03-31
          SOURCE,MORE,2026-03-03,2026-03-02,11,40,30,false,false,2026-01-01,2026-03-31
          SOURCE,RETIRED,2026-03-03,2026-03-02,0,99,99,false,false,2026-01-01,2026-03-31
      - input: ref('fincrime', 'int_expectations')
        rows: [{stream_type: SOURCE, stream: RETIRED, days: NEVER}]
    expect:
      format: csv
      rows: |
        stream,problem,first_date,alarm_date
        TWELVE,SILENT,2026-03-03,2026-03-05
        QUARTER,LOW_VOLUME,2026-03-03,2026-03-04
