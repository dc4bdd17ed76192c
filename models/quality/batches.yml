models:
  - name: batches
    description: >
      One row for each loaded file, with what became of its rows.
    config:
      meta:
        clear_text: [feed, sha256]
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
