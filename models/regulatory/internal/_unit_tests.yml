unit_tests:
  - name: the_customer_is_on_our_side_and_the_deadline_skips_days_off
    model: int_reportable_transactions
    given:
      - {input: "ref('fincrime', 'int_changed_days')", rows: []}
      - input: ref('fincrime', 'int_assessments')
        format: csv
        rows: |
          row_id,business_date,standing,outcome,is_cash,is_incoming,start_date,business_days
          1,2026-03-05,CURRENT,REPORTABLE,true,,2026-03-05,1
          2,2026-03-06,CURRENT,REPORTABLE,true,,2026-03-06,1
          3,2026-03-06,CURRENT,REPORTABLE,true,,2026-03-06,1
          4,2026-03-06,CURRENT,REPORTABLE,false,true,2026-03-05,1
          5,2026-03-06,CURRENT,UNRESOLVED,true,,2026-03-06,1
          6,2026-03-06,REJECTED,REPORTABLE,true,,2026-03-06,1
      - input: ref('fincrime', 'fct_transactions')
        format: csv
        rows: |
          row_id,transaction_id,business_date,transaction_type,cash_direction,debit_account_id,credit_account_id,payer_id,branch_key
          1,IN,2026-03-05,CASH_DEPOSIT,RECEIVED,,A1,,
          2,OUT,2026-03-06,CASH_WITHDRAWAL,PROVIDED,A2,,,
          3,WALK-IN,2026-03-06,CASH_DEPOSIT,RECEIVED,,,P1,7
          4,WIRE,2026-03-06,SWIFT_TRANSFER,,NOSTRO,A4,,
          5,DOUBTED,2026-03-06,CASH_DEPOSIT,RECEIVED,,A1,,
          6,REJECTED,2026-03-06,CASH_DEPOSIT,RECEIVED,,A1,,
      - input: ref('fincrime', 'int_settings')
        rows: [{jurisdiction: AU, region: NSW}]
      - input: ref('fincrime', 'transaction_types')
        rows:
          - {transaction_type: CASH_DEPOSIT, family: CASH}
          - {transaction_type: CASH_WITHDRAWAL, family: CASH}
          - {transaction_type: SWIFT_TRANSFER, family: TRANSFER}
      - input: ref('fincrime', 'channels')
        rows: []
      - input: ref('fincrime', 'int_branch_versions')
        rows: [{branch_key: 7, state: VIC}]
      - input: ref('fincrime', 'codes')
        rows: [{dimension: state, code: VIC}]
      - input: ref('fincrime', 'int_business_days')
        format: csv
        rows: |
          region,calendar_date,is_business_day,business_days_so_far
          NSW,2026-03-05,true,1
          NSW,2026-03-06,true,2
          NSW,2026-03-07,false,2
          NSW,2026-03-09,true,3
          VIC,2026-03-06,true,2
          VIC,2026-03-09,false,2
          VIC,2026-03-10,true,3
    expect:
      format: csv
      rows: |
        transaction_id,is_customer_payee,account_id,due_date
        IN,true,A1,2026-03-06
        OUT,false,A2,2026-03-09
        WALK-IN,false,,2026-03-10
        WIRE,true,A4,2026-03-06

  - name: the_customers_are_the_holders_on_the_day
    description: A signatory, a former holder and an inferred payer are on no report.
    model: int_report_roles
    given:
      - input: ref('fincrime', 'int_reportable_transactions')
        format: csv
        rows: |
          transaction_id,transaction_at,account_id,is_cash,family,cash_direction,is_customer_payee,payer_id,is_payer_inferred,payee_id
          JOINT,2026-03-02 00:00:00,A1,true,CASH,RECEIVED,true,VISITOR,false,
          INFERRED,2026-03-01 23:59:59,A1,true,CASH,RECEIVED,true,FIRST,true,
          REMITTED,2026-03-02 00:00:00,,true,TRANSFER,RECEIVED,false,VISITOR,false,AUNT
          WIRE,2026-03-02 00:00:00,,false,TRANSFER,,false,VISITOR,false,AUNT
      - input: ref('fincrime', 'int_holdings')
        format: csv
        rows: |
          account_id,party_id,is_holder,valid_from,valid_to
          A1,FIRST,true,2020-01-01,9999-12-31
          A1,FORMER,true,2020-01-01,2026-03-02
          A1,NEW,true,2026-03-02,9999-12-31
          A1,SIGNER,false,2020-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        transaction_id,role,party_id
        JOINT,CUSTOMER,FIRST
        JOINT,CUSTOMER,NEW
        JOINT,CONDUCTOR,VISITOR
        INFERRED,CUSTOMER,FIRST
        INFERRED,CUSTOMER,FORMER
        REMITTED,CUSTOMER,VISITOR
        REMITTED,CONDUCTOR,VISITOR
        REMITTED,RECIPIENT,AUNT
        WIRE,CUSTOMER,VISITOR
        WIRE,PAYER,VISITOR
        WIRE,PAYEE,AUNT

  - name: an_individual_customer_conducts_unless_someone_else_did
    model: int_report_parties
    given:
      - {input: "ref('fincrime', 'int_changed_days')", rows: []}
      - input: ref('fincrime', 'int_reportable_transactions')
        format: csv
        rows: |
          duty,transaction_id,business_date,is_cash,family,cash_direction,is_face_to_face,is_at_a_machine
          TTR,COUNTER,2026-03-02,true,CASH,RECEIVED,true,false
          TTR,MACHINE,2026-03-02,true,CASH,RECEIVED,true,true
          TTR,FIRM,2026-03-02,true,CASH,RECEIVED,true,false
          TTR,PAID-IN,2026-03-02,true,CASH,RECEIVED,true,false
          TTR,DRAWN,2026-03-02,true,CASH,PROVIDED,true,false
      - input: ref('fincrime', 'int_report_people')
        format: csv
        rows: |
          duty,transaction_id,business_date,role,party_id,legal_name
          TTR,COUNTER,2026-03-02,CUSTOMER,P1,Test Holder
          TTR,MACHINE,2026-03-02,CUSTOMER,P1,Test Holder
          TTR,FIRM,2026-03-02,CUSTOMER,C1,Test Pty Ltd
          TTR,PAID-IN,2026-03-02,CUSTOMER,P1,Test Holder
          TTR,PAID-IN,2026-03-02,CONDUCTOR,P2,Test Visitor
          TTR,DRAWN,2026-03-02,CUSTOMER,C1,Test Pty Ltd
          TTR,DRAWN,2026-03-02,CONDUCTOR,P2,Test Visitor
      - input: ref('fincrime', 'int_settings')
        rows: [{agents_are_authorised: true}]
      - {input: "ref('fincrime', 'party_types')", rows: []}
      - {input: "ref('fincrime', 'form_codes')", rows: []}
      - {input: "ref('fincrime', 'int_holdings')", rows: []}
    expect:
      format: csv
      rows: |
        transaction_id,role,is_conductor,is_recipient,authority,represented_party_id
        COUNTER,CUSTOMER,true,true,,
        MACHINE,CUSTOMER,false,true,,
        FIRM,CUSTOMER,false,true,,
        PAID-IN,CUSTOMER,false,true,,
        PAID-IN,CONDUCTOR,true,false,,
        DRAWN,CUSTOMER,false,false,,
        DRAWN,CONDUCTOR,true,true,Acting for the customer,C1

  - name: a_review_strikes_out_one_twin_of_those_that_it_saw
    model: int_twin_reviews
    given:
      - input: ref('fincrime', 'int_possible_duplicates')
        format: csv
        rows: |
          kind,row_id,transaction_id,twin_id
          CASH,1,BOTH-1,BOTH-2
          CASH,2,BOTH-2,BOTH-1
          CASH,3,REVIEWED,CAME-AFTER
          CASH,4,CAME-AFTER,REVIEWED
          CASH,5,SEPARATE-1,SEPARATE-2
          CASH,6,SEPARATE-2,SEPARATE-1
          CASH,7,ALONE,SMALL
          CASH,8,SMALL,ALONE
          CASH,9,COPY,HISTORY
          CASH,10,HISTORY,COPY
      - input: ref('fincrime', 'int_assessments')
        format: csv
        rows: |
          transaction_id,standing,is_cash,outcome,reason,amount,facts_batch_id
          BOTH-1,CURRENT,true,REPORTABLE,,1,1
          BOTH-2,CURRENT,true,REPORTABLE,,1,1
          REVIEWED,CURRENT,true,REPORTABLE,,1,1
          CAME-AFTER,CURRENT,true,REPORTABLE,,1,6
          SEPARATE-1,CURRENT,true,REPORTABLE,,1,1
          SEPARATE-2,CURRENT,true,REPORTABLE,,1,6
          ALONE,CURRENT,true,REPORTABLE,,1,1
          SMALL,CURRENT,true,NOT_REPORTABLE,BELOW_THRESHOLD,1,1
          COPY,CURRENT,true,REPORTABLE,,1,1
          HISTORY,CURRENT,true,NOT_REPORTABLE,BEFORE_CUTOVER,1,1
      - input: ref('fincrime', 'int_transaction_rows')
        format: csv
        rows: |
          transaction_id,amount,facts_batch_id
          CAME-AFTER,2,4
          CAME-AFTER,1,6
          SEPARATE-2,1,4
          SEPARATE-2,1,6
      - input: ref('fincrime', 'int_row_reviews')
        format: csv
        rows: |
          row_id,review_row_id,made_batch_id,not_reportable
          1,12,5,true
          2,11,5,true
          3,13,5,true
          5,14,5,false
          7,15,5,true
          9,16,5,true
      - {input: "ref('fincrime', 'int_rejected_transactions')", rows: []}
      - {input: "ref('fincrime', 'stg_accounts')", rows: []}
      - {input: "ref('fincrime', 'stg_parties')", rows: []}
      - {input: "ref('fincrime', 'stg_branches')", rows: []}
      - {input: "ref('fincrime', 'stg_balances')", rows: []}
      - {input: "ref('fincrime', 'stg_balance_transactions')", rows: []}
    expect:
      format: csv
      rows: |
        transaction_id,is_struck_out,is_open
        BOTH-1,false,false
        BOTH-2,true,false
        REVIEWED,false,true
        CAME-AFTER,false,true
        SEPARATE-1,false,false
        SEPARATE-2,false,false
        COPY,true,false
