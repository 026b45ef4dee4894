/** The plugin hands its host to the loader under this key. The two may be different copies of this code. */
export const HOST: unique symbol = Symbol.for('fnspec.host')
