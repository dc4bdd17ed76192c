{{ staged_feed('rule_policy') }}
