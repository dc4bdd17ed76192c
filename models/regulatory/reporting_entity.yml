models:
  - name: reporting_entity
    description: >
      One row, with the settings in force.
    config:
      meta:
        clear_text: [institution_name, jurisdiction, reporting_currency_code, time_zone, region,
          rounding_mode, austrac_account_number, austrac_re_number]
    data_tests:
      - grain:
          arguments: {columns: [jurisdiction], required: [jurisdiction, time_zone, region]}
    columns:
      - {name: institution_name, data_type: string, description: The institution's name.}
      - {name: jurisdiction, data_type: string, description: AU or NZ.}
      - {name: reporting_currency_code, data_type: string, description: "AUD or NZD, by the jurisdiction."}
      - {name: time_zone, data_type: string, description: The institution's time zone.}
      - {name: region, data_type: string, description: The calendar used where a branch has no state.}
      - {name: rounding_mode, data_type: string, description: HALF_EVEN or HALF_UP.}
      - {name: max_rate_age_days, data_type: int, description: The oldest rate that may be used.}
      - {name: retention_years, data_type: int, description: How long records are kept.}
      - {name: austrac_account_number, data_type: string, description: The number that heads a TTR file.}
      - {name: austrac_re_number, data_type: string, description: The number that heads an SMR file.}
