documents: ./public/forms/*.json
rules: ./formio/rules.yaml
data: false
