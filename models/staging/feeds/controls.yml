sources:
  - name: landing
    schema: "{{ env_var('FINCRIME_SPARK_PREFIX', '') if target.type == 'spark' else '' }}landing"
    tables:
      - name: control_totals
        description: What a sender says that a file holds. It may be loaded before or after that file.
        config:
          meta: {kind: record, key: [file_name], required: [file_name]}
        columns:
          - {name: file_name, data_type: text, description: "The file's name. Case and any folder are ignored."}
          - {name: row_count, data_type: integer, description: "Its rows, without headers, trailers or blank lines."}
          - {name: amount_total, data_type: number, description: "The sum of its amounts, in whatever currencies."}

      - name: feed_expectations
        description: What to expect of a stream of transactions, in place of what its history shows.
        config:
          meta: {kind: configuration, key: [stream_type, stream], required: [stream_type, days]}
        columns:
          - {name: stream_type, data_type: code, description: The kind of stream.}
          - {name: stream, data_type: text, description: "The `source_system`, channel or cash type. Empty for ALL."}
          - {name: days, data_type: code, description: When it has rows.}
          - {name: min_rows, data_type: integer, description: Fewer on such a day is low volume.}
          - {name: max_silent_days, data_type: integer, description: How many such days in a row it may miss. Defaults to 0.}
          - {name: effective_from, data_type: date, description: The first day expected. Defaults to the first day of any data.}
