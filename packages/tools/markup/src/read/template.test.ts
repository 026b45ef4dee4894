import { expect, test } from 'vitest'
import { dialectOf } from '../server/dialects.ts'
import { MARKER } from './pieces.ts'
import { Trials } from './samples.ts'
import { readElements } from './template.ts'

/** Every value that an attribute is mounted with, with each hole shown as its kind. */
function valuesOf(name, text, label = 'x-a', delimiters = []) {
  const source = { name, text }
  const trials = new Trials()
  trials.addTemplate(source, readElements(source, dialectOf(name, delimiters)))
  const values = trials
    .list()
    .flatMap(({ sample }) => sample.attributes.filter(([one]) => one === label))
    .map(([, value]) =>
      value.replace(MARKER, (marker) => `<${trials.pieces.holesIn(marker)[0].writing}>`),
    )
  return [...new Set(values)].toSorted()
}

test.each([
  ['a.twig', '{% if a %}1{% elseif b %}2{% else %}3{% endif %}', ['1', '2', '3']],
  ['a.twig', 'f({% if a %}1{% if b %}2{% endif %}{% endif %})', ['f()', 'f(1)', 'f(12)']],
  ['a.twig', 'f({{ g({ a: { b: "}}" }}) }})', ['f(<value>)']],
  ['a.twig', 'f( {{- a|json_encode -}} )', ['f(<json>)']],
  ['a.twig', '{# "no" #}{% verbatim %}{{ a }}{% endverbatim %}', ['{{ a }}']],
  ['a.twig', '{% for a in b %}1{% else %}2{% endfor %}', ['2', '<loop>1']],
  ['a.j2', `{{ 'true' if a else 'false' }}`, ['false', 'true']],
  ['a.j2', '{{ a|yesno:"true,false" }}', ['false', 'true']],
  ['a.j2', '{{ a|default:"null" }}', ['<value>', 'null']],
  ['a.j2', '{% comment %}"{% endcomment %}{% url "a" %}', ['<value>']],
  ['a.j2', '{% if a %}{% blocktrans %}b{% endblocktrans %}c{% endif %}', ['', '<value>bc']],
  ['a.j2', '{% if can.print or a == {} %}b{% else %}c{% endif %}', ['b', 'c']],
  ['a.j2', '{{ end }} {{ default }}', ['<value> <value>']],
  ['a.liquid', '{% case a %}{% when 1 %}b{% else %}c{% endcase %}', ['', 'b', 'c']],
  ['a.blade.php', `@if (f(')"') > 1) a @elseif($b) b @else c @endif`, [' a ', ' b ', ' c ']],
  ['a.blade.php', `{{ $a?->b ? 'true' : 'false' }}`, ['false', 'true']],
  ['a.blade.php', `{{ $a ? 'true' : $b }}`, ['<code>']],
  ['a.blade.php', `{{ $a ? 1 : ($b ? 2 : 3) }}`, ['<value>']],
  ['a.blade.php', '[@js($a), {{ Js::from($a) }}, {!! $a !!}]', ['[<json>, <json>, <json>]']],
  ['a.blade.php', '@js((bool) $a)', ['false', 'true']],
  ['a.blade.php', `@entangle('a').live`, ['<code>.live']],
  ['a.blade.php', '@{{ a }}{{-- }} --}} @@if a@if.org', ['{{ a }} @if a@if.org']],
  ['a.blade.php', 'a@{{ b }} c@{!! d !!}', ['a{{ b }} c{!! d !!}']],
  ['a.blade.php', `@role('a') b @endrole`, ['', ' b ']],
  ['a.blade.php', '@php $a = "}}"; @endphp @verbatim{{ a }} @endverbatim', [' {{ a }} ']],
  ['a.php', '<?php if ($a): ?>1<?php else: ?><?= $b ?><?php endif; ?>', ['1', '<value>']],
  ['a.php', '<?php if ($a) { ?>1<?php } ?><?php if ($a) echo "b"; ?>', ['1<code>', '<code>']],
  ['a.html.erb', '<% if a? %><%= b.to_json %><% else %><%# c %>d<% end %>', ['<json>', 'd']],
  ['a.html.erb', '<% a.each do |b| %>c<% end %>', ['', '<loop>c']],
  ['a.ejs', '<% if (a) { %><%- b %><% } else if (c) { %>d<% } %>', ['', '<json>', 'd']],
  ['a.hbs', '{{#if a}}{{{b}}}{{else}}\\{{c}}{{/if}}{{! d }}', ['<json>', '{{c}}']],
  ['a.hbs', '{{ start }} {{ end }}', ['<value> <value>']],
  ['a.gohtml', '{{ if .A }}{{ .B }}{{ end }}', ['', '<value>']],
  ['a.html', '{{ a }} &amp;&amp; b\r\nc', ['{{ a }} && b\nc']],
])('in %s, the value %j is %j', (name, value, expected) => {
  expect(valuesOf(name, `<p x-a="${value}">`)).toEqual(expected)
})

