# account.asc
feed: accounts
formats: {date: "%y%m%d"}
columns:
  account_type: {constant: CURRENT}
  account_status: {constant: ACTIVE}
  currency_code: {constant: AUD}
  branch_id: district_id
  opened_date: date
