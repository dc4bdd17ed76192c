models:
  - name: transaction_definitions
    description: >
      One row for each version of a transaction definition. Its legs are in `posting_rules`.
    config:
      meta:
        clear_text: [bookkeeping_config, ledger_event, policy_version]
    data_tests:
      - grain:
          arguments: {columns: [definition_id], required: [definition_id, bookkeeping_config, ledger_event]}
    columns:
      - {name: definition_id, data_type: bigint, description: The version's key.}
      - {name: bookkeeping_config, data_type: string, description: The bookkeeping configuration.}
      - {name: ledger_event, data_type: string, description: The name of the definition.}
      - {name: valid_from, data_type: timestamp, description: When the version starts (UTC).}
      - {name: valid_to, data_type: timestamp, description: "When it ends, exclusive."}
      - {name: leg_count, data_type: bigint, description: How many posting rules it has.}
      - {name: policy_version, data_type: string, description: The batch and date that set it.}
