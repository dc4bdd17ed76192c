models:
  - name: parameter_values
    description: >
      One row for each monitoring rule, parameter, transaction type, channel and period. It includes the parameters
      that your own rules name.
    config:
      meta:
        clear_text: [rule_code, parameter, transaction_type, channel]
    data_tests:
      - periods_do_not_overlap:
          arguments: {subject: 'rule_code, parameter, transaction_type, channel'}
    columns:
      - {name: rule_code, data_type: string, description: The rule.}
      - {name: parameter, data_type: string, description: "The parameter, in lower case."}
      - {name: transaction_type, data_type: string, description: The payment rail.}
      - {name: channel, data_type: string, description: Where it was initiated.}
      - {name: valid_from, data_type: date, description: The first business date.}
      - {name: valid_to, data_type: date, description: The business date after the last.}
      - {name: value, data_type: "decimal(23,8)", description: Its value.}
