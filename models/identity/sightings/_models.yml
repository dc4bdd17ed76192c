models:
  - name: int_account_numbers
    description: One row for each account and way of writing its number, with when it was open.
  - name: int_message_rows
    description: One row for each readable message or statement entry, with our side of it.
  - name: int_payment_links
    description: One row for each source row of such a payment, with the values that it takes from the others.
  - name: int_payments
    description: One row for each payment, with what its sightings say between them.
  - name: int_reversal_candidates
    description: One row for each id that a row might reverse.
  - name: int_sighting_leads
    description: One row for each sighting, with the one that leads its payment.
  - name: int_sightings
    description: One row for each message, and each core-banking transaction that has the UETR of one.
  - name: int_transaction_rows
    description: >
      The rows of stg_transactions, each under its payment's id, with what the payment's other sightings add.
