- id: collate-check
  name: collate check
  description: Fails if a marked list is out of order.
  entry: collate check
  language: node
  types: [text]
- id: collate-fix
  name: collate check --fix
  description: Puts marked lists in order.
  entry: collate check --fix
  language: node
  types: [text]
