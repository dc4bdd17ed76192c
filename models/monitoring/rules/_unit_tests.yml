unit_tests:
  - name: structuring_needs_amounts_near_the_threshold_in_the_window
    description: P is on the last day of the window, across accounts. Q is a day late, and R a cent under 70%. S is close only by settlement.
    model: rule_structuring
    given:
      - {input: "ref('fincrime', 'int_holdings')", rows: []}
      - input: ref('fincrime', 'attempts')
        format: csv
        rows: |
          transaction_id,payee_id,credit_account_id,business_date,settlement_date,reporting_cash_amount,transaction_type,channel,is_live,cash_direction
          P1,P,A,2026-03-01,,7000,CASH_DEPOSIT,ATM,true,RECEIVED
          P2,P,B,2026-03-10,,9999.99,CASH_DEPOSIT,ATM,true,RECEIVED
          P3,P,A,2026-03-21,,9000,CASH_DEPOSIT,ATM,true,RECEIVED
          Q1,Q,C,2026-03-01,,9000,CASH_DEPOSIT,ATM,true,RECEIVED
          Q2,Q,C,2026-03-10,,9000,CASH_DEPOSIT,ATM,true,RECEIVED
          Q3,Q,C,2026-03-22,,9000,CASH_DEPOSIT,ATM,true,RECEIVED
          R1,R,D,2026-03-01,,6999.99,CASH_DEPOSIT,ATM,true,RECEIVED
          R2,R,D,2026-03-02,,9000,CASH_DEPOSIT,ATM,true,RECEIVED
          R3,R,D,2026-03-03,,10000,CASH_DEPOSIT,ATM,true,RECEIVED
          S1,S,E,2026-03-01,2026-03-09,9000,CASH_DEPOSIT,ATM,true,RECEIVED
          S2,S,E,2026-03-09,2026-03-09,9000,CASH_DEPOSIT,ATM,true,RECEIVED
      - input: ref('fincrime', 'int_duties')
        format: csv
        rows: |
          duty,report_type,covers,threshold,valid_from,valid_to
          TTR,TTR,CASH,10000,1900-01-01,9999-12-31
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,window_days,min_count,min_percent
          STRUCTURING,CASH_DEPOSIT,ATM,1900-01-01,9999-12-31,21,3,70
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        party_id,transaction_id
        P,P1
        P,P2
        P,P3
        S,S1
        S,S2

  - name: third_party_cash_counts_people_who_do_not_hold_the_account
    description: B's third depositor is a joint holder, and C's total is a cent short.
    model: rule_third_party_cash
    given:
      - input: ref('fincrime', 'attempts')
        format: csv
        rows: |
          transaction_id,credit_account_id,conductor_id,reporting_cash_amount,transaction_type,channel,business_date,transaction_at,is_live,cash_direction
          A1,A,P1,1000,CASH_DEPOSIT,ATM,2026-03-02,2026-03-02,true,RECEIVED
          A2,A,P2,1000,CASH_DEPOSIT,ATM,2026-03-02,2026-03-02,true,RECEIVED
          A3,A,P3,1000,CASH_DEPOSIT,ATM,2026-03-02,2026-03-02,true,RECEIVED
          B1,B,P1,1000,CASH_DEPOSIT,ATM,2026-03-02,2026-03-02,true,RECEIVED
          B2,B,P2,1000,CASH_DEPOSIT,ATM,2026-03-02,2026-03-02,true,RECEIVED
          B3,B,P3,1000,CASH_DEPOSIT,ATM,2026-03-02,2026-03-02,true,RECEIVED
          C1,C,P1,1000,CASH_DEPOSIT,ATM,2026-03-02,2026-03-02,true,RECEIVED
          C2,C,P2,1000,CASH_DEPOSIT,ATM,2026-03-02,2026-03-02,true,RECEIVED
          C3,C,P3,999.99,CASH_DEPOSIT,ATM,2026-03-02,2026-03-02,true,RECEIVED
      - input: ref('fincrime', 'int_holdings')
        format: csv
        rows: |
          account_id,party_id,valid_from,valid_to
          B,P3,1900-01-01,9999-12-31
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,window_days,min_count,min_total
          THIRD_PARTY_CASH,CASH_DEPOSIT,ATM,1900-01-01,9999-12-31,30,3,3000
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        account_id,transaction_id
        A,A1
        A,A2
        A,A3

  - name: rapid_movement_leaves_soon_and_is_unusual
    description: B keeps a cent too much, C waits a day too long, and D has had such credits before.
    model: rule_rapid_movement
    given:
      - input: ref('fincrime', 'attempts')
        format: csv
        rows: |
          transaction_id,debit_account_id,credit_account_id,business_date,transaction_at,reporting_amount,transaction_type,channel,is_live
          A1,,A,2026-03-20,2026-03-20,10000,RTGS,ATM,true
          A2,A,,2026-03-22,2026-03-22,8500,RTGS,ATM,true
          B1,,B,2026-03-20,2026-03-20,10000,RTGS,ATM,true
          B2,B,,2026-03-22,2026-03-22,8499.99,RTGS,ATM,true
          C1,,C,2026-03-20,2026-03-20,10000,RTGS,ATM,true
          C2,C,,2026-03-23,2026-03-23,8500,RTGS,ATM,true
          D0,,D,2026-03-01,2026-03-01,5000.01,RTGS,ATM,true
          D1,,D,2026-03-20,2026-03-20,10000,RTGS,ATM,true
          D2,D,,2026-03-22,2026-03-22,8500,RTGS,ATM,true
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,window_days,min_amount,min_total,min_percent,history_multiple
          RAPID_MOVEMENT,RTGS,ATM,1900-01-01,9999-12-31,3,200,5000,85,2
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        account_id,transaction_id
        A,A1
        A,A2

  - name: a_fan_in_gives_its_figures
    description: It takes only its own direction.
    model: rule_fan_in
    given:
      - input: ref('fincrime', 'int_fans')
        format: csv
        rows: |
          rule_code,account_id,reporting_currency_code,total,new_count,count_before,span_days
          FAN_IN,A,AUD,500,5,1,4
          FAN_OUT,A,AUD,500,5,1,4
    expect:
      format: csv
      rows: |
        rule_code,reason
        FAN_IN,"Account A received AUD 500.00 from 5 new payers within 4 days, against 1 new payers in the 60 days before."

  - name: a_fan_out_gives_its_figures
    description: It takes only its own direction.
    model: rule_fan_out
    given:
      - input: ref('fincrime', 'int_fans')
        format: csv
        rows: |
          rule_code,account_id,reporting_currency_code,total,new_count,count_before,span_days
          FAN_IN,A,AUD,500,5,1,4
          FAN_OUT,A,AUD,500,5,1,4
    expect:
      format: csv
      rows: |
        rule_code,reason
        FAN_OUT,"Account A paid AUD 500.00 to 5 new payees within 4 days, against 1 new payees in the 60 days before."

  - name: scatter_gather_needs_relays_in_time_order
    description: One of B's relays pays before it is paid.
    model: rule_scatter_gather
    given:
      - input: ref('fincrime', 'int_new_transfers')
        format: csv
        rows: |
          transaction_id,payer,payee,debit_account_id,credit_account_id,business_date,transaction_at,reporting_amount,payee_new_payers,payer_new_payees,transaction_type,channel
          A1,A,M1,A,M1,2026-03-01,2026-03-01,10,1,1,RTGS,ATM
          A2,A,M2,A,M2,2026-03-02,2026-03-02,10,1,2,RTGS,ATM
          A3,M1,Z,M1,Z,2026-03-03,2026-03-03,9,1,1,RTGS,ATM
          A4,M2,Z,M2,Z,2026-03-30,2026-03-30,9,2,1,RTGS,ATM
          B1,B,N1,B,N1,2026-03-01,2026-03-01,10,1,1,RTGS,ATM
          B2,B,N2,B,N2,2026-03-05,2026-03-05,10,1,2,RTGS,ATM
          B3,N1,Y,N1,Y,2026-03-03,2026-03-03,9,1,1,RTGS,ATM
          B4,N2,Y,N2,Y,2026-03-04,2026-03-04,9,2,1,RTGS,ATM
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,window_days,min_count,max_count
          SCATTER_GATHER,RTGS,ATM,1900-01-01,9999-12-31,30,2,40
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        account_id,transaction_id
        A,A1
        A,A2
        A,A3
        A,A4

  - name: gather_scatter_passes_on_most_of_what_it_gathered
    description: B passes on a cent under 60%.
    model: rule_gather_scatter
    given:
      - input: ref('fincrime', 'int_new_transfers')
        format: csv
        rows: |
          transaction_id,payer,payee,debit_account_id,credit_account_id,business_date,transaction_at,reporting_amount,payee_new_payers,payer_new_payees,transaction_type,channel
          A1,X1,A,X1,A,2026-03-01,2026-03-01,100,1,1,RTGS,ATM
          A2,X2,A,X2,A,2026-03-02,2026-03-02,100,2,1,RTGS,ATM
          A3,A,Y1,A,Y1,2026-03-03,2026-03-03,60,1,1,RTGS,ATM
          A4,A,Y2,A,Y2,2026-03-04,2026-03-04,60,1,2,RTGS,ATM
          B1,X1,B,X1,B,2026-03-01,2026-03-01,100,1,1,RTGS,ATM
          B2,X2,B,X2,B,2026-03-02,2026-03-02,100,2,1,RTGS,ATM
          B3,B,Y1,B,Y1,2026-03-03,2026-03-03,60,1,1,RTGS,ATM
          B4,B,Y2,B,Y2,2026-03-04,2026-03-04,59.99,1,2,RTGS,ATM
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,window_days,min_count,max_count,min_percent,history_multiple
          GATHER_SCATTER,RTGS,ATM,1900-01-01,9999-12-31,30,4,60,60,3
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        account_id,transaction_id
        A,A1
        A,A2
        A,A3
        A,A4

  - name: a_cycle_scores_higher_when_it_keeps_its_value
    description: A long loop that does not is still shown.
    model: rule_cycle
    given:
      - input: ref('fincrime', 'int_cycles')
        format: csv
        rows: |
          closing_id,account_id,transaction_ids,hop_count,value_changes
          A5,A,A5,5,0
          B5,B,B5,5,1
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        account_id,score
        A,80
        B,20

  - name: a_split_payment_is_quick_and_to_someone_new
    description: B takes a day too long, and C pays someone familiar.
    model: rule_split_payment
    given:
      - input: ref('fincrime', 'int_transfers')
        format: csv
        rows: |
          transaction_id,payer,payee,debit_account_id,business_date,is_new_pair,transaction_type,channel
          A1,A,X,A,2026-03-01,true,RTGS,ATM
          A2,A,X,A,2026-03-01,false,RTGS,ATM
          A3,A,X,A,2026-03-03,false,RTGS,ATM
          B1,B,X,B,2026-03-01,true,RTGS,ATM
          B2,B,X,B,2026-03-01,false,RTGS,ATM
          B3,B,X,B,2026-03-04,false,RTGS,ATM
          C1,C,X,C,2026-03-01,false,RTGS,ATM
          C2,C,X,C,2026-03-01,false,RTGS,ATM
          C3,C,X,C,2026-03-03,false,RTGS,ATM
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,window_days,min_count,max_count
          SPLIT_PAYMENT,RTGS,ATM,1900-01-01,9999-12-31,3,3,100
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        account_id,transaction_id
        A,A1
        A,A2
        A,A3

  - name: a_dormant_account_wakes_after_a_long_silence
    description: B was silent a day too few, and C moves a cent too little.
    model: rule_dormant_account
    given:
      - input: ref('fincrime', 'int_account_days')
        format: csv
        rows: |
          account_id,business_date,has_customer_activity
          A,2026-01-01,true
          A,2026-04-01,false
          A,2026-06-30,true
          B,2026-01-02,true
          B,2026-06-30,true
          C,2026-01-01,true
          C,2026-06-30,true
      - input: ref('fincrime', 'attempts')
        format: csv
        rows: |
          transaction_id,credit_account_id,reporting_amount,transaction_type,channel,business_date,is_live
          A1,A,5000,CASH_DEPOSIT,ATM,2026-06-30,true
          B1,B,5000,CASH_DEPOSIT,ATM,2026-06-30,true
          C1,C,4999.99,CASH_DEPOSIT,ATM,2026-06-30,true
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,window_days,dormant_days,min_total
          DORMANT_ACCOUNT,CASH_DEPOSIT,ATM,1900-01-01,9999-12-31,14,180,5000
      - input: ref('fincrime', 'int_account_versions')
        rows: []
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        account_id,transaction_id
        A,A1

  - name: failed_attempts_are_many_and_a_large_share
    description: B has one failure too few, and C's are under half of its attempts.
    model: rule_failed_attempts
    given:
      - input: ref('fincrime', 'attempts')
        format: csv
        rows: |
          transaction_id,debit_account_id,business_date,is_live,transaction_type,channel,is_reversal
          A1,A,2026-03-08,false,CASH_DEPOSIT,ATM,false
          A2,A,2026-03-07,false,CASH_DEPOSIT,ATM,false
          A3,A,2026-03-06,true,CASH_DEPOSIT,ATM,false
          A4,A,2026-03-05,true,CASH_DEPOSIT,ATM,false
          B1,B,2026-03-08,false,CASH_DEPOSIT,ATM,false
          C1,C,2026-03-08,false,CASH_DEPOSIT,ATM,false
          C2,C,2026-03-07,false,CASH_DEPOSIT,ATM,false
          C3,C,2026-03-06,true,CASH_DEPOSIT,ATM,false
          C4,C,2026-03-05,true,CASH_DEPOSIT,ATM,false
          C5,C,2026-03-04,true,CASH_DEPOSIT,ATM,false
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,window_days,min_count,min_percent
          FAILED_ATTEMPTS,CASH_DEPOSIT,ATM,1900-01-01,9999-12-31,30,2,50
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        account_id,transaction_id
        A,A1
        A,A2

  - name: a_country_counts_while_it_is_listed
    description: The listing is half-open.
    model: rule_high_risk_country
    given:
      - input: ref('fincrime', 'attempts')
        format: csv
        rows: |
          transaction_id,business_date,payee_country,transaction_type,channel,is_reversal
          T1,2026-02-28,KP,RTGS,ATM,false
          T2,2026-03-01,KP,RTGS,ATM,false
          T3,2026-03-31,KP,RTGS,ATM,false
          T4,2026-04-01,KP,RTGS,ATM,false
          T5,2026-03-02,NZ,RTGS,ATM,false
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,min_amount
          HIGH_RISK_COUNTRY,RTGS,ATM,1900-01-01,9999-12-31,0
      - input: ref('fincrime', 'stg_high_risk_countries')
        format: csv
        rows: |
          country,valid_from,valid_to,is_latest
          KP,2026-03-01,2026-04-01,true
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        transaction_id
        T2
        T3

  - name: a_sanctioned_party_counts_from_the_match
    description: A joint account counts too, and a false positive does not.
    model: rule_sanctioned_party
    given:
      - input: ref('fincrime', 'attempts')
        format: csv
        rows: |
          transaction_id,transaction_at,payer_id,debit_account_id,transaction_type,channel,business_date
          T1,2026-02-28 23:59:59,P,,CASH_DEPOSIT,ATM,2026-03-01
          T2,2026-03-01 00:00:00,P,,CASH_DEPOSIT,ATM,2026-03-01
          T3,2026-03-02,SPOUSE,JOINT,CASH_DEPOSIT,ATM,2026-03-01
          T4,2026-03-02,Q,,CASH_DEPOSIT,ATM,2026-03-01
      - input: ref('fincrime', 'int_holdings')
        format: csv
        rows: |
          account_id,party_id,valid_from,valid_to
          JOINT,P,1900-01-01,9999-12-31
      - input: ref('fincrime', 'int_party_versions')
        format: csv
        rows: |
          party_id,sanctions_status,valid_from,valid_to
          P,CONFIRMED_MATCH,2026-03-01,9999-12-31
          Q,FALSE_POSITIVE,1900-01-01,9999-12-31
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to
          SANCTIONED_PARTY,CASH_DEPOSIT,ATM,1900-01-01,9999-12-31
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        party_id,transaction_id
        P,T2
        P,T3

  - name: an_account_is_restricted_when_frozen_or_after_closing
    description: It may still be used on the day that it closes.
    model: rule_restricted_account
    given:
      - input: ref('fincrime', 'int_account_versions')
        format: csv
        rows: |
          account_key,account_status,closed_date
          1,ACTIVE,
          2,FROZEN,
          3,CLOSED,2026-03-02
      - input: ref('fincrime', 'attempts')
        format: csv
        rows: |
          transaction_id,business_date,debit_account_key,transaction_type,channel
          T1,2026-03-02,1,CASH_DEPOSIT,ATM
          T2,2026-03-02,2,CASH_DEPOSIT,ATM
          T3,2026-03-02,3,CASH_DEPOSIT,ATM
          T4,2026-03-03,3,CASH_DEPOSIT,ATM
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to
          RESTRICTED_ACCOUNT,CASH_DEPOSIT,ATM,1900-01-01,9999-12-31
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        transaction_id
        T2
        T4

  - name: a_chain_needs_enough_steps_and_weight_and_must_not_loop
    description: A is just long and heavy enough, at one cent. B is too light, C too short, and D is part of a loop.
    model: rule_layering_chain
    given:
      - input: ref('fincrime', 'int_chains')
        format: csv
        rows: |
          direction,transaction_id,far_id,transaction_ids,link_count,weight
          BEFORE,A,A,A,2,4.00
          BEFORE,B,B,B,2,3.99
          BEFORE,C,C,C,1,9
          BEFORE,D,D,D,2,9
      - input: ref('fincrime', 'int_flows')
        format: csv
        rows: |
          transaction_id,debit_account_id,reporting_amount,business_date,transaction_type,channel
          A,1,0.01,2026-03-01,NPP,ATM
          B,2,5000,2026-03-01,NPP,ATM
          C,3,5000,2026-03-01,NPP,ATM
          D,4,5000,2026-03-01,NPP,ATM
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,enabled,transaction_type,channel,valid_from,valid_to,min_count,min_weight
          LAYERING_CHAIN,1,NPP,ATM,1900-01-01,9999-12-31,3,4
      - input: ref('fincrime', 'rule_cycle')
        rows: [{transaction_id: D}]
      - input: ref('fincrime', 'int_settings')
        rows: [{reporting_currency_code: AUD}]
    expect:
      rows: [{transaction_id: A, account_id: "1"}]
