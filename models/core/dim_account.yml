models:
  - name: dim_account
    description: >
      One row for each version of an account. The fact uses it in a debit and a credit role.
    config:
      meta:
        pii: true
        clear_text: [account_id, account_type, account_status, currency_code, branch_id]
        clear_if_known: [product]
    data_tests:
      - grain:
          arguments: {columns: [account_key], required: [account_key, account_id]}
      - periods_do_not_overlap:
          arguments: {subject: account_id}
    columns:
      - {name: account_key, data_type: bigint, description: The version's key. Negative for a placeholder.}
      - {name: account_id, data_type: string, description: The account.}
      - {name: account_number, data_type: string, description: The number that the customer knows.}
      - {name: bsb, data_type: string, description: The bank-state-branch number.}
      - {name: account_title, data_type: string, description: The account's title.}
      - {name: account_type, data_type: string, description: The kind of account.}
      - {name: account_status, data_type: string, description: The account's state.}
      - {name: currency_code, data_type: string, description: The currency it is kept in.}
      - {name: product, data_type: string, description: The product.}
      - {name: branch_id, data_type: string, description: The home branch.}
      - {name: opened_date, data_type: date, description: When the account was opened.}
      - {name: closed_date, data_type: date, description: When the account was closed.}
      - {name: overdraft_limit, data_type: "decimal(23,8)", description: How far below zero it may go.}
      - {name: valid_from, data_type: timestamp, description: The start of the period (UTC). 1900-01-01 means always.}
      - {name: valid_to, data_type: timestamp, description: "The end of the period, exclusive (UTC). 9999-12-31 means open."}
      - {name: is_current, data_type: boolean, description: True for the version in force at the latest load.}
      - {name: is_placeholder, data_type: boolean, description: "True for a stand-in, where a transaction used an id that no version describes."}
      - {name: is_assumed, data_type: boolean, description: True where it is taken to apply before `known_from`.}
      - {name: known_from, data_type: timestamp, description: The earliest time for which a source gave these details (UTC).}
      - {name: is_removed, data_type: boolean, description: "True once the source deleted it, or a snapshot left it out. Its details are the last known."}
