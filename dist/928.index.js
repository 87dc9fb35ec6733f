"use strict";
exports.id = 928;
exports.ids = [928];
exports.modules = {

/***/ 8559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   JG: () => (/* binding */ decodeFile),
/* harmony export */   bv: () => (/* binding */ readStream),
/* harmony export */   rN: () => (/* binding */ encodeFile),
/* harmony export */   tk: () => (/* binding */ readLimited)
/* harmony export */ });
/* harmony import */ var _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8166);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);


// src/files/encoding.ts
var BOM = Buffer.from("\uFEFF");
function decodeFile(raw) {
  const encoding = detect(raw);
  let bytes = raw;
  if (encoding !== "utf-8") {
    if (raw.length % 2 !== 0) return void 0;
    bytes = Buffer.from((encoding === "utf-16be" ? Buffer.from(raw).swap16() : raw).toString("utf16le"));
  }
  if (bytes.includes(0)) return void 0;
  const bom = bytes.subarray(0, BOM.length).equals(BOM);
  return { bytes: bom ? bytes.subarray(BOM.length) : bytes, encoding, bom };
}
function encodeFile({ bytes, encoding, bom }) {
  const marked = bom ? Buffer.concat([BOM, bytes]) : bytes;
  if (encoding === "utf-8") return marked;
  const wide = Buffer.from(marked.toString(), "utf16le");
  return encoding === "utf-16be" ? wide.swap16() : wide;
}
function detect([first, second]) {
  if (first === 255 && second === 254 || first && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second) return "utf-16be";
  return "utf-8";
}

// src/files/read.ts


var REASONS = {
  ENOENT: "there is no such file. In a workflow, check out the repository first",
  EACCES: "permission is denied",
  EISDIR: "it is a folder"
};
var MIB = 2 ** 20;
function tooLarge(name, limit) {
  return new _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`${name} is larger than the limit of ${limit / MIB} MiB.`);
}
async function readStream(stream, name, limit) {
  const chunks = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limit) throw tooLarge(name, limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
async function readLimited(path, limit) {
  try {
    if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(path)).size > limit) throw tooLarge(path, limit);
    return await readStream((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path), path, limit);
  } catch (error) {
    if (error instanceof _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC) throw error;
    throw new _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`Cannot read ${path}: ${REASONS[(0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) ?? ""] ?? (0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}.`);
  }
}




/***/ }),

/***/ 332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wq: () => (/* binding */ matchRecords),
/* harmony export */   dJ: () => (/* binding */ claimsToConfirm),
/* harmony export */   ym: () => (/* binding */ StoredZone)
/* harmony export */ });
/* harmony import */ var _chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6884);
/* harmony import */ var _chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3287);



// src/providers/stored.ts
var StoredZone = class {
  sets;
  byKey;
  constructor(records) {
    this.byKey = (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(records, _chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_0__/* .setKey */ .qL);
    this.sets = Array.from(this.byKey.values(), toSet);
  }
  of(set) {
    return this.byKey.get((0,_chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_0__/* .setKey */ .qL)(set)) ?? [];
  }
};
function toSet(records) {
  const { name, type, ttl, proxied, properties } = records[0];
  return {
    name,
    type,
    values: (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedSet */ .Cc)(records.map((record) => record.value)),
    ttl: records.every((record) => record.ttl === ttl) ? ttl : void 0,
    proxied: records.every((record) => record.proxied === proxied) ? proxied : void 0,
    properties,
    locked: records.find((record) => record.locked)?.locked,
    alias: records.some((record) => record.alias)
  };
}
function matchRecords(stored, values = []) {
  const add = values.filter((value) => !stored.some((record) => record.value === value));
  const matching = { keep: [], remove: [], add };
  for (const record of stored) {
    const value = values.includes(record.value) ? record.value : add.shift();
    if (value === void 0) matching.remove.push(record);
    else matching.keep.push({ record, value });
  }
  return matching;
}
function claimsToConfirm({ changes, premises }) {
  const creates = changes.some((change) => change.phase === "record" && !change.before);
  return creates ? premises.filter((premise) => premise.claim) : [];
}




/***/ }),

