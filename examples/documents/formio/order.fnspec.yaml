document: ./order.form.json
rules: ./rules.yaml
