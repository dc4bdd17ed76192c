models:
  - name: smr_transactions
    description: >
      One row for each transaction that a suspicion names. Its details are null if it is not in the
      fact.
    data_tests:
      - grain:
          arguments: {columns: [suspicion_id, transaction_id], required: [suspicion_id, transaction_id]}
    columns:
      - {name: suspicion_id, data_type: string, description: The suspicion.}
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: transaction_type, data_type: string, description: The payment rail.}
      - {name: status, data_type: string, description: The transaction's state.}
      - {name: is_incoming, data_type: boolean, description: "True where money came to the party suspected, or else to our account."}
      - {name: has_moved_funds, data_type: boolean, description: "True when SETTLED, or REVERSED within a linked pair."}
      - {name: amount, data_type: "decimal(23,8)", description: "The value moved, in `currency_code`. Always positive."}
      - {name: currency_code, data_type: string, description: The currency of the row's amounts.}
      - {name: reporting_amount, data_type: "decimal(23,2)", description: The amount in the reporting currency. Null while no rate is known.}
      - {name: reporting_cash_amount, data_type: "decimal(23,2)", description: The cash part in the reporting currency.}
      - {name: reporting_currency_code, data_type: string, description: "AUD or NZD, by the jurisdiction."}
      - {name: form_code, data_type: string, description: The SMR form's code for the kind of transaction.}
      - {name: is_completed, data_type: boolean, description: True once it has cleared.}
      - {name: foreign_currency_code, data_type: string, description: "The foreign currency involved, if any."}
      - {name: foreign_amount, data_type: "decimal(23,8)", description: The amount in that currency.}
      - {name: payer_id, data_type: string, description: "The payer, as a party."}
      - {name: payer_name, data_type: string, description: The payer's name.}
      - {name: payer_address, data_type: string, description: "The payer's address, where the transaction states one."}
      - {name: payer_account, data_type: string, description: The payer's account number.}
      - {name: payer_bsb, data_type: string, description: That account's bank-state-branch number.}
      - {name: is_payer_suspected, data_type: boolean, description: True where the payer is the party suspected.}
      - {name: payee_id, data_type: string, description: "The payee, as a party."}
      - {name: payee_name, data_type: string, description: The payee's name.}
      - {name: payee_address, data_type: string, description: "The payee's address, where the transaction states one."}
      - {name: payee_account, data_type: string, description: The payee's account number.}
      - {name: payee_bsb, data_type: string, description: That account's bank-state-branch number.}
      - {name: is_payee_suspected, data_type: boolean, description: True where the payee is the party suspected.}
