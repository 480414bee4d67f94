description: Wrappers for single numbers, strings and arrays, and the Header that stamps most other messages.
