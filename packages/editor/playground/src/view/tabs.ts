import { element } from './dom.ts'

/** Tabs are radio buttons, which have the keys and the announcements already. */
export function showTabs(
  group: HTMLElement,
  labels: readonly string[],
  chosen: number,
  choose: (index: number) => void,
): void {
  // Making them anew would lose the focus.
  if (group.dataset.labels !== JSON.stringify(labels)) {
    group.dataset.labels = JSON.stringify(labels)
    const tabs = labels.map((label, index) => {
      const input = Object.assign(element('input', ''), { type: 'radio', name: group.id })
      input.addEventListener('change', () => choose(index))
      return element('label', '', input, label)
    })
    group.replaceChildren(...tabs)
  }
  group.querySelectorAll('input')[chosen]!.checked = true
}
