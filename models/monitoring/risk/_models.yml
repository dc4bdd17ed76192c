models:
  - name: int_account_reasons
    description: One row for each account with a signal, with its top reasons.
  - name: int_account_signals
    description: One row for each account and transaction or alert that speaks against it.
  - name: int_alert_strengths
    description: One row for each alert, with its rule's strength and its evidence's.
  - name: int_recent_features
    description: The features of at least the last 366 days.
  - name: int_risk_weights
    description: One row for each party and account, with the weight of its highest risk rating.
  - name: int_scorecard_steps
    description: One row for each step of each scorecard in force.
  - name: int_signal_scales
    description: One row for each signal, with the bank's own yardstick for it.
  - name: int_signal_strengths
    description: The same as int_signals, on the one scale.
  - name: int_signals
    description: One row for each recent transaction and signal that it has.
  - name: int_transaction_strengths
    description: One row for each recent transaction with a signal.
