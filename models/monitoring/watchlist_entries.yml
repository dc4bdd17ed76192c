models:
  - name: watchlist_entries
    description: >
      One row for each name in each version of each list, so that it says who was listed on any day.
    config:
      meta:
        pii: true
        clear_text: [name_type]
    data_tests:
      - complete:
          arguments: {columns: [list_name, entry_id, name, valid_from]}
    columns:
      - {name: list_name, data_type: string, description: "DFAT, UN, OFAC, or your own name for it."}
      - {name: entry_id, data_type: string, description: "The list's own number, without an alias's letter."}
      - {name: name, data_type: string, description: The name as listed.}
      - {name: name_type, data_type: string, description: "PRIMARY, ALIAS, WEAK_ALIAS or ADDRESS."}
      - {name: entry_type, data_type: string, description: "INDIVIDUAL, or the kind of body."}
      - {name: birth_dates, data_type: string, description: Its dates and years of birth.}
      - {name: countries, data_type: string, description: "Its countries, as the list writes them."}
      - {name: valid_from, data_type: date, description: The version's date.}
      - {name: valid_to, data_type: date, description: The next version's date.}
      - {name: is_current, data_type: boolean, description: "True for the latest version, which is the one screened against."}
      - {name: batch_id, data_type: bigint, description: The batch.}
      - {name: source_row, data_type: bigint, description: Its place in that file.}
