# disp.asc
feed: account_holders
columns:
  party_id: client_id
  holder_type: {from: type, codes: {OWNER: PRIMARY, DISPONENT: SIGNATORY}}
