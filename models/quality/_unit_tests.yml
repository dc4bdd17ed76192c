unit_tests:
  - name: the_first_settled_state_is_final
    description: After it, only an unsettled state recorded earlier joins the history. Before it, the latest is current.
    model: int_repeated_transactions
    overrides:
      macros:
        content_hash: "concat_ws('|', transaction_id, status, amount, recorded_at)"
    given:
      - input: ref('int_valid_transactions')
        format: csv
        rows: |
          row_id,transaction_id,status,amount,recorded_at
          1,A,SETTLED,10,2026-03-02 10:00:00
          2,A,SETTLED,10,2026-03-02 10:00:00
          3,A,SETTLED,11,2026-03-02 09:00:00
          4,A,PENDING,10,2026-03-02 09:59:59
          5,A,PENDING,10,2026-03-02 10:00:00
          6,B,FAILED,10,2026-03-02 10:00:01
          7,B,PENDING,10,2026-03-02 10:00:00
          8,C,PENDING,10,2026-03-02 10:00:00
      - input: ref('transaction_statuses')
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
