unit_tests:
  - name: a_reference_links_only_to_an_earlier_transaction
    description: A stated link stands, and a reference that names two links neither.
    model: int_reversals
    given:
      - input: ref('fincrime', 'int_current_transactions')
        format: csv
        rows: |
          row_id,transaction_id,transaction_at,amount,currency_code,status,reverses_transaction_id
          1,A,2026-03-02,5,AUD,SETTLED,
          2,B,2026-03-02,5,AUD,SETTLED,
          3,LATER,2026-03-03,5,AUD,SETTLED,
          4,R1,2026-03-02,5,AUD,REVERSED,
          5,R2,2026-03-02,5,AUD,REVERSED,
          6,R3,2026-03-02,5,AUD,SETTLED,LATER
          7,R4,2026-03-02,5,AUD,REVERSED,
      - input: ref('fincrime', 'int_reversal_candidates')
        format: csv
        rows: |
          row_id,transaction_id,original_id,fineness
          4,R1,A,1
          5,R2,LATER,1
          6,R3,LATER,0
          7,R4,A,1
          7,R4,B,1
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        transaction_id,original_id
        R1,A
        R3,LATER

  - name: a_repeated_id_is_the_same_transaction_only_if_plausible
    description: Each id has a first row, then rows on both sides of one boundary.
    model: int_identities
    given:
      - input: ref('fincrime', 'int_settings')
        rows: [{state_window_days: 7, card_window_days: 31, charges_percent: 5, recount_percent: 25}]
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
      - input: ref('fincrime', 'int_row_reviews')
        rows: [{row_id: 13, accepted_batch_id: 9}, {row_id: 15, accepted_batch_id: 9}]
      - input: ref('fincrime', 'int_payment_links')
        rows: []
      - input: ref('fincrime', 'int_row_findings')
        rows: []
      - input: ref('fincrime', 'int_shared_id_rows')
        format: csv
        rows: |
          row_id,transaction_id,is_valid,status,is_abandoned,amount,recorded_at,content_hash,facts_batch_id
          1,A,true,SETTLED,false,10,2026-03-02 10:00:00,a,1
          2,A,true,SETTLED,false,10,2026-03-02 10:00:00,a,1
          3,A,true,SETTLED,false,11,2026-03-02 09:00:00,b,1
          4,A,true,PENDING,false,10,2026-03-02 09:59:59,c,1
          5,A,true,PENDING,false,10,2026-03-02 10:00:00,d,1
          6,B,true,FAILED,true,10,2026-03-02 10:00:01,e,1
          7,B,true,PENDING,false,10,2026-03-02 10:00:00,f,1
          8,RETRY,true,PENDING,false,10,,g,1
          9,RETRY,true,FAILED,true,10,,h,1
          10,RETRY,true,PENDING,false,10,,g,1
          11,RETRY,true,PENDING,false,10,,g,1
          12,MENDED,true,SETTLED,false,10,2026-03-02 10:00:00,i,1
          13,MENDED,true,SETTLED,false,11,,j,1
          14,MENDED,true,SETTLED,false,11,,j,1
          15,MENDED,true,CANCELLED,true,11,2026-03-02 11:00:00,k,1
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
          12,MENDED,true,false
          13,MENDED,true,false
          14,MENDED,true,false
          15,MENDED,true,false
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
        12,ACCEPTED,false
        13,ACCEPTED,true
        14,DUPLICATE,false
        15,QUARANTINED,false

  - name: a_rejected_state_is_a_finding
    description: A duplicate is not.
    model: rule_lifecycle
    given:
      - input: ref('fincrime', 'int_repeated_transactions')
        format: csv
        rows: |
          row_id,outcome,is_same_transaction
          1,ACCEPTED,true
          2,DUPLICATE,true
          3,QUARANTINED,true
          4,QUARANTINED,false
    expect:
      format: csv
      rows: |
        row_id,rule_code
        3,settled_is_final
        4,id_reused

  - name: a_look_alike_comes_within_the_window
    description: Another authorisation or amount is another payment.
    model: int_card_twins
    given:
      - input: ref('fincrime', 'int_reversals')
        rows: []
      - input: ref('fincrime', 'int_current_transactions')
        format: csv
        rows: |
          business_date,row_id,transaction_id,transaction_at,amount,authorisation_reference,merchant_id,status
          2026-03-02,1,T1,2026-03-02 10:00:00,25,AUTH1,M,SETTLED
          2026-03-02,2,T2,2026-03-02 10:10:00,25,AUTH1,M,SETTLED
          2026-03-02,3,T3,2026-03-02 10:20:01,25,AUTH1,M,SETTLED
          2026-03-02,4,T4,2026-03-02 10:20:02,25,AUTH2,M,SETTLED
          2026-03-02,5,T5,2026-03-02 10:20:03,25.01,AUTH1,M,SETTLED
      - input: ref('fincrime', 'int_dated_settings')
        rows: [{duplicate_window_minutes: 10, valid_from: 1900-01-01, valid_to: 9999-12-31}]
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        row_id
        2

  - name: cash_is_seen_twice_only_when_it_could_be_one_deposit
    description: Two files may be ten minutes apart, a booking four days, and one file only the same instant.
    model: int_twins
    given:
      - input: ref('fincrime', 'int_current_transactions')
        format: csv
        rows: |
          row_id,transaction_id,batch_id,credit_account_id,status,transaction_at,business_date,has_time_of_day,transaction_type,amount,currency_code
          1000000000000,A1,1,A,SETTLED,2026-03-02 10:00:00,2026-03-02,true,CASH_DEPOSIT,10000,AUD
          2000000000001,A2,2,A,SETTLED,2026-03-02 10:10:00,2026-03-02,true,CASH_DEPOSIT,10000,AUD
          3000000000002,A3,3,A,SETTLED,2026-03-02 10:20:01,2026-03-02,true,CASH_DEPOSIT,10000,AUD
          3000000000003,A4,3,A,SETTLED,2026-03-02 10:20:02,2026-03-02,true,CASH_DEPOSIT,10000,AUD
          1000000000004,B1,1,B,PENDING,2026-03-02 10:00:00,2026-03-02,true,CASH_DEPOSIT,10000,AUD
          2000000000005,B2,2,B,SETTLED,2026-03-06 10:00:00,2026-03-06,true,CASH_DEPOSIT,10000,AUD
          3000000000006,B3,3,B,PENDING,2026-03-11 10:00:00,2026-03-11,true,CASH_DEPOSIT,10000,AUD
          1000000000007,C1,1,C,SETTLED,2026-03-02 00:00:00,2026-03-02,false,CASH_DEPOSIT,10000,AUD
          1000000000008,C2,1,C,SETTLED,2026-03-02 00:00:00,2026-03-02,false,CASH_DEPOSIT,10000,AUD
          1000000000009,S1,1,S,SETTLED,2026-03-02 10:00:00,2026-03-02,true,CASH_DEPOSIT,9999.99,AUD
          2000000000010,S2,2,S,SETTLED,2026-03-02 10:00:00,2026-03-02,true,CASH_DEPOSIT,9999.99,AUD
          1000000000011,W1,1,W,SETTLED,2026-03-02 10:00:00,2026-03-02,true,SWIFT_TRANSFER,5,AUD
          1000000000012,W2,1,W,SETTLED,2026-03-02 10:00:00,2026-03-02,true,SWIFT_TRANSFER,5,AUD
          2000000000013,W3,2,W,SETTLED,2026-03-02 10:00:00,2026-03-02,true,SWIFT_TRANSFER,5,AUD
      - input: ref('fincrime', 'int_settings')
        rows: [{reporting_currency_code: AUD, jurisdiction: AU}]
      - input: ref('fincrime', 'int_duties')
        rows: [{covers: CASH, threshold: 10000}]
      - input: ref('fincrime', 'int_reversals')
        rows: []
      - input: ref('fincrime', 'int_account_versions')
        rows: []
      - input: ref('fincrime', 'transaction_types')
      - input: ref('fincrime', 'int_repeated_transactions')
        rows: []
      - input: ref('fincrime', 'int_dated_settings')
        rows: [{duplicate_window_minutes: 10, duplicate_window_days: 4, valid_from: 1900-01-01, valid_to: 9999-12-31}]
      - input: ref('fincrime', 'transaction_statuses')
    expect:
      format: csv
      rows: |
        transaction_id,twin_id
        A1,A2
        A2,A1
        B1,B2
        B2,B1
        W2,W3
        W3,W2