/***/ 9928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   zonefile: () => (/* binding */ zonefile)
/* harmony export */ });
/* harmony import */ var _chunk_BMUGAV3N_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _chunk_E2LPE2RP_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5874);
/* harmony import */ var _chunk_QIV2YPZ3_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(332);
/* harmony import */ var _chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6884);
/* harmony import */ var _chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3287);
/* harmony import */ var _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8166);
/* harmony import */ var _chunk_PIRHQTI4_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6757);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_8___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_8__);








// src/files/replace.ts


async function replaceFile(path, content, confirm) {
  const target = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_7__.realpath)(path);
  await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_7__.access)(target, node_fs_promises__WEBPACK_IMPORTED_MODULE_7__.constants.W_OK);
  const { mode, uid, gid } = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_7__.stat)(target);
  const temporary = (0,node_path__WEBPACK_IMPORTED_MODULE_8__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_8__.dirname)(target), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_8__.basename)(target)}.${process.pid}.${Date.now()}.tmp`);
  const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_7__.open)(temporary, "wx", 384);
  try {
    try {
      await file.writeFile(content);
      await file.chown(uid, gid).catch(() => file.chown(-1, gid).catch(() => {
      }));
      await file.chmod(mode);
      await file.sync();
    } finally {
      await file.close();
    }
    await confirm();
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_7__.rename)(temporary, target);
  } finally {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_7__.rm)(temporary, { force: true });
  }
}

// src/providers/zonefile/lexer.ts
var LineError = class extends Error {
  constructor(line, message) {
    super(message);
    this.line = line;
  }
  line;
};
var BLANKS = " 	\f\v";
var LINE_ENDS = "\r\n";
var WORD_ENDS = `${BLANKS}${LINE_ENDS};()"`;
function* statements(text) {
  let line = 1;
  let depth = 0;
  const begin = (start) => {
    const indented = BLANKS.includes(text.charAt(start));
    return { tokens: [], start, end: text.length, line, indented };
  };
  let current = begin(0);
  for (let at = 0; at < text.length; ) {
    const char = text.charAt(at);
    if (LINE_ENDS.includes(char)) {
      at += text.startsWith("\r\n", at) ? 2 : 1;
      line++;
      if (depth > 0) continue;
      if (current.tokens.length > 0) yield { ...current, end: at };
      current = begin(at);
    } else if (BLANKS.includes(char)) {
      at++;
    } else if (char === ";") {
      while (at < text.length && !LINE_ENDS.includes(text.charAt(at))) at++;
    } else if (char === "(" || char === ")") {
      depth += char === "(" ? 1 : -1;
      if (depth < 0) throw new LineError(line, "a closing parenthesis has no opening one");
      at++;
    } else {
      const end = tokenEnd(text, at, line);
      current.tokens.push({ text: text.slice(at, end), start: at, end });
      at = end;
    }
  }
  if (depth > 0) throw new LineError(current.line, "a parenthesis is never closed");
  if (current.tokens.length > 0) yield current;
}
function tokenEnd(text, start, line) {
  const quoted = text[start] === '"';
  const ends = quoted ? `"${LINE_ENDS}` : WORD_ENDS;
  let at = quoted ? start + 1 : start;
  while (at < text.length && !ends.includes(text.charAt(at))) {
    if (text[at] === "\\") {
      at++;
      if (LINE_ENDS.includes(text.charAt(at))) throw new LineError(line, "a backslash ends the line");
    }
    at++;
  }
  if (quoted && text[at] !== '"') throw new LineError(line, "a quote is not closed on its line");
  return quoted ? at + 1 : at;
}

// src/providers/zonefile/serial.ts
var DATE_STYLE = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d{3}$/;
var MAX_SERIAL = 2 ** 32 - 1;
function nextSerial(serial, now) {
  const today = Number(now.toISOString().slice(0, 10).replaceAll("-", "")) * 100;
  if (DATE_STYLE.test(String(serial))) return Math.max(serial + 1, today);
  return serial >= MAX_SERIAL ? 1 : serial + 1;
}

