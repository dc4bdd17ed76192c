models:
  - name: rule_cycle
    description: Money that returns to an account through a time-ordered chain.
  - name: rule_dormant_account
    description: Large movements on a silent or DORMANT account.
  - name: rule_failed_attempts
    description: Repeated failed, cancelled or reversed attempts.
  - name: rule_fan_in
    description: Many more new payers than the account's history has.
  - name: rule_fan_out
    description: Many more new payees than the account's history has.
  - name: rule_gather_scatter
    description: Money gathered from several new payers and sent on to several new payees.
  - name: rule_high_risk_country
    description: A transaction with a listed country.
  - name: rule_layering_chain
    description: Money passed from stranger to stranger, nearly whole, that does not come back.
  - name: rule_rapid_movement
    description: An unusually large credit that leaves again within days.
  - name: rule_restricted_account
    description: Activity on a frozen, suspended or closed account.
  - name: rule_sanctioned_party
    description: Activity by a party that matches a sanctions list.
  - name: rule_scatter_gather
    description: Money split over several accounts that meets again in one.
  - name: rule_split_payment
    description: A payment to a new counterparty made in several pieces.
  - name: rule_structuring
    description: Cash kept just under the threshold, by party across accounts and branches.
  - name: rule_third_party_cash
    description: Cash into one account from several new people who do not hold it.
