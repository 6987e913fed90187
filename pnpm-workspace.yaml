packages:
  - packages/*
  - type-tests
  - examples
  - bench
