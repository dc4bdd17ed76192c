# district.asc, with one branch for each district.
feed: branches
columns:
  branch_id: A1
  branch_name: A2
  suburb: A2
  state: A3
  country: {constant: CZ}
