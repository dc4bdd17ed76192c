unit_tests:
  - name: values_are_typed_or_explained
    description: Each unreadable value gives its own problem, and nothing is rounded or guessed.
    model: int_typed_transactions
    overrides:
      macros:
        # A unit test cannot see the sources, so it states the part of the definition that it needs.
        fincrime.feed_definition:
          required: [transaction_at, amount, currency_code, status]
          columns: {transaction_at: time, settled_at: time, amount: amount, currency_code: currency, status: code}
    given:
      - input: ref('fincrime', 'int_branch_versions')
        rows: [{branch_id: BRISBANE, branch_zone: Australia/Brisbane, valid_from: 2030-01-01}]
      - input: ref('fincrime', 'int_returned_rows')
        rows: []
      - input: ref('fincrime', 'int_codes')
        format: csv
        rows: |
          dimension,match_key,code,minor_unit
          currency_code,AUD,AUD,2
          status,UNDERREVIEW,UNDER_REVIEW,
      - input: ref('fincrime', 'int_settings')
        format: csv
        rows: |
          time_zone
          Australia/Sydney
      - input: source('landing', 'batches')
        format: csv
        rows: |
          batch_id,voids_batch_id
          1,
          2,
          3,2
      - input: source('landing', 'transactions')
        format: csv
        rows: |
          row_id,batch_id,is_strict,malformed,transaction_at,amount,currency_code,status,branch_id
          1,1,false,,2026-08-03,10.500,aud,Under Review,
          2,1,false,,2026-08-03,10.005,AUD,UNDER_REVIEW,
          3,1,false,,2026-08-03,1e3,AUD,UNDER_REVIEW,
          4,1,false,,2026-08-03,,AUD,UNDER_REVIEW,
          5,1,true,,2026-08-03,+10.00,AUD,UNDER_REVIEW,
          6,1,false,,2026-08-03,10,AUS,UNDER_REVIEW,
          7,1,false,,2026-02-30,10,AUD,UNDER_REVIEW,
          8,1,false,,2026-08-03,10,AUD,,
          9,1,false,,2026-08-03,10,AUD,Done,
          10,1,false,it is cut short,2026-08-03,10,AUD,,
          11,1,false,,2026-11-12T13:30:00Z,10,AUD,UNDER_REVIEW,BRISBANE
          12,1,false,,2026-11-12T13:30:00Z,10,AUD,UNDER_REVIEW,
          13,2,false,,2026-08-03,10,AUD,UNDER_REVIEW,
      - input: ref('fincrime', 'int_changed_batches')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,amount,currency_code,transaction_at,business_date,problems
        1,10.50,AUD,2026-08-02 14:00:00,2026-08-03,
        2,10.005,AUD,2026-08-02 14:00:00,2026-08-03,"amount_scale: amount ""10.005"" does not fit the 2 decimal places of AUD"
        3,,AUD,2026-08-02 14:00:00,2026-08-03,"amount_not_numeric: amount ""1e3"" is in scientific notation, which may have lost digits; if it is exact, say `formats: {scientific: true}` in a mapping"
        4,,AUD,2026-08-02 14:00:00,2026-08-03,amount_missing: amount is empty
        5,,AUD,2026-08-02 14:00:00,2026-08-03,"amount_format: amount ""+10.00"" is not a plain decimal string such as ""-25.00"""
        6,10,,2026-08-02 14:00:00,2026-08-03,"currency_unknown: currency_code ""AUS"" is not an ISO 4217 or agreed code"
        7,10,AUD,,1900-01-01,"time_invalid: transaction_at ""2026-02-30"" is not a real date or time"
        8,10,AUD,2026-08-02 14:00:00,2026-08-03,required_missing: status is empty
        9,10,AUD,2026-08-02 14:00:00,2026-08-03,"code_unknown: status ""Done"" is not a known code"
        10,10,AUD,2026-08-02 14:00:00,2026-08-03,malformed_row: it is cut short
        11,10,AUD,2026-11-12 13:30:00,2026-11-12,
        12,10,AUD,2026-11-12 13:30:00,2026-11-13,
