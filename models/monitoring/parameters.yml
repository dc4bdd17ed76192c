models:
  - name: parameters
    description: >
      One row for each monitoring rule, transaction type, channel and period, with the parameters in
      force.
    config:
      meta:
        clear_text: [rule_code, transaction_type, channel]
    data_tests:
      - periods_do_not_overlap:
          arguments: {subject: 'rule_code, transaction_type, channel'}
    columns:
      - {name: rule_code, data_type: string, description: The rule.}
      - {name: transaction_type, data_type: string, description: The payment rail.}
      - {name: channel, data_type: string, description: Where it was initiated.}
      - {name: valid_from, data_type: date, description: The first business date.}
      - {name: valid_to, data_type: date, description: The business date after the last.}
      - {name: enabled, data_type: int, description: "1 where the rule applies, 0 where it does not."}
      - {name: window_days, data_type: int, description: The days that the rule looks back over.}
      - {name: min_count, data_type: int, description: The fewest transactions or counterparties that alert.}
      - {name: max_count, data_type: int, description: "Above this many, an account is a hub and is passed over."}
      - {name: min_amount, data_type: "decimal(23,2)", description: "The least single amount that counts, in the reporting currency."}
      - {name: min_total, data_type: "decimal(23,2)", description: "The least total that alerts, in the reporting currency."}
      - {name: min_percent, data_type: "decimal(9,2)", description: "The rule's proportion, as docs/monitoring.md describes."}
      - {name: history_multiple, data_type: "decimal(9,2)", description: How many times the account's own history it takes to alert.}
      - {name: dormant_days, data_type: int, description: The silence that makes an account dormant.}
      - {name: excuse_routine, data_type: int, description: 1 where activity that turns out to recur on a pay cycle is excused.}
      - {name: min_weight, data_type: "decimal(9,2)", description: "How unlikely by chance a chain must be, as a log-likelihood."}
      - {name: excuse_ordinary, data_type: int, description: "1 where declines, dishonours, returned pay and usual takings are excused."}
