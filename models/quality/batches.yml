models:
  - name: batches
    description: >
      One row for each loaded file, with what became of its rows.
    config:
      meta:
        clear_text: [feed, sha256, control_status]
        restricted_rows: feed in ('suspicions', 'filings', 'reviews', 'alert_decisions')
    data_tests:
      - grain:
          arguments: {columns: [batch_id], required: [batch_id]}
    columns:
      - {name: batch_id, data_type: bigint, description: The loaded file.}
      - {name: feed, data_type: string, description: The feed.}
      - {name: file_name, data_type: string, description: The loaded file's name.}
      - {name: sha256, data_type: string, description: The hash of the file's bytes.}
      - {name: loaded_at, data_type: timestamp, description: When it was loaded (UTC).}
      - {name: row_count, data_type: bigint, description: "The rows that count: accepted + duplicate + quarantined. Zero once void."}
      - {name: accepted_count, data_type: bigint, description: Rows accepted.}
      - {name: duplicate_count, data_type: bigint, description: Rows identical to one already accepted.}
      - {name: quarantined_count, data_type: bigint, description: Rows rejected.}
      - {name: is_void, data_type: boolean, description: True once the batch has been withdrawn.}
      - {name: void_reason, data_type: string, description: Why it was withdrawn.}
      - {name: landed_count, data_type: bigint, description: "Rows in the file, void or not."}
      - {name: passed_over_count, data_type: bigint, description: "Lines, and rows of other sheets, that are not rows of the feed. Null where the loader did not count them."}
      - {name: passed_over, data_type: string, description: What and where they are.}
      - name: control_status
        data_type: string
        description: MATCHED or MISMATCHED against its trailer or `control_totals`. UNCHECKED with neither.
        data_tests:
          - one_of:
              arguments: {values: [MATCHED, MISMATCHED, UNCHECKED]}
      - {name: stated_row_count, data_type: bigint, description: The rows that its sender counted.}
      - {name: stated_amount_total, data_type: "decimal(30,8)", description: The total that its sender gave.}
      - {name: amount_total, data_type: "decimal(30,8)", description: The sum of its readable amounts. Null where it is unchecked.}
      - {name: reviewed_by, data_type: string, description: "Who reviewed it, by a name such as \"batch 5\". That closes a mismatch."}
