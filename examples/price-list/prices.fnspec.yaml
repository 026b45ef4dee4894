document: ./prices.csv
columns: { code: string, product: string, unitPrice: number, setup: number }
rules:
  - at: $[*].formula
    as: expression
    context: ['unitPrice: number', 'setup: number']
    args: ['count: number', 'paper: string']
    returns: number
