name: greet
args: name
body: return `Hello, ${name}!`
