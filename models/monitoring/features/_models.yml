models:
  - name: int_account_bursts
    description: One row for each account and active day, with its one-off counterparties about then.
  - name: int_amount_shares
    description: One row for each day and band of amounts, with how common that band was in the 60 days to then.
  - name: int_chain_links
    description: One row for each receipt and later payment that may have passed it on.
  - name: int_chains
    description: One row for each flow in a chain and direction, with the best chain that way.
  - name: int_flows
    description: One row for each transfer, deposit and withdrawal that the features describe.
  - name: int_one_off_patterns
    description: One row for each one-off transfer, with similar amounts and shared payees about then.
  - name: int_pair_history
    description: One row for each flow, with what else passed between its two sides.
