unit_tests:
  - name: a_rate_jumps_when_it_moves_past_the_setting
    description: Either way round. Coming back is no jump, and falling again is.
    model: int_rate_jumps
    given:
      - input: ref('fincrime', 'stg_exchange_rates')
        format: csv
        rows: |
          row_id,is_latest,base_currency_code,quote_currency_code,rate,applies_from,stated_date
          1,true,USD,AUD,1,2026-03-01,2026-03-01
          2,true,USD,AUD,1.15,2026-03-02,2026-03-02
          3,true,USD,AUD,1.3226,2026-03-03,2026-03-03
          4,true,EUR,AUD,1.6,2026-03-01,2026-03-01
          5,true,AUD,EUR,0.625,2026-03-02,2026-03-02
          6,true,AUD,EUR,1.6,2026-03-03,2026-03-03
          7,true,EUR,AUD,1.6,2026-03-04,2026-03-04
          8,true,AUD,EUR,1.6,2026-03-05,2026-03-05
      - input: ref('fincrime', 'int_dated_settings')
        rows: [{rate_jump_percent: 15, valid_from: 1900-01-01, valid_to: 9999-12-31}]
    expect:
      format: csv
      rows: |
        row_id,fallen_currency_code,recovered_at
        3,AUD,
        6,EUR,2026-03-04
        8,EUR,
