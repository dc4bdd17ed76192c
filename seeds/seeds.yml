# Every column is typed, or 008 would load as 8.
seeds:
  - name: iso_currencies
    description: ISO 4217, current and withdrawn. Written by scripts/make_seeds.py, which credits its sources.
    config:
      column_types: {currency_code: string, numeric_code: string, currency_name: string, minor_unit: int, withdrawn_date: date}
  - name: iso_countries
    description: ISO 3166-1 countries. Written by scripts/make_seeds.py.
    config:
      column_types: {country_code: string, alpha_3_code: string, country_name: string, iso_name: string}
  - name: time_zones
    description: IANA zone names. Written by scripts/make_seeds.py.
    config:
      column_types: {time_zone: string}
  - name: holidays
    description: Weekdays that are not business days, with the regions that close. Written by scripts/make_seeds.py.
    config:
      column_types: {holiday_date: date, regions: string}
  - name: jurisdictions
    description: What the `jurisdiction` setting implies.
    config:
      column_types: {jurisdiction: string, reporting_currency_code: string, time_zone: string, region: string}
  - name: codes
    description: The vocabularies that need no more than a list.
    config:
      column_types: {dimension: string, code: string}
  - name: code_spellings
    description: Other spellings of our codes.
    config:
      column_types: {dimension: string, source_code: string, code: string}
  - name: transaction_types
    description: The payment rails.
    config:
      column_types: {transaction_type: string, description: string, family: string, cash_direction: string}
  - name: channels
    description: Where a transaction can start.
    config:
      column_types: {channel: string, description: string, is_face_to_face: boolean}
  - name: transaction_statuses
    description: The states of a transaction, the order that they come in, and whether money has changed hands.
    config:
      column_types:
        {status: string, description: string, is_in_flight: boolean, is_abandoned: boolean, stage: int, has_cleared: boolean}
  - name: state_zones
    description: The time zone of each Australian state's capital.
    config:
      column_types: {state: string, time_zone: string}
  - name: rate_publishers
    description: When each central bank publishes a day's rates, and a column name that only its own file has.
    config:
      column_types: {rate_source: string, header: string, time_zone: string, published_hour: int}
  - name: account_types
    description: Kinds of account, and what AUSTRAC's forms call them and their services.
    config:
      column_types:
        {account_type: string, is_borrowing: boolean, ttr_account_type: string, ttr_service: string, smr_account_type: string, smr_service: string}
  - name: party_types
    description: Legal forms, and the business structure that both of AUSTRAC's forms give each. COMPANY has long stood for any organisation.
    config:
      column_types: {party_type: string, is_individual: boolean, business_structure: string}
  - name: non_holder_types
    description: The holder types that may sign on an account without holding it.
    config:
      column_types: {holder_type: string}
  - name: form_codes
    description: The codes that AUSTRAC's TTR 1.0 and SMR 2.0 schemas allow, beside our own words for them.
    config:
      column_types: {field: string, code: string, form_code: string}
  - name: plain_words
    description: Everyday values of the columns that take any word. The masked copy shows these, and masks the rest.
    config:
      column_types: {word: string}
  - name: risk_features
    description: The features that a scorecard can use, in words. Those with a weight are the signals used without one.
    config:
      column_types: {feature: string, description: string, signal_weight: "decimal(4,2)"}
  - name: name_words
    description: Words that say little of whose name it is.
    config:
      column_types: {word: string, kind: string}
  - name: transliterations
    description: The characters that each Latin spelling stands for. Written by scripts/make_seeds.py.
    config:
      column_types: {latin: string, characters: string}
  - name: balance_checks
    description: The checks that each type of balance gets, and the reported column that each one judges.
    config:
      column_types: {balance_type: string, check_code: string, kind: string, checked_column: string}
  - name: coverage_reasons
    description: Why a transaction is, is not, or may be reportable.
    config:
      column_types: {reason: string, outcome: string, description: string}
  - name: signs
    description: What each sign of cash or of a border says. HOME, ABROAD and LOCAL place one side's institution.
    config:
      column_types: {question: string, sign: string, says: string, kinds: string, description: string}
  - name: ordinary_combinations
    description: The conflicts of signs that need no person. UNLISTED is so plain that coverage leaves it out.
    config:
      column_types:
        {position: int, question: string, combination: string, needs: string, excuses: string, reason: string, description: string}
  - name: default_settings
    description: Each setting, its default, and the form that the loader requires.
    config:
      column_types: {name: string, value: string, pattern: string, expected: string}
  - name: default_sign_policy
    description: The purposes that ship with a sign other than POSITIVE.
    config:
      column_types: {purpose: string, allowed_sign: string}
  - name: default_rule_policy
    description: The rules whose severity can be changed.
    config:
      column_types: {rule_code: string, severity: string}
  - name: default_reporting_rules
    description: Thresholds and deadlines, by the date that they took effect.
    config:
      column_types:
        {duty: string, jurisdiction: string, report_type: string, covers: string, threshold: "decimal(23,8)", business_days: int, effective_from: date}
  - name: default_ledger_accounts
    description: Our chart of accounts, for the DEFAULT configuration.
    config:
      column_types: {ledger_account: string, account_class: string}
  - name: default_posting_rules
    description: Our posting rules, for the DEFAULT configuration.
    config:
      column_types: {ledger_event: string, side: string, ledger_account: string, external_account: string}
  - name: default_monitoring_parameters
    description: The shipped parameters, and the range that the loader allows.
    config:
      column_types:
        {rule_code: string, parameter: string, transaction_type: string, value: "decimal(23,8)", minimum: bigint, maximum: bigint, channel: string}
