unit_tests:
  - name: cash_is_reportable_from_the_threshold
    description: Only the cash part counts.
    model: int_cash_assessments
    given:
      - input: ref('fct_transactions')
        format: csv
        rows: |
          transaction_id,transaction_type,status,reporting_amount,cash_amount,reporting_cash_amount,business_date
          AT,CASH_DEPOSIT,PENDING,10000,10000,10000,2026-03-02
          UNDER,CASH_DEPOSIT,SETTLED,9999.99,9999.99,9999.99,2026-03-02
          PART,CASH_DEPOSIT,SETTLED,50000,9999.99,9999.99,2026-03-02
          CHEQUE,CHEQUE,SETTLED,50000,10000,10000,2026-03-02
          FAILED,ATM_DEPOSIT,FAILED,10000,10000,10000,2026-03-02
          NO_RATE,CASH_DEPOSIT,SETTLED,,1,,2026-03-02
          REVERSAL,CASH_DEPOSIT,REVERSED,10000,,,2026-03-02
          WIRE,WIRE_TRANSFER,SETTLED,10000,,,2026-03-02
      - input: ref('int_duties')
        format: csv
        rows: |
          duty,report_type,covers,threshold,valid_from,valid_to
          TTR,TTR,CASH,10000,1900-01-01,9999-12-31
      - input: ref('transaction_types')
    expect:
      format: csv
      rows: |
        transaction_id,reason
        AT,CASH_AT_OR_ABOVE_THRESHOLD
        UNDER,BELOW_THRESHOLD
        PART,BELOW_THRESHOLD
        CHEQUE,CASH_AT_OR_ABOVE_THRESHOLD
        FAILED,NOT_COMPLETED
        NO_RATE,RATE_MISSING
        REVERSAL,REVERSAL_MAY_BE_CASH

  - name: a_transfer_crosses_when_one_side_is_home
    description: New Zealand's threshold shows both sides of an amount too.
    model: int_transfer_assessments
    given:
      - input: ref('fct_transactions')
        format: csv
        rows: |
          transaction_id,transaction_type,status,reporting_amount,debit_account_id,payer_country,payee_country,instructed_at,business_date,time_zone
          OUT,DIRECT_CREDIT,SETTLED,1000,A,,US,,2026-03-02,UTC
          UNDER,DIRECT_CREDIT,SETTLED,999.99,A,,US,,2026-03-02,UTC
          HOME,WIRE_TRANSFER,SETTLED,1000,A,,NZ,,2026-03-02,UTC
          ABROAD,WIRE_TRANSFER,SETTLED,1000,A,GB,US,,2026-03-02,UTC
          CARD,EFTPOS,SETTLED,1000,A,,US,,2026-03-02,UTC
          SWIFT,SWIFT_TRANSFER,SETTLED,1000,A,,,,2026-03-02,UTC
          WIRE,WIRE_TRANSFER,SETTLED,1000,A,,,,2026-03-02,UTC
          UNSENT,SWIFT_TRANSFER,CANCELLED,1000,A,,US,,2026-03-02,UTC
          SENT,SWIFT_TRANSFER,CANCELLED,1000,A,,US,2026-03-02,2026-03-02,UTC
          BILL,BPAY,SETTLED,1000,A,,,,2026-03-02,UTC
      - input: ref('int_duties')
        format: csv
        rows: |
          duty,report_type,covers,threshold,valid_from,valid_to
          PTR_WIRE,PTR,TRANSFER,1000,1900-01-01,9999-12-31
      - input: ref('int_settings')
        format: csv
        rows: |
          jurisdiction
          NZ
      - input: ref('transaction_types')
    expect:
      format: csv
      rows: |
        transaction_id,reason
        OUT,CROSS_BORDER
        UNDER,BELOW_THRESHOLD
        HOME,DOMESTIC
        ABROAD,BOTH_SIDES_OVERSEAS
        CARD,CARD_OR_CASH
        SWIFT,CROSS_BORDER
        WIRE,COUNTRY_UNKNOWN
        UNSENT,NOT_COMPLETED
        SENT,CROSS_BORDER
