unit_tests:
  - name: cash_is_reportable_from_the_threshold
    description: Only the cash part counts, and a conflict matters only at the threshold.
    model: int_cash_assessments
    given:
      - input: ref('fincrime', 'int_signs')
        format: csv
        rows: |
          row_id,standing,business_date,cash_signs,is_abandoned,settlement_date,reporting_amount,cash_amount,reporting_cash_amount
          1,CURRENT,2026-03-02,AGREE,false,,50000,10000,10000
          2,CURRENT,2026-03-02,AGREE,false,,50000,9999.99,9999.99
          3,CURRENT,2026-03-02,AGREE,true,,50000,10000,10000
          4,CURRENT,2026-03-02,AGREE,true,2026-03-02,50000,10000,10000
          5,CURRENT,2026-03-02,AGREE,false,,50000,10000,
          6,CURRENT,2026-03-02,CONFLICT,false,,10000,,
          7,CURRENT,2026-03-02,CONFLICT,false,,9999.99,,
          8,CURRENT,2026-03-02,ENTRY,false,,50000,0,
          9,REJECTED,2026-03-02,AGREE,false,,50000,10000,10000
          10,CURRENT,2026-03-02,PLAIN,false,,50000,,
      - input: ref('fincrime', 'int_weighings')
        format: csv
        rows: |
          question,signs,reason
          CASH,AGREE,CASH_AT_OR_ABOVE_THRESHOLD
          CASH,CONFLICT,CASH_SIGNS_DISAGREE
          CASH,ENTRY,NO_CASH
          CASH,PLAIN,UNLISTED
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
        3,NOT_COMPLETED
        4,MAY_HAVE_MOVED
        5,RATE_MISSING
        6,CASH_SIGNS_DISAGREE
        7,BELOW_THRESHOLD
        8,NO_CASH
        9,QUARANTINED

  - name: a_transfer_is_owed_once_its_instruction_has_moved
    description: New Zealand's threshold shows both sides of an amount too.
    model: int_transfer_assessments
    given:
      - input: ref('fincrime', 'int_signs')
        format: csv
        rows: |
          row_id,standing,business_date,border_signs,is_abandoned,reporting_amount,instruction_date,settlement_date
          1,CURRENT,2026-03-02,OUT,false,1000,,
          2,CURRENT,2026-03-02,OUT,false,999.99,,
          3,CURRENT,2026-03-02,OUT,false,,,
          4,CURRENT,2026-03-02,OUT,true,1000,,
          5,CURRENT,2026-03-02,OUT,true,1000,2026-03-02,
          6,CURRENT,2026-03-02,OUT,true,1000,,2026-03-02
          7,CURRENT,2026-03-02,IN,true,1000,,
          8,CURRENT,2026-03-02,CARD,false,1000,,
          9,REJECTED,2026-03-02,CARD,false,1000,,
          10,REJECTED,2026-03-02,OUT,false,1,,
          11,CURRENT,2026-03-02,PAYEE:OUR_ACCOUNT,true,1000,,
      - input: ref('fincrime', 'int_weighings')
        format: csv
        rows: |
          question,signs,reason,is_payer_home,is_payee_home
          BORDER,OUT,CROSS_BORDER,true,false
          BORDER,IN,CROSS_BORDER,false,true
          BORDER,CARD,CARD_OR_CASH,true,false
          BORDER,PAYEE:OUR_ACCOUNT,BORDER_SIGNS_DISAGREE,true,false
      - input: ref('fincrime', 'coverage_reasons')
        format: csv
        rows: |
          reason,outcome
          CROSS_BORDER,REPORTABLE
          CARD_OR_CASH,NOT_REPORTABLE
          BORDER_SIGNS_DISAGREE,UNRESOLVED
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
        3,RATE_MISSING
        4,NOT_COMPLETED
        5,CROSS_BORDER
        6,MAY_HAVE_MOVED
        7,CROSS_BORDER
        8,CARD_OR_CASH
        10,QUARANTINED
        11,BORDER_SIGNS_DISAGREE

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
