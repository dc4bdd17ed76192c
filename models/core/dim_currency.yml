models:
  - name: dim_currency
    description: >
      One row for each ISO 4217 currency, current or withdrawn, and each agreed asset.
    config:
      meta:
        clear_text: [currency_code, numeric_code, currency_name]
    data_tests:
      - grain:
          arguments: {columns: [currency_code], required: [currency_code]}
    columns:
      - {name: currency_code, data_type: string, description: The code.}
      - {name: numeric_code, data_type: string, description: The ISO 4217 number of a current code.}
      - {name: currency_name, data_type: string, description: Its name.}
      - {name: minor_unit, data_type: int, description: Its decimal places. Null where ISO 4217 gives none.}
      - {name: is_iso, data_type: boolean, description: False for an agreed asset.}
      - {name: withdrawn_date, data_type: date, description: The last day on which it is accepted.}
