models:
  - name: fct_transactions
    description: >
      One row for each transaction, as it now stands. Accounts, parties and branches are joined as
      they stood at its time.
    config:
      meta:
        clear_text: [transaction_id, time_zone, currency_code, reporting_currency_code, rate_via_currency_code,
          cash_direction, transaction_type, channel, status, payer_id, payee_id, initiator_id, conductor_id,
          debit_account_id, credit_account_id, branch_id, payer_country, payee_country, merchant_id,
          original_currency_code, designated_service]
        clear_if_known: [rate_source, reverses_transaction_id, purpose, payment_method, ledger_event,
          bookkeeping_config, source_system, capture_method]
    data_tests:
      - grain:
          name: unique_fct_transactions_transaction_id
          arguments: {columns: [transaction_id]}
      - complete:
          arguments: {columns: [transaction_id, transaction_at, business_date, currency_code, transaction_type, channel, status, retain_until, batch_id]}
    columns:
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: transaction_at, data_type: timestamp, description: When it was initiated (UTC).}
      - {name: settled_at, data_type: timestamp, description: When it settled (UTC). Null until it has.}
      - {name: instructed_at, data_type: timestamp, description: When an international instruction was sent or received (UTC).}
      - name: business_date
        data_type: date
        description: The date of initiation in the transaction's own time zone.
        data_tests:
          - belongs_to:
              arguments: {to: ref('dim_date'), field: calendar_date}
      - {name: settlement_date, data_type: date, description: The date of settlement in that zone.}
      - {name: time_zone, data_type: string, description: "The time zone of the branch or its state, else the institution's."}
      - {name: has_time_of_day, data_type: boolean, description: False where the source gave a bare date.}
      - {name: amount, data_type: "decimal(23,8)", description: "The value moved, in `currency_code`. Always positive."}
      - name: currency_code
        data_type: string
        description: The currency of the row's amounts.
        data_tests:
          - belongs_to:
              arguments: {to: ref('dim_currency'), field: currency_code}
      - {name: reporting_amount, data_type: "decimal(23,2)", description: The amount in the reporting currency. Null while no rate is known.}
      - {name: reporting_currency_code, data_type: string, description: "AUD or NZD, by the jurisdiction."}
      - {name: exchange_rate, data_type: "decimal(24,12)", description: "Reporting currency for one unit, to 12 decimals. Amounts use the unrounded rate. Null where nothing was converted."}
      - {name: rate_at, data_type: timestamp, description: "When the rate applied from (UTC). For a crossed rate, its older leg."}
      - {name: rate_source, data_type: string, description: "Who published the rate, or TRANSACTION for the row's own."}
      - {name: rate_via_currency_code, data_type: string, description: The currency that a crossed rate went through.}
      - {name: cash_amount, data_type: "decimal(23,8)", description: "The part in notes and coins, in `currency_code`. Null where the transaction is not cash."}
      - {name: reporting_cash_amount, data_type: "decimal(23,2)", description: The cash part in the reporting currency.}
      - {name: cash_direction, data_type: string, description: "RECEIVED or PROVIDED, or UNKNOWN where nothing says which. Null where there is no cash."}
      - name: transaction_type
        data_type: string
        description: The payment rail.
        data_tests:
          - belongs_to:
              arguments: {to: ref('dim_transaction_type'), field: transaction_type}
      - name: channel
        data_type: string
        description: Where it was initiated.
        data_tests:
          - belongs_to:
              arguments: {to: ref('dim_channel'), field: channel}
      - name: status
        data_type: string
        description: The transaction's state.
        data_tests:
          - belongs_to:
              arguments: {to: ref('dim_transaction_status'), field: status}
      - {name: has_moved_funds, data_type: boolean, description: "True when SETTLED, or REVERSED within a linked pair."}
      - {name: payer_id, data_type: string, description: "The party who paid: as stated, else the debit account's primary holder."}
      - {name: payee_id, data_type: string, description: "The party who was paid: as stated, else the credit account's primary holder."}
      - {name: initiator_id, data_type: string, description: The agent who instructed it.}
      - {name: conductor_id, data_type: string, description: The person stated to have handed over or taken the cash.}
      - {name: debit_account_id, data_type: string, description: Our account that paid. Null for the external side.}
      - {name: credit_account_id, data_type: string, description: Our account that was paid. Null for the external side.}
      - {name: branch_id, data_type: string, description: The branch.}
      - name: debit_account_key
        data_type: bigint
        description: The debit account's version in dim_account at the time.
        data_tests:
          - belongs_to:
              arguments: {to: ref('dim_account'), field: account_key}
      - name: credit_account_key
        data_type: bigint
        description: The credit account's version in dim_account at the time.
        data_tests:
          - belongs_to:
              arguments: {to: ref('dim_account'), field: account_key}
      - name: payer_key
        data_type: bigint
        description: The payer's version in dim_party at the time.
        data_tests:
          - belongs_to:
              arguments: {to: ref('dim_party'), field: party_key}
      - name: payee_key
        data_type: bigint
        description: The payee's version in dim_party at the time.
        data_tests:
          - belongs_to:
              arguments: {to: ref('dim_party'), field: party_key}
      - name: initiator_key
        data_type: bigint
        description: The initiator's version in dim_party at the time.
        data_tests:
          - belongs_to:
              arguments: {to: ref('dim_party'), field: party_key}
      - name: branch_key
        data_type: bigint
        description: The branch's version in dim_branch. Negative for a placeholder.
        data_tests:
          - belongs_to:
              arguments: {to: ref('dim_branch'), field: branch_key}
      - {name: is_payer_inferred, data_type: boolean, description: True where the payer was taken from the account's holder.}
      - {name: is_payee_inferred, data_type: boolean, description: True where the payee was taken from the account's holder.}
      - {name: is_payer_missing, data_type: boolean, description: True where nothing identifies a payer that there should be.}
      - {name: is_payee_missing, data_type: boolean, description: True where nothing identifies a payee that there should be.}
      - {name: payer_name, data_type: string, description: "The payer's name, where the transaction states one.", config: {meta: {pii: true}}}
      - {name: payee_name, data_type: string, description: "The payee's name, where the transaction states one.", config: {meta: {pii: true}}}
      - {name: payer_address, data_type: string, description: "The payer's address, where the transaction states one.", config: {meta: {pii: true}}}
      - {name: payer_country, data_type: string, description: Where the payer's institution is.}
      - {name: payee_country, data_type: string, description: Where the payee's institution is.}
      - {name: reference, data_type: string, description: Free text from the initiator.}
      - {name: reverses_transaction_id, data_type: string, description: The transaction that this one undoes.}
      - {name: is_reversal, data_type: boolean, description: True where that transaction was found.}
      - {name: is_reversed, data_type: boolean, description: True once a linked reversal has taken effect.}
      - {name: is_direction_swapped, data_type: boolean, description: "True where the source's amount was negative, so its sides were exchanged."}
      - {name: purpose, data_type: string, description: What selected the allowed sign.}
      - {name: payment_method, data_type: string, description: How it was paid.}
      - {name: merchant_id, data_type: string, description: The merchant in a card payment.}
      - {name: authorisation_reference, data_type: string, description: The card authorisation.}
      - {name: subtotal_amount, data_type: "decimal(23,8)", description: "The amount before tax, fee and discount."}
      - {name: tax_amount, data_type: "decimal(23,8)", description: Tax within the amount.}
      - {name: fee_amount, data_type: "decimal(23,8)", description: Fees within the amount.}
      - {name: discount_amount, data_type: "decimal(23,8)", description: Discount taken off the subtotal.}
      - {name: original_amount, data_type: "decimal(23,8)", description: The amount before the source converted it.}
      - {name: original_currency_code, data_type: string, description: The currency of `original_amount`.}
      - {name: conversion_rate, data_type: "decimal(30,18)", description: The rate at which the source converted it.}
      - {name: designated_service, data_type: string, description: AUSTRAC's code for the service provided.}
      - {name: ledger_event, data_type: string, description: "The definition that the source named, if any."}
      - {name: bookkeeping_config, data_type: string, description: "The configuration that the source named, if any."}
      - {name: source_system, data_type: string, description: The system that produced the row.}
      - {name: capture_method, data_type: string, description: How that system captured the amount.}
      - {name: amount_steps, data_type: string, description: What was done to the amount on the way in. Null if nothing.}
      - {name: retain_until, data_type: date, description: The record must be kept until this date. Nothing is deleted after it.}
      - {name: batch_id, data_type: bigint, description: The loaded file.}
      - {name: source_row, data_type: bigint, description: "The line, sheet row or record in that file."}
      - {name: row_id, data_type: bigint, description: The row's place in load order. A row that is voided and reloaded keeps it.}
      - {name: facts_batch_id, data_type: bigint, description: The last batch that changed what a report would say of it.}
      - {name: payer_account, data_type: string, description: The payer's account at their own institution., config: {meta: {pii: true}}}
      - {name: payee_account, data_type: string, description: The payee's account at their own institution., config: {meta: {pii: true}}}
      - {name: payer_bic, data_type: string, description: The BIC of the payer's institution.}
      - {name: payee_bic, data_type: string, description: The BIC of the payee's institution.}
      - {name: payee_address, data_type: string, description: The payee's address., config: {meta: {pii: true}}}
      - {name: uetr, data_type: string, description: The unique reference that travels with a transfer.}
      - {name: conductor_authority, data_type: string, description: What lets the conductor act for the customer.}
      - {name: other_provider_name, data_type: string, description: Another provider of the service.}
      - {name: payer_counterparty_key, data_type: bigint, description: "The payer's account in `dim_counterparty`, where it is held elsewhere."}
      - {name: payee_counterparty_key, data_type: bigint, description: "The payee's account in `dim_counterparty`, where it is held elsewhere."}
      - {name: net_reporting_amount, data_type: "decimal(23,2)", description: "The amount to add up: what moved and was not reversed, in the reporting currency. Zero on a reversal. Null while no rate is known."}
      - {name: net_reporting_cash_amount, data_type: "decimal(23,2)", description: "The same for the cash part. Zero where there is no cash."}
      - {name: is_rate_implied, data_type: boolean, description: "True where the source gave both amounts and no rate, so `conversion_rate` is their ratio, to 12 places."}
