unit_tests:
  - name: declines_dishonours_and_returned_pay_are_excused
    model: int_bounced_hits
    given:
      - input: ref('fincrime', 'int_rule_hits')
        format: csv
        rows: |
          rule_code,subject,account_id,transaction_id,business_date,evidence_date,transaction_type,reporting_amount,credit_account_id,channel
          FAILED_ATTEMPTS,RETRIES,RETRIES,RETRIES-1,2026-03-09,2026-03-09,EFTPOS,999.99,,ATM
          FAILED_ATTEMPTS,RETRIES,RETRIES,RETRIES-2,2026-03-09,2026-03-09,EFTPOS,999.99,,ATM
          FAILED_ATTEMPTS,LARGE,LARGE,LARGE-1,2026-03-09,2026-03-09,EFTPOS,1000,,ATM
          FAILED_ATTEMPTS,LARGE,LARGE,LARGE-2,2026-03-09,2026-03-09,EFTPOS,1000,,ATM
          FAILED_ATTEMPTS,TESTED,TESTED,TESTED-1,2026-03-09,2026-03-09,EFTPOS,1,,ATM
          FAILED_ATTEMPTS,TESTED,TESTED,TESTED-2,2026-03-09,2026-03-09,EFTPOS,2,,ATM
          FAILED_ATTEMPTS,MIXED,MIXED,MIXED-1,2026-03-09,2026-03-09,DIRECT_DEBIT,5000,,ATM
          FAILED_ATTEMPTS,MIXED,MIXED,MIXED-2,2026-03-09,2026-03-09,NPP,5,,ATM
          FAILED_ATTEMPTS,TRANSFERS,TRANSFERS,TRANSFERS-1,2026-03-09,2026-03-09,NPP,5,,ATM
          FAILED_ATTEMPTS,TRANSFERS,TRANSFERS,TRANSFERS-2,2026-03-09,2026-03-09,NPP,5,,ATM
          RESTRICTED_ACCOUNT,BOUNCED,BOUNCED,BOUNCED-1,2026-03-09,2026-03-09,NPP,5,BOUNCED,ATM
          RESTRICTED_ACCOUNT,LANDED,LANDED,LANDED-1,2026-03-09,2026-03-09,NPP,5,LANDED,ATM
          RESTRICTED_ACCOUNT,DRAWN,DRAWN,DRAWN-1,2026-03-09,2026-03-09,NPP,5,,ATM
          RESTRICTED_ACCOUNT,FROZEN,FROZEN,FROZEN-1,2026-03-09,2026-03-09,DIRECT_DEBIT,5,,ATM
      - input: ref('fincrime', 'fct_transactions')
        format: csv
        rows: |
          transaction_id,status,is_reversal,is_reversed,amount,debit_account_id,debit_account_key,credit_account_key
          RETRIES-1,FAILED,false,false,999.99,RETRIES,1,
          RETRIES-2,FAILED,false,false,999.99,RETRIES,1,
          LARGE-1,FAILED,false,false,1000,LARGE,1,
          LARGE-2,FAILED,false,false,1000,LARGE,1,
          TESTED-1,FAILED,false,false,1,TESTED,1,
          TESTED-2,FAILED,false,false,2,TESTED,1,
          MIXED-1,FAILED,false,false,5000,MIXED,1,
          MIXED-2,FAILED,false,false,5,MIXED,1,
          TRANSFERS-1,FAILED,false,false,5,TRANSFERS,1,
          TRANSFERS-2,FAILED,false,false,5,TRANSFERS,1,
          BOUNCED-1,FAILED,false,false,5,,,2
          LANDED-1,SETTLED,false,false,5,,,2
          DRAWN-1,FAILED,false,false,5,DRAWN,2,
          FROZEN-1,FAILED,false,false,5,FROZEN,3,
      - input: ref('fincrime', 'int_account_versions')
        rows: [{account_key: 1, account_status: ACTIVE}, {account_key: 2, account_status: CLOSED}, {account_key: 3, account_status: FROZEN}]
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,min_count,excuse_ordinary
          FAILED_ATTEMPTS,EFTPOS,ATM,1900-01-01,9999-12-31,2,1
          FAILED_ATTEMPTS,DIRECT_DEBIT,ATM,1900-01-01,9999-12-31,2,1
          FAILED_ATTEMPTS,NPP,ATM,1900-01-01,9999-12-31,2,1
          RESTRICTED_ACCOUNT,DIRECT_DEBIT,ATM,1900-01-01,9999-12-31,,1
          RESTRICTED_ACCOUNT,NPP,ATM,1900-01-01,9999-12-31,,1
    expect:
      rows: [{subject: RETRIES}, {subject: MIXED}, {subject: BOUNCED}]

  - name: a_business_with_varied_takings_is_excused
    description: HUGS keeps within a tenth of the threshold, and NEW has banked on only seven days.
    model: int_takings_hits
    given:
      - input: ref('fincrime', 'int_rule_hits')
        format: csv
        rows: |
          rule_code,subject,party_id,credit_account_id,transaction_id,business_date,evidence_date,transaction_type,channel
          STRUCTURING,SHOP,SHOP,SHOP,SHOP-0,2026-03-21,2026-03-20,CASH_DEPOSIT,ATM
          STRUCTURING,SHOP,SHOP,SHOP,SHOP-1,2026-03-21,2026-03-21,CASH_DEPOSIT,ATM
          STRUCTURING,HUGS,HUGS,HUGS,HUGS-0,2026-03-21,2026-03-20,CASH_DEPOSIT,ATM
          STRUCTURING,HUGS,HUGS,HUGS,HUGS-1,2026-03-21,2026-03-21,CASH_DEPOSIT,ATM
          STRUCTURING,PERSON,PERSON,PERSON,PERSON-0,2026-03-21,2026-03-20,CASH_DEPOSIT,ATM
          STRUCTURING,PERSON,PERSON,PERSON,PERSON-1,2026-03-21,2026-03-21,CASH_DEPOSIT,ATM
          STRUCTURING,NEW,NEW,NEW,NEW-0,2026-03-21,2026-03-20,CASH_DEPOSIT,ATM
          STRUCTURING,NEW,NEW,NEW,NEW-1,2026-03-21,2026-03-21,CASH_DEPOSIT,ATM
      - input: ref('fincrime', 'fct_transactions')
        format: csv
        rows: |
          transaction_id,reporting_cash_amount,cash_direction,payee_id,payee_key
          SHOP-0,8999.99,RECEIVED,SHOP,1
          SHOP-1,9500,RECEIVED,SHOP,1
          HUGS-0,9000,RECEIVED,HUGS,1
          HUGS-1,9500,RECEIVED,HUGS,1
          PERSON-0,8999.99,RECEIVED,PERSON,2
          PERSON-1,9500,RECEIVED,PERSON,2
          NEW-0,8999.99,RECEIVED,NEW,1
          NEW-1,9500,RECEIVED,NEW,1
      - input: ref('fincrime', 'attempts')
        format: csv
        rows: |
          credit_account_id,business_date,reporting_cash_amount,is_live,cash_direction
          SHOP,2026-03-20,8999.99,true,RECEIVED
          SHOP,2026-03-21,9500,true,RECEIVED
          SHOP,2026-03-01,3000,true,RECEIVED
          SHOP,2026-03-02,3000,true,RECEIVED
          SHOP,2026-03-03,3000,true,RECEIVED
          SHOP,2026-03-04,3000,true,RECEIVED
          SHOP,2026-03-05,3000,true,RECEIVED
          SHOP,2026-03-06,3000,true,RECEIVED
          HUGS,2026-03-20,9000,true,RECEIVED
          HUGS,2026-03-21,9500,true,RECEIVED
          HUGS,2026-03-01,3000,true,RECEIVED
          HUGS,2026-03-02,3000,true,RECEIVED
          HUGS,2026-03-03,3000,true,RECEIVED
          HUGS,2026-03-04,3000,true,RECEIVED
          HUGS,2026-03-05,3000,true,RECEIVED
          HUGS,2026-03-06,3000,true,RECEIVED
          PERSON,2026-03-20,8999.99,true,RECEIVED
          PERSON,2026-03-21,9500,true,RECEIVED
          PERSON,2026-03-01,3000,true,RECEIVED
          PERSON,2026-03-02,3000,true,RECEIVED
          PERSON,2026-03-03,3000,true,RECEIVED
          PERSON,2026-03-04,3000,true,RECEIVED
          PERSON,2026-03-05,3000,true,RECEIVED
          PERSON,2026-03-06,3000,true,RECEIVED
          NEW,2026-03-20,8999.99,true,RECEIVED
          NEW,2026-03-21,9500,true,RECEIVED
          NEW,2026-03-01,3000,true,RECEIVED
          NEW,2026-03-02,3000,true,RECEIVED
          NEW,2026-03-03,3000,true,RECEIVED
          NEW,2026-03-04,3000,true,RECEIVED
          NEW,2026-03-05,3000,true,RECEIVED
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,min_percent,excuse_ordinary
          STRUCTURING,CASH_DEPOSIT,ATM,1900-01-01,9999-12-31,70,1
      - input: ref('fincrime', 'int_duties')
        rows: [{covers: CASH, threshold: 10000, valid_from: 1900-01-01, valid_to: 9999-12-31}]
      - input: ref('fincrime', 'int_party_versions')
        rows: [{party_key: 1, party_type: COMPANY}, {party_key: 2, party_type: PERSON}]
      - input: ref('fincrime', 'party_types')
        rows: [{party_type: COMPANY, is_individual: false}, {party_type: PERSON, is_individual: true}]
    expect:
      rows: [{subject: SHOP}]

  - name: a_pattern_within_another_holders_is_not_a_second_alert
    description: Q has all of P's cash and more. R and S each have a piece that the other lacks. C only carried it.
    model: int_repeated_hits
    given:
      - input: ref('fincrime', 'int_rule_hits')
        format: csv
        rows: |
          rule_code,subject,party_id,account_id,business_date,transaction_id
          STRUCTURING,P,P,A,2026-03-02,1
          STRUCTURING,P,P,A,2026-03-02,2
          STRUCTURING,Q,Q,A,2026-03-02,1
          STRUCTURING,Q,Q,A,2026-03-02,2
          STRUCTURING,Q,Q,A,2026-03-02,3
          STRUCTURING,R,R,A,2026-03-02,4
          STRUCTURING,R,R,A,2026-03-02,5
          STRUCTURING,S,S,A,2026-03-02,5
          STRUCTURING,S,S,A,2026-03-02,6
          STRUCTURING,C,C,A,2026-03-02,4
          STRUCTURING,C,C,A,2026-03-02,5
          STRUCTURING,C,C,A,2026-03-02,6
      - input: ref('fincrime', 'int_holdings')
        format: csv
        rows: |
          account_id,party_id,is_holder
          A,P,true
          A,Q,true
          A,R,true
          A,S,true
    expect:
      rows: [{subject: P}]
