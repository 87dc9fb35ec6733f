import { foldName } from '../../dns/name.ts';
import type { Entry } from '../../plan/entry.ts';
import { sidesOf, typeOf } from '../../report/describe.ts';
import { oneLine } from '../../report/plain-text.ts';
import { remedyFor } from '../../report/remedies.ts';
import { type Name, type State, stateOf } from './digest.ts';
import { type Html, html } from './html.ts';
import { counted, figure } from './words.ts';

/** Which of the names the reader has asked to see. */
export interface Selection {
  search: string;
  page: number;
}

/** Only this many are rendered, so the page is as quick with 10,000 names as with 50. */
const PAGE_SIZE = 50;
/** So few names are taken in at a glance, and need no search. */
const FEW = 10;
const MAX_SEARCH = 253;
const MAX_VALUES = 300;

const LABELS: Record<State, string> = {
  failed: 'Failed',
  warning: 'Warning',
  planned: 'To change',
  skipped: 'Left alone',
  right: 'Right',
};

export function selectionIn(query: URLSearchParams): Selection {
  const search = (query.get('q') ?? '').trim().slice(0, MAX_SEARCH);
  return { search, page: Math.max(1, Number.parseInt(query.get('page') ?? '', 10) || 1) };
}

export function namesSection(all: readonly Name[], { search, page: asked }: Selection): Html {
  const spellings = [search.toLowerCase(), foldName(search)].filter(Boolean);
  const found = search
    ? all.filter(({ keywords }) => spellings.some((text) => keywords.includes(text)))
    : all;
  const pages = Math.ceil(found.length / PAGE_SIZE);
  const page = Math.min(asked, pages);
  const shown = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const link = (to: number, label: string) =>
    html`<a href="?${String(new URLSearchParams({ ...(search && { q: search }), page: String(to) }))}#names">${label}</a>`;

  return html`<section id="names" aria-labelledby="names-title">
<div class="bar">
<h2 id="names-title">Names</h2>
${(all.length > FEW || search !== '') && searchForm(search)}
</div>
${search !== '' && html`<p class="muted">${counted(found.length, 'name')} of ${figure(all.length)} found for “${search}”. <a href="?#names">Show all</a></p>`}
${all.length === 0 && html`<p class="muted">There are no names to show.</p>`}
${
  shown.length > 0 &&
  html`<table class="card">
<thead><tr><th scope="col">Name</th><th scope="col">Records</th><th scope="col">Comes from</th><th scope="col">State</th></tr></thead>
${shown.map(rowsOf)}
</table>`
}
${
  pages > 1 &&
  html`<nav class="pages" aria-label="Pages of names">
${page > 1 && link(page - 1, 'Previous')}
<span class="muted">Page ${figure(page)} of ${figure(pages)}</span>
${page < pages && link(page + 1, 'Next')}
</nav>`
}
</section>`;
}

function searchForm(search: string): Html {
  return html`<form role="search" action="#names">
<input type="search" name="q" value="${search}" maxlength="${MAX_SEARCH}" aria-label="Name, value or source" placeholder="Name, value or source" autocapitalize="none" spellcheck="false">
<button>Search</button>
</form>`;
}

function rowsOf({ name, state, entries, sources }: Name): Html {
  const remarkable = entries.filter((entry) => stateOf(entry) !== 'right');
  return html`<tbody class="${state}">
<tr>
<th scope="row">${name}</th>
<td class="records">${entries.map(recordOf)}</td>
<td class="source">${sources.map((source) => html`<div>${source}</div>`)}</td>
<td class="state"><span class="badge">${LABELS[state]}</span></td>
</tr>
${remarkable.length > 0 && html`<tr class="why"><td colspan="4">${remarkable.map(remarkOn)}</td></tr>`}
</tbody>`;
}

/** What DNS holds now and, for a change that was not made, what it should hold. */
function recordOf(entry: Entry): Html {
  const isWritten = entry.outcome === 'applied';
  const isPending = !isWritten && ['create', 'update', 'delete'].includes(entry.action);
  const [before, after] = sidesOf(entry).map((side) => oneLine(side || 'none', MAX_VALUES));
  const now = isWritten ? (entry.after ?? entry.before) : entry.before;
  const values = isPending ? `${before} → ${after}` : oneLine(now?.values.join(', ') || 'none', MAX_VALUES);
  const proxied = !isPending && now?.proxied && html` <span class="muted">proxied</span>`;
  return html`<div><span class="type">${typeOf(entry)}</span><span><code>${values}</code>${proxied}</span></div>`;
}

function remarkOn(entry: Entry): Html {
  const reason = entry.shortfall ? 'only its address was changed; see the error' : entry.reason;
  const remedy = stateOf(entry) !== 'planned' && remedyFor(entry);
  return html`<p><b>${typeOf(entry)}:</b> ${reason}${!reason.endsWith('.') && '.'}${remedy && ` ${remedy}`}</p>`;
}
