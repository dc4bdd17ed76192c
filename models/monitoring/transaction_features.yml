models:
  - name: transaction_features
    description: >
      One row for each live transfer, cheque, cash deposit and withdrawal, with the behaviour around it. Bills are left
      out. No feature looks more than 180 days before it or 80 after, and none reads what an id says. A burst, a
      sameness and a chain's weight are log-likelihoods, so each further 2.3 is ten times as unlikely by chance.
    config:
      meta:
        clear_text: [transaction_id, debit_account_id, credit_account_id, transaction_type, channel]
    data_tests:
      - complete:
          arguments: {columns: [transaction_id]}
    columns:
      - {name: transaction_id, data_type: string, description: The transaction.}
      - {name: business_date, data_type: date, description: Its date.}
      - {name: debit_account_id, data_type: string, description: Our account that paid.}
      - {name: credit_account_id, data_type: string, description: Our account that was paid.}
      - {name: transaction_type, data_type: string, description: The payment rail.}
      - {name: channel, data_type: string, description: Where it was initiated.}
      - {name: reporting_amount, data_type: "decimal(23,2)", description: The amount in the reporting currency.}
      - {name: is_cash, data_type: int, description: 1 for a cash deposit or withdrawal.}
      - {name: is_face_to_face, data_type: int, description: 1 where its channel is face to face.}
      - {name: is_one_off, data_type: int, description: 1 for a first transfer between two sides that is not repeated outside its own week.}
      - {name: pair_other_weeks, data_type: int, description: Transfers the same way between the two in other weeks.}
      - {name: pair_this_week, data_type: int, description: Transfers the same way between the two within 3 days.}
      - {name: pair_other_way, data_type: int, description: Transfers the other way between the two.}
      - {name: chain_weight, data_type: "decimal(9,2)", description: Part of a chain that passed nearly the same amount on soon after it came in.}
      - {name: chain_links, data_type: int, description: The links of that chain.}
      - {name: fan_out_burst, data_type: "decimal(9,2)", description: The payer paid far more one-off payees than it usually does.}
      - {name: fan_in_burst, data_type: "decimal(9,2)", description: The payee was paid by far more one-off payers than it usually is.}
      - {name: payer_fan_in_burst, data_type: "decimal(9,2)", description: The payer had a burst of one-off payers about then.}
      - {name: payee_fan_out_burst, data_type: "decimal(9,2)", description: The payee had a burst of one-off payees about then.}
      - {name: payer_payees_5_days, data_type: int, description: The payer's one-off payees within 2 days.}
      - {name: payer_payers_5_days, data_type: int, description: The payer's one-off payers within 2 days.}
      - {name: payer_payees_31_days, data_type: int, description: The payer's one-off payees within 15 days.}
      - {name: payer_payers_31_days, data_type: int, description: The payer's one-off payers within 15 days.}
      - {name: payee_payees_5_days, data_type: int, description: The payee's one-off payees within 2 days.}
      - {name: payee_payers_5_days, data_type: int, description: The payee's one-off payers within 2 days.}
      - {name: payee_payees_31_days, data_type: int, description: The payee's one-off payees within 15 days.}
      - {name: payee_payers_31_days, data_type: int, description: The payee's one-off payers within 15 days.}
      - {name: payer_usual_one_offs, data_type: int, description: The payer's one-offs in the 45 days before that span.}
      - {name: payee_usual_one_offs, data_type: int, description: The payee's one-offs in the 45 days before that span.}
      - {name: payer_flows, data_type: int, description: The payer's transfers and cash from 60 days before to 15 after.}
      - {name: payee_flows, data_type: int, description: The payee's transfers and cash from 60 days before to 15 after.}
      - {name: payer_amount_multiple, data_type: "decimal(9,2)", description: The amount as a multiple of the payer's average over those days.}
      - {name: payee_amount_multiple, data_type: "decimal(9,2)", description: The amount as a multiple of the payee's average over those days.}
      - {name: payer_similar_count, data_type: int, description: The payer's other one-off payments of a similar amount within 15 days.}
      - {name: payee_similar_count, data_type: int, description: The payee's other one-off receipts of a similar amount within 15 days.}
      - {name: payer_sameness, data_type: "decimal(9,2)", description: The payer sent similar amounts to several one-off payees.}
      - {name: payee_sameness, data_type: "decimal(9,2)", description: The payee received similar amounts from several one-off payers.}
      - {name: shared_payees, data_type: int, description: Another payer paid this one-off payee and others of the same payer.}
      - {name: cycle_score, data_type: int, description: Part of a loop that brought money back to its start.}
      - {name: scatter_gather_score, data_type: int, description: Part of money that was split over several accounts and met again.}
      - {name: total_surprise, data_type: "decimal(9,2)", description: The chain weight and the burst and sameness measures added up.}
