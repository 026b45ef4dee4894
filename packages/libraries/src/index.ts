export * from '#libraries'
