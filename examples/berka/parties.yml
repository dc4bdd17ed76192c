# client.asc. A birth number is YYMMDD, with 50 added to a woman's month.
feed: parties
columns:
  party_id: client_id
  party_type: {constant: PERSON}
  birth_date:
    sql: make_date(1900 + birth_number[:2]::int, birth_number[3:4]::int % 50, birth_number[5:6]::int)
  country: {constant: CZ}
