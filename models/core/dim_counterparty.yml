models:
  - name: dim_counterparty
    description: >
      One row for each account held at another institution, as the latest transactions describe it. It is known
      by its IBAN, or else by its number with its bank or country.
    config:
      meta:
        pii: true
        clear_if_known: [country]
    data_tests:
      - grain:
          arguments: {columns: [counterparty_key], required: [counterparty_key, account_number]}
    columns:
      - {name: counterparty_key, data_type: bigint, description: The account's key.}
      - {name: account_number, data_type: string, description: Its number or IBAN.}
      - {name: bic, data_type: string, description: Its institution's BIC.}
      - {name: country, data_type: string, description: Where that institution is.}
      - {name: holder_name, data_type: string, description: Its holder's name.}
      - {name: holder_address, data_type: string, description: Its holder's address.}
      - {name: first_seen_date, data_type: date, description: The business date of its first transaction.}
      - {name: last_seen_date, data_type: date, description: The business date of its last.}
      - {name: transaction_count, data_type: bigint, description: "How many transactions name it, at any status."}
