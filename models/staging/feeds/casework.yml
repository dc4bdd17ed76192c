sources:
  - name: landing
    schema: "{{ env_var('FINCRIME_SPARK_PREFIX', '') if target.type == 'spark' else '' }}landing"
    tables:
      - name: suspicions
        description: A suspicion that a person formed. A later row with its id replaces it.
        config:
          meta: {kind: casework, restricted: true, key: [suspicion_id], required: [suspicion_id, formed_at, offence, grounds]}
        columns:
          - {name: suspicion_id, data_type: text, description: Your identifier.}
          - {name: party_id, data_type: text, description: The party suspected. Empty for someone who was not identified.}
          - {name: formed_at, data_type: time, description: When it was formed. This starts the deadline.}
          - {name: offence, data_type: code, description: The kind of offence.}
          - {name: grounds, data_type: text, description: The grounds for suspicion.}
          - {name: reason, data_type: text, description: "AUSTRAC's two-letter reason codes, or a short text."}
          - {name: transaction_ids, data_type: text, description: "The transactions concerned, space separated."}
          - {name: branch_id, data_type: text, description: The reporting branch. Defaults to the institution.}
          - {name: designated_service, data_type: word, description: "The SMR form's service code, when the accounts do not give it."}
          - {name: person_description, data_type: text, description: Describes someone who was not identified. Defaults to the grounds.}
          - {name: formed_by, data_type: text, description: Who formed it. It is not reported.}

      - name: filings
        description: A report sent to the regulator. Each export writes these rows for you.
        config:
          meta: {kind: casework, restricted: true, key: [subject_id, report_type, filed_at], required: [report_type, subject_id, filed_at]}
        columns:
          - {name: report_type, data_type: code, description: The kind of report.}
          - {name: subject_id, data_type: text, description: The transaction or suspicion reported.}
          - {name: filed_at, data_type: time, description: When it was sent.}
          - {name: receipt, data_type: text, description: The regulator's receipt.}
          - {name: report_hash, data_type: text, description: "The hash of the facts sent, from the export. It shows any later change."}
          - {name: export_file, data_type: text, description: The exported file that held it.}
          - {name: built_through_batch, data_type: integer, description: The last batch that the export had read.}
          - {name: facts, data_type: text, description: "The facts sent, as a JSON object, from the export. They show what an amendment must change."}
          - {name: rejected_at, data_type: time, description: "With this, the row says that the regulator turned back what was filed up to `filed_at`."}
          - {name: rejection_reason, data_type: text, description: Why it did.}

      - name: reviews
        description: A person's note that closes a quarantined row, a break, a doubt or a flag.
        config:
          meta: {kind: casework, tracked: true, key: [subject_id, reviewed_at], required: [subject_id, reviewed_by, reviewed_at, note]}
        columns:
          - {name: subject_id, data_type: text, description: "A row's `record_id`, its place such as \"batch 5 row 3\", a `break_id` or `gap_id`, a file such as \"batch 5\", or a `subject_id` in coverage."}
          - {name: reviewed_by, data_type: text, description: Who reviewed it.}
          - {name: reviewed_at, data_type: time, description: When.}
          - {name: note, data_type: text, description: What they found.}
          - {name: not_reportable, data_type: boolean, description: True when no report is owed for it.}
          - {name: feed, data_type: code, description: "The feed whose row it names, where ids repeat between feeds. Empty means any."}
          - {name: accept_correction, data_type: boolean, description: True to put a quarantined SETTLED row in the place of the settled one that it corrects.}
          - {name: filing_stands, data_type: boolean, description: "True where what was filed needs no amendment. Empty means true if the review can be about nothing else."}
          - {name: flag_code, data_type: word, description: "The flag that it answers, such as account_unknown. With this, it answers nothing else."}
          - {name: cause_id, data_type: text, description: "The cause under which the row was listed. `fincrime review` fills it, for the record."}

      - name: alert_decisions
        description: A decision on an alert. The latest stands.
        config:
          meta: {kind: casework, key: [alert_id, decided_at], required: [alert_id, decision, decided_at]}
        columns:
          - {name: alert_id, data_type: text, description: The alert.}
          - {name: decision, data_type: code, description: What was decided.}
          - {name: decided_at, data_type: time, description: When.}
          - {name: decided_by, data_type: text, description: Who decided.}
          - {name: note, data_type: text, description: Why. Only the compliance officer can read it.}
