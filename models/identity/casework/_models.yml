models:
  - name: int_filing_events
    description: One row for each time that a report was filed, with why it was turned back, if it was.
  - name: int_filings
    description: One row for each filed report, with the first and latest of its filings that were not turned back.
  - name: int_flag_reviews
    description: One row for each transaction row and flag that a review answers.
  - name: int_reviews
    description: One row for each feed and reviewed subject, with its latest review.
  - name: int_row_reviews
    description: One row for each transaction row that a review speaks for, with that review.
