models:
  - name: alerts
    description: >
      One row for each episode in which a rule fired on one party or account, and each name and list entry that match.
    config:
      meta:
        pii: true
        clear_text: [alert_id, rule_code, party_id, account_id, reporting_currency_code, status]
    data_tests:
      - grain:
          arguments: {columns: [alert_id], required: [alert_id, rule_code, alert_date, score, reason, priority]}
    columns:
      - {name: alert_id, data_type: string, description: The alert. It stays the same as days are added.}
      - {name: rule_code, data_type: string, description: The rule.}
      - {name: party_id, data_type: string, description: "The party that the rule judged, else the account's primary holder."}
      - {name: account_id, data_type: string, description: The account.}
      - {name: alert_date, data_type: date, description: The day that the rule first fired in this episode.}
      - {name: score, data_type: int, description: "From 0 to 100. It compares the alerts of one rule."}
      - {name: reason, data_type: string, description: "Why it fired, with the figures of its strongest day."}
      - {name: first_date, data_type: date, description: The day of the earliest evidence.}
      - {name: last_date, data_type: date, description: The last day that the rule fired.}
      - {name: transaction_count, data_type: bigint, description: How many transactions it rests on.}
      - {name: reporting_amount, data_type: "decimal(30,2)", description: The total of its converted evidence.}
      - {name: reporting_currency_code, data_type: string, description: "AUD or NZD, by the jurisdiction."}
      - {name: status, data_type: string, description: "OPEN, CLOSED or ESCALATED."}
      - {name: decided_at, data_type: timestamp, description: When it was last decided (UTC).}
      - {name: decided_by, data_type: string, description: Who decided.}
      - {name: has_activity_since_decision, data_type: boolean, description: "True where the episode went on after the decision, so that it needs another look."}
      - {name: priority, data_type: "decimal(9,2)", description: "From 0 to 100, on the scale of `account_risk`. It compares the alerts of all rules."}
      - {name: is_mandatory, data_type: boolean, description: "True for sanctions, restricted accounts and structuring, which always reach a person."}
      - {name: queue_position, data_type: bigint, description: "Its place among the open alerts: the mandatory ones, then by priority."}
      - {name: is_queued, data_type: boolean, description: "True where it is open, and mandatory or within the `alert_capacity` setting."}
