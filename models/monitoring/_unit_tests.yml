unit_tests:
  - name: an_attempt_names_only_a_stated_conductor
    description: A shop that gives cash out on a card is no courier for its customers.
    model: attempts
    given:
      - input: ref('fincrime', 'fct_transactions')
        format: csv
        rows: |
          transaction_id,transaction_type,cash_direction,conductor_id,payee_id,is_payee_inferred,status,is_reversal
          COUNTER,CASH_WITHDRAWAL,PROVIDED,,P,false,SETTLED,false
          INFERRED,CASH_WITHDRAWAL,PROVIDED,,P,true,FAILED,false
          CASH_OUT,EFTPOS,PROVIDED,,SHOP,false,CANCELLED,false
          STATED,EFTPOS,PROVIDED,P,SHOP,false,SETTLED,true
    expect:
      format: csv
      rows: |
        transaction_id,conductor_id,is_live
        COUNTER,P,true
        INFERRED,,false
        CASH_OUT,,false
        STATED,P,false

  - name: a_fan_needs_enough_new_counterparties_for_its_history
    description: A and OUT reach three. B is a day too slow, and BUSY is no busier than before.
    model: int_fans
    given:
      - input: ref('fincrime', 'int_new_transfers')
        format: csv
        rows: |
          transaction_id,payer,payee,debit_account_id,credit_account_id,business_date,transaction_at,reporting_amount,payee_new_payers,payer_new_payees,transaction_type,channel
          A1,X1,A,X1,A,2026-03-01,2026-03-01,10,1,1,RTGS,ATM
          A2,X2,A,X2,A,2026-03-10,2026-03-10,10,2,1,RTGS,ATM
          A3,X3,A,X3,A,2026-03-30,2026-03-30,10,3,1,RTGS,ATM
          B1,X1,B,X1,B,2026-03-01,2026-03-01,10,1,1,RTGS,ATM
          B2,X2,B,X2,B,2026-03-10,2026-03-10,10,2,1,RTGS,ATM
          B3,X3,B,X3,B,2026-03-31,2026-03-31,10,3,1,RTGS,ATM
          O1,OUT,Y1,OUT,Y1,2026-03-01,2026-03-01,10,1,1,RTGS,ATM
          O2,OUT,Y2,OUT,Y2,2026-03-10,2026-03-10,10,1,2,RTGS,ATM
          O3,OUT,Y3,OUT,Y3,2026-03-30,2026-03-30,10,1,3,RTGS,ATM
          U1,Z1,BUSY,Z1,BUSY,2026-01-05,2026-01-05,10,1,1,RTGS,ATM
          U2,Z2,BUSY,Z2,BUSY,2026-01-20,2026-01-20,10,2,1,RTGS,ATM
          U3,Z3,BUSY,Z3,BUSY,2026-02-15,2026-02-15,10,2,1,RTGS,ATM
          U4,Z4,BUSY,Z4,BUSY,2026-03-20,2026-03-20,10,1,1,RTGS,ATM
          U5,Z5,BUSY,Z5,BUSY,2026-03-25,2026-03-25,10,2,1,RTGS,ATM
          U6,Z6,BUSY,Z6,BUSY,2026-03-30,2026-03-30,10,3,1,RTGS,ATM
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,window_days,min_count,max_count,min_total,history_multiple
          FAN_IN,RTGS,ATM,1900-01-01,9999-12-31,30,3,200,0,3
          FAN_OUT,RTGS,ATM,1900-01-01,9999-12-31,30,3,200,0,3
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        rule_code,account_id,transaction_id
        FAN_IN,A,A1
        FAN_IN,A,A2
        FAN_IN,A,A3
        FAN_OUT,OUT,O1
        FAN_OUT,OUT,O2
        FAN_OUT,OUT,O3

  - name: a_cycle_is_in_time_order_and_keeps_its_value
    description: B is out of order, C loses a cent over 25%, D takes a day too long, and E is only a repayment.
    model: int_cycles
    given:
      - input: ref('fincrime', 'int_new_transfers')
        format: csv
        rows: |
          transaction_id,payer,payee,debit_account_id,credit_account_id,business_date,transaction_at,reporting_amount,payee_new_payers,payer_new_payees,transaction_type,channel
          A1,A,AX,A,AX,2026-03-01,2026-03-01,100,1,1,RTGS,ATM
          A2,AX,AY,AX,AY,2026-03-02,2026-03-02,100,1,1,RTGS,ATM
          A3,AY,A,AY,A,2026-03-30,2026-03-30,75,1,1,RTGS,ATM
          B1,B,BX,B,BX,2026-03-01,2026-03-01,100,1,1,RTGS,ATM
          B2,BX,BY,BX,BY,2026-03-09,2026-03-09,100,1,1,RTGS,ATM
          B3,BY,B,BY,B,2026-03-08,2026-03-08,75,1,1,RTGS,ATM
          C1,C,CX,C,CX,2026-03-01,2026-03-01,100,1,1,RTGS,ATM
          C2,CX,CY,CX,CY,2026-03-02,2026-03-02,100,1,1,RTGS,ATM
          C3,CY,C,CY,C,2026-03-30,2026-03-30,74.99,1,1,RTGS,ATM
          D1,D,DX,D,DX,2026-03-01,2026-03-01,100,1,1,RTGS,ATM
          D2,DX,DY,DX,DY,2026-03-02,2026-03-02,100,1,1,RTGS,ATM
          D3,DY,D,DY,D,2026-03-31,2026-03-31,75,1,1,RTGS,ATM
          E1,E,EX,E,EX,2026-03-01,2026-03-01,100,1,1,RTGS,ATM
          E2,EX,E,EX,E,2026-03-02,2026-03-02,100,1,1,RTGS,ATM
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,window_days,min_count,max_count,min_percent
          CYCLE,RTGS,ATM,1900-01-01,9999-12-31,30,3,40,75
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        account_id,hop_count
        A,3

  - name: an_episode_ends_after_two_quiet_weeks
    description: An excused hit starts none, unless a person has decided on its alert.
    model: int_episodes
    given:
      - {input: "ref('fincrime', 'int_repeated_hits')", rows: []}
      - {input: "ref('fincrime', 'int_bounced_hits')", rows: []}
      - {input: "ref('fincrime', 'int_takings_hits')", rows: []}
      - input: ref('fincrime', 'int_routine_hits')
        format: csv
        rows: |
          rule_code,subject,business_date
          R,A,2026-02-28
          R,B,2026-02-28
      - input: ref('fincrime', 'stg_alert_decisions')
        rows: [{alert_id: AL-F90D79C9D8100763}]
      - input: ref('fincrime', 'int_rule_hits')
        format: csv
        rows: |
          rule_code,subject,transaction_id,business_date,evidence_date
          R,A,T0,2026-02-28,2026-02-28
          R,B,DECIDED,2026-02-28,2026-02-28
          R,A,T1,2026-03-01,2026-03-01
          R,A,T2,2026-03-15,2026-03-15
          R,A,T3,2026-03-30,2026-03-30
    expect:
      format: csv
      rows: |
        transaction_id,alert_date
        DECIDED,2026-02-28
        T1,2026-03-01
        T2,2026-03-01
        T3,2026-03-30

  - name: activity_that_recurs_on_a_pay_cycle_is_excused
    description: A recurs after a fortnight, and B after 13 days.
    model: int_routine_hits
    given:
      - input: ref('fincrime', 'fct_transactions')
        format: csv
        rows: |
          debit_account_id,credit_account_id,transaction_type,business_date,reporting_amount
          A,X,RTGS,2026-03-15,125
          B,X,RTGS,2026-03-14,100
      - input: ref('fincrime', 'int_rule_hits')
        format: csv
        rows: |
          rule_code,subject,transaction_id,debit_account_id,transaction_type,channel,credit_account_id,business_date,evidence_date,reporting_amount
          FAN_OUT,A,A1,A,RTGS,ATM,X,2026-03-01,2026-03-01,100
          FAN_OUT,B,B1,B,RTGS,ATM,X,2026-03-01,2026-03-01,100
      - input: ref('fincrime', 'parameters')
        format: csv
        rows: |
          rule_code,transaction_type,channel,valid_from,valid_to,excuse_routine
          FAN_OUT,RTGS,ATM,1900-01-01,9999-12-31,1
      - input: ref('fincrime', 'int_holdings')
        rows: []
      - input: ref('fincrime', 'int_party_versions')
        rows: []
      - input: ref('fincrime', 'party_types')
    expect:
      format: csv
      rows: |
        subject
        A

  - name: a_link_passes_on_most_of_a_receipt_within_ten_days
    description: Each payment but the first two is a cent too large or small, a day late, too early, or back to the payer.
    model: int_chain_links
    given:
      - input: ref('fincrime', 'int_flows')
        format: csv
        rows: |
          transaction_id,debit_account_id,credit_account_id,payer,payee,reporting_amount,transaction_at,business_date,day_number,is_new_pair,is_cash
          IN0,,0,X,0,100,2026-03-09 10:00:00,2026-03-09,9,true,false
          WHOLE,0,,0,Y,100,2026-03-19 10:00:00,2026-03-19,19,true,false
          IN1,,1,X,1,100,2026-03-09 10:00:00,2026-03-09,9,true,false
          LEAST,1,,1,Y,75,2026-03-09 10:00:00,2026-03-09,9,true,false
          IN2,,2,X,2,100,2026-03-09 10:00:00,2026-03-09,9,true,false
          MORE,2,,2,Y,100.01,2026-03-09 10:00:00,2026-03-09,9,true,false
          IN3,,3,X,3,100,2026-03-09 10:00:00,2026-03-09,9,true,false
          LESS,3,,3,Y,74.99,2026-03-09 10:00:00,2026-03-09,9,true,false
          IN4,,4,X,4,100,2026-03-09 10:00:00,2026-03-09,9,true,false
          LATE,4,,4,Y,100,2026-03-20 10:00:00,2026-03-20,20,true,false
          IN5,,5,X,5,100,2026-03-09 10:00:00,2026-03-09,9,true,false
          EARLY,5,,5,Y,100,2026-03-09 09:00:00,2026-03-09,9,true,false
          IN6,,6,X,6,100,2026-03-09 10:00:00,2026-03-09,9,true,false
          BACK,6,,6,X,100,2026-03-09 10:00:00,2026-03-09,9,true,false
      - input: ref('fincrime', 'int_amount_shares')
        format: csv
        rows: |
          is_cash,business_date,band,days_seen,band_count,recent_count
          false,2026-03-09,21,60,5,1000
          false,2026-03-09,23,60,5,1000
          false,2026-03-19,21,60,5,1000
          false,2026-03-19,23,60,5,1000
          false,2026-03-20,21,60,5,1000
          false,2026-03-20,23,60,5,1000
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      rows: [{payment_id: WHOLE}, {payment_id: LEAST}]

  - name: the_queue_holds_every_mandatory_alert_and_then_the_highest_that_fit
    description: Two can be reviewed. A HIGH rating lifts B over C, and a closed alert has no place.
    model: alerts
    given:
      - input: ref('fincrime', 'int_alerts')
        format: csv
        rows: |
          alert_id,rule_code,party_id,status,has_activity_since_decision
          A,STRUCTURING,,OPEN,false
          B,FAN_IN,P,OPEN,false
          C,FAN_IN,,CLOSED,true
          D,CYCLE,,CLOSED,false
      - input: ref('fincrime', 'int_alert_strengths')
        format: csv
        rows: |
          alert_id,behaviour,strength
          A,,0.5
          B,2.2,1
          C,2.5,
          D,18,
      - input: ref('fincrime', 'int_risk_weights')
        rows: [{subject: party P, weight: 1.25}]
      - input: ref('fincrime', 'int_settings')
        rows: [{alert_capacity: 2}]
    expect:
      format: csv
      rows: |
        alert_id,priority,queue_position,is_queued
        A,20,1,true
        B,60,2,true
        C,55.56,3,false
        D,90,,false
