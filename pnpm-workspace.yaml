packages:
  - packages/*
  - packages/{adapters,tools,editor}/*
  - examples
  - examples/*
  - test
  - test/bench
  - test/slow

# Each host is a peer only for those who use it; the tests name the versions that they want.
autoInstallPeers: false

# These ship their binaries as packages and need no install script.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - core-js
  - esbuild
  - protobufjs
  - sharp
  - unrs-resolver
  - workerd
