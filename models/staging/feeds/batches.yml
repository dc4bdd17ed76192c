sources:
  - name: landing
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
