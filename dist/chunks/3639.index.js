"use strict";exports.id=3639,exports.ids=[3639],exports.modules={23639:((e,t,n)=>{n.r(t),n.d(t,{StatusPage:()=>StatusPage});var r=n(77598),i=n(58500),a=n(43156),o=n(90313),s=n(65781),c=n(19211),l=n(28267);let u=[`failed`,`warning`,`planned`,`skipped`,`right`];function d(e,t){let n=(0,c.N)((0,l.a)(e,t)),r=n.entries.filter(e=>!p(e)),i=Array.from((0,a.$z)(r,e=>e.name),([e,t])=>m(e,t));i.sort((e,t)=>u.indexOf(e.state)-u.indexOf(t.state)||(0,a.n6)(e.name,t.name));let o={failed:0,warning:0,planned:0,skipped:0,right:0};for(let{state:e}of i)o[e]++;return{result:n,names:i,counts:o}}function f(e){return(0,s.N6)(e)||e.shortfall?`failed`:e.warn||e.stale?`warning`:e.outcome===`planned`?`planned`:e.action===`skip`?`skipped`:`right`}function p({action:e,outcome:t}){return t===`applied`&&(e===`delete`||e===`release`)}function m(e,t){let n=t.map(f),r=u.find(e=>n.includes(e))??`right`,i=(0,a.Cc)(t.map(h)),o=t.flatMap(({before:e,after:t})=>[...e?.values??[],...t?.values??[]]);return{name:e,state:r,entries:t,sources:i,keywords:[e,...i,...o].join(`
`).toLowerCase()}}function h(e){return e.resource===`names`?`The list of names`:e.resource===`wildcard`?`A copy of ${e.origin??`a wildcard`}`:e.resource?(0,o.iO)(e):e.kept?`Unknown`:[`delete`,`release`].includes(e.action)||e.code===`policy-no-delete`?`Nothing any more`:`Its AAAA record`}var g=n(55108),_=n(6676);let v=`Take the name out of one of the two.`,y=`Change or delete that record at your DNS provider, if you want this name to be kept.`,b=`Correct the cause that stands under Errors.`,x={"aaaa-unreachable":`If the name should lead to the home, give it a public AAAA or list it in names.`,"aaaa-outside":`If the name should lead to the home, widen ipv6-prefix-filter or list the name in names.`,"not-read":`If another job keeps this name, all is well. If it is no longer wanted, list it in remove.`,unreadable:`Its records stay until its source can be read again.`,"no-declarer":`Declare the name again or, if it is no longer wanted, list it in remove.`,"other-owner":`If that owner is a former setup of yours, take its records over with migrate-from.`,locked:y,unclaimed:y,adoptable:`If it should follow the home, list the name in adopt.`,"bad-name":`Correct the name where it is declared.`,delegated:`Keep the name on those servers, or delete the NS records that delegate it.`,"below-dname":`Use the name that the DNAME leads to, or delete the DNAME.`,filtered:`Widen the domain filters, or take the name out of names.`,"lookup-failed":b,"no-source":`Set source for an A record, or ipv6-source for an AAAA record.`,fault:`Correct that where the name is declared.`,"not-accepted":`Correct the record where it is declared.`,"policy-no-delete":`To allow that, set policy to sync. To delete only this name, list it in remove.`,"policy-no-update":`To allow that, set policy to upsert or sync.`,"max-deletes":`If these names are really gone, raise max-deletes for one run.`,identity:b,clash:y,"no-routing":`Take the set identifier out of the object.`,"bares-address":`Turn the proxy off for this name, or do not share it.`,"loses-to-address":v,"loses-to-owner":v,"loses-to-first":v,"write-failed":`Each pass tries again. If it goes on failing, correct what the message names.`,"zone-full":`Delete records that you do not need, or raise the quota.`,"keeps-changing":`Stop the other program that writes this record, such as an old dynamic DNS client.`};function S({code:e,reason:t}){return/add "[\w-]+: /.test(t)?void 0:x[e]}class Html{markup;constructor(e){this.markup=e}}let C={"&":`&amp;`,"<":`&lt;`,">":`&gt;`,'"':`&quot;`,"'":`&#39;`};function w(e,...t){return new Html(e.reduce((e,n,r)=>e+T(t[r-1])+n))}function T(e){return e===!1||e===void 0?``:e instanceof Html?e.markup:typeof e==`object`?e.map(T).join(``):(0,_.T)(String(e)).replace(/[&<>"']/g,e=>C[e]??e)}let E=[[`day`,86400],[`hour`,3600],[`minute`,60]],ee=new Intl.DateTimeFormat(`en-GB`,{day:`numeric`,month:`short`,hour:`2-digit`,minute:`2-digit`,second:`2-digit`,timeZoneName:`short`}),D=e=>e.toLocaleString(`en`);function O(e,t){return`${D(e)} ${t}${e===1?``:`s`}`}function k(e){let t=Math.max(0,Math.round(e/1e3)),[n,r]=E.find(([,e])=>t>=2*e)??[`second`,1];return O(Math.round(t/r),n)}function A(e,t){return t-e<1e3?`Just now`:`${k(t-e)} ago`}function j(e){return w`<time datetime="${new Date(e).toISOString()}">${ee.format(e)}</time>`}let M={failed:`Failed`,warning:`Warning`,planned:`To change`,skipped:`Left alone`,right:`Right`};function N(e){return{search:(e.get(`q`)??``).trim().slice(0,253),page:Math.max(1,Number.parseInt(e.get(`page`)??``,10)||1)}}function P(e,{search:t,page:n}){let r=[t.toLowerCase(),(0,g.zN)(t)].filter(Boolean),i=t?e.filter(({keywords:e})=>r.some(t=>e.includes(t))):e,a=Math.ceil(i.length/50),o=Math.min(n,a),s=i.slice((o-1)*50,o*50),c=(e,n)=>w`<a href="?${String(new URLSearchParams({...t&&{q:t},page:String(e)}))}#names">${n}</a>`;return w`<section id="names" aria-labelledby="names-title">
<div class="bar">
<h2 id="names-title">Names</h2>
${(e.length>10||t!==``)&&F(t)}
</div>
${t!==``&&w`<p class="muted">${O(i.length,`name`)} of ${D(e.length)} found for “${t}”. <a href="?#names">Show all</a></p>`}
${e.length===0&&w`<p class="muted">There are no names to show.</p>`}
${s.length>0&&w`<table class="card">
<thead><tr><th scope="col">Name</th><th scope="col">Records</th><th scope="col">Comes from</th><th scope="col">State</th></tr></thead>
${s.map(I)}
</table>`}
${a>1&&w`<nav class="pages" aria-label="Pages of names">
${o>1&&c(o-1,`Previous`)}
<span class="muted">Page ${D(o)} of ${D(a)}</span>
${o<a&&c(o+1,`Next`)}
</nav>`}
</section>`}function F(e){return w`<form role="search" action="#names">
<input type="search" name="q" value="${e}" maxlength="${253}" aria-label="Name, value or source" placeholder="Name, value or source" autocapitalize="none" spellcheck="false">
<button>Search</button>
</form>`}function I({name:e,state:t,entries:n,sources:r}){let i=n.filter(e=>f(e)!==`right`);return w`<tbody class="${t}">
<tr>
<th scope="row">${e}</th>
<td class="records">${n.map(L)}</td>
<td class="source">${r.map(e=>w`<div>${e}</div>`)}</td>
<td class="state"><span class="badge">${M[t]}</span></td>
</tr>
${i.length>0&&w`<tr class="why"><td colspan="4">${i.map(R)}</td></tr>`}
</tbody>`}function L(e){let t=e.outcome===`applied`,n=!t&&[`create`,`update`,`delete`].includes(e.action),[r,i]=(0,o.Mm)(e).map(e=>(0,_.T)(e||`none`,300)),a=t?e.after??e.before:e.before,s=n?`${r} → ${i}`:(0,_.T)(a?.values.join(`, `)||`none`,300),c=!n&&a?.proxied&&w` <span class="muted">proxied</span>`;return w`<div><span class="type">${(0,o.QP)(e)}</span><span><code>${s}</code>${c}</span></div>`}function R(e){let t=e.shortfall?`only its address was changed; see the error`:e.reason,n=f(e)!==`planned`&&S(e);return w`<p><b>${(0,o.QP)(e)}:</b> ${t}${!t.endsWith(`.`)&&`.`}${n&&` ${n}`}</p>`}var z=n(8330);let B={good:`#2da44e`,warning:`#d4a72c`,bad:`#e5484d`,neutral:`#3b82f6`},V=`
:root {
  --page: #f4f6f8; --card: #fff; --line: #d8dee4; --text: #1b222b; --muted: #566170;
  --good: #176b34; --warning: #805400; --bad: #b3232c; --neutral: #1558b8;
  --good-tint: #e6f6eb; --warning-tint: #fff5d9; --bad-tint: #fdecec; --neutral-tint: #e8f1fd;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1318; --card: #181e26; --line: #303944; --text: #e7ecf2; --muted: #9fabb9;
    --good: #62d188; --warning: #ecbe55; --bad: #ff8e8e; --neutral: #84b8ff;
    --good-tint: #13291c; --warning-tint: #2d2511; --bad-tint: #34191c; --neutral-tint: #15243a;
  }
}
.good, .right { --tone: var(--good); --tint: var(--good-tint); }
.warning { --tone: var(--warning); --tint: var(--warning-tint); }
.bad, .failed { --tone: var(--bad); --tint: var(--bad-tint); }
.neutral, .planned { --tone: var(--neutral); --tint: var(--neutral-tint); }
.skipped { --tone: var(--muted); --tint: var(--page); }

* { box-sizing: border-box; margin: 0; }
body {
  max-width: 66rem; margin: auto; padding: 1rem; background: var(--page); color: var(--text);
  font: 1rem/1.45 system-ui, sans-serif; overflow-wrap: anywhere;
}
main, section { display: grid; grid-template-columns: minmax(0, 1fr); gap: .6rem; }
main { gap: 1.25rem; margin: .75rem 0 1.5rem; }
h1 { font-size: 1.45rem; line-height: 1.25; }
h2 { font-size: 1.1rem; }
a { color: var(--neutral); padding: .5rem 0; }
code { font: .92em ui-monospace, monospace; }
button, input {
  min-height: 2.75rem; padding: 0 .9rem; border: 1px solid var(--muted); border-radius: .5rem;
  background: var(--card); color: inherit; font: inherit;
}
button { cursor: pointer; white-space: nowrap; }
:focus-visible { outline: 3px solid var(--neutral); outline-offset: 2px; }
::placeholder { color: var(--muted); }
.primary { background: var(--text); border-color: var(--text); color: var(--card); font-weight: 600; }
.muted, dt, thead, .source, .type { color: var(--muted); font-size: .875rem; }
.card { background: var(--card); border: 1px solid var(--line); border-radius: .75rem; }
.bar { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: .25rem 1rem; }
nav { display: flex; align-items: center; justify-content: center; gap: 1rem; }
[role=search] { display: flex; flex: 0 1 22rem; gap: .5rem; }
[role=search] input { flex: 1; min-width: 0; width: 0; }

.verdict {
  grid-template-columns: auto minmax(0, 1fr) auto; align-items: center; gap: 1rem; padding: 1.25rem;
  background: var(--tint); border-color: var(--tone);
}
.verdict svg { width: 2.75rem; fill: var(--tone); }
.verdict path { fill: none; stroke: var(--tint); stroke-width: 2.4; stroke-linecap: round; stroke-linejoin: round; }
.facts { display: flex; flex-wrap: wrap; gap: .6rem; }
.facts > div { flex: 1 1 9rem; padding: .75rem .9rem; overflow-wrap: normal; }
.value { font-size: 1.1rem; font-weight: 600; }
.value code { font-weight: inherit; }

.messages, .events { padding: 0; list-style: none; }
.messages { border-left: .3rem solid var(--tone); }
li, th, td { padding: .6rem .9rem; }
li + li, tbody tr:first-child > * { border-top: 1px solid var(--line); }
.events li { display: grid; grid-template-columns: 11.5rem minmax(0, 1fr); align-items: baseline; gap: 0 1rem; }
.events p[class] b, .why b { color: var(--tone); }

table { width: 100%; border-spacing: 0; table-layout: fixed; }
th, td { text-align: left; vertical-align: baseline; }
th, b { font-weight: 600; }
thead th:nth-child(1) { width: 27%; }
thead th:nth-child(3) { width: 24%; }
thead th:nth-child(4) { width: 8rem; }
.records div { display: grid; grid-template-columns: minmax(3.2rem, auto) 1fr; align-items: baseline; gap: .3rem; }
.badge {
  padding: .15rem .6rem; border-radius: 1rem; background: var(--tint); color: var(--tone);
  font-size: .875rem; font-weight: 600; white-space: nowrap;
}
.why td { padding-top: 0; font-size: .925rem; }
.why p { padding: .45rem .7rem; border-left: .2rem solid var(--tone); background: var(--tint); }

@media (max-width: 46rem) {
  .verdict { grid-template-columns: auto minmax(0, 1fr); padding: 1rem; }
  .verdict form { grid-column: 1 / -1; }
  h1 { font-size: 1.2rem; }
  .primary { width: 100%; }
  .facts > div:has(code) { flex-basis: 100%; }
  .source div::before { content: 'From: '; }
  .events p { margin-top: .35rem; }
  [role=search] { flex-grow: 1; }
  .events li { grid-template-columns: minmax(0, 1fr); }
  thead { display: none; }
  table, tbody { display: block; }
  tbody { padding: .7rem .9rem; }
  tbody + tbody { border-top: 1px solid var(--line); }
  tr { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: .15rem .6rem; }
  th, td, tbody tr:first-child > * { padding: 0; border: 0; }
  td { grid-column: 1 / -1; }
  .state { grid-area: 1 / 2; }
  .why { margin-top: .4rem; }
}
`,H={tone:`bad`,title:`The loop is stuck`,detail:`A pass has run far past its time limit, so no record is being updated. Restart nat-dns-sync.`},U={tone:`neutral`,title:`Starting`,detail:`The first pass is under way.`};function W(e,t,n){if(t)return H;if(!e)return U;let{result:r,counts:i,names:a}=e,o=G(e);if(!(0,s.gq)(r)){let e=r.badSettings?`Correct the settings, and restart.`:`The next pass tries again.`;return{tone:`bad`,title:`The last ${r.dryRun?`dry run`:`pass`} failed`,detail:`${o} ${e}`}}return r.dryRun?{tone:`neutral`,title:`Dry run: nothing is written`,detail:`${o} Turn dry-run off once the plan is right.`}:i.warning+r.warnings.length+n>0?{tone:`warning`,title:`Something needs a look`,detail:o}:a.length===0?{tone:`warning`,title:`No names to keep`,detail:`Nothing asks for a record yet.`}:i.skipped>0?{tone:i.right>0?`good`:`warning`,title:`No errors, and ${O(i.skipped,`name`)} left alone`,detail:o}:{tone:`good`,title:`Everything is right`,detail:o}}function G({counts:e,names:t}){return t.length===0?`No name was checked.`:`${[[e.failed,`failed`],[e.warning,`with a warning`],[e.planned,`to change`],[e.skipped,`left alone`],[e.right,`up to date`]].flatMap(([e,t])=>e>0?`${O(e,`name`)} ${t}`:[]).join(`, `)}.`}let K={good:`M7 12.5l3.5 3.5 6.5-7.5`,warning:`M12 7v6m0 4v.01`,bad:`M8 8l8 8m0-8l-8 8`,neutral:`M12 17v-6m0-4v.01`};function q(e,t){let{digest:n,history:r,loop:i,now:a}=e,o=W(n,i===`stuck`,e.router?.warnings.length??0);return w`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${(i===`asked`||i===`busy`&&!n)&&w`<meta http-equiv="refresh" content="${3}">`}
<title>${o.title} · nat-dns-sync</title>
<link rel="icon" href="${J(o)}">
<style>${new Html(V)}</style>
</head>
<body>
<header class="bar">
<b>nat-dns-sync</b>
<nav aria-label="Sections"><a href="#names">Names</a> <a href="#changes">Changes</a></nav>
</header>
<main>
<section class="verdict card ${o.tone}">
<svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="12" cy="12" r="12"/><path d="${K[o.tone]}"/></svg>
<div><h1>${o.title}</h1><p>${o.detail}</p></div>
<form method="post" action="${e.buttonUrl}"><button class="primary">Start a pass</button></form>
</section>
${Y(e)}
${X(e)}
${P(n?.names??[],t)}
${Z(r)}
</main>
<footer class="muted">As of ${j(a)}. <a href="?">Reload</a> · Version&nbsp;${z.rE}</footer>
</body>
</html>
`.markup}function J({tone:e}){let t=`<circle cx="8" cy="8" r="7" fill="${B[e]}"/>`;return`data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">${t}</svg>`)}`}function Y({history:e,loop:t,secondsToNext:n,router:r,redact:i,now:a}){let{last:o,failingSince:s}=e,c=(e,t,n)=>w`<div class="card"><dt>${e}</dt><dd class="value">${t}</dd><dd class="muted">${n}</dd></div>`,l=(e,t)=>{if(!t)return;let n=i(t.value)===t.value?w`<code>${t.value}</code>`:`Hidden`,r=w`Since ${j(t.since)}${!t.sawChange&&` or earlier`}`;return c(e,n,t.isCurrent?r:`The last one known. The last pass found none.`)},u=e=>s?w`Failing since ${j(s)}`:`Took ${e.toFixed(1)} s`,d=n*1e3;return w`<dl class="facts">
${l(`IPv4 address`,e.ipv4)}
${l(`IPv6 prefix`,e.ipv6)}
${o&&c(`Last pass`,A(o.endedAt,a),u(o.seconds))}
${t===`waiting`?c(`Next pass`,`In ${k(d)}`,j(a+d)):c(`Next pass`,`Under way`,o?`This page shows the one before`:`It is the first`)}
${r&&c(`Router's last call`,A(r.at,a),j(r.at))}
</dl>`}function X({digest:e,router:t,redact:n}){let{errors:r=[],warnings:i=[],notes:a=[]}=e?.result??{},o=(e,t,n)=>n.length>0&&w`<section>
<h2>${e}</h2>
<ul class="messages card ${t}">
${n.slice(0,20).map(e=>w`<li>${e}</li>`)}
${n.length>20&&w`<li>And ${D(n.length-20)} more: see the log.</li>`}
</ul>
</section>`;return w`${o(`Errors`,`bad`,r)}
${o(`Warnings`,`warning`,[...t?.warnings.map(n)??[],...i])}
${o(`Notes`,`neutral`,a)}`}function Z({events:e,startedAt:t}){return w`<section id="changes">
<h2>Recent changes</h2>
${e.length>0?w`<ol class="events card">${e.map(Q)}</ol>`:w`<p class="muted">None since the loop started, on ${j(t)}.</p>`}
</section>`}function Q({at:e,changes:t,more:n,beganFailing:r,recovered:i}){return w`<li><span class="muted">${j(e)}</span><div>
${r&&w`<p class="bad"><b>Began to fail:</b> ${r}</p>`}
${i&&w`<p class="good"><b>Working again</b></p>`}
${t.map(({action:e,name:t,type:n,values:r})=>w`<p><b>${t}</b> ${n} ${e}: <code>${r}</code></p>`)}
${n>0&&w`<p class="muted">And ${O(n,`more change`)}</p>`}
</div></li>`}var te=n(42875);let $={"content-type":`text/html; charset=utf-8`,"content-security-policy":[`default-src 'none'`,`style-src 'sha256-${(0,r.createHash)(`sha256`).update(V).digest(`base64`)}'`,`img-src data:`,`form-action 'self'`,`base-uri 'none'`,`frame-ancestors 'none'`].join(`; `),"referrer-policy":`no-referrer`},ne={status:403,headers:$,body:`<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>No pass was started</title>
<p>No pass was started: the button was on another site, or on a page from before a restart. <a href="?">Open the status page</a>.
`};class StatusPage{loop;history;buttonKey=(0,r.randomBytes)(16).toString(`hex`);digests=new WeakMap;pressesWaiting=0;constructor(e,t){this.loop=e,this.history=t}show(e,t){let{loop:n,history:r}=this,i={now:Date.now(),history:r,digest:r.last&&this.digest(r.last.result),loop:this.loopState(),secondsToNext:n.secondsToNext(),router:t,redact:n.redact,buttonUrl:`?key=${this.buttonKey}`};return{status:200,headers:$,body:q(i,N(e))}}async press({headers:e},t){if((e[`sec-fetch-site`]??`same-origin`)!==`same-origin`||!(0,te.$f)(t.get(`key`)??``,this.buttonKey))return ne;this.loop.log(`debug`,`The status page: its button was pressed`),this.pressesWaiting++;let n=this.loop.call().finally(()=>this.pressesWaiting--);return await Promise.race([n,(0,i.setTimeout)(3e3,void 0,{ref:!1})]),{status:303,body:``,headers:{location:`?`}}}loopState(){return this.loop.isStuck()?`stuck`:this.pressesWaiting>0?`asked`:this.loop.isBusy()?`busy`:`waiting`}digest(e){let t=this.digests.get(e)??d(e,this.loop.redact);return this.digests.set(e,t),t}}})};