# In another project these are off, since their names could clash with its own. The var `fincrime_metrics` turns them on.
semantic_models:
  - name: transactions
    description: Transactions, net of reversals. A sum leaves out those with no rate, which `unvalued_count` counts.
    model: ref('fincrime', 'fct_transactions')
    config: &optional
      enabled: "{{ var('fincrime_metrics', project_name == 'fincrime') | as_bool }}"
    defaults: {agg_time_dimension: business_date}
    entities:
      - {name: payment, type: primary, expr: transaction_id}
    dimensions:
      - {name: business_date, type: time, type_params: {time_granularity: day}}
      - {name: transaction_type, type: categorical}
      - {name: channel, type: categorical}
      - {name: currency_code, type: categorical}
      - {name: branch_id, type: categorical}
      - {name: cash_direction, type: categorical}
    measures:
      - {name: volume, agg: sum, expr: net_reporting_amount}
      - {name: cash_volume, agg: sum, expr: net_reporting_cash_amount}
      - {name: transaction_count, agg: sum_boolean, expr: "coalesce(net_reporting_amount <> 0, true)"}
      - {name: unvalued_count, agg: sum_boolean, expr: net_reporting_amount is null}

  - name: cross_border_transfers
    description: The transfers that crossed the border.
    model: ref('fincrime', 'cross_border_transfers')
    config: *optional
    defaults: {agg_time_dimension: business_date}
    entities:
      - {name: transfer, type: primary, expr: transaction_id}
    dimensions:
      - {name: business_date, type: time, type_params: {time_granularity: day}}
      - {name: direction, type: categorical}
      - {name: payer_country, type: categorical}
      - {name: payee_country, type: categorical}
    measures:
      - {name: cross_border_value, agg: sum, expr: net_reporting_amount}

  - name: alerts
    description: Alerts, on the day that they first fired.
    model: ref('fincrime', 'alerts')
    config: *optional
    defaults: {agg_time_dimension: alert_date}
    entities:
      - {name: alert, type: primary, expr: alert_id}
    dimensions:
      - {name: alert_date, type: time, type_params: {time_granularity: day}}
      - {name: rule_code, type: categorical}
      - {name: status, type: categorical}
    measures:
      - {name: alert_count, agg: count, expr: alert_id}
      - {name: open_alert_count, agg: sum_boolean, expr: "status = 'OPEN' or has_activity_since_decision"}

  - name: obligations
    description: Reports, on the day that they are due.
    model: ref('fincrime', 'obligations')
    config: *optional
    defaults: {agg_time_dimension: due_date}
    entities:
      - {name: report, type: primary, expr: "report_type || ' ' || subject_id"}
    dimensions:
      - {name: due_date, type: time, type_params: {time_granularity: day}}
      - {name: report_type, type: categorical}
    measures:
      - {name: reports_owed, agg: sum_boolean, expr: "status = 'OWED'"}
      - {name: reports_filed, agg: sum_boolean, expr: was_filed_late is not null}
      - {name: reports_filed_on_time, agg: sum_boolean, expr: not was_filed_late}

metrics:
  - name: volume
    label: Volume
    description: The value that moved and was not reversed, in the reporting currency.
    type: simple
    type_params: {measure: volume}
    config: *optional
  - name: cash_volume
    label: Cash
    description: The part of the volume that was in notes and coins, in either direction.
    type: simple
    type_params: {measure: cash_volume}
    config: *optional
  - name: transaction_count
    label: Transactions
    description: The transactions that moved funds and were not wholly reversed.
    type: simple
    type_params: {measure: transaction_count}
    config: *optional
  - name: unvalued_count
    label: Transactions with no rate
    description: Those of them that the volume leaves out.
    type: simple
    type_params: {measure: unvalued_count}
    config: *optional
  - name: cross_border_value
    label: Cross-border value
    description: The part of the volume that entered or left the country.
    type: simple
    type_params: {measure: cross_border_value}
    config: *optional
  - name: alert_count
    label: Alerts
    description: The alerts raised.
    type: simple
    type_params: {measure: alert_count}
    config: *optional
  - name: open_alert_count
    label: Open alerts
    description: Those with no decision, or with activity since it.
    type: simple
    type_params: {measure: open_alert_count}
    config: *optional
  - name: reports_owed
    label: Reports owed
    description: The TTRs, IFTIs and PTRs that are not yet filed.
    type: simple
    type_params: {measure: reports_owed}
    config: *optional
  - name: reports_filed
    label: Reports filed
    description: Those that were owed and have been filed.
    type: simple
    type_params: {measure: reports_filed}
    config: *optional
  - name: reports_filed_on_time
    label: Reports filed on time
    description: Those first filed by their due date.
    type: simple
    type_params: {measure: reports_filed_on_time}
    config: *optional
  - name: filing_timeliness
    label: Filing timeliness
    description: The share of filed reports that were on time. One that is overdue and unfiled is in `reports_owed`.
    type: ratio
    type_params: {numerator: reports_filed_on_time, denominator: reports_filed}
    config: *optional
