# transactions.csv of IBM's AMLSim samples. `time` is a day number, and the rows have no ids.
feed: transactions
derive_id: true
columns:
  transaction_at: &day {sql: "date '2026-01-01' + time::int"}
  settled_at: *day
  amount: value
  debit_account_id: sourceNodeId
  credit_account_id: targetNodeId
  currency_code: {constant: AUD}
  transaction_type: {constant: INTERNAL_TRANSFER}
  channel: {constant: ONLINE_BANKING}
  status: {constant: SETTLED}
  source_system: {constant: AMLSIM}
  capture_method: {constant: SIMULATED}
