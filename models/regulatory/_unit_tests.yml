unit_tests:
  - name: cash_is_reportable_from_the_threshold
    description: Only the cash part counts, and signs that disagree leave it open.
    model: int_cash_assessments
    given:
      - input: ref('fincrime', 'int_signs')
        format: csv
        rows: |
          row_id,standing,business_date,has_cash_type,has_cash_amount,has_cash_method,has_cheque_method,is_abandoned,has_settlement_time,is_reversal,reporting_amount,cash_amount,reporting_cash_amount
          1,CURRENT,2026-03-02,true,true,false,false,false,false,false,50000,10000,10000
          2,CURRENT,2026-03-02,true,true,false,false,false,false,false,50000,9999.99,9999.99
          3,CURRENT,2026-03-02,false,true,false,false,false,false,false,50000,10000,10000
          4,CURRENT,2026-03-02,true,true,false,false,true,false,false,50000,10000,10000
          5,CURRENT,2026-03-02,true,true,false,false,true,true,false,50000,10000,10000
          6,CURRENT,2026-03-02,true,true,false,false,false,false,false,50000,10000,
          7,CURRENT,2026-03-02,true,false,false,false,false,false,true,50000,,
          8,CURRENT,2026-03-02,true,false,false,false,false,false,true,50000,0,
          9,CURRENT,2026-03-02,true,false,false,false,false,false,false,50000,0,
          10,CURRENT,2026-03-02,false,false,true,false,false,false,false,50000,,
          11,CURRENT,2026-03-02,false,false,true,false,false,false,false,9999.99,,
          12,CURRENT,2026-03-02,true,true,false,true,false,false,false,50000,10000,10000
          13,REJECTED,2026-03-02,true,true,false,false,false,false,false,50000,10000,10000
          14,CURRENT,2026-03-02,false,false,false,false,false,false,false,50000,,
      - input: ref('fincrime', 'int_duties')
        format: csv
        rows: |
          duty,report_type,covers,threshold,valid_from,valid_to
          TTR,TTR,CASH,10000,1900-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        row_id,reason
        1,CASH_AT_OR_ABOVE_THRESHOLD
        2,BELOW_THRESHOLD
        3,CASH_AT_OR_ABOVE_THRESHOLD
        4,NOT_COMPLETED
        5,MAY_HAVE_MOVED
        6,RATE_MISSING
        7,REVERSAL_MAY_BE_CASH
        8,NO_CASH
        9,CASH_SIGNS_DISAGREE
        10,CASH_SIGNS_DISAGREE
        11,BELOW_THRESHOLD
        12,CASH_SIGNS_DISAGREE
        13,QUARANTINED

  - name: a_transfer_crosses_when_one_side_is_home
    description: New Zealand's threshold shows both sides of an amount too.
    model: int_transfer_assessments
    given:
      - input: ref('fincrime', 'int_signs')
        format: csv
        rows: |
          row_id,standing,business_date,jurisdiction,has_accounts_feed,could_be_anything,transaction_type,family,has_wire_type,has_swift_channel,has_foreign_currency,has_foreign_country,has_foreign_account,has_local_debit,is_debit_ours,has_local_credit,is_credit_ours,is_abandoned,has_settlement_time,reporting_amount,payer_country,payee_country,credit_account_country,instruction_date
          1,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,TRANSFER,true,false,false,true,false,true,true,false,false,false,false,1000,,US,,
          2,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,TRANSFER,true,false,false,true,false,true,true,false,false,false,false,999.99,,US,,
          3,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,TRANSFER,true,false,false,false,false,true,true,false,false,false,false,1000,,NZ,,
          4,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,TRANSFER,true,false,true,false,false,true,true,false,false,false,false,1000,,NZ,,
          5,CURRENT,2026-03-02,NZ,true,false,SWIFT_TRANSFER,TRANSFER,true,false,false,false,false,true,true,false,false,false,false,1000,NZ,NZ,,
          6,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,TRANSFER,true,false,false,false,true,true,true,false,false,false,false,1000,NZ,NZ,DE,
          7,CURRENT,2026-03-02,NZ,true,false,SWIFT_TRANSFER,TRANSFER,true,false,false,false,false,true,true,true,true,false,false,1000,,,,
          8,CURRENT,2026-03-02,NZ,true,false,SWIFT_TRANSFER,TRANSFER,true,false,false,false,false,true,true,true,false,false,false,1000,,,,
          9,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,TRANSFER,true,false,false,false,false,true,true,false,false,false,false,1000,,,,
          10,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,TRANSFER,true,false,false,true,false,false,false,false,false,false,false,1000,GB,US,,
          11,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,TRANSFER,true,false,false,true,false,true,true,false,false,false,false,1000,GB,US,,
          12,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,CARD,false,false,false,true,false,true,true,false,false,false,false,1000,,US,,
          13,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,TRANSFER,true,false,false,true,false,true,true,false,false,true,false,1000,,US,,
          14,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,TRANSFER,true,false,false,true,false,true,true,false,false,true,false,1000,,US,,2026-03-02
          15,CURRENT,2026-03-02,NZ,true,false,WIRE_TRANSFER,TRANSFER,true,false,false,true,false,false,false,true,true,true,false,1000,US,,,
          16,CURRENT,2026-03-02,NZ,true,false,BPAY,TRANSFER,false,false,false,false,false,true,true,false,false,false,false,1000,,,,
      - input: ref('fincrime', 'int_duties')
        format: csv
        rows: |
          duty,report_type,covers,threshold,valid_from,valid_to
          PTR_WIRE,PTR,TRANSFER,1000,1900-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        row_id,reason
        1,CROSS_BORDER
        2,BELOW_THRESHOLD
        3,DOMESTIC
        4,BORDER_SIGNS_DISAGREE
        5,DOMESTIC
        6,BORDER_SIGNS_DISAGREE
        7,DOMESTIC
        8,CROSS_BORDER
        9,COUNTRY_UNKNOWN
        10,BOTH_SIDES_OVERSEAS
        11,BORDER_SIGNS_DISAGREE
        12,CARD_OR_CASH
        13,NOT_COMPLETED
        14,CROSS_BORDER
        15,CROSS_BORDER

  - name: a_filing_holds_until_its_facts_change
    description: A hash decides where there is one, and load order where there is not.
    model: obligations
    given:
      - input: ref('fincrime', 'int_owed_reports')
        format: csv
        rows: |
          report_type,subject_id,transaction_id,due_date,report_hash,facts_batch_id
          TTR,OWED,OWED,2026-03-16,a,1
          TTR,SAME,SAME,2026-03-16,a,9
          TTR,CHANGED,CHANGED,2026-03-16,b,1
          TTR,BY-HAND,BY-HAND,2026-03-16,a,4
          TTR,BY-HAND-CHANGED,BY-HAND-CHANGED,2026-03-16,a,6
          TTR,STANDS,STANDS,2026-03-16,b,6
          TTR,STOOD,STOOD,2026-03-16,b,8
      - input: ref('fincrime', 'int_filings')
        format: csv
        rows: |
          report_type,subject_id,filed_at,filed_date,report_hash,batch_id
          TTR,SAME,2026-03-16,2026-03-16,a,5
          TTR,CHANGED,2026-03-17,2026-03-17,a,5
          TTR,BY-HAND,2026-03-16,2026-03-16,,5
          TTR,BY-HAND-CHANGED,2026-03-16,2026-03-16,,5
          TTR,STANDS,2026-03-16,2026-03-16,a,5
          TTR,STOOD,2026-03-16,2026-03-16,a,5
          TTR,GONE,2026-03-16,2026-03-16,a,5
          TTR,WITHDRAWN,2026-03-16,2026-03-16,a,5
      - input: ref('fincrime', 'int_filing_rulings')
        format: csv
        rows: |
          report_type,subject_id,is_withdrawn,stands_through
          TTR,STANDS,false,7
          TTR,STOOD,false,7
          TTR,WITHDRAWN,true,
      - {input: "ref('fincrime', 'int_merged_states')", rows: []}
      - {input: "ref('fincrime', 'int_first_hashes')", rows: []}
      - {input: "ref('fincrime', 'int_filing_events')", rows: []}
      - {input: "ref('fincrime', 'int_changed_facts')", rows: []}
      - {input: "ref('fincrime', 'coverage')", rows: []}
      - {input: "ref('fincrime', 'ifti')", rows: []}
      - {input: "ref('fincrime', 'ptr')", rows: []}
    expect:
      format: csv
      rows: |
        subject_id,status,was_filed_late
        OWED,OWED,
        SAME,FILED,false
        CHANGED,NEEDS_AMENDMENT,true
        BY-HAND,FILED,false
        BY-HAND-CHANGED,NEEDS_AMENDMENT,false
        STANDS,FILED,false
        STOOD,NEEDS_AMENDMENT,false
        GONE,NEEDS_AMENDMENT,
        WITHDRAWN,WITHDRAWN,