// src/providers/zonefile/edit.ts
function editZone(text, records, stored, groups, now) {
  const { changed, added } = placeChanges(records, stored, groups);
  const out = new Splicer(text);
  const expected = [];
  for (const record of records) {
    const line = changed.has(record) ? changed.get(record) : record;
    if (line) {
      rewrite(out, record, line, expected.at(-1), now);
      expected.push(line);
    } else {
      out.replace(record.statement.start, record.statement.end, "");
    }
    for (const addition of added.get(record) ?? []) {
      const { name, ttl, type, value } = addition;
      const owner = name === record.name ? record.owner : `${name}.`;
      out.addLine(record.statement.end, [owner, ttl, "IN", type, (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .presentValue */ .p)(type, value)].join("	"));
      expected.push(addition);
    }
  }
  return { text: out.finish(), expected };
}
function placeChanges(records, stored, groups) {
  const lastOfName = new Map(records.map((record, index) => [record.name, index]));
  const placeFor = (name) => {
    const index = lastOfName.get(name);
    return index === void 0 || records[index + 1]?.inheritsTtl ? void 0 : records[index];
  };
  const edits = { changed: /* @__PURE__ */ new Map(), added: /* @__PURE__ */ new Map() };
  for (const { changes } of groups) {
    const subject = changes.find((change) => change.phase === "record")?.name;
    for (const change of changes) {
      const { name, type, after } = change;
      const existing = stored.of(change);
      const { keep, remove, add } = (0,_chunk_QIV2YPZ3_js__WEBPACK_IMPORTED_MODULE_2__/* .matchRecords */ .Wq)(existing, after?.values);
      for (const record of remove) edits.changed.set(record, null);
      for (const { record, value } of keep) {
        edits.changed.set(record, { name, type, value, ttl: after?.ttl ?? record.ttl });
      }
      const ttl = after?.ttl ?? existing[0]?.ttl ?? _chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_TTL */ .HX;
      const place = placeFor(name) ?? placeFor(subject ?? name) ?? records.at(-1);
      for (const value of add) (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(edits.added, place, { name, type, value, ttl });
    }
  }
  return edits;
}
function rewrite(out, record, line, previous, now) {
  const { statement, ttlToken, ttlPlace, rdata } = record;
  if (statement.indented && previous?.name !== record.name)
    out.replace(statement.start, statement.start, record.owner);
  const readsAs = record.inheritsTtl ? previous?.ttl : record.ttl;
  if (readsAs !== line.ttl) {
    if (ttlToken) out.replace(ttlToken.start, ttlToken.end, String(line.ttl));
    else out.replace(ttlPlace, ttlPlace, `${line.ttl} `);
  }
  const serial = record.type === "SOA" && rdata[2];
  if (serial) {
    if (!/^\d{1,10}$/.test(serial.text))
      throw new LineError(statement.line, "the SOA's serial is not a number");
    out.replace(serial.start, serial.end, String(nextSerial(Number(serial.text), now)));
  } else if (line.value !== record.value) {
    for (const [index, { start, end }] of rdata.entries()) {
      out.replace(start, end, index === 0 ? (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .presentValue */ .p)(line.type, line.value) : "");
    }
  }
}
var Splicer = class {
  constructor(text) {
    this.text = text;
    this.newline = /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
  }
  text;
  parts = [];
  newline;
  position = 0;
  replace(start, end, replacement) {
    this.parts.push(...[this.text.slice(this.position, start), replacement].filter(Boolean));
    this.position = end;
  }
  addLine(at, line) {
    this.replace(at, at, "");
    const open2 = !/[\r\n]/.test(this.parts.at(-1)?.at(-1) ?? "\n");
    this.parts.push((open2 ? this.newline : "") + line + this.newline);
  }
  finish() {
    return this.parts.join("") + this.text.slice(this.position);
  }
};

// src/providers/zonefile/names.ts
var PLAIN = /^[\w*.-]+$/;
var LABEL = /(?:[^.\\]|\\.)+|(?<=^|\.)(?=\.)/gs;
function isAbsolute(written) {
  let backslashes = 0;
  while (written.at(-2 - backslashes) === "\\") backslashes++;
  return written.endsWith(".") && backslashes % 2 === 0;
}
function resolveName(written, origin, line) {
  if (written === ".") return "";
  if (written !== "@" && isAbsolute(written)) return readLabels(written.slice(0, -1), line);
  if (origin === void 0) {
    throw new LineError(
      line,
      `${(0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .bytesToText */ .KL)(written)} is relative, but the origin is not known. Add $ORIGIN, or set zone-origin`
    );
  }
  if (written === "@") return origin;
  return origin ? `${readLabels(written, line)}.${origin}` : readLabels(written, line);
}
function readLabels(written, line) {
  const unusual = !PLAIN.test(written) && written.length < 1024;
  const name = unusual ? (written.match(LABEL) ?? []).map(readLabel).join(".") : written.toLowerCase();
  if (written.startsWith('"') || !(0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__/* .fitsInDns */ .$9)(name.replace(/\\\d{3}/g, "_"))) {
    throw new LineError(line, `${(0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .bytesToText */ .KL)(written).slice(0, 80)} is not a valid name`);
  }
  return name;
}
function readLabel(written) {
  const bytes = (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .unescapeBytes */ .Ax)(written);
  const folded = bytes.includes(".") ? "" : (0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__/* .foldName */ .zN)((0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .bytesToText */ .KL)(bytes));
  if (PLAIN.test(folded)) return folded;
  return bytes.replace(/[^\w*-]/g, (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`).toLowerCase();
}

// src/providers/zonefile/rdata.ts
var FIELDS = { A: 1, AAAA: 1, CNAME: 1, NS: 1, MX: 2, SRV: 4, CAA: 3, SOA: 7 };
function readRdata(type, tokens, origin, line) {
  const words = tokens.map((token) => token.text);
  if (type !== "SOA" && !_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .MANAGED_TYPES */ .Gi.includes(type)) return (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .bytesToText */ .KL)(words.join(" "));
  if (words[0] === "\\#")
    throw new LineError(line, `write this ${type} record in its usual form, not with \\#`);
  if (words.length === 0 || words.length !== (FIELDS[type] ?? words.length)) {
    throw new LineError(
      line,
      `this ${type} record has ${words.length} fields, not ${FIELDS[type] ?? "one or more"}`
    );
  }
  if (type === "TXT") {
    return (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .bytesToText */ .KL)(
      words.map((word) => (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .unescapeBytes */ .Ax)(word.startsWith('"') ? word.slice(1, -1) : word)).join("")
    );
  }
  if ((0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .endsWithHost */ .pK)(type)) words.push(resolveName(words.pop() ?? "", origin, line) || ".");
  const text = (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .bytesToText */ .KL)(words.join(" "));
  if ((type === "A" || type === "AAAA") && !(0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .parseValue */ .$x)(type, text)) {
    throw new LineError(line, `${text.slice(0, 80)} is not an ${type === "A" ? "IPv4" : "IPv6"} address`);
  }
  return (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .readValue */ .wK)(type, text);
}

// src/providers/zonefile/parse.ts
var CLASS = /^(?:IN|CH|CHAOS|HS|HESIOD|CLASS\d+)$/i;
var NUMBERED_TYPES = {
  TYPE1: "A",
  TYPE2: "NS",
  TYPE5: "CNAME",
  TYPE6: "SOA",
  TYPE15: "MX",
  TYPE16: "TXT",
  TYPE28: "AAAA",
  TYPE33: "SRV",
  TYPE39: "DNAME",
  TYPE46: "RRSIG",
  TYPE257: "CAA"
};
function parseZone(text, givenOrigin) {
  const reader = new Reader(givenOrigin);
  for (const statement of statements(text)) reader.read(statement);
  const [soa, ...repeated] = reader.records.filter((record) => record.type === "SOA");
  if (!soa) throw new LineError(1, "there is no SOA record, so this is not a whole zone");
  const stray = repeated.find((record) => record.name !== soa.name);
  if (stray) throw new LineError(stray.statement.line, "a second SOA record: keep one zone in a file");
  if (givenOrigin !== void 0 && soa.name !== givenOrigin) {
    throw new LineError(soa.statement.line, `the SOA is for ${soa.name}, but zone-origin is ${givenOrigin}`);
  }
  return { apex: soa.name, records: reader.records };
}
var Reader = class {
  constructor(origin) {
    this.origin = origin;
  }
  origin;
  records = [];
  defaultTtl;
  owner;
  read(statement) {
    if (statement.tokens[0]?.text.startsWith("$")) this.directive(statement);
    else this.record(statement);
  }
  directive({ tokens, line }) {
    const [word = "", argument, extra] = tokens.map((token) => token.text);
    const directive = word.toUpperCase();
    if (directive === "$INCLUDE" || directive === "$GENERATE") {
      throw new LineError(
        line,
        `${directive} hides records from us. Write them out, for example with named-compilezone`
      );
    }
    if (directive === "$DATE") return;
    if (directive !== "$TTL" && directive !== "$ORIGIN")
      throw new LineError(line, `unknown directive ${shown(word)}`);
    if (argument === void 0 || extra !== void 0)
      throw new LineError(line, `${directive} takes one value`);
    if (directive === "$TTL") this.defaultTtl = readTtl(argument, line);
    else {
      this.origin = resolveName(argument, this.origin ?? "", line);
      if (this.owner) this.owner = { name: this.owner.name, written: `${this.owner.name}.` };
    }
  }
  record(statement) {
    const { line, indented } = statement;
    const fields = statement.tokens.slice(indented ? 0 : 1);
    const { type, ttlToken, rdata } = splitFields(fields, statement);
    if (!indented) this.owner = this.readOwner(statement.tokens[0]?.text ?? "", type, line);
    if (!this.owner)
      throw new LineError(line, "the line starts with a space, but no record before it has a name");
    if (type === "RRSIG") {
      throw new LineError(line, "the zone is signed, and an edit would break it. Give the unsigned file");
    }
    const value = readRdata(type, rdata, this.origin, line);
    const previous = this.records.at(-1);
    if (type === "SOA" && !ttlToken && !previous) this.defaultTtl ??= readTtl(rdata[6]?.text ?? "", line);
    const ttl = ttlToken ? readTtl(ttlToken.text, line) : this.defaultTtl ?? previous?.ttl;
    if (ttl === void 0) throw new LineError(line, "the record has no TTL. Add $TTL above it");
    this.records.push({
      name: this.owner.name,
      type,
      value,
      ttl,
      statement,
      owner: this.owner.written,
      ttlToken,
      ttlPlace: fields[0]?.start ?? 0,
      inheritsTtl: !ttlToken && this.defaultTtl === void 0,
      rdata
    });
  }
  readOwner(written, type, line) {
    const lacksDot = type === "SOA" && written.includes(".") && !isAbsolute(written) && (this.origin === void 0 || (0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__/* .foldName */ .zN)(written) === this.origin);
    const full = lacksDot ? `${written}.` : written;
    const name = resolveName(full, this.origin, line);
    if (type === "SOA") this.origin ??= name;
    return { name, written: full };
  }
};
function splitFields(fields, { line, indented }) {
  const at = fields.findIndex(({ text }) => !isTtlOrClass(text));
  const word = fields[at]?.text.toUpperCase();
  if (word === void 0) throw new LineError(line, "the record has no type");
  const before = fields.slice(0, at);
  const ttls = before.filter(({ text }) => !CLASS.test(text));
  const classes = before.filter(({ text }) => CLASS.test(text));
  if (ttls.length > 1 || classes.length > 1)
    throw new LineError(line, "the record has two TTLs or two classes");
  if (classes.some(({ text }) => !/^(?:IN|CLASS1)$/i.test(text)))
    throw new LineError(line, "the class is not IN");
  const type = NUMBERED_TYPES[word] ?? word;
  const rdata = fields.slice(at + 1);
  if (!/^[A-Z][A-Z\d-]*$/.test(type) || !_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .MANAGED_TYPES */ .Gi.includes(type) && looksLikeRecord(type, rdata)) {
    const hint = indented ? ". If it is a name, remove the space before it" : "";
    throw new LineError(line, `${shown(fields[at]?.text ?? "")} is not a record type${hint}`);
  }
  return { type, ttlToken: ttls[0], rdata };
}
function looksLikeRecord(type, rdata) {
  if (["RRSIG", "SIG", "CSYNC", "NSEC", "NSEC3"].includes(type)) return false;
  const at = rdata.findIndex(({ text }) => !isTtlOrClass(text));
  return at < rdata.length - 1 && _chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .MANAGED_TYPES */ .Gi.includes(rdata[at]?.text.toUpperCase() ?? "");
}
function isTtlOrClass(text) {
  return /^\d/.test(text) || CLASS.test(text);
}
function readTtl(text, line) {
  const ttl = text.length < 40 && /^[\dsmhdw]+$/i.test(text) ? (0,_chunk_E2LPE2RP_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTtl */ .K)(text) : void 0;
  if (ttl === void 0) throw new LineError(line, `${shown(text)} is not a TTL`);
  return ttl;
}
function shown(bytes) {
  return (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_4__/* .bytesToText */ .KL)(bytes).slice(0, 80);
}

// src/providers/zonefile/index.ts
var MAX_BYTES = 32 * _chunk_BMUGAV3N_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
function zonefile({ files }, runtime) {
  const unused = /* @__PURE__ */ new Map();
  return {
    concurrency: 1,
    async listZones() {
      const zones = [];
      for (const { path, origin } of files) {
        const { apex, snapshot } = await load(path, origin, runtime);
        unused.set(path, snapshot);
        zones.push({ id: path, name: apex });
      }
      return zones;
    },
    async readZone({ id: path, name }) {
      const snapshot = unused.get(path) ?? (await load(path, name, runtime)).snapshot;
      unused.delete(path);
      return snapshot;
    }
  };
}
async function load(path, origin, runtime) {
  const raw = await (0,_chunk_BMUGAV3N_js__WEBPACK_IMPORTED_MODULE_0__/* .readLimited */ .tk)(path, MAX_BYTES);
  const decoded = (0,_chunk_BMUGAV3N_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeFile */ .JG)(raw);
  if (!decoded)
    throw new _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`${path} is not a text file. Convert a raw zone with named-compilezone -F text.`);
  const text = decoded.bytes.toString("latin1");
  const { apex, records } = located(path, () => parseZone(text, origin));
  const stored = new _chunk_QIV2YPZ3_js__WEBPACK_IMPORTED_MODULE_2__/* .StoredZone */ .ym(records.filter((record) => (0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(record.name, apex)));
  const snapshot = {
    sets: stored.sets,
    capacity: Number.POSITIVE_INFINITY,
    weigh: () => 1,
    async write(groups) {
      runtime.check();
      const edited = located(path, () => editZone(text, records, stored, groups, /* @__PURE__ */ new Date()));
      if (!readsAsExpected(edited, origin)) {
        throw new _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(
          `${path} was left as it is: the edit would not read back as planned. Please report this.`
        );
      }
      await save(path, raw, (0,_chunk_BMUGAV3N_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeFile */ .rN)({ ...decoded, bytes: Buffer.from(edited.text, "latin1") }));
    }
  };
  return { apex, snapshot };
}
function located(path, work) {
  try {
    return work();
  } catch (error) {
    throw error instanceof LineError ? new _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`${path}:${error.line}: ${error.message}.`) : error;
  }
}
function readsAsExpected({ text, expected }, origin) {
  const { records } = parseZone(text, origin);
  return records.length === expected.length && records.every(({ name, type, ttl, value }, index) => {
    const line = expected[index];
    return line?.name === name && line.type === type && line.ttl === ttl && (type === "SOA" || line.value === value);
  });
}
async function save(path, before, after) {
  try {
    await replaceFile(path, after, async () => {
      if (!before.equals(await (0,_chunk_BMUGAV3N_js__WEBPACK_IMPORTED_MODULE_0__/* .readLimited */ .tk)(path, MAX_BYTES))) {
        throw new _chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_("conflict", `${path} changed while we were working on it.`);
      }
    });
  } catch (error) {
    if (error instanceof _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC) throw error;
    const reason = (0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === "EACCES" ? "the file and its folder must be writable" : (0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error);
    throw new _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`Cannot write ${path}: ${reason}.`);
  }
}



/***/ })

};
;