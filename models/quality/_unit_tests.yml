unit_tests:
  - name: the_first_settled_state_is_final
    description: After it, only an unsettled state recorded earlier joins the history. Before it, the latest is current.
    model: int_repeated_transactions
    overrides:
      macros:
        content_hash: "concat_ws('|', transaction_id, status, amount, recorded_at)"
    given:
      - input: ref('stg_transactions')
        format: csv
        rows: |
          transaction_id,business_date
          A,2026-03-02
          A,2026-03-02
          B,2026-03-02
          B,2026-03-02
          C,2026-03-02
      - input: ref('int_valid_transactions')
        format: csv
        rows: |
          row_id,transaction_id,status,amount,recorded_at,business_date
          1,A,SETTLED,10,2026-03-02 10:00:00,2026-03-02
          2,A,SETTLED,10,2026-03-02 10:00:00,2026-03-02
          3,A,SETTLED,11,2026-03-02 09:00:00,2026-03-02
          4,A,PENDING,10,2026-03-02 09:59:59,2026-03-02
          5,A,PENDING,10,2026-03-02 10:00:00,2026-03-02
          6,B,FAILED,10,2026-03-02 10:00:01,2026-03-02
          7,B,PENDING,10,2026-03-02 10:00:00,2026-03-02
          8,C,PENDING,10,2026-03-02 10:00:00,2026-03-02
      - input: ref('transaction_statuses')
      - input: ref('int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,outcome,is_current
        1,ACCEPTED,true
        2,DUPLICATE,false
        3,QUARANTINED,false
        4,ACCEPTED,false
        5,QUARANTINED,false
        6,ACCEPTED,true
        7,ACCEPTED,false
