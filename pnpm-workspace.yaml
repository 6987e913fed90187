packages:
  - packages/*
  - type-tests
  - bench
  - compat
