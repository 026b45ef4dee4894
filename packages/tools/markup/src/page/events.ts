// A library may wait for an event before it compiles. So each listener that it adds is given one.

interface Listening {
  readonly target: EventTarget
  readonly type: string
  readonly listener: EventListenerOrEventListenerObject
}

/** htmx makes a parameter of each key of an event, so that has to be of the class that a real one has. */
const CLASSES: readonly (readonly [types: RegExp, ...classes: string[]])[] = [
  [/^(?:click|auxclick|contextmenu)$|pointer/, 'PointerEvent'],
  [/^(?:mouse|dblclick)/, 'MouseEvent'],
  [/^key/, 'KeyboardEvent'],
  [/^(?:focus|blur)/, 'FocusEvent'],
  [/^(?:before)?input$/, 'InputEvent', 'Event'],
  [/^submit$/, 'SubmitEvent'],
  [/^wheel$/, 'WheelEvent'],
  [/^touch/, 'TouchEvent'],
  [/^(?:drag|drop)/, 'DragEvent'],
  [/^(?:copy|cut|paste)$/, 'ClipboardEvent'],
  [/^(?:before)?toggle$/, 'ToggleEvent'],
  [/^transition/, 'TransitionEvent'],
  [/^animation/, 'AnimationEvent'],
]

const { addEventListener: listen } = EventTarget.prototype
let added: Listening[] = []
/** The types that were listened for before any element came. */
let delegated = new Set<string>()

export function watchListeners(): void {
  EventTarget.prototype.addEventListener = function (this: EventTarget | undefined, ...args) {
    const [type, listener] = args
    const target = this ?? window
    if (listener && (target instanceof Node || target === window)) {
      added.push({ target, type, listener })
    }
    listen.apply(target, args)
  }
}

export function noteDelegated(): void {
  delegated = new Set(added.map(({ type }) => type))
}

export function forgetListeners(): void {
  added = []
}

/** Gives a function for each event, so that one can settle before the next. */
export function eventsFor(box: Element, element: Element): (() => void)[] {
  const within = new Map<EventTarget, Set<string>>()
  for (const { target, type, listener } of added) {
    // On the window, an event would also wake all that earlier elements have left there.
    const own = target instanceof Node && box.contains(target) ? target : box
    if (own !== target) listen.call(box, type, listener)
    within.set(own, (within.get(own) ?? new Set<string>()).add(type))
  }
  const named = element.getAttributeNames().flatMap((name) => name.split(/\W/).slice(1))
  return [
    ...[...within].flatMap(([target, types]) =>
      [...types].map((type) => () => fire(target, type, false)),
    ),
    ...named.filter((type) => delegated.has(type)).map((type) => () => fire(element, type, true)),
  ]
}

function fire(target: EventTarget, type: string, bubbles: boolean): void {
  const [, ...classes] = CLASSES.find(([types]) => types.test(type)) ?? [
    undefined,
    `on${type}` in window ? 'Event' : 'CustomEvent',
  ]
  for (const name of classes) {
    const Class = (Reflect.get(window, name) ?? Event) as typeof CustomEvent
    listen.call(target, type, (event) => event.preventDefault(), { once: true })
    target.dispatchEvent(new Class(type, { bubbles, cancelable: true }))
  }
}
