models:
  - name: dim_channel
    description: >
      One row for each channel.
    config:
      meta:
        clear_text: [channel, description]
    data_tests:
      - grain:
          arguments: {columns: [channel], required: [channel]}
    columns:
      - {name: channel, data_type: string, description: Where it was initiated.}
      - {name: description, data_type: string, description: What it means.}
      - {name: is_face_to_face, data_type: boolean, description: Whether staff meet the customer.}
