models:
  - name: dim_date
    description: >
      One row for each day from 1970 to 2070.
    # Only with our metrics, since a project may have one spine for each granularity.
    time_spine: >-
      {{ ({'standard_granularity_column': 'calendar_date'}
        if var('fincrime_metrics', project_name == 'fincrime') else none) | as_native }}
    data_tests:
      - grain:
          arguments: {columns: [calendar_date], required: [calendar_date]}
    columns:
      - {name: calendar_date, data_type: date, granularity: day, description: The day.}
      - {name: calendar_year, data_type: int, description: Its year.}
      - {name: calendar_quarter, data_type: int, description: "Its quarter, from 1 to 4."}
      - {name: calendar_month, data_type: int, description: "Its month, from 1 to 12."}
      - {name: month_start_date, data_type: date, description: The first day of its month.}
      - {name: iso_weekday, data_type: int, description: 1 for Monday to 7 for Sunday.}
      - {name: is_weekend, data_type: boolean, description: True on Saturday and Sunday.}
      - {name: financial_year, data_type: int, description: The year in which its July-to-June year ends.}
      - {name: is_business_day_act, data_type: boolean, description: "False on weekends, and on public and bank holidays in ACT."}
      - {name: is_business_day_nsw, data_type: boolean, description: "False on weekends, and on public and bank holidays in NSW."}
      - {name: is_business_day_nt, data_type: boolean, description: "False on weekends, and on public and bank holidays in NT."}
      - {name: is_business_day_qld, data_type: boolean, description: "False on weekends, and on public and bank holidays in QLD."}
      - {name: is_business_day_sa, data_type: boolean, description: "False on weekends, and on public and bank holidays in SA."}
      - {name: is_business_day_tas, data_type: boolean, description: "False on weekends, and on public and bank holidays in TAS."}
      - {name: is_business_day_vic, data_type: boolean, description: "False on weekends, and on public and bank holidays in VIC."}
      - {name: is_business_day_wa, data_type: boolean, description: "False on weekends, and on public and bank holidays in WA."}
      - {name: is_business_day_nz, data_type: boolean, description: "False on weekends, national holidays and New Zealand's summer break."}
