import { describe, expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { Fault } from '../../src/base/fault.ts';
import { goTemplate, plainTemplate } from '../../src/gitops/argo/parameters.ts';
import { Budget } from '../../src/gitops/repository/budget.ts';
import { Templates } from '../../src/gitops/template/render.ts';
import { scratch } from '../support/scratch.js';
import { has, runTool } from '../support/tools.js';

const VALUES = {
  name: 'Blog',
  empty: '',
  port: 80,
  off: false,
  hosts: ['a', 'b', 'c'],
  apps: { wiki: { open: true }, blog: { open: true }, nas: { open: false } },
};
const render = (source) =>
  new Templates({ missing: '' }).render(`{{ with .Values }}${source}{{ end }}`, {
    Values: structuredClone(VALUES),
  });

/** Each is a template on `VALUES`, and what Helm makes of it. */
const CASES = [
  ['a  {{- .name -}}\n b {{ -3 }}', 'aBlogb -3'],
  ['a {{- /* }} */ -}} b{{/* c */}}', 'ab'],
  ['{{ "}} \\"a\\"" }}{{ `{{\\n` }}', '}} "a"{{\\n'],
  ['{{ .hosts }} {{ .apps }}', '[a b c] map[blog:map[open:true] nas:map[open:false] wiki:map[open:true]]'],
  ['{{ .nothing }}|{{ (.nothing).deeper }}|{{ .off }}', '||false'],
  ['{{ if .empty }}a{{ else if list }}b{{ else if dict }}c{{ else if 0 }}d{{ else }}e{{ end }}', 'e'],
  ['{{ with .empty }}a{{ else with .name }}{{ . }}{{ $.Values.port }}{{ end }}', 'Blog80'],
  ['{{ range $i, $host := .hosts }}{{ $i }}{{ $host }}{{ end }}', '0a1b2c'],
  ['{{ range $name, $app := .apps }}{{ if .open }}{{ $name }} {{ end }}{{ end }}', 'blog wiki '],
  ['{{ range .nothing }}a{{ else }}none{{ end }}', 'none'],
  ['{{ range .hosts }}{{ if eq . "a" }}{{ continue }}{{ end }}{{ . }}{{ break }}{{ end }}', 'b'],
  ['{{ range until 2 }}{{ . }}{{ end }}{{ range 2 }}{{ . }}{{ end }}', '0101'],
  [
    '{{ $a := 1 }}{{ if true }}{{ $a := 2 }}{{ end }}{{ $a }}{{ if true }}{{ $a = 3 }}{{ end }}{{ $a }}',
    '13',
  ],
  ['{{ or .empty .name (fail "no") }} {{ and .name .off (fail "no") }} {{ not .empty }}', 'Blog false true'],
  ['{{ eq .name "a" "Blog" }} {{ ne 1 2 }} {{ lt 2 10 }} {{ lt "2" "10" }}', 'true true true false'],
  ['{{ .nothing | default .empty | default "a" }} {{ coalesce .empty .port }}', 'a 80'],
  ['{{ ternary "a" "b" .off }} {{ empty .hosts }} {{ required "no" .off }}', 'b false false'],
  ['{{ printf "%s-%v-%q-%d%%" .name .off "a" 1 }} {{ print "a" 1 2 }}', 'Blog-false-"a"-1% a1 2'],
  ['{{ .name | lower | quote }} {{ .name | upper | squote }} [{{ quote .nothing }}]', `"blog" 'BLOG' []`],
  ['{{ "a_b_c" | replace "_" "-" | trunc 4 | trimSuffix "-" | trimPrefix "a" }}', '-b'],
  ['{{ trimAll "-." "-.a-b." }} {{ nospace " a b" }} {{ substr 1 3 .name }}', 'a-b ab lo'],
  [
    '{{ base "" }} {{ base "/" }} {{ ext ".com" }} {{ replace "" "-" "ab" }} {{ snakecase "x.-a-b" }}',
    '. / .com -a-b- x.-a_b',
  ],
  ['{{ kebabcase "myApp_one" }} {{ snakecase "MyApp" }} {{ title "a b" }}', 'my-app-one my_app A B'],
  ['{{ contains "lo" .name }} {{ hasPrefix "B" .name }} {{ hasSuffix "B" .name }}', 'true true false'],
  [
    '{{ base "a/b.yaml" }} {{ dir "a/b.yaml" }} {{ ext "a/b.yaml" }} {{ clean "a/../b/" }}',
    'b.yaml a .yaml b',
  ],
  ['{{ (split "/" "a/b")._1 }} {{ splitList "/" "a/b" | last }} {{ cat "a" .nothing 1 }}', 'b b a 1'],
  [`{{ regexReplaceAll "^[0-9]+-(.*)" "10-dns" "$\{1}0" }} {{ regexFind "[a-z]+" .name }}`, 'dns0 log'],
  ['{{ regexMatch "(?i)^blog$" .name }} {{ regexSplit "[-/]" "a-b/c" -1 }}', 'true [a b c]'],
  [
    '{{ index .apps "wiki" "open" }} {{ index .hosts 1 }} {{ len .apps }} {{ slice .hosts 1 }}',
    'true b 3 [b c]',
  ],
  ['{{ dig "nas" "open" "a" .apps }} {{ dig "x" "open" "a" .apps }} {{ hasKey . "off" }}', 'false a true'],
  [
    '{{ append .hosts "a" | uniq | join "," }} {{ has "b" .hosts }} {{ concat .hosts (list 1) }}',
    'a,b,c true [a b c 1]',
  ],
  [
    '{{ rest .hosts }} {{ initial .hosts }} {{ without .hosts "b" }} {{ prepend (list "") "a" | compact }}',
    '[b c] [a b] [a c] [a]',
  ],
  [
    '{{ keys .apps | sortAlpha }} {{ pick . "port" }} {{ omit .apps "wiki" "blog" | values }}',
    '[blog nas wiki] map[port:80] [map[open:false]]',
  ],
  ['{{ $d := dict "a" 1 }}{{ $_ := set $d "b" 2 }}{{ $_ := unset $d "a" }}{{ $d }}', 'map[b:2]'],
  ['{{ merge (dict "a" 1 "b" "") (dict "a" 2 "b" 2 "c" 2) }}', 'map[a:1 b:2 c:2]'],
  ['{{ $d := dict "a" 1 }}{{ $_ := mustMergeOverwrite $d (dict "a" 2) }}{{ $d.a }}', '2'],
  ['{{ $copy := deepCopy .apps }}{{ $_ := set $copy.nas "open" true }}{{ .apps.nas.open }}', 'false'],
  [
    '{{ kindOf .port }} {{ kindIs "map" .apps }} {{ typeIs "string" .name }} {{ typeOf .hosts }}',
    'float64 true true []interface {}',
  ],
  ['a:{{ toYaml .hosts | nindent 2 }}', 'a:\n  - a\n  - b\n  - c'],
  ['{{ toJson .hosts }} {{ (fromYaml "a: b").a }} {{ b64enc "a" | b64dec }}', '["a","b","c"] b a'],
  ['{{ add 1 2 }} {{ sub 1 2 }} {{ add1 (int "4") }} {{ toString .port }}', '3 -1 5 80'],
  ['{{ mustRegexReplaceAllLiteral "(o)" .name "$1" }}', 'Bl$1g'],
  ['{{ tpl "{{ .Values.name }}" $ }}', 'Blog'],
  [
    '{{ semverCompare ">=1.19-0" "v1.33.0" }} {{ semverCompare ">= 1.2, <1.10 || <1" "1.10.0" }}',
    'true false',
  ],
];

test.for(CASES)('%s', ([source, text]) => expect(render(source)).toBe(text));

test.skipIf(!has('helm', 'namespaces'))('Helm gives the same for each', () => {
  const objects = CASES.map(
    ([source], index) => `{{ define "${index}" }}{{ with .Values }}${source}{{ end }}{{ end }}
---
kind: Case
text: {{ include "${index}" . | replace "<no value>" "" | toJson }}`,
  );
  const chart = scratch({
    'Chart.yaml': 'apiVersion: v2\nname: cases\nversion: 1.0.0\n',
    'values.yaml': JSON.stringify(VALUES),
    'templates/cases.yaml': objects.join('\n'),
  });
  const documents = parseAllDocuments(runTool('unshare', ['-rn', 'helm', 'template', chart]));
  expect(documents.map((document) => document.get('text'))).toEqual(CASES.map(([, text]) => text));
});

test('named templates serve later files', () => {
  const templates = new Templates();
  templates.load('{{ define "host" }}{{ . }}.example.com{{ end }}');
  expect(templates.render('{{ include "host" "a" | upper }} {{ template "host" "b" }}', {})).toBe(
    'A.EXAMPLE.COM b.example.com',
  );
});

test("other delimiters leave Helm's alone", () => {
  const templates = new Templates({ delimiters: ['<<', '>>'], constants: new Map([['inputs', { a: 'b' }]]) });
  expect(templates.render('<< inputs.a | upper >> {{ .a }}', {})).toBe('B {{ .a }}');
});

test('nothing of JavaScript is in reach', () => {
  expect(render('{{ .constructor }}{{ .hosts.map }}{{ index . "__proto__" }}')).toBe('');
  render(
    '{{ $_ := set . "__proto__" (dict "leak" 1) }}{{ $_ := merge . (dict "__proto__" (dict "leak" 1)) }}',
  );
  expect({}.leak).toBeUndefined();
});

describe('a result is never a guess', () => {
  const doubled = (start, step) => `{{ $a := ${start} }}{{ range until 64 }}{{ $a = ${step} }}{{ end }}`;
  test.for([
    ['{{ lookup "v1" "Secret" "" "" }}', 'uses the function lookup'],
    ['{{ include "theirs" . }}', 'uses "theirs"'],
    ['{{ .Other.Method "a" }}', 'uses .Other.Method'],
    ['a.{{ .nothing | lower }}', 'gives lower a value that is not set'],
    ['{{ $typo }}', 'has no variable $typo'],
    ['{{ printf "%x" 1 }}', 'uses the format %x'],
    ['{{ semverCompare "~1.2" "1.2.0" }}', 'the version range ~1.2'],
    ['{{ required "give a host" .empty }}', 'fails: give a host'],
    ['{{ range .name }}{{ end }}', 'ranges over what is not a list'],
    ['{{ if .name }}', 'has no "end"'],
    ['{{ end }}', 'has a stray "end"'],
    ['{{ (.name }}', 'lacks a ")"'],
    ['{{ .name', 'cannot be read at "{{ .name'],
    ['{{ .name | }}', 'has an empty command'],
    ['{{ $t := "{{ tpl . . }}" }}{{ tpl $t $t }}', 'calls itself without end'],
    ['{{ if 1 }}'.repeat(200), 'deeper than the limit of 100'],
    ['{{ range 2000 }}{{ range 2000 }}{{ end }}{{ end }}', 'too many steps'],
    ['{{ until 1000000000 }}', 'too many steps'],
    [doubled('"a"', 'print $a $a'), 'too much text'],
    [doubled('list 1', 'concat $a $a'), 'too much text'],
    [doubled('"aa"', 'replace "a" $a $a'), 'too much text'],
    ['{{ $d := dict }}{{ $_ := set $d "d" $d }}{{ toJson $d }}', 'too much text'],
    [`{{ regexMatch "^(a+)+$" "${'a'.repeat(60)}b" }}`, 'takes too long'],
  ])('%s', ([source, message]) => {
    expect(() => render(source)).toThrow(
      expect.toSatisfy((error) => error instanceof Fault && error.message.includes(message)),
    );
  });

  test('nor is a missing value, unless we know what it prints as', () => {
    expect(() => new Templates().render('a.{{ .domain }}', {})).toThrow('a value that is not set');
  });
});

describe("an ApplicationSet's styles", () => {
  const parameters = { name: 'My_App', site: { hosts: ['a'], port: 80 }, text: '{{name}} "$&"' };
  test.for([
    ['plain', '{{name}} {{ site.port }} {{site.hosts.0}}', 'My_App 80 a'],
    ['plain', '{{other}} {{ .Release.Name }}', '{{other}} {{ .Release.Name }}'],
    ['plain', '{{text}}', '{{name}} "$&"'],
    ['Go', '{{ .name | normalize }} {{ .site.port }} {{ index .site.hosts 0 }}', 'my-app 80 a'],
    [
      'Go',
      '{{ slugify .name }} {{ "one two three" | slugify 9 }} {{ slugify 9 false "one two three" }}',
      'my-app one-two one-two-t',
    ],
    ['Go', '{{ .other }} {{ `{{ .Release.Name }}` }}', '<no value> {{ .Release.Name }}'],
    ['Go', '{{ .text }}', '{{name}} "$&"'],
  ])('%s: %s', ([style, source, text]) => {
    const { fill } = (style === 'Go' ? goTemplate : plainTemplate)(new Budget());
    expect(fill({ [source]: [source, 1] }, parameters)).toEqual({ [text]: [text, 1] });
  });
});
