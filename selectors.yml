selectors:
  - name: warehouse
    description: Everything but the unit tests, which check the code and not your data. The default on a named workspace.
    default: "{{ (env_var('FINCRIME_HOME', '') != '') | as_bool }}"
    definition:
      union:
        - "fqn:*"
        - "source:*"
        - exclude: ["resource_type:unit_test"]

  - name: star_and_ttr
    description: What `fincrime build --core` builds.
    definition:
      union:
        - {method: fqn, value: fincrime.core, parents: true, indirect_selection: buildable}
        - {method: fqn, value: fincrime.regulatory.ttr, parents: true, indirect_selection: buildable}
        - {method: fqn, value: fincrime.regulatory.report_parties, parents: true, indirect_selection: buildable}
        - {method: fqn, value: fincrime.regulatory.reporting_entity, parents: true, indirect_selection: buildable}
        - {method: fqn, value: fincrime.identity.casework.int_filings, parents: true, indirect_selection: buildable}
        - {method: fqn, value: fincrime.regulatory.internal.int_report_facts, parents: true, indirect_selection: buildable}
        - {method: fqn, value: fincrime.regulatory.internal.int_misdated_reports, parents: true, indirect_selection: buildable}
        - {method: fqn, value: fincrime.regulatory.internal.int_assumed_reports, parents: true, indirect_selection: buildable}
        - {method: fqn, value: fincrime.quality.batches, parents: true, indirect_selection: buildable}
        - exclude: ["resource_type:unit_test"]

  - name: duties
    description: The star, the reports, and what `status` says of them.
    definition:
      union:
        - {method: tag, value: duty, parents: true, indirect_selection: buildable}
        - exclude: ["resource_type:unit_test"]

  - name: staging
    description: The staging layer and whatever it needs.
    definition:
      union:
        - {method: fqn, value: fincrime.staging, parents: true, indirect_selection: buildable}
        - exclude: ["resource_type:unit_test"]

  - name: quality
    description: The quality layer and whatever it needs.
    definition:
      union:
        - {method: fqn, value: fincrime.judged, parents: true, indirect_selection: buildable}
        - {method: fqn, value: fincrime.quality, parents: true, indirect_selection: buildable}
        - exclude: ["resource_type:unit_test"]

  - name: core
    description: The core layer and whatever it needs.
    definition:
      union:
        - {method: fqn, value: fincrime.core, parents: true, indirect_selection: buildable}
        - exclude: ["resource_type:unit_test"]

  - name: ledger
    description: The ledger layer and whatever it needs.
    definition:
      union:
        - {method: fqn, value: fincrime.ledger, parents: true, indirect_selection: buildable}
        - exclude: ["resource_type:unit_test"]

  - name: reconciliation
    description: The reconciliation layer and whatever it needs.
    definition:
      union:
        - {method: fqn, value: fincrime.reconciliation, parents: true, indirect_selection: buildable}
        - exclude: ["resource_type:unit_test"]

  - name: monitoring
    description: The monitoring layer and whatever it needs.
    definition:
      union:
        - {method: fqn, value: fincrime.monitoring, parents: true, indirect_selection: buildable}
        - exclude: ["resource_type:unit_test"]

  - name: regulatory
    description: The regulatory layer and whatever it needs.
    definition:
      union:
        - {method: fqn, value: fincrime.regulatory, parents: true, indirect_selection: buildable}
        - exclude: ["resource_type:unit_test"]

  - name: restricted
    description: The restricted layer and whatever it needs.
    definition:
      union:
        - {method: fqn, value: fincrime.restricted, parents: true, indirect_selection: buildable}
        - exclude: ["resource_type:unit_test"]
