import Alpine from 'alpinejs'

// `fnspec record --markup` calls this for each element of the templates, in a <div> of its own.
export default function mount(box) {
  box.setAttribute('x-data', '')
  Alpine.initTree(box)
}
