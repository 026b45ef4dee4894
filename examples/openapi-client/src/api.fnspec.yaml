builder: ./openapi.fnspec.ts
input: ./library.yaml
