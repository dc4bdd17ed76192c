sources:
  - name: landing
    schema: "{{ env_var('FINCRIME_SPARK_PREFIX', '') if target.type == 'spark' else '' }}landing"
    tables:
      - name: balances
        description: A balance at the end of a day. A later report for the same day and currency replaces it.
        config:
          meta:
            kind: record
            tracked: true
            key: [balance_id, balance_date]
            required: [balance_id, balance_date, balance_type, currency_code, balance]
        columns:
          - {name: balance_id, data_type: text, description: The balance reported on.}
          - {name: balance_date, data_type: date, description: The day that it closes.}
          - {name: balance_type, data_type: code, description: "DEPOSIT is owed to the customer, CREDIT by the customer."}
          - {name: currency_code, data_type: currency, description: The currency of every amount.}
          - {name: balance, data_type: amount, description: The closing balance.}
          - {name: account_id, data_type: text, description: The account. Defaults to `balance_id`.}
          - {name: line_amount, data_type: amount, description: "For a statement's running balance, the line's signed amount. The day's close is then inferred from its lines."}
          - {name: rewards_balance, data_type: amount, description: Rewards held.}
          - {name: interest_accrued_balance, data_type: amount, description: Interest earned and not yet paid.}
          - {name: outstanding_principal, data_type: amount, description: Principal within the balance.}
          - {name: outstanding_interest, data_type: amount, description: Interest within the balance.}
          - {name: outstanding_fees, data_type: amount, description: Fees within the balance.}
          - {name: dispute_balance, data_type: amount, description: Total in dispute.}
          - {name: dispute_principal, data_type: amount, description: Principal in dispute.}
          - {name: dispute_interest, data_type: amount, description: Interest in dispute.}
          - {name: dispute_fees, data_type: amount, description: Fees in dispute.}
          - {name: past_due_balance, data_type: amount, description: Total past due.}
          - {name: past_due_principal, data_type: amount, description: Principal past due.}
          - {name: past_due_interest, data_type: amount, description: Interest past due.}
          - {name: past_due_fees, data_type: amount, description: Fees past due.}
          - {name: charge_off_balance, data_type: amount, description: Total charged off.}
          - {name: charge_off_principal, data_type: amount, description: Principal charged off.}
          - {name: charge_off_interest, data_type: amount, description: Interest charged off.}
          - {name: charge_off_fees, data_type: amount, description: Fees charged off.}
          - {name: statement_id, data_type: text, description: The statement that states it. The readers of statements fill this and the next.}
          - {name: statement_side, data_type: code, description: Which end of that statement.}

      - name: balance_transactions
        description: A signed movement on a balance. An id is used once only.
        config:
          meta:
            kind: record
            tracked: true
            key: [transaction_id]
            required: [transaction_id, balance_id, effective_date, type, amount, currency_code]
        columns:
          - {name: transaction_id, data_type: text, description: An identifier never seen before in this feed.}
          - {name: balance_id, data_type: text, description: The balance moved.}
          - {name: effective_date, data_type: date, description: The day that it counts on.}
          - {name: type, data_type: code, description: The kind of movement.}
          - {name: amount, data_type: amount, description: The signed amount.}
          - {name: currency_code, data_type: currency, description: The currency of every amount.}
          - {name: rewards_amount, data_type: amount, description: The signed change in rewards.}
          - {name: principal_amount, data_type: amount, description: Principal within the amount.}
          - {name: interest_amount, data_type: amount, description: Interest within the amount.}
          - {name: fee_amount, data_type: amount, description: Fees within the amount.}
