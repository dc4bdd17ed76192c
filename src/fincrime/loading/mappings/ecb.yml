# European Central Bank reference rates: units of each currency for one euro.
feed: exchange_rates
recognise: 'Date, ?USD, ?JPY,'
null_values: [N/A]
formats: {decimal: "."}
unpivot: '([A-Z]{3})'
columns:
  base_currency_code: {constant: EUR}
  quote_currency_code: column_name
  rate: column_value
  rate_at: Date
  rate_source: {constant: ECB}
