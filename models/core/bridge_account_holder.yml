models:
  - name: bridge_account_holder
    description: >
      One row for each period in which a party holds an account. Joining the fact to it repeats a
      joint account's amounts.
    config:
      meta:
        clear_text: [account_id, party_id]
        clear_if_known: [holder_type]
    data_tests:
      - periods_do_not_overlap:
          arguments: {subject: 'account_id, party_id'}
    columns:
      - {name: account_id, data_type: string, description: The account.}
      - {name: party_id, data_type: string, description: The party.}
      - {name: holder_type, data_type: string, description: PRIMARY or OWNER marks the primary holder.}
      - {name: is_signatory, data_type: boolean, description: Whether the party can sign on the account.}
      - {name: valid_from, data_type: timestamp, description: The start of the period (UTC). 1900-01-01 means always.}
      - {name: valid_to, data_type: timestamp, description: "The end of the period, exclusive (UTC). 9999-12-31 means open."}
      - {name: is_holder, data_type: boolean, description: False for someone who only signs on the account.}
