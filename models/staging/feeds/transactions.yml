# A feed is defined once, in this folder. The loader, the staging models and docs/feeds.md read it.
# `data_type` says how a column's text is read; docs/feeds.md explains the types and `meta`.
sources:
  - name: landing
    schema: "{{ env_var('FINCRIME_SPARK_PREFIX', '') if target.type == 'spark' else '' }}landing"
    tables:
      - name: transactions
        description: >
          A state of a transaction, as a source system reported it. An id that comes again is a
          new state, if it is plausibly the same transaction.
        config:
          loaded_at_query: >
            select coalesce(max(cast(loaded_at as timestamp)), timestamp '1970-01-01 00:00:00')
            from {{ this.schema }}.batches where feed = 'transactions'
          freshness:
            warn_after: {count: 36, period: hour}
            error_after: {count: 96, period: hour}
          meta:
            kind: record
            tracked: true
            key: [transaction_id]
            required: [transaction_id, transaction_at, amount, currency_code, transaction_type, channel, status]
            currency_of: {original_amount: original_currency_code}
        columns:
          - {name: transaction_id, data_type: text, description: The source's identifier.}
          - {name: transaction_at, data_type: time, description: When it was initiated.}
          - {name: amount, data_type: amount, description: The value moved. Positive unless the purpose allows otherwise.}
          - {name: currency_code, data_type: currency, description: The currency of every amount but `original_amount`.}
          - {name: transaction_type, data_type: code, description: The payment rail.}
          - {name: channel, data_type: code, description: Where it was initiated.}
          - {name: status, data_type: code, description: Its state.}
          - {name: settled_at, data_type: time, description: When it settled. Needed when the status is SETTLED.}
          - {name: reference, data_type: text, description: Free text from the initiator.}
          - {name: payer_id, data_type: text, description: The party who paid.}
          - {name: payee_id, data_type: text, description: The party who was paid.}
          - {name: initiator_id, data_type: text, description: The agent who instructed it.}
          - {name: debit_account_id, data_type: text, description: Our account that paid. Empty for the external side.}
          - {name: credit_account_id, data_type: text, description: Our account that was paid. Empty for the external side.}
          - {name: recorded_at, data_type: time, description: When the source recorded this state.}
          - {name: instructed_at, data_type: time, description: When an international instruction was sent or received.}
          - {name: reverses_transaction_id, data_type: text, description: The transaction that this one undoes.}
          - {name: branch_id, data_type: text, description: The branch or machine where it took place.}
          - {name: cash_amount, data_type: amount, description: The part in notes and coins.}
          - {name: payer_country, data_type: country, description: Where the payer's institution is.}
          - {name: payee_country, data_type: country, description: Where the payee's institution is.}
          - {name: payer_name, data_type: text, description: The name of a payer who is not in `parties`.}
          - {name: payee_name, data_type: text, description: The name of a payee who is not in `parties`.}
          - {name: payer_address, data_type: text, description: "The address of a payer who is not in `parties`, for the travel rule."}
          - {name: purpose, data_type: word, description: Selects the allowed sign in `sign_policy`.}
          - {name: payment_method, data_type: word, description: "Such as CASH, CARD or PREPAID."}
          - {name: merchant_id, data_type: text, description: The merchant in a card payment.}
          - {name: authorisation_reference, data_type: text, description: The card authorisation.}
          - {name: subtotal_amount, data_type: amount, description: "The amount before tax, fee and discount."}
          - {name: tax_amount, data_type: amount, description: Tax within the amount.}
          - {name: fee_amount, data_type: amount, description: Fees within the amount.}
          - {name: discount_amount, data_type: amount, description: Discount taken off the subtotal.}
          - {name: original_amount, data_type: amount, description: The amount before the source converted it.}
          - {name: original_currency_code, data_type: currency, description: The currency of `original_amount`.}
          - {name: conversion_rate, data_type: rate, description: Units of `currency_code` for one unit of the original currency.}
          - {name: source_system, data_type: text, description: The system that produced the row.}
          - {name: capture_method, data_type: text, description: How that system captured the amount.}
          - {name: ledger_event, data_type: word, description: The definition to post by. Defaults to the transaction type.}
          - {name: bookkeeping_config, data_type: word, description: The configuration to post in. Defaults to DEFAULT.}
          - {name: conductor_id, data_type: text, description: "The person who handed over or took the cash, when not the stated payer or payee."}
          - {name: designated_service, data_type: code, description: "AUSTRAC's service code, when the account type does not give it."}
          - {name: cash_direction, data_type: code, description: "Which way the cash went, where the type does not say."}
          - {name: conductor_authority, data_type: text, description: "What lets that person act for the customer, or NONE."}
          - {name: other_provider_name, data_type: text, description: "Another provider of the service, such as an agent's business."}
          - {name: payer_account, data_type: text, description: The payer's account number or IBAN at their own institution.}
          - {name: payee_account, data_type: text, description: The payee's account number or IBAN at their own institution.}
          - {name: payer_bic, data_type: text, description: "The payer's institution. It gives `payer_country` where that is empty."}
          - {name: payee_bic, data_type: text, description: "The payee's institution. It gives `payee_country` where that is empty."}
          - {name: payee_address, data_type: text, description: The address of a payee who is not in `parties`.}
          - {name: uetr, data_type: text, description: The unique reference that travels with a transfer.}
          - {name: conversion_rate_at, data_type: time, description: "When `conversion_rate` was quoted. With it, `original_amount` may be absent."}
          - {name: conversion_rate_source, data_type: text, description: Who quoted it.}
          - {name: message_type, data_type: text, description: "The kind of message that it was read from, such as pacs.008. The readers of messages fill this and the columns below."}
          - {name: message_kind, data_type: code, description: What the message does. Empty for a core-banking row.}
          - {name: message_reference, data_type: text, description: "The sender's reference, or the bank's for a statement entry."}
          - {name: related_reference, data_type: text, description: The reference of the message that it returns or covers.}
          - {name: sender_bic, data_type: text, description: Who sent the message.}
          - {name: receiver_bic, data_type: text, description: Who received it.}
          - {name: instructed_amount, data_type: number, description: "What the customer asked to send, before charges and conversion."}
          - {name: instructed_currency_code, data_type: word, description: Its currency.}
          - {name: charges_amount, data_type: number, description: The banks' charges so far.}
          - {name: charges_currency_code, data_type: word, description: Their currency.}
          - {name: statement_id, data_type: text, description: The statement that lists the entry.}
          - {name: is_deleted, data_type: boolean, description: True where the source deleted it. A change-capture file's operation fills this.}
