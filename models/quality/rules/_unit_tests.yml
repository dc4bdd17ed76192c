unit_tests:
  - name: a_problem_becomes_a_finding
    description: The rule code is split from its detail.
    model: rule_unreadable_values
    given:
      - input: ref('stg_transactions')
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
      - input: ref('stg_transactions')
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
      - input: ref('int_policies')
        format: csv
        rows: |
          policy,subject,ruling,valid_from,valid_to,policy_version
          sign_policy,REFUND,EITHER,1900-01-01,2026-06-01,old
          sign_policy,REFUND,NEGATIVE,2026-06-01,9999-12-31,new
          sign_policy,AUTHORISATION_REVERSAL,ZERO,1900-01-01,9999-12-31,zero
      - input: ref('stg_transactions')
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
      - input: ref('int_currencies')
        format: csv
        rows: |
          currency_code,withdrawn_date
          HRK,2023-01-31
          AUD,
      - input: ref('stg_transactions')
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
      - input: ref('int_currencies')
        format: csv
        rows: |
          currency_code,smallest_amount
          USD,0.01
          JPY,1
      - input: ref('stg_transactions')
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
      - input: ref('stg_transactions')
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
      - input: ref('transaction_types')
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
      - input: ref('int_settings')
        format: csv
        rows: |
          rounding_mode
          HALF_EVEN
      - input: ref('stg_transactions')
        format: csv
        rows: |
          row_id,amount,currency_code,currency_code_minor_unit,original_amount,original_currency_code,original_currency_code_minor_unit,conversion_rate
          1,152.50,AUD,2,100,USD,2,1.525
          2,152.51,AUD,2,100,USD,2,1.525
          3,0.02,AUD,2,0.05,USD,2,0.5
          4,0.03,AUD,2,0.05,USD,2,0.5
          5,9851,JPY,0,100,AUD,2,98.506
          6,152.50,AUD,2,100,USD,2,
          7,100,AUD,2,100,AUD,2,
    expect:
      format: csv
      rows: |
        row_id
        2
        4
        6

  - name: provenance_needs_both_columns
    description: Either one missing is a finding.
    model: rule_provenance
    given:
      - input: ref('stg_transactions')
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
      - input: ref('int_fitting_limits')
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

  - name: a_rejected_state_is_a_finding
    description: A duplicate is not.
    model: rule_lifecycle
    given:
      - input: ref('int_repeated_transactions')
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

  - name: reversals_may_add_up_to_the_original
    description: A cent more is a finding, and a reversal that has not settled does not count.
    model: rule_over_reversal
    given:
      - input: ref('fct_transactions')
        format: csv
        rows: |
          row_id,transaction_id,reverses_transaction_id,amount,currency_code,is_reversal,is_reversed,has_moved_funds
          1,A,,100,AUD,false,true,true
          2,B,A,60,AUD,true,false,true
          3,C,A,60,AUD,true,false,false
          4,D,A,40,AUD,true,false,true
          5,E,A,0.01,AUD,true,false,true
    expect:
      rows: [{row_id: 5}]

  - name: a_jump_is_a_finding_on_the_rate
    description: It says how far the rate moved.
    model: rule_rate_jump
    given:
      - input: ref('int_rate_jumps')
        format: csv
        rows: |
          base_currency_code,quote_currency_code,rate,date_before,fallen_currency_code,risen_currency_code,times_more_before
          USD,AUD,0.658,2026-11-02,USD,AUD,2.31
    expect:
      rows:
        - detail: >-
            USD/AUD at 0.658 is an implausible move: on 2026-11-02, USD was worth 2.31 times as much in AUD;
            load the right rate, or review this row to confirm it

  - name: a_twin_is_one_finding
    description: However many others it looks like.
    model: rule_seen_twice
    given:
      - input: ref('int_twins')
        rows: [{row_id: 1, twin_id: A}, {row_id: 1, twin_id: B}]
    expect:
      rows: [{row_id: 1, rule_code: seen_twice}]

  - name: unknown_references_are_flagged
    description: A null account is the external side, and no finding.
    model: rule_references
    given:
      - input: ref('fct_transactions')
        format: csv
        rows: |
          row_id,debit_account_key,payee_key,is_payer_missing,reporting_amount,status,is_reversal,is_reversed
          1,,7,false,1,SETTLED,false,false
          2,-7,7,false,1,SETTLED,false,false
          3,7,-7,false,1,SETTLED,false,false
          4,7,7,true,1,SETTLED,false,false
          5,7,7,false,,SETTLED,false,false
          6,7,7,false,1,REVERSED,false,false
          7,7,7,false,1,REVERSED,false,true
          8,7,7,false,1,REVERSED,true,false
    expect:
      format: csv
      rows: |
        row_id,rule_code
        2,account_unknown
        3,party_unknown
        4,party_missing
        5,rate_missing
        6,reversal_unlinked

  - name: rolling_totals_run_by_account_and_by_party
    description: A total may reach its limit. The week is the day and the six before.
    model: rule_rolling_limits
    given:
      - input: ref('fct_transactions')
        format: csv
        rows: |
          row_id,transaction_id,business_date,amount,debit_account_id,payer_id,currency_code,status,is_reversal
          1,T1,2026-03-02,600,A,P,AUD,SETTLED,false
          2,T2,2026-03-02,400,A,P,AUD,SETTLED,false
          3,T3,2026-03-02,0.01,B,P,AUD,SETTLED,false
          4,T4,2026-03-08,1000,A,Q,AUD,SETTLED,false
          5,T5,2026-03-08,0.01,A,Q,AUD,SETTLED,false
          6,T6,2026-03-09,999,A,Q,AUD,SETTLED,false
      - input: ref('int_amount_limits')
        format: csv
        rows: |
          limit_type,currency_code
          DAILY,AUD
      - input: ref('int_fitting_limits')
        format: csv
        rows: |
          row_id,limit_type,limit_amount
          1,DAILY,1000
          2,DAILY,1000
          3,DAILY,1000
          4,WEEKLY,2000
          5,WEEKLY,2000
          6,WEEKLY,2000
      - input: ref('int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,detail
        3,"the daily total of party P reaches AUD 1000.01, over the limit of 1000"
        5,"the weekly total of account A reaches AUD 2000.01, over the limit of 2000"

  - name: an_outlier_is_beyond_three_deviations
    description: 90 and 110 have a mean of 100 and a deviation of 10. After 91 days they are no history.
    model: rule_outlier
    given:
      - input: ref('fct_transactions')
        format: csv
        rows: |
          row_id,business_date,reporting_amount,debit_account_id,status,is_reversal
          1,2026-01-01,90,A,SETTLED,false
          2,2026-01-01,110,A,SETTLED,false
          3,2026-04-01,130,A,SETTLED,false
          4,2026-04-01,130.01,A,SETTLED,false
          5,2026-01-01,90,B,SETTLED,false
          6,2026-01-02,110,B,SETTLED,false
          7,2026-04-02,5000,B,SETTLED,false
      - input: ref('int_settings')
        format: csv
        rows: |
          outlier_min_history
          2
      - input: ref('int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        row_id
        4

  - name: a_look_alike_comes_within_the_window
    description: Another authorisation or amount is another payment.
    model: rule_possible_duplicate
    given:
      - input: ref('fct_transactions')
        format: csv
        rows: |
          row_id,transaction_id,transaction_at,amount,authorisation_reference,merchant_id,status,is_reversal
          1,T1,2026-03-02 10:00:00,25,AUTH1,M,SETTLED,false
          2,T2,2026-03-02 10:10:00,25,AUTH1,M,SETTLED,false
          3,T3,2026-03-02 10:20:01,25,AUTH1,M,SETTLED,false
          4,T4,2026-03-02 10:20:02,25,AUTH2,M,SETTLED,false
          5,T5,2026-03-02 10:20:03,25.01,AUTH1,M,SETTLED,false
      - input: ref('int_settings')
        format: csv
        rows: |
          duplicate_window_minutes
          10
      - input: ref('int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        row_id
        2

  - name: a_debit_may_reach_the_overdraft_limit
    description: A prepaid account has no overdraft, and an unknown opening is not judged.
    model: rule_balance_protection
    given:
      - input: ref('int_account_days')
        format: csv
        rows: |
          account_id,currency_code,business_date,debit_amount,credit_amount
          A,AUD,2026-03-02,150.01,0
          PRE,AUD,2026-03-02,100.01,0
          UNKNOWN,AUD,2026-03-02,500,0
      - input: ref('int_account_movements')
        format: csv
        rows: |
          row_id,account_id,currency_code,business_date,transaction_at,signed_amount
          1,A,AUD,2026-03-02,2026-03-02 01:00:00,-150
          2,A,AUD,2026-03-02,2026-03-02 02:00:00,-0.01
          3,PRE,AUD,2026-03-02,2026-03-02 01:00:00,-100.01
          4,UNKNOWN,AUD,2026-03-02,2026-03-02 01:00:00,-500
      - input: ref('int_account_openings')
        format: csv
        rows: |
          account_id,currency_code,known_after,opening_balance
          A,AUD,2026-03-01,100
          PRE,AUD,2026-03-01,100
      - input: ref('int_account_versions')
        format: csv
        rows: |
          account_id,account_type,overdraft_limit,valid_from,valid_to
          A,CURRENT,50,1900-01-01,9999-12-31
          PRE,PREPAID,50,1900-01-01,9999-12-31
          UNKNOWN,CURRENT,,1900-01-01,9999-12-31
      - input: ref('account_types')
    expect:
      format: csv
      rows: |
        row_id
        2
        3

  - name: an_unposted_transaction_is_a_finding
    description: One minor unit is an imbalance.
    model: rule_posting
    given:
      - input: ref('int_defined_transactions')
        format: csv
        rows: |
          row_id,definition_id,imbalance
          1,7,0
          2,7,0.01
          3,,
      - input: ref('int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,rule_code
        2,posting_unbalanced
        3,posting_undefined
