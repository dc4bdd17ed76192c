unit_tests:
  - name: deposit_formulas_take_the_right_types
    description: Each type has its own power of two, so a sum shows exactly which it took.
    model: int_balance_activity
    given:
      - {input: "ref('fincrime', 'int_changed_balances')", rows: []}
      - input: ref('fincrime', 'int_placed_movements')
        format: csv
        rows: |
          balance_id,balance_date,type,amount,rewards_amount,principal_amount,interest_amount,fee_amount,currency_code
          B,2026-03-02,CREDIT,6,1,3,2,1,AUD
          B,2026-03-02,DEBIT,12,2,6,4,2,AUD
          B,2026-03-02,REFUND,24,4,12,8,4,AUD
          B,2026-03-02,FEE,48,8,24,16,8,AUD
          B,2026-03-02,INTEREST_PAID,96,16,48,32,16,AUD
          B,2026-03-02,INTEREST_ACCRUED,192,32,96,64,32,AUD
          B,2026-03-02,DISPUTE_PROVISIONAL,384,64,192,128,64,AUD
          B,2026-03-02,DISPUTE_WON,768,128,384,256,128,AUD
          B,2026-03-02,DISPUTE_LOST,1536,256,768,512,256,AUD
          B,2026-03-02,CHARGE_OFF,3072,512,1536,1024,512,AUD
          B,2026-03-02,CHARGE_OFF_RECOVERY,6144,1024,3072,2048,1024,AUD
          B,2026-03-02,REWARDS_EARNED,12288,2048,6144,4096,2048,AUD
          B,2026-03-02,REWARDS_SPENT,24576,4096,12288,8192,4096,AUD
          B,2026-03-02,REWARDS_REDEEMED,49152,8192,24576,16384,8192,AUD
      - input: ref('fincrime', 'int_reported_balances')
        format: csv
        rows: |
          balance_id,balance_date,balance_type,currency_code
          B,2026-03-02,DEPOSIT,AUD
    expect:
      format: csv
      rows: |
        balance,rewards_balance,interest_accrued_balance,dispute_balance,charge_off_balance
        97338,14343,96,2688,9216

  - name: credit_formulas_take_the_right_types
    description: Each type has its own power of two, so a sum shows exactly which it took.
    model: int_balance_activity
    given:
      - {input: "ref('fincrime', 'int_changed_balances')", rows: []}
      - input: ref('fincrime', 'int_placed_movements')
        format: csv
        rows: |
          balance_id,balance_date,type,amount,rewards_amount,principal_amount,interest_amount,fee_amount,currency_code
          B,2026-03-02,DISBURSEMENT,6,1,3,2,1,AUD
          B,2026-03-02,PAYMENT,12,2,6,4,2,AUD
          B,2026-03-02,CLIENT_CREDIT,24,4,12,8,4,AUD
          B,2026-03-02,REFUND,48,8,24,16,8,AUD
          B,2026-03-02,FEE,96,16,48,32,16,AUD
          B,2026-03-02,INTEREST_ACCRUED,192,32,96,64,32,AUD
          B,2026-03-02,DISPUTE_PROVISIONAL,384,64,192,128,64,AUD
          B,2026-03-02,DISPUTE_WON,768,128,384,256,128,AUD
          B,2026-03-02,DISPUTE_LOST,1536,256,768,512,256,AUD
          B,2026-03-02,CHARGE_OFF,3072,512,1536,1024,512,AUD
          B,2026-03-02,CHARGE_OFF_RECOVERY,6144,1024,3072,2048,1024,AUD
          B,2026-03-02,REWARDS_EARNED,12288,2048,6144,4096,2048,AUD
          B,2026-03-02,REWARDS_SPENT,24576,4096,12288,8192,4096,AUD
          B,2026-03-02,REWARDS_REDEEMED,49152,8192,24576,16384,8192,AUD
      - input: ref('fincrime', 'int_reported_balances')
        format: csv
        rows: |
          balance_id,balance_date,balance_type,currency_code
          B,2026-03-02,CREDIT,AUD
    expect:
      format: csv
      rows: |
        balance,outstanding_principal,outstanding_interest,outstanding_fees,rewards_balance,dispute_balance,charge_off_balance,dispute_principal,charge_off_principal,dispute_interest,charge_off_interest,dispute_fees,charge_off_fees
        91386,45549,30428,15198,14349,-1152,3072,-576,1536,-384,1024,-192,512

  - name: each_deposit_roll_forward_holds_or_breaks_by_a_cent
    description: Yesterday plus the activity must be today.
    model: checks
    given:
      - {input: "ref('fincrime', 'int_posting_habits')", rows: []}
      - {input: "ref('fincrime', 'int_changed_balances')", rows: []}
      - input: ref('fincrime', 'balance_checks')
      - input: ref('fincrime', 'int_balance_activity')
        format: csv
        rows: |
          balance_id,balance_date,balance,rewards_balance,interest_accrued_balance,dispute_balance,charge_off_balance,currency_code
          HOLDS,2026-03-02,1,2,3,4,5,AUD
          OFF,2026-03-02,1,2,3,4,5,AUD
      - input: ref('fincrime', 'int_reported_balances')
        format: csv
        rows: |
          balance_id,balance_date,previous_date,balance_type,previous_balance,balance,previous_rewards_balance,rewards_balance,previous_interest_accrued_balance,interest_accrued_balance,previous_dispute_balance,dispute_balance,previous_charge_off_balance,charge_off_balance,currency_code
          HOLDS,2026-03-02,2026-03-01,DEPOSIT,10,11,20,22,30,33,40,44,50,55,AUD
          OFF,2026-03-02,2026-03-01,DEPOSIT,10,11.01,20,22.01,30,33.01,40,44.01,50,55.01,AUD
      - input: ref('fincrime', 'stg_balance_transactions')
        format: csv
        rows: |
          balance_id,outcome
          HOLDS,ACCEPTED
          OFF,ACCEPTED
    expect:
      format: csv
      rows: |
        balance_id,check_code,outcome
        HOLDS,balance,PASSED
        HOLDS,rewards_balance,PASSED
        HOLDS,interest_accrued_balance,PASSED
        HOLDS,dispute_balance,PASSED
        HOLDS,charge_off_balance,PASSED
        OFF,balance,FAILED
        OFF,rewards_balance,FAILED
        OFF,interest_accrued_balance,FAILED
        OFF,dispute_balance,FAILED
        OFF,charge_off_balance,FAILED

  - name: each_credit_check_holds_or_breaks_by_a_cent
    description: OFF is a cent out in each roll-forward and ceiling. PARTS is an opening, a cent out in each sum.
    model: checks
    given:
      - {input: "ref('fincrime', 'int_posting_habits')", rows: []}
      - {input: "ref('fincrime', 'int_changed_balances')", rows: []}
      - input: ref('fincrime', 'balance_checks')
      - input: ref('fincrime', 'int_balance_activity')
        format: csv
        rows: |
          balance_id,balance_date,balance,outstanding_principal,outstanding_interest,outstanding_fees,dispute_balance,dispute_principal,dispute_interest,dispute_fees,charge_off_balance,charge_off_principal,charge_off_interest,charge_off_fees,rewards_balance,currency_code
          HOLDS,2026-03-02,6,3,2,1,6,3,2,1,6,3,2,1,1,AUD
          OFF,2026-03-02,6,3,2,1,6,3,2,1,6,3,2,1,1,AUD
      - input: ref('fincrime', 'int_reported_balances')
        format: csv
        rows: |
          balance_id,balance_date,previous_date,balance_type,balance,outstanding_principal,outstanding_interest,outstanding_fees,dispute_balance,dispute_principal,dispute_interest,dispute_fees,charge_off_balance,charge_off_principal,charge_off_interest,charge_off_fees,past_due_balance,past_due_principal,past_due_interest,past_due_fees,rewards_balance,previous_balance,previous_outstanding_principal,previous_outstanding_interest,previous_outstanding_fees,previous_dispute_balance,previous_dispute_principal,previous_dispute_interest,previous_dispute_fees,previous_charge_off_balance,previous_charge_off_principal,previous_charge_off_interest,previous_charge_off_fees,previous_rewards_balance,currency_code
          HOLDS,2026-03-02,2026-03-01,CREDIT,66,33,22,11,66,33,22,11,66,33,22,11,66,33,22,11,11,60,30,20,10,60,30,20,10,60,30,20,10,10,AUD
          OFF,2026-03-02,2026-03-01,CREDIT,66.01,33.01,22.01,11.01,66.01,33.01,22.01,11.01,66.01,33.01,22.01,11.01,66.02,33.02,22.02,11.02,11.01,60,30,20,10,60,30,20,10,60,30,20,10,10,AUD
          PARTS,2026-03-02,,CREDIT,66.01,33,22,11,66.01,33,22,11,66.01,33,22,11,65.99,33,22,11,11,,,,,,,,,,,,,,AUD
      - input: ref('fincrime', 'stg_balance_transactions')
        format: csv
        rows: |
          balance_id,outcome
          HOLDS,ACCEPTED
          OFF,ACCEPTED
    expect:
      format: csv
      rows: |
        balance_id,check_code,outcome
        HOLDS,balance,PASSED
        HOLDS,outstanding_principal,PASSED
        HOLDS,outstanding_interest,PASSED
        HOLDS,outstanding_fees,PASSED
        HOLDS,dispute_balance,PASSED
        HOLDS,dispute_principal,PASSED
        HOLDS,dispute_interest,PASSED
        HOLDS,dispute_fees,PASSED
        HOLDS,charge_off_balance,PASSED
        HOLDS,charge_off_principal,PASSED
        HOLDS,charge_off_interest,PASSED
        HOLDS,charge_off_fees,PASSED
        HOLDS,rewards_balance,PASSED
        HOLDS,balance_components,PASSED
        HOLDS,dispute_balance_components,PASSED
        HOLDS,charge_off_balance_components,PASSED
        HOLDS,past_due_balance_components,PASSED
        HOLDS,past_due_balance_ceiling,PASSED
        HOLDS,past_due_principal_ceiling,PASSED
        HOLDS,past_due_interest_ceiling,PASSED
        HOLDS,past_due_fees_ceiling,PASSED
        HOLDS,past_due_charged_off,PASSED
        OFF,balance,FAILED
        OFF,outstanding_principal,FAILED
        OFF,outstanding_interest,FAILED
        OFF,outstanding_fees,FAILED
        OFF,dispute_balance,FAILED
        OFF,dispute_principal,FAILED
        OFF,dispute_interest,FAILED
        OFF,dispute_fees,FAILED
        OFF,charge_off_balance,FAILED
        OFF,charge_off_principal,FAILED
        OFF,charge_off_interest,FAILED
        OFF,charge_off_fees,FAILED
        OFF,rewards_balance,FAILED
        OFF,balance_components,FAILED
        OFF,dispute_balance_components,FAILED
        OFF,charge_off_balance_components,FAILED
        OFF,past_due_balance_components,FAILED
        OFF,past_due_balance_ceiling,FAILED
        OFF,past_due_principal_ceiling,FAILED
        OFF,past_due_interest_ceiling,FAILED
        OFF,past_due_fees_ceiling,FAILED
        OFF,past_due_charged_off,FAILED
        PARTS,balance,NOT_RUN
        PARTS,outstanding_principal,NOT_RUN
        PARTS,outstanding_interest,NOT_RUN
        PARTS,outstanding_fees,NOT_RUN
        PARTS,dispute_balance,NOT_RUN
        PARTS,dispute_principal,NOT_RUN
        PARTS,dispute_interest,NOT_RUN
        PARTS,dispute_fees,NOT_RUN
        PARTS,charge_off_balance,NOT_RUN
        PARTS,charge_off_principal,NOT_RUN
        PARTS,charge_off_interest,NOT_RUN
        PARTS,charge_off_fees,NOT_RUN
        PARTS,rewards_balance,NOT_RUN
        PARTS,balance_components,FAILED
        PARTS,dispute_balance_components,FAILED
        PARTS,charge_off_balance_components,FAILED
        PARTS,past_due_balance_components,FAILED
        PARTS,past_due_balance_ceiling,PASSED
        PARTS,past_due_principal_ceiling,PASSED
        PARTS,past_due_interest_ceiling,PASSED
        PARTS,past_due_fees_ceiling,PASSED
        PARTS,past_due_charged_off,PASSED

  - name: a_report_is_a_clue_where_only_one_habit_explains_it
    model: int_posting_clues
    given:
      - {input: "ref('fincrime', 'int_changed_balances')", rows: []}
      - {input: "ref('fincrime', 'stg_balance_transactions')", rows: []}
      - input: ref('fincrime', 'int_reported_balances')
        format: csv
        rows: |
          balance_id,balance_date,currency_code,balance_type,previous_balance,balance
          PURCHASE,2026-03-02,AUD,DEPOSIT,100,20
          SETTLEMENT,2026-03-02,AUD,DEPOSIT,100,100
          NEITHER,2026-03-02,AUD,DEPOSIT,100,20.01
          REVERSED,2026-03-02,AUD,CREDIT,100,180
          DEPOSIT,2026-03-02,AUD,DEPOSIT,100,180
      - input: ref('fincrime', 'int_balance_activity')
        format: csv
        rows: |
          balance_id,balance_date,currency_code,balance,settlement_shift
          PURCHASE,2026-03-02,AUD,-80,80
          SETTLEMENT,2026-03-02,AUD,-80,80
          NEITHER,2026-03-02,AUD,-80,80
          REVERSED,2026-03-02,AUD,-80,0
          DEPOSIT,2026-03-02,AUD,-80,0
    expect:
      format: csv
      rows: |
        balance_id,posts_on_settlement,is_reversed
        PURCHASE,false,
        SETTLEMENT,true,
        REVERSED,,true
