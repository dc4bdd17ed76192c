sources:
  - name: landing
    schema: "{{ env_var('FINCRIME_SPARK_PREFIX', '') if target.type == 'spark' else '' }}landing"
    tables:
      - name: watchlist
        description: A name on a list. Each file is a whole version of the lists that it names. None ship.
        config:
          meta: {kind: reference, replaces: true, key: [list_name, list_part, entry_id, name], required: [name]}
        columns:
          - {name: list_name, data_type: text, description: The list. Defaults to WATCHLIST.}
          - {name: entry_id, data_type: text, description: "The list's number for the person or body, which its aliases share. Defaults to the name."}
          - {name: name, data_type: text, description: "One of its names, in any script."}
          - {name: name_type, data_type: code, description: Defaults to PRIMARY. An ADDRESS row gives only a country.}
          - {name: entry_type, data_type: word, description: "INDIVIDUAL, or anything else for a body or a vessel."}
          - {name: birth_date, data_type: text, description: "Dates such as 1963-04-11, or years, with spaces between."}
          - {name: country, data_type: text, description: "Countries of citizenship or address, with semicolons between."}
          - {name: list_date, data_type: date, description: When this version was published. Defaults to the day that it is loaded.}
          - {name: list_part, data_type: word, description: "For a list that comes as several files, which of them this is."}
