unit_tests:
  - name: a_repeated_id_is_the_same_transaction_only_if_plausible
    description: Each id has a first row, then rows on both sides of one boundary.
    model: int_identities
    given:
      - input: ref('fincrime', 'int_shared_id_rows')
        format: csv
        rows: |
          row_id,transaction_id,is_valid,is_malformed,is_time_doubted,has_time_of_day,transaction_at,local_time,business_date,status,stage,amount,currency_code,transaction_type,family,debit_account_id,credit_account_id
          10,WEEK,true,false,false,true,2026-03-02,2026-03-02,2026-03-02,PENDING,1,100,AUD,CASH_DEPOSIT,CASH,,A
          11,WEEK,true,false,false,true,2026-03-09,2026-03-09,2026-03-09,CLEARED,2,100,AUD,CASH_DEPOSIT,CASH,,A
          12,WEEK,true,false,false,true,2026-03-10,2026-03-10,2026-03-10,CLEARED,2,100,AUD,CASH_DEPOSIT,CASH,,A
          13,WEEK,true,false,false,true,2026-03-03,2026-03-03,2026-03-03,CLEARED,2,101,AUD,CASH_DEPOSIT,CASH,,A
          14,WEEK,true,false,false,true,2026-03-03,2026-03-03,2026-03-03,PENDING,1,100,AUD,CASH_DEPOSIT,CASH,,A
          15,WEEK,true,false,false,true,2026-03-02,2026-03-02,2026-03-02,CLEARED,2,100,AUD,CASH_DEPOSIT,CASH,,B
          20,RECOUNT,true,false,false,true,2026-03-02,2026-03-02,2026-03-02,CLEARED,2,100,AUD,CASH_DEPOSIT,CASH,,A
          21,RECOUNT,true,false,false,true,2026-03-02,2026-03-02,2026-03-02,SETTLED,3,125,AUD,CASH_DEPOSIT,CASH,,A
          22,RECOUNT,true,false,false,true,2026-03-02,2026-03-02,2026-03-02,SETTLED,3,125.01,AUD,CASH_DEPOSIT,CASH,,A
          23,RECOUNT,true,false,false,true,2026-03-03,2026-03-03,2026-03-03,SETTLED,3,100,AUD,CASH_DEPOSIT,CASH,,A
          30,CARD,true,false,false,true,2026-03-01,2026-03-01,2026-03-01,AUTHORISED,1,1,AUD,EFTPOS,CARD,A,
          31,CARD,true,false,false,true,2026-04-01,2026-04-01,2026-04-01,CLEARED,2,80,AUD,EFTPOS,CARD,A,
          32,CARD,true,false,false,true,2026-04-02,2026-04-02,2026-04-02,CLEARED,2,80,AUD,EFTPOS,CARD,A,
          40,FEE,true,false,false,true,2026-03-02,2026-03-02,2026-03-02,PENDING,1,100,AUD,RTGS,TRANSFER,A,
          41,FEE,true,false,false,true,2026-03-03,2026-03-03,2026-03-03,CLEARED,2,95,AUD,RTGS,TRANSFER,A,
          42,FEE,true,false,false,true,2026-03-03,2026-03-03,2026-03-03,CLEARED,2,94.99,AUD,RTGS,TRANSFER,A,
          43,FEE,true,false,false,true,2026-03-02,2026-03-02,2026-03-02,CLEARED,2,100,AUD,RTGS,TRANSFER,,B
          44,FEE,true,false,false,true,2026-03-02,2026-03-02,2026-03-02,CLEARED,2,99,AUD,RTGS,TRANSFER,,B
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,is_same_transaction,is_other_side
        10,true,false
        11,true,false
        12,false,false
        13,false,false
        14,false,false
        15,false,false
        20,true,false
        21,true,false
        22,false,false
        23,false,false
        30,true,false
        31,true,false
        32,false,false
        40,true,false
        41,true,false
        42,false,false
        43,true,true
        44,false,false

  - name: the_first_settled_state_is_final
    description: After it, only an unsettled state recorded earlier joins the history. Before it, the latest is current.
    model: int_repeated_transactions
    given:
      - input: ref('fincrime', 'int_payment_links')
        rows: []
      - input: ref('fincrime', 'int_row_findings')
        rows: []
      - input: ref('fincrime', 'int_shared_id_rows')
        format: csv
        rows: |
          row_id,transaction_id,is_valid,status,is_abandoned,amount,recorded_at,content_hash
          1,A,true,SETTLED,false,10,2026-03-02 10:00:00,a
          2,A,true,SETTLED,false,10,2026-03-02 10:00:00,a
          3,A,true,SETTLED,false,11,2026-03-02 09:00:00,b
          4,A,true,PENDING,false,10,2026-03-02 09:59:59,c
          5,A,true,PENDING,false,10,2026-03-02 10:00:00,d
          6,B,true,FAILED,true,10,2026-03-02 10:00:01,e
          7,B,true,PENDING,false,10,2026-03-02 10:00:00,f
          8,RETRY,true,PENDING,false,10,,g
          9,RETRY,true,FAILED,true,10,,h
          10,RETRY,true,PENDING,false,10,,g
          11,RETRY,true,PENDING,false,10,,g
      - input: ref('fincrime', 'int_identities')
        format: csv
        rows: |
          row_id,transaction_id,is_same_transaction,is_other_side
          1,A,true,false
          2,A,true,false
          3,A,true,false
          4,A,true,false
          5,A,true,false
          6,B,true,false
          7,B,true,false
          8,RETRY,true,false
          9,RETRY,true,false
          10,RETRY,true,false
          11,RETRY,true,false
      - input: ref('fincrime', 'int_changed_days')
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
        8,ACCEPTED,false
        9,ACCEPTED,false
        10,ACCEPTED,true
        11,DUPLICATE,false

  - name: a_rate_jumps_when_it_moves_past_the_setting
    description: Either way round. Coming back is no jump, and falling again is.
    model: int_rate_jumps
    given:
      - input: ref('fincrime', 'stg_exchange_rates')
        format: csv
        rows: |
          row_id,is_latest,base_currency_code,quote_currency_code,rate,applies_from,stated_date
          1,true,USD,AUD,1,2026-03-01,2026-03-01
          2,true,USD,AUD,1.15,2026-03-02,2026-03-02
          3,true,USD,AUD,1.3226,2026-03-03,2026-03-03
          4,true,EUR,AUD,1.6,2026-03-01,2026-03-01
          5,true,AUD,EUR,0.625,2026-03-02,2026-03-02
          6,true,AUD,EUR,1.6,2026-03-03,2026-03-03
          7,true,EUR,AUD,1.6,2026-03-04,2026-03-04
          8,true,AUD,EUR,1.6,2026-03-05,2026-03-05
      - input: ref('fincrime', 'int_dated_settings')
        rows: [{rate_jump_percent: 15, valid_from: 1900-01-01, valid_to: 9999-12-31}]
    expect:
      format: csv
      rows: |
        row_id,fallen_currency_code,recovered_at
        3,AUD,
        6,EUR,2026-03-04
        8,EUR,
