models:
  - name: int_plain_words
    description: The words that the masked copy may show, in a column that can hold any text.
  - name: int_suspicions
    description: Each suspicion, with all that its report says of the person.
  - name: int_table_access
    description: One row for each model that some role may see.
