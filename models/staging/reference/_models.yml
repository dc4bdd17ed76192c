models:
  - name: int_account_versions
    description: One row for each version of an account.
  - name: int_account_zones
    description: One row for each account whose branch is not in the institution's time zone.
  - name: int_amount_limits
    description: One row for each version of a limit.
  - name: int_branch_versions
    description: One row for each version of a branch.
  - name: int_business_days
    description: One row for each region and day, with a running count of business days.
  - name: int_codes
    description: One row for each spelling that a coded column accepts, aliases included.
  - name: int_currencies
    description: One row for each ISO 4217 or agreed currency.
  - name: int_dated_settings
    description: >
      The settings, with a row for each period of business dates in which those that judge rows stay the same.
  - name: int_duties
    description: One row for each version of each duty in this jurisdiction.
  - name: int_holding_events
    description: One row for each time that a holding is stated, ended or begun again.
  - name: int_holdings
    description: One row for each period in which a party holds an account.
  - name: int_party_versions
    description: One row for each version of a party.
  - name: int_policies
    description: One row for each version of a purpose's sign or a rule's severity.
  - name: int_primary_holders
    description: One row for each period of an account's primary holder.
  - name: int_settings
    description: The last period of the settings, in one row.
