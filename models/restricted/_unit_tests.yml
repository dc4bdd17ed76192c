unit_tests:
  - name: a_transaction_gets_its_code_as_the_suspected_party_sees_it
    description: One whose border is in doubt is never called domestic, and one that is not found is still listed.
    model: smr_transactions
    given:
      - input: ref('fincrime', 'stg_suspicions')
        rows: [{suspicion_id: S1, party_id: P1, is_latest: true, transaction_ids: "IN OUT REPAID SENT GOT ABROAD DOUBTED LOST"}]
      - input: ref('fincrime', 'smr_accounts')
        rows: [{suspicion_id: S1, account_id: A1}]
      - input: ref('fincrime', 'fct_transactions')
        format: csv
        rows: |
          transaction_id,transaction_type,cash_direction,debit_account_id,credit_account_id,credit_account_key
          IN,CASH_DEPOSIT,RECEIVED,,A1,
          OUT,CASH_WITHDRAWAL,PROVIDED,A1,,
          REPAID,CASH_DEPOSIT,RECEIVED,,L1,9
          SENT,WIRE_TRANSFER,,A1,A2,
          GOT,WIRE_TRANSFER,,A2,A1,
          ABROAD,WIRE_TRANSFER,,A1,,
          DOUBTED,WIRE_TRANSFER,,A1,,
      - input: ref('fincrime', 'int_reports')
        rows: [{transaction_id: ABROAD, is_cash: false, direction: OUTGOING}]
      - input: ref('fincrime', 'coverage')
        rows: [{transaction_id: DOUBTED, outcome: UNRESOLVED, duty: IFTI}]
      - input: ref('fincrime', 'int_settings')
        rows: [{jurisdiction: AU}]
      - input: ref('fincrime', 'transaction_types')
        rows:
          - {transaction_type: CASH_DEPOSIT, family: CASH}
          - {transaction_type: CASH_WITHDRAWAL, family: CASH}
          - {transaction_type: WIRE_TRANSFER, family: TRANSFER}
      - input: ref('fincrime', 'int_account_versions')
        rows: [{account_key: 9, account_type: LOAN}]
      - input: ref('fincrime', 'account_types')
        rows: [{account_type: LOAN, is_borrowing: true}]
      - {input: "ref('fincrime', 'transaction_statuses')", rows: []}
      - {input: "ref('fincrime', 'int_party_versions')", rows: []}
    expect:
      format: csv
      rows: |
        transaction_id,form_code
        IN,AD
        OUT,CW
        REPAID,LR
        SENT,DC
        GOT,DA
        ABROAD,IT
        DOUBTED,OO
        LOST,
