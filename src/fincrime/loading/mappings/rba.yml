# Reserve Bank of Australia, table F11.1: units of each currency for one Australian dollar.
feed: exchange_rates
recognise: '"?F11\.1 +EXCHANGE RATES'
file:
  header_starts_with: Title
  data_follows: Series ID
null_values: [CLOSED, Closed, N/A, NA, "--"]
formats: {decimal: "."}
# The trade-weighted index is not a rate, and does not match.
unpivot: 'A\$1=([A-Z]{3})'
columns:
  base_currency_code: {constant: AUD}
  quote_currency_code: {from: column_name, codes: {SDR: XDR}}
  rate: column_value
  rate_at: Title
  rate_source: {constant: RBA}
