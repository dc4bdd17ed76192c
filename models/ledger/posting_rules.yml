models:
  - name: posting_rules
    description: >
      One row for each leg of each version of a transaction definition.
    config:
      meta:
        clear_text: [bookkeeping_config, ledger_event, side, ledger_account, external_account,
          amount_basis, policy_version]
    data_tests:
      - grain:
          arguments: {columns: [definition_id, leg_number], required: [definition_id, leg_number]}
    columns:
      - {name: definition_id, data_type: bigint, description: The version of the definition.}
      - {name: bookkeeping_config, data_type: string, description: The bookkeeping configuration.}
      - {name: ledger_event, data_type: string, description: The name of the transaction definition.}
      - {name: leg_number, data_type: int, description: The leg's place in its definition.}
      - {name: side, data_type: string, description: DEBIT or CREDIT.}
      - {name: ledger_account, data_type: string, description: The ledger account.}
      - {name: external_account, data_type: string, description: "The account posted to instead, when this side of the transaction is not ours."}
      - {name: amount_basis, data_type: string, description: The part of the transaction that the leg posts.}
      - {name: valid_from, data_type: timestamp, description: The start of the period (UTC). 1900-01-01 means always.}
      - {name: valid_to, data_type: timestamp, description: "The end of the period, exclusive (UTC). 9999-12-31 means open."}
      - {name: policy_version, data_type: string, description: The start and source of this version.}
