document: ./shop.design.json
imports:
  - import { emit, sum } from './view-server.js'
rules:
  - at: ['$.views.*.map', '$.views.*.reduce']
    as: function
    # `_sum`, `_count` and `_stats` are the names of built-in reducers.
    match: '^[^_]'
    sloppy: true
