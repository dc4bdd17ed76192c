unit_tests:
  - name: reversals_may_add_up_to_the_original
    description: A cent more is a finding, and a reversal that has not settled does not count.
    model: rule_over_reversal
    given:
      - input: ref('fincrime', 'fct_transactions')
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
      - input: ref('fincrime', 'int_rate_jumps')
        format: csv
        rows: |
          base_currency_code,quote_currency_code,rate,date_before,fallen_currency_code,risen_currency_code,times_more_before
          USD,AUD,0.658,2026-11-02,USD,AUD,2.31
    expect:
      rows:
        - detail: >-
            USD/AUD at 0.658 is an implausible move: on 2026-11-02, USD was worth 2.31 times as much in AUD;
            load the right rate, or review this row to confirm it

  - name: unknown_references_are_flagged
    description: A null account is the external side, and no finding.
    model: rule_references
    given:
      - input: ref('fincrime', 'fct_transactions')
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
      - input: ref('fincrime', 'int_changed_days')
        rows: []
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
      - input: ref('fincrime', 'fct_transactions')
        format: csv
        rows: |
          row_id,transaction_id,business_date,amount,debit_account_id,payer_id,currency_code,status,is_reversal
          1,T1,2026-03-02,600,A,P,AUD,SETTLED,false
          2,T2,2026-03-02,400,A,P,AUD,SETTLED,false
          3,T3,2026-03-02,0.01,B,P,AUD,SETTLED,false
          4,T4,2026-03-08,1000,A,Q,AUD,SETTLED,false
          5,T5,2026-03-08,0.01,A,Q,AUD,SETTLED,false
          6,T6,2026-03-09,999,A,Q,AUD,SETTLED,false
      - input: ref('fincrime', 'int_amount_limits')
        format: csv
        rows: |
          limit_type,currency_code
          DAILY,AUD
      - input: ref('fincrime', 'int_fitting_limits')
        format: csv
        rows: |
          row_id,limit_type,limit_amount
          1,DAILY,1000
          2,DAILY,1000
          3,DAILY,1000
          4,WEEKLY,2000
          5,WEEKLY,2000
          6,WEEKLY,2000
      - input: ref('fincrime', 'int_changed_days')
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
      - input: ref('fincrime', 'fct_transactions')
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
      - input: ref('fincrime', 'int_dated_settings')
        rows: [{outlier_min_history: 2, valid_from: 1900-01-01, valid_to: 9999-12-31}]
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        row_id
        4

  - name: a_debit_may_reach_the_overdraft_limit
    description: A prepaid account has no overdraft, and an unknown opening is not judged.
    model: rule_balance_protection
    given:
      - input: ref('fincrime', 'int_account_days')
        format: csv
        rows: |
          account_id,currency_code,business_date,debit_amount,credit_amount
          A,AUD,2026-03-02,150.01,0
          PRE,AUD,2026-03-02,100.01,0
          UNKNOWN,AUD,2026-03-02,500,0
          CARD,AUD,2026-03-02,100.01,0
          UNLISTED,AUD,2026-03-02,102,0
      - input: ref('fincrime', 'fct_account_movements')
        format: csv
        rows: |
          row_id,account_id,currency_code,business_date,transaction_at,signed_amount
          1,A,AUD,2026-03-02,2026-03-02 01:00:00,-150
          2,A,AUD,2026-03-02,2026-03-02 02:00:00,-0.01
          3,PRE,AUD,2026-03-02,2026-03-02 01:00:00,-100.01
          4,UNKNOWN,AUD,2026-03-02,2026-03-02 01:00:00,-500
          5,CARD,AUD,2026-03-02,2026-03-02 01:00:00,-100.01
          6,UNLISTED,AUD,2026-03-02,2026-03-02 01:00:00,-100
          7,UNLISTED,AUD,2026-03-02,2026-03-02 02:00:00,-1
          8,UNLISTED,AUD,2026-03-02,2026-03-02 03:00:00,-1
      - input: ref('fincrime', 'int_account_openings')
        format: csv
        rows: |
          account_id,currency_code,known_after,opening_balance
          A,AUD,2026-03-01,100
          PRE,AUD,2026-03-01,100
          CARD,AUD,2026-03-01,100
          UNLISTED,AUD,2026-03-01,100
      - input: ref('fincrime', 'int_account_versions')
        format: csv
        rows: |
          account_id,account_type,overdraft_limit,valid_from,valid_to
          A,CURRENT,50,1900-01-01,9999-12-31
          PRE,PREPAID,50,1900-01-01,9999-12-31
          UNKNOWN,CURRENT,,1900-01-01,9999-12-31
          CARD,CURRENT,50,1900-01-01,9999-12-31
      - input: ref('fincrime', 'fct_transactions')
        rows: [{row_id: 5, payment_method: PREPAID}]
      - input: ref('fincrime', 'account_types')
    expect:
      format: csv
      rows: |
        row_id
        2
        3
        5
        7

  - name: a_status_must_agree_with_the_rest_of_its_row
    description: A reversal by reference needs the same money, and to come no earlier.
    model: rule_status
    given:
      - input: ref('fincrime', 'transaction_statuses')
        rows: [{status: SETTLED, has_cleared: true}, {status: CLEARED, has_cleared: true}, {status: FAILED, has_cleared: false}]
      - input: ref('fincrime', 'fct_transactions')
        format: csv
        rows: |
          row_id,transaction_id,status,transaction_at,settled_at,amount,currency_code,reference,debit_account_id,credit_account_id,is_reversal
          1,FAILED,FAILED,2026-03-02,2026-03-02,1,AUD,,,,false
          2,CLEARED,CLEARED,2026-03-02,2026-03-02,1,AUD,,,,false
          3,ORIG,SETTLED,2026-03-02,2026-03-02,70,AUD,,A,,false
          4,BACK,SETTLED,2026-03-02,2026-03-02,70,AUD,ORIG,,A,false
          5,WORDS,SETTLED,2026-03-03,2026-03-03,70,AUD,Reversal of ORIG.,,A,false
          6,LESS,SETTLED,2026-03-03,2026-03-03,69.99,AUD,ORIG,,A,false
          7,AGAIN,SETTLED,2026-03-03,2026-03-03,70,AUD,ORIG,A,,false
          8,EARLY,SETTLED,2026-03-01,2026-03-01,70,AUD,ORIG,,A,false
          9,LINKED,SETTLED,2026-03-03,2026-03-03,70,AUD,ORIG,,A,true
    expect:
      format: csv
      rows: |
        row_id,rule_code
        1,settled_time_unexpected
        4,possible_reversal
        5,possible_reversal

  - name: cash_must_move_its_only_account_the_way_that_its_type_says
    description: A till may be the other account, a walk-in has none, and a reversal goes the other way.
    model: rule_cash_side
    given:
      - input: ref('fincrime', 'fct_transactions')
        format: csv
        rows: |
          row_id,transaction_type,cash_direction,debit_account_key,credit_account_key,is_reversal
          1,CASH_DEPOSIT,RECEIVED,7,,false
          2,CASH_DEPOSIT,RECEIVED,,7,false
          3,CASH_WITHDRAWAL,PROVIDED,,-7,false
          4,CASH_WITHDRAWAL,PROVIDED,7,,false
          5,CASH_DEPOSIT,RECEIVED,8,7,false
          6,CASH_DEPOSIT,RECEIVED,,,false
          7,CASH_DEPOSIT,RECEIVED,7,,true
          8,CASH_DEPOSIT,PROVIDED,7,,false
      - input: ref('fincrime', 'transaction_types')
        format: csv
        rows: |
          transaction_type,cash_direction
          CASH_DEPOSIT,RECEIVED
          CASH_WITHDRAWAL,PROVIDED
    expect:
      format: csv
      rows: |
        row_id,rule_code
        1,cash_side_unexpected
        3,cash_side_unexpected

  - name: an_unposted_transaction_is_a_finding
    description: One minor unit is an imbalance.
    model: rule_posting
    given:
      - {input: "ref('fincrime', 'fct_postings')", rows: []}
      - input: ref('fincrime', 'int_defined_transactions')
        format: csv
        rows: |
          row_id,definition_id,imbalance
          1,7,0
          2,7,0.01
          3,,
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,rule_code
        2,posting_unbalanced
        3,posting_undefined

  - name: being_seen_twice_is_a_finding_only_for_a_report
    model: rule_possible_duplicate
    given:
      - input: ref('fincrime', 'int_possible_duplicates')
        format: csv
        rows: |
          row_id,transaction_id,twin_id,kind,rule_code,business_date
          1,OWED,A,CASH,seen_twice,2026-03-02
          1,OWED,B,CASH,seen_twice,2026-03-02
          2,SMALL,A,CASH,seen_twice,2026-03-02
          3,CARD,A,CARD,possible_duplicate,2026-03-02
          4,WIRE,A,WIRE,uetr_shared,2026-03-02
      - input: ref('fincrime', 'int_twin_reviews')
        rows: [{transaction_id: OWED, is_cash: true}]
      - input: ref('fincrime', 'int_dated_settings')
        rows: [{valid_from: 1900-01-01, valid_to: 9999-12-31}]
    expect:
      rows: [{row_id: 1, rule_code: seen_twice}, {row_id: 3, rule_code: possible_duplicate}, {row_id: 4, rule_code: uetr_shared}]

  - name: an_account_cannot_pay_itself_or_be_two
    model: rule_accounts
    given:
      - input: ref('fincrime', 'fct_transactions')
        rows: [{row_id: 1, debit_account_id: A, credit_account_id: A}, {row_id: 2, debit_account_id: A, credit_account_id: B}]
      - {input: "ref('fincrime', 'int_message_rows')", rows: [{row_id: 3, account_choices: A or B}, {row_id: 4}]}
      - {input: "ref('fincrime', 'int_assumed_reports')", rows: [{row_id: 5}]}
    expect:
      rows:
        - {row_id: 1, rule_code: pays_itself}
        - {row_id: 3, rule_code: account_ambiguous}
        - {row_id: 5, rule_code: details_assumed}
