export { argumentsIn, holdersIn, type Holder } from './holders.ts'
export {
  VERBATIM,
  doubling,
  editsIn,
  withMargin,
  type Literal,
  type Replacement,
} from './literals/literal.ts'
export { Literals } from './literals/literals.ts'
export * from './spans.ts'
