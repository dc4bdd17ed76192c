models:
  - name: payment_messages
    description: >
      One row for each readable payment message and statement entry, with the transaction that it is a sighting of.
    config:
      meta:
        pii: true
        clear_text: [message_kind, currency_code]
        clear_if_known: [transaction_id]
    data_tests:
      - grain:
          arguments: {columns: [batch_id, source_row], required: [transaction_id, message_kind, amount]}
    columns:
      - {name: transaction_id, data_type: string, description: "The transaction, under the id that it was first loaded with."}
      - {name: message_id, data_type: string, description: The id derived from this message.}
      - {name: core_transaction_id, data_type: string, description: "The id of its core-banking row, if one was matched."}
      - {name: message_type, data_type: string, description: "Such as pacs.008, MT103, camt.053 or ABA."}
      - {name: message_kind, data_type: string, description: "CUSTOMER, COVER, INSTITUTION, RETURN, STATEMENT or BALANCING."}
      - {name: message_reference, data_type: string, description: "The sender's reference, or the bank's for an entry."}
      - {name: is_lead, data_type: boolean, description: True where the fact's amount and date are this message's.}
      - {name: business_date, data_type: date, description: Its settlement or booking date.}
      - {name: amount, data_type: "decimal(23,8)", description: What settled between the banks on this hop.}
      - {name: currency_code, data_type: string, description: Its currency.}
      - {name: instructed_amount, data_type: "decimal(23,8)", description: What the customer asked to send.}
      - {name: instructed_currency_code, data_type: string, description: Its currency.}
      - {name: charges_amount, data_type: "decimal(23,8)", description: The banks' charges so far.}
      - {name: charges_currency_code, data_type: string, description: Their currency.}
      - {name: sender_bic, data_type: string, description: Who sent the message.}
      - {name: receiver_bic, data_type: string, description: Who received it.}
      - {name: uetr, data_type: string, description: The unique reference that travels with the payment.}
      - {name: batch_id, data_type: bigint, description: The batch.}
      - {name: source_row, data_type: bigint, description: "Its place among the payments or entries of that file, from 1."}
