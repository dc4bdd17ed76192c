models:
  - name: cycle
    description: Money that returns to an account through a time-ordered chain.
  - name: dormant_account
    description: Large movements on a silent or DORMANT account.
  - name: failed_attempts
    description: Repeated failed, cancelled or reversed attempts.
  - name: fan_in
    description: Many more new payers than the account's history has.
  - name: fan_out
    description: Many more new payees than the account's history has.
  - name: gather_scatter
    description: Money gathered from several new payers and sent on to several new payees.
  - name: high_risk_country
    description: A transaction with a listed country.
  - name: rapid_movement
    description: An unusually large credit that leaves again within days.
  - name: restricted_account
    description: Activity on a frozen, suspended or closed account.
  - name: sanctioned_party
    description: Activity by a party that matches a sanctions list.
  - name: scatter_gather
    description: Money split over several accounts that meets again in one.
  - name: split_payment
    description: A payment to a new counterparty made in several pieces.
  - name: structuring
    description: Cash kept just under the threshold, by party across accounts and branches.
  - name: third_party_cash
    description: Cash into one account from several new people who do not hold it.
