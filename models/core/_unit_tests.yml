unit_tests:
  - name: conversion_rounds_once
    description: Half a cent goes to the even cent, or up where the setting says so. A row's own rate comes first.
    model: int_conversions
    given:
      - input: ref('fincrime', 'int_current_transactions')
        format: csv
        rows: |
          row_id,amount,minor_unit,currency_code,time_zone,business_date,transaction_at,original_amount,original_currency_code
          1,0.05,2,USD,UTC,2026-03-02,2026-03-02 00:00:00,,
          2,0.07,2,USD,UTC,2026-03-02,2026-03-02 00:00:00,,
          3,0.05,2,NZD,UTC,2026-03-02,2026-03-02 00:00:00,,
          4,0.05,2,USD,UTC,2026-03-02,2026-03-02 12:00:00,,
          5,0.05,2,USD,UTC,2026-03-02,2026-03-02 00:00:00,0.08,AUD
      - input: ref('fincrime', 'int_dated_settings')
        rows: [{reporting_currency_code: AUD, rounding_mode: HALF_EVEN, valid_from: 1900-01-01, valid_to: 9999-12-31}]
      - input: ref('fincrime', 'int_rate_paths')
        format: csv
        rows: |
          currency_code,time_zone,business_date,valid_from,valid_to,numerator,denominator,rounding_mode,known_through
          USD,UTC,2026-03-02,2026-03-02 00:00:00,2026-03-02 12:00:00,1,2,HALF_EVEN,999999999
          USD,UTC,2026-03-02,2026-03-02 00:00:00,2026-03-03 00:00:00,9,1,HALF_EVEN,7
          NZD,UTC,2026-03-02,2026-03-02 00:00:00,2026-03-02 12:00:00,1,2,HALF_UP,999999999
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,reporting_amount
        1,0.02
        2,0.04
        3,0.03
        5,0.08

  - name: a_reversal_leaves_the_rest_on_its_original
    description: Too much leaves nothing, cash goes last, and a reversal that was reversed takes nothing.
    model: int_remainders
    given:
      - input: ref('fincrime', 'int_current_transactions')
        format: csv
        rows: |
          row_id,transaction_id,amount,cash_amount,minor_unit,currency_code,business_date
          1,PART,100,60,2,AUD,2026-03-02
          2,OVER,100,,2,AUD,2026-03-02
          3,REDONE,100,,2,AUD,2026-03-02
          4,YEN,3,,0,JPY,2026-03-02
          5,UNTOUCHED,100,,2,AUD,2026-03-02
      - input: ref('fincrime', 'int_reversals')
        format: csv
        rows: |
          transaction_id,original_id,amount,undone_amount,is_same_currency,has_taken_effect
          R1,PART,40.01,40.01,true,true
          R2,OVER,100.01,100.01,true,true
          R3,REDONE,100,100,true,true
          R4,R3,100,100,true,true
          R5,YEN,1,1,true,true
          R6,UNTOUCHED,100,100,true,false
      - input: ref('fincrime', 'int_conversions')
        rows: [{row_id: 4, reporting_amount: 0.10}]
      - input: ref('fincrime', 'int_dated_settings')
        rows: [{reporting_currency_code: AUD, rounding_mode: HALF_EVEN, valid_from: 1900-01-01, valid_to: 9999-12-31}]
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,reporting_amount,reporting_cash_amount
        1,59.99,59.99
        2,0,0
        3,100,100
        4,0.07,0.07
