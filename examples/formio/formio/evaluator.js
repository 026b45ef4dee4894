// Makes @formio/js 5 run the functions that fnspec compiled by rules.yaml. It never calls `Function`.

import { DefaultEvaluator as CoreEvaluator, registerEvaluator } from '@formio/core'
import { DefaultEvaluator, Formio } from '@formio/js'
import { OWN_CONDITIONS, OWN_TEMPLATES } from './built-in.js'

/** By the name of a rule, the functions of all the forms so far. The same text gives the same function. */
const compiled = new Map([
  ['show', OWN_CONDITIONS],
  ['templates', OWN_TEMPLATES],
])

/** Call it with the module of a form before you render that, and with those of its nested forms. */
export function useCompiled(module) {
  for (const [rule, functions] of Object.entries(module)) {
    if (!(functions instanceof Map)) throw new TypeError('Compile the form with `data: false`.')
    compiled.set(rule, new Map([...(compiled.get(rule) ?? []), ...functions]))
  }
}

const lookUp = (rule, text) => compiled.get(rule)?.get(text)

/** The library puts code of its own around some strings. */
const CONDITION = /^(?:\s+var )?(show|result) = true; (?:\n {6})?(.*?);(?: \n +return \1;\s+)?$/s
const DATE = /^(?:value=|return )(.*);$/s
const EXPRESSION = /^return (.*)$/s

/** The function for a string that the library wants to run. It takes the library's names. */
function functionFor(code, variable, names) {
  // Only for a date does the library name no component. Without a call, it is one that is not valid.
  const [, date] = (!names.component && !names.instance && DATE.exec(code)) || []
  if (date) return /\w\(/.test(date) ? find('dates', date) : () => null
  const [, flag, condition] = CONDITION.exec(code) ?? []
  const [, expression] = EXPRESSION.exec(code) ?? []
  return (
    find(variable || 'actions', code) ??
    (flag && find(flag, condition, { [flag]: true })) ??
    (expression && find('expressions', expression))
  )
}

function find(rule, text, first) {
  const fn = text.trim() ? lookUp(rule, text) : (names) => names[rule]
  // A copy, since the code assigns to these names as it would to parameters.
  return fn && ((names) => fn.call({}, Object.assign(Object.create(null), names, first)))
}

const reported = new Set()

/** The library catches what an evaluator throws, and goes on as if the field were valid. */
function report(text, reason) {
  const error = new Error(`Form.io can't run this, since ${reason}: ${text}`)
  if (!reported.has(text)) reportError(error)
  reported.add(text)
  return error
}

/** With code missing, nobody knows whether the data is right. So the form can no longer be submitted. */
function refuse(code, variable, { instance, value }, reason) {
  const error = report(code, reason)
  for (const { options } of instance ? [instance.root ?? instance] : Object.values(Formio.forms)) {
    options.hooks = { ...options.hooks, customValidation: (_, next) => next(error) }
  }
  return { valid: 'This field could not be checked.', show: true, value }[variable] ?? null
}

const TEMPLATE = /\{\{.+?\}\}|\{%.+?%\}/s
/** A string that a validation gives as its result. Data may as well be filled into that afterwards. */
const MESSAGE =
  /(["'`])(?<=\b(?:valid\s*=|return)(?:[^;]*[?:|])?\s*.)(?:\\.|(?!\1)[^\\\n])*\1(?=[ )]*(?:[;:}]|$))/gm

/** Both the renderer and the core below it have an evaluator. */
const runningCompiled = (Base) =>
  class extends Base {
    evaluate(code, names = {}, variable = '', isTemplate = false, ...rest) {
      if (typeof code !== 'string') {
        return super.evaluate(code, names, variable, isTemplate, ...rest)
      }
      const fn = functionFor(code, variable, names)
      if (!fn) return refuse(code, variable, names, 'it was not compiled')
      // The library would paste data into the code of a validation, and then run that.
      const hasTemplate = isTemplate && TEMPLATE.test(code)
      if (hasTemplate && TEMPLATE.test(code.replace(MESSAGE, ''))) {
        return refuse(code, variable, names, 'it has `{{ }}` outside of its message')
      }
      const module = lookUp('expressions', rest[1]?.formModule)?.(names)
      const run = (all) =>
        fn(module ? { ...module.options?.form?.evalContext, module, ...all } : all)
      const result = super.evaluate(run, names, variable, false, ...rest)
      return hasTemplate && typeof result === 'string' ? this.interpolate(result, names) : result
    }

    /** The core asks this way for the limits of a date. */
    evaluator(code, ...parameters) {
      if (typeof code === 'function') return code
      const names = typeof parameters[0] === 'object' ? Object.keys(parameters[0]) : parameters
      return (...values) =>
        this.evaluate(code, Object.fromEntries(names.map((name, at) => [name, values[at]])))
    }
  }

class Evaluator extends runningCompiled(DefaultEvaluator) {
  interpolate(text, names, options) {
    // The content of an HTML element has been sanitised, as the whole form will be once more.
    const { component, instance } = names ?? {}
    const content = typeof text === 'string' && TEMPLATE.test(text) && component?.content
    const isContent =
      content && text === instance?.sanitize?.(content, instance.shouldSanitizeValue)
    return super.interpolate(isContent ? content : text, names, options)
  }

  /** The library takes `ctx.` out of a template, for those that were copied from its own. */
  template(text) {
    if (!TEMPLATE.test(text)) return () => text.replaceAll('ctx.', '')
    const fn = lookUp('templates', text) ?? pieced(text)
    return (names) => fn({ ...names, ctx: names })
  }
}

/** For a text that the library has put together, of the form's templates and of paths such as `{{ guid }}`. */
function pieced(text) {
  const known = [...(compiled.get('templates')?.keys() ?? [])].filter((one) => text.includes(one))
  const quoted = known
    .toSorted((a, b) => b.length - a.length)
    .map((one) => one.replace(/\W/g, '\\$&'))
  const pattern = new RegExp([...quoted, TEMPLATE.source].join('|'), 'gs')
  return (names) =>
    text.replace(pattern, (part) => {
      if (known.includes(part)) return lookUp('templates', part)(names)
      const [, path] = /^\{\{\s*([\w$]+(?:\.[\w$]+)*)\s*\}\}$/.exec(part) ?? []
      if (!path) throw report(part, 'it was not compiled')
      return path.split('.').reduce((value, key) => value[key], names) ?? ''
    })
}

if (!(DefaultEvaluator.prototype instanceof CoreEvaluator)) {
  throw new Error(
    '@formio/js uses another copy of @formio/core. Install the version that it asks for.',
  )
}
registerEvaluator(new (runningCompiled(CoreEvaluator))())
Formio.use({ evaluator: new Evaluator() })
