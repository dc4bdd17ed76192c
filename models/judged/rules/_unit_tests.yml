unit_tests:
  - name: a_problem_becomes_a_finding
    description: The rule code is split from its detail.
    model: rule_unreadable_values
    given:
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          row_id,problems
          1,
          2,amount_missing: amount is empty: really
    expect:
      format: csv
      rows: |
        row_id,rule_code,detail
        2,amount_missing,amount is empty: really

  - name: settlement_needs_a_time_at_or_after_initiation
    description: A bare settlement date on the day of initiation is in order.
    model: rule_timing
    given:
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          row_id,status,transaction_at,settled_at,settled_at_is_date,business_date,settlement_date,local_zone
          1,SETTLED,2026-03-02 10:00:00,2026-03-02 10:00:00,false,2026-03-02,2026-03-02,UTC
          2,SETTLED,2026-03-02 10:00:00,2026-03-02 09:59:59,false,2026-03-02,2026-03-02,UTC
          3,SETTLED,2026-03-02 10:00:00,2026-03-02 00:00:00,true,2026-03-02,2026-03-02,UTC
          4,SETTLED,2026-03-02 10:00:00,2026-03-01 00:00:00,true,2026-03-02,2026-03-01,UTC
          5,SETTLED,2026-03-02 10:00:00,,,2026-03-02,,UTC
          6,PENDING,2069-12-31 23:59:59,,,2069-12-31,,UTC
          7,PENDING,2070-01-01 00:00:00,,,2070-01-01,,UTC
    expect:
      format: csv
      rows: |
        row_id,rule_code
        2,settled_before_initiated
        4,settled_before_initiated
        5,settled_without_time
        7,time_invalid

  - name: the_sign_follows_the_policy_at_the_time
    description: With no policy only a positive amount passes.
    model: rule_sign
    given:
      - input: ref('fincrime', 'int_policies')
        format: csv
        rows: |
          policy,subject,ruling,valid_from,valid_to,policy_version
          sign_policy,REFUND,EITHER,1900-01-01,2026-06-01,old
          sign_policy,REFUND,NEGATIVE,2026-06-01,9999-12-31,new
          sign_policy,AUTHORISATION_REVERSAL,ZERO,1900-01-01,9999-12-31,zero
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          row_id,amount,purpose,transaction_at
          1,0.01,,2026-01-01
          2,0,,2026-01-01
          3,-0.01,GIFT,2026-01-01
          4,-5,REFUND,2026-05-31 23:59:59
          5,0,REFUND,2026-01-01
          6,5,REFUND,2026-06-01
          7,0,AUTHORISATION_REVERSAL,2026-01-01
          8,0.01,AUTHORISATION_REVERSAL,2026-01-01
    expect:
      format: csv
      rows: |
        row_id,policy_version
        2,
        3,
        5,old
        6,new
        8,zero

  - name: a_withdrawn_currency_is_valid_for_its_own_dates
    description: Its last day passes and the next does not.
    model: rule_withdrawn_currency
    given:
      - input: ref('fincrime', 'int_currencies')
        format: csv
        rows: |
          currency_code,withdrawn_date
          HRK,2023-01-31
          AUD,
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          row_id,currency_code,business_date
          1,HRK,2023-01-31
          2,HRK,2023-02-01
          3,AUD,2023-02-01
    expect:
      format: csv
      rows: |
        row_id
        2

  - name: a_total_may_be_out_by_one_minor_unit
    description: Two minor units is a mismatch, in any currency.
    model: rule_total
    given:
      - input: ref('fincrime', 'int_currencies')
        format: csv
        rows: |
          currency_code,smallest_amount
          USD,0.01
          JPY,1
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          row_id,amount,currency_code,subtotal_amount,tax_amount,fee_amount,discount_amount
          1,107.61,USD,89.97,7.65,14.99,5
          2,107.62,USD,89.97,7.65,14.99,5
          3,107.63,USD,89.97,7.65,14.99,5
          4,111,JPY,100,10,,
          5,108,JPY,100,10,,
          6,-110,JPY,100,10,,
          7,500,JPY,,10,,
    expect:
      format: csv
      rows: |
        row_id
        3
        5

  - name: cash_is_never_negative_or_more_than_the_amount
    description: A negative card refund is not cash.
    model: rule_payment_method
    given:
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          row_id,amount,cash_amount,transaction_type,payment_method
          1,100,0,EFTPOS,
          2,100,-0.01,EFTPOS,
          3,100,100,EFTPOS,
          4,100,100.01,EFTPOS,
          5,-5,,CASH_DEPOSIT,
          6,-5,,EFTPOS,CASH
          7,-5,,EFTPOS,CARD
      - input: ref('fincrime', 'transaction_types')
    expect:
      format: csv
      rows: |
        row_id
        2
        4
        5
        6

  - name: a_stated_conversion_must_round_to_the_amount
    description: 0.05 x 0.5 is a tie, and rounds to the even 0.02.
    model: rule_conversion
    given:
      - input: ref('fincrime', 'int_dated_settings')
        rows: [{rounding_mode: HALF_EVEN, valid_from: 1900-01-01, valid_to: 9999-12-31}]
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          business_date,row_id,amount,currency_code,currency_code_minor_unit,original_amount,original_currency_code,original_currency_code_minor_unit,conversion_rate
          2026-03-02,1,152.50,AUD,2,100,USD,2,1.525
          2026-03-02,2,152.51,AUD,2,100,USD,2,1.525
          2026-03-02,3,0.02,AUD,2,0.05,USD,2,0.5
          2026-03-02,4,0.03,AUD,2,0.05,USD,2,0.5
          2026-03-02,5,9851,JPY,0,100,AUD,2,98.506
          2026-03-02,6,152.50,AUD,2,100,USD,2,
          2026-03-02,7,100,AUD,2,100,AUD,2,
          2026-03-02,8,152.50,AUD,2,0,USD,2,
          2026-03-02,9,152.50,AUD,2,100,,,
    expect:
      format: csv
      rows: |
        row_id
        2
        4
        8
        9

  - name: provenance_needs_both_columns
    description: Either one missing is a finding.
    model: rule_provenance
    given:
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          row_id,source_system,capture_method
          1,CORE,API
          2,CORE,
          3,,API
    expect:
      format: csv
      rows: |
        row_id
        2
        3

  - name: the_most_specific_limit_applies
    description: A limit is inclusive.
    model: rule_amount_limits
    given:
      - input: ref('fincrime', 'int_fitting_limits')
        format: csv
        rows: |
          row_id,amount,limit_type,limit_amount,specificity
          1,1000,MAX,1000,0
          2,1000.01,MAX,1000,0
          3,1,MIN,1,0
          4,0.99,MIN,1,0
          5,4000,MAX,1000,0
          5,4000,MAX,5000,1
    expect:
      format: csv
      rows: |
        row_id,rule_code
        2,above_maximum
        4,below_minimum

  - name: a_zero_card_check_passes_until_it_settles
    model: rule_sign
    given:
      - input: ref('fincrime', 'int_policies')
        rows: [{policy: sign_policy, subject: UNSETTLED_CARD_CHECK, ruling: ZERO, valid_from: 1900-01-01, valid_to: 9999-12-31}]
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          row_id,amount,transaction_at,transaction_type,status,channel,payee_bic
          1,0,2026-01-01,EFTPOS,AUTHORISED,EFTPOS_TERMINAL,
          2,0,2026-01-01,EFTPOS,SETTLED,EFTPOS_TERMINAL,
          3,0,2026-01-01,NPP,AUTHORISED,EFTPOS_TERMINAL,
          4,0,2026-01-01,EFTPOS,AUTHORISED,SWIFT,
          5,0,2026-01-01,EFTPOS,AUTHORISED,EFTPOS_TERMINAL,NWBKGB2L
    expect:
      rows: [{row_id: 2}, {row_id: 3}, {row_id: 4}, {row_id: 5}]

  - name: three_places_are_doubtful_unless_the_currency_has_them
    model: rule_doubtful_point
    given:
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          row_id,has_doubtful_point,currency_code_minor_unit
          1,true,2
          2,true,3
          3,false,2
    expect:
      rows: [{row_id: 1}]

  - name: a_date_can_be_a_little_ahead_and_more_if_it_is_scheduled
    model: rule_implausible_date
    given:
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          row_id,status,loaded_at,transaction_at,settled_at,instructed_at,local_zone
          1,SETTLED,2026-03-01,2026-03-09 00:00:00,,,UTC
          2,SETTLED,2026-03-01,2026-03-09 00:00:01,,,UTC
          3,PENDING,2026-03-01,2026-06-01 00:00:00,,,UTC
          4,PENDING,2026-03-01,2026-03-01,,2026-06-01 00:00:01,UTC
          5,SETTLED,2026-03-01,2025-01-01,2025-01-01,2025-01-09 00:00:00,UTC
          6,SETTLED,2026-03-01,2025-01-01,2025-01-01,2025-01-09 00:00:01,UTC
    expect:
      rows: [{row_id: 2}, {row_id: 4}, {row_id: 6}]