test.each([
  ['a.twig', '<p {% if a %} x-a="1" {% else %} x-a="2" {% endif %}>', ['1', '2']],
  [
    'a.twig',
    '<p{% if a %} hidden{% endif %} {% if a %}x-a="1"{% else %}x-a=2{% endif %}>',
    ['1', '2'],
  ],
  ['a.twig', '<{{ tag }} {% if a > 1 %}x-a{% else %}x-b{% endif %}="1">', ['1']],
  ['a.twig', '{% if a %}<a href=b{% else %}<span{% endif %} X-A="1">', ['1']],
  [
    'a.html',
    '<tr x-a=1><td x-a=2><template><li x-a=3></template><svg><g x-a=4 /></svg>',
    ['1', '2', '3', '4'],
  ],
  ['a.html', '<!-- <p x-a=1> --><script>"<p x-a=2>"</script><textarea><p x-a=3></textarea>', []],
  ['a.html', '<script type="text/html"><p x-a="1"></p></script>', ['1']],
  ['a.blade.php', '<x-b x-a="1" :c="$d > 1" /><x-slot:e :x-a="$f">', ['1', '<code>']],
  ['a.blade.php', `<p @class(['a' => $b > 1]) @if($c)x-a="1" @endif @click="d">`, ['1']],
  [
    'a.blade.php',
    `<p {{ $attributes->merge(['x-a' => 'b($el)', "x-a" => "c($d)"]) }}>`,
    ['<code>', 'b($el)'],
  ],
  ['a.blade.php', `<p {!! $a ? 'x-a="b"' : 'x-a="' . $c . '"' !!}>`, ['<code>', 'b']],
  ['a.blade.php', `<x-b :attributes="$attributes->merge(['x-a' => 'c'])" />`, ['c']],
  ['a.j2', '<style>@media print{#a{}}</style>\n<p x-a="1">{# b #}', ['1']],
  [
    'a.j2',
    '{% block a %}x-a="b &amp;&amp; c > {{ d }}"{% endblock %}<p>Write x-a="e"</p>',
    ['b && c > <value>'],
  ],
  ['a.blade.php', `<p @class(['a'])\nx-a="1" {{ $b ? 'x-a' : 'x-b' }}="2">`, ['1', '2']],
  ['a.erb', `<%= f.text_field :a, "x-a": "b", "x-a" => "c#{d}" %>`, ['<code>', 'b']],
])('in %s, %j has the values %j', (name, text, expected) => {
  expect(valuesOf(name, text)).toEqual(expected)
})

test("two colons on a component leave the library's one", () => {
  expect(valuesOf('a.blade.php', '<x-a ::class="b" :class="$c" />', ':class')).toEqual(['b'])
  expect(valuesOf('a.html', '<x-a :class="c" />', ':class')).toEqual(['c'])
})

test('delimiters can be named', () => {
  expect(
    valuesOf('a.html', '<p x-a="${ a } [[ b ]]">', 'x-a', [
      ['${', '}'],
      ['[[', ']]'],
    ]),
  ).toEqual(['<value> <value>'])
})

test('too many branches are one hole', () => {
  const value = Array.from({ length: 40 }, (_, at) => `{% if a %}${at},{% endif %}`).join('')
  expect(valuesOf('a.twig', `<p x-a="${value}">`)).toEqual([expect.stringMatching(/^<branches>/)])
})
