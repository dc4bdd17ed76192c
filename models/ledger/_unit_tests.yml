unit_tests:
  - name: a_flipped_transaction_exchanges_its_sides
    description: A leg of zero is left out, and so is a whole transaction that does not balance.
    model: fct_postings
    given:
      - input: ref('fincrime', 'int_defined_transactions')
        format: csv
        rows: |
          transaction_id,definition_id,is_flipped,imbalance,amount_value,net_value,fee_value
          T,1,false,0,100,98,2
          R,1,true,0,100,100,0
          OFF,1,false,0.01,100,98,2
      - input: ref('fincrime', 'posting_rules')
        format: csv
        rows: |
          definition_id,side,ledger_account,amount_basis
          1,DEBIT,CASH,AMOUNT
          1,CREDIT,CUSTOMER,NET
          1,CREDIT,FEES,FEE
      - input: ref('fincrime', 'int_changed_days')
        rows: []
    expect:
      format: csv
      rows: |
        transaction_id,ledger_account,side,amount
        T,CASH,DEBIT,100
        T,CUSTOMER,CREDIT,98
        T,FEES,CREDIT,2
        R,CASH,CREDIT,100
        R,CUSTOMER,DEBIT,100
