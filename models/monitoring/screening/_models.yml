models:
  - name: int_latin_names
    description: One row for each distinct name, ours or listed, in small Latin letters.
  - name: int_listed_names
    description: One row for each name of each current entry, with the entry's details.
  - name: int_name_alerts
    description: One row for each name and entry that match.
  - name: int_name_candidates
    description: One row for each name of ours and listed name that are worth comparing.
  - name: int_name_matches
    description: One row for each match that reaches the threshold, given the other evidence.
  - name: int_name_scores
    description: One row for each such pair that is at all alike, with its similarity out of 100.
  - name: int_name_tokens
    description: One row for each word, and run of two or three words, of each name.
  - name: int_screened_subjects
    description: One row for each party, and each name on a payment.
  - name: int_token_pairs
    description: One row for each token of ours and listed token that it may be, with what the difference costs.
