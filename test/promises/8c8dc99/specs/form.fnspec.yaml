document: ./form.json
constants: { two: 2 }
rules: ./form-rules.yaml
