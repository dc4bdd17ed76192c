models:
  - name: smr_accounts
    description: >
      One row for each account that a suspected party held when the suspicion was formed.
    data_tests:
      - grain:
          arguments: {columns: [suspicion_id, account_id], required: [suspicion_id, account_id]}
    columns:
      - {name: suspicion_id, data_type: string, description: The suspicion.}
      - {name: account_id, data_type: string, description: The account.}
      - {name: account_number, data_type: string, description: The number that the customer knows.}
      - {name: bsb, data_type: string, description: The bank-state-branch number.}
      - {name: account_title, data_type: string, description: The account's title.}
      - {name: opened_date, data_type: date, description: When the account was opened.}
      - {name: smr_account_type, data_type: string, description: The SMR form's code for the account.}
      - {name: smr_service, data_type: string, description: The SMR form's code for its service.}
      - {name: is_holder, data_type: boolean, description: False where the party only signs on the account.}
