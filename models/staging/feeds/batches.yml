sources:
  - name: landing
    schema: "{{ env_var('FINCRIME_SPARK_PREFIX', '') if target.type == 'spark' else '' }}landing"
    description: The immutable record of every file loaded. A start-of-run hook exposes it as this schema.
    tables:
      - name: batches
        description: The manifest of each batch. Written by the loader, so it is not a feed.
        config:
          meta: {kind: manifest, tracked: true}
        columns:
          - {name: batch_id, data_type: bigint, description: Position in load order.}
          - {name: feed, data_type: string, description: "The feed, or `voids`."}
          - {name: file_name, data_type: string, description: The loaded file's name.}
          - {name: sha256, data_type: string, description: Hash of the loaded file.}
          - {name: loaded_at, data_type: string, description: When it was loaded (UTC).}
          - {name: row_count, data_type: bigint, description: Rows landed.}
          - {name: voids_batch_id, data_type: bigint, description: The batch that this record withdraws.}
          - {name: void_reason, data_type: string, description: Why it was withdrawn.}
          - {name: chain_hash, data_type: string, description: "Hash of this manifest, which holds the hash of the one before."}
          - {name: passed_over_count, data_type: bigint, description: "Lines, and rows of other sheets, that are not rows of the feed."}
          - {name: passed_over, data_type: string, description: What and where they are.}
          - {name: doubtful_row, data_type: bigint, description: "A last line with no line break, whose amount may be cut short."}
          - {name: has_trailer, data_type: boolean, description: Whether the trailer that its mapping names was there.}
          - {name: stated_row_count, data_type: bigint, description: The trailer's count.}
          - {name: stated_amount_total, data_type: string, description: The trailer's total.}
          - {name: release, data_type: bigint, description: "The release that loaded it, counting from 1. Null for the first two."}
          - {name: own_controls, data_type: string, description: "For a format that carries its own totals: MATCHED, or how one does not."}
          - {name: snapshot_date, data_type: string, description: The date as of which the file was said to be whole.}
