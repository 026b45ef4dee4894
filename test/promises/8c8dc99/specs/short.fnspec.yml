name: half
args: n
inspect: true
body:
  - const by = 2
  - "return n / by"
