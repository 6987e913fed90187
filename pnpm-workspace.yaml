packages:
  - packages/*
  - type-tests
  - examples
  - bench
  - compat
