models:
  - name: dim_branch
    description: >
      One row for each version of a branch.
    config:
      meta:
        clear_text: [branch_id, country, time_zone]
        clear_if_known: [state]
    data_tests:
      - grain:
          arguments: {columns: [branch_key], required: [branch_key, branch_id]}
      - periods_do_not_overlap:
          arguments: {subject: branch_id}
    columns:
      - {name: branch_key, data_type: bigint, description: The branch's version in dim_branch. Negative for a placeholder.}
      - {name: branch_id, data_type: string, description: The branch.}
      - {name: branch_name, data_type: string, description: The branch's name.}
      - {name: address_line, data_type: string, description: Street address.}
      - {name: suburb, data_type: string, description: Suburb or town.}
      - {name: state, data_type: string, description: State or region.}
      - {name: postcode, data_type: string, description: Postcode.}
      - {name: country, data_type: string, description: "Country, as an ISO 3166 code."}
      - {name: time_zone, data_type: string, description: "Its stated time zone. Null means its Australian state's, else the institution's."}
      - {name: valid_from, data_type: timestamp, description: The start of the period (UTC). 1900-01-01 means always.}
      - {name: valid_to, data_type: timestamp, description: "The end of the period, exclusive (UTC). 9999-12-31 means open."}
      - {name: is_current, data_type: boolean, description: True for the version in force at the latest load.}
      - {name: is_placeholder, data_type: boolean, description: "True for a stand-in, where a transaction used an id that no version describes."}
      - {name: is_assumed, data_type: boolean, description: True where it is taken to apply before `known_from`.}
      - {name: known_from, data_type: timestamp, description: The earliest time for which a source gave these details (UTC).}
      - {name: is_removed, data_type: boolean, description: "True once the source deleted it, or a snapshot left it out. Its details are the last known."}
