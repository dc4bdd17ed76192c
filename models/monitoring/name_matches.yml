models:
  - name: name_matches
    description: >
      One row for each party, or name on a payment, and each entry of a current list that it matches.
    config:
      meta:
        pii: true
        clear_text: [party_id, transaction_id, alert_id]
    data_tests:
      - grain:
          arguments:
            columns: [party_id, transaction_id, screened_name, list_name, entry_id]
            required: [screened_name, listed_name, score, reason, alert_id]
    columns:
      - {name: party_id, data_type: string, description: The party. Null for a name on a payment.}
      - {name: transaction_id, data_type: string, description: The payment. Null for a party.}
      - {name: screened_name, data_type: string, description: "Our name, as it was loaded."}
      - {name: list_name, data_type: string, description: The list.}
      - {name: entry_id, data_type: string, description: "The list's own number, without an alias's letter."}
      - {name: listed_name, data_type: string, description: The entry's name that it matches best.}
      - {name: score, data_type: int, description: From 0 to 100. An identical name with no other evidence scores 90.}
      - {name: reason, data_type: string, description: "Both names, how they differ, and what else agrees."}
      - {name: alert_id, data_type: string, description: "Its alert, which every match of that name and entry shares."}
