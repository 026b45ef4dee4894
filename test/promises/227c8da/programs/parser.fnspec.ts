export const parser = (columns: string[]) => ({
  name: 'parse',
  args: 'line',
  body: `const cells = line.split(',')\nreturn { ${columns.map((name, index) => `${name}: cells[${index}]`)} }`,
})
