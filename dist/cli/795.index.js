"use strict";
exports.id = 795;
exports.ids = [795];
exports.modules = {

/***/ 6428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wq: () => (/* binding */ matchRecords),
/* harmony export */   dJ: () => (/* binding */ claimsToConfirm),
/* harmony export */   ym: () => (/* binding */ StoredZone)
/* harmony export */ });
/* harmony import */ var _chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9732);
/* harmony import */ var _chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4983);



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

/***/ 8176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   webhook: () => (/* binding */ webhook)
/* harmony export */ });
/* harmony import */ var _chunk_EVFKKJ5D_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80);
/* harmony import */ var _chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9305);
/* harmony import */ var _chunk_HRUPDO3O_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6308);
/* harmony import */ var _chunk_JV3L5RN6_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(505);
/* harmony import */ var _chunk_QIV2YPZ3_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6428);
/* harmony import */ var _chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9732);
/* harmony import */ var _chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4983);
/* harmony import */ var _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6358);
/* harmony import */ var _chunk_PIRHQTI4_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8661);










// src/providers/webhook/endpoints.ts
var Endpoint = (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .looseObject */ ._H)({
  dnsName: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj)(),
  recordType: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj)(),
  targets: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YO)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj)())),
  setIdentifier: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj)()),
  recordTTL: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai)()),
  providerSpecific: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl)(
    (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YO)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ik)({ name: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* ._default */ .Rv)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj)(), ""), value: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* ._default */ .Rv)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj)(), "") }))
  )
});
function fromEndpoint(source) {
  const type = source.recordType.toUpperCase();
  const common = {
    name: (0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_7__/* .foldName */ .zN)(source.dnsName.replaceAll("\\052", "*")),
    type,
    ttl: source.recordTTL || void 0,
    properties: source.providerSpecific ?? void 0,
    locked: source.setIdentifier ? "has a routing policy" : void 0,
    source
  };
  return (source.targets ?? []).map((target) => ({ ...common, target, value: (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_6__/* .readValue */ .wK)(type, target) }));
}
function toEndpoint(after, before) {
  const properties = [...before?.properties ?? [], ...after.properties ?? []];
  const latest = new Map(properties.map((property) => [property.name, property]));
  return {
    dnsName: after.name,
    recordType: after.type,
    targets: [...after.values],
    recordTTL: after.ttl ?? (before ? before.ttl : _chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_5__/* .DEFAULT_TTL */ .HX),
    providerSpecific: latest.size > 0 ? [...latest.values()] : void 0
  };
}
function toChanges(list, stored) {
  const changes = { create: [], updateOld: [], updateNew: [], delete: [] };
  for (const change of list) {
    const { before, after, phase } = change;
    const records = stored.of(change);
    const old = records[0] && { ...records[0].source, targets: records.map(({ target }) => target) };
    if (!after) {
      changes.delete.push(...new Set(records.map(({ source }) => source)));
      continue;
    }
    const spell = (value) => phase === "claim" ? `"${value.replace(/["\\]/g, "\\$&")}"` : value;
    const targets = after.values.map(
      (value) => records.find((record) => record.value === value)?.target ?? spell(value)
    );
    const endpoint = { ...toEndpoint(after, before), targets };
    if (!old) changes.create.push(endpoint);
    else {
      changes.updateOld.push(old);
      changes.updateNew.push({ ...old, ...endpoint, dnsName: old.dnsName });
    }
  }
  return changes;
}

// src/providers/webhook/client.ts
var MEDIA_TYPE = "application/external.dns.webhook+json;version=1";
var DomainFilter = (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ik)({
  include: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YO)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj)())),
  exclude: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YO)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj)())),
  regexInclude: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj)()),
  regexExclude: (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj)())
});
var Endpoints = (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .nullable */ .me)((0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YO)(Endpoint));
var WebhookClient = class {
  constructor(base, runtime) {
    this.base = base;
    this.runtime = runtime;
    this.peer = `The webhook provider at ${base.host}`;
  }
  base;
  runtime;
  peer;
  negotiate() {
    return this.runtime.retry("read", async () => {
      const reply = await this.request("");
      const filter = this.read(reply, "/", (0,_chunk_OJ2SKI7T_js__WEBPACK_IMPORTED_MODULE_1__/* .nullable */ .me)(DomainFilter));
      const type = reply.headers["content-type"] ?? "no media type";
      if (!`${type.replaceAll(" ", "").toLowerCase()};`.startsWith(`${MEDIA_TYPE};`)) {
        throw new _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_7__/* .Fault */ .vC(`${this.peer} answered with ${type}, not ${MEDIA_TYPE}. Check webhook-provider-url.`);
      }
      return filter ?? {};
    });
  }
  /** Without `endpoints`, the provider's records. With them, those endpoints as it would store them. */
  async list(endpoints) {
    const path = endpoints ? "/adjustendpoints" : "/records";
    const attempt = async () => this.read(await this.request(path, endpoints), path, Endpoints);
    return await this.runtime.retry("read", attempt) ?? [];
  }
  apply(changes) {
    return this.runtime.retry("write", async () => {
      const reply = await this.request("/records", changes);
      if (reply.status === 204) return;
      const passing = reply.status !== 500 && (0,_chunk_HRUPDO3O_js__WEBPACK_IMPORTED_MODULE_2__/* .passingFailure */ .UC)(this.peer, reply, wordsOf(reply));
      throw passing || new _chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P_("partial", this.describe(reply, "/records"));
    });
  }
  request(path, body) {
    const url = new URL(this.base);
    if (path) url.pathname = url.pathname.replace(/\/$/, "") + path;
    const headers = { accept: MEDIA_TYPE, ...body && { "content-type": MEDIA_TYPE } };
    const method = body ? "POST" : "GET";
    const write = method === "POST" && path === "/records";
    const direct = (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_6__/* .isLoopbackHost */ .cW)(url.hostname);
    return (0,_chunk_HRUPDO3O_js__WEBPACK_IMPORTED_MODULE_2__/* .send */ .tN)({ url, method, headers, body: body && JSON.stringify(body), write, direct }, this.runtime);
  }
  read(reply, path, schema) {
    if (reply.status !== 200) {
      throw (0,_chunk_HRUPDO3O_js__WEBPACK_IMPORTED_MODULE_2__/* .passingFailure */ .UC)(this.peer, reply, wordsOf(reply)) ?? new _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_7__/* .Fault */ .vC(this.describe(reply, path));
    }
    const parsed = schema.safeParse((0,_chunk_HRUPDO3O_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(reply.body));
    if (parsed.success) return parsed.data;
    throw new _chunk_JV3L5RN6_js__WEBPACK_IMPORTED_MODULE_3__/* .Transient */ .Rc(`${this.peer} answered ${path} with something that is not the protocol's JSON.`);
  }
  describe(reply, path) {
    return `${this.peer} answered ${path} with HTTP ${reply.status}: ${wordsOf(reply) || "see its log"}.`;
  }
};
function wordsOf({ body }) {
  const text = body.toString("utf8", 0, 500).trim();
  return text.startsWith("<") ? "" : text;
}

// src/providers/webhook/zones.ts
function inferZones(negotiated, sets) {
  const filter = toFilter(negotiated);
  const ownersOf = (type) => sets.filter((set) => set.type === type).map((set) => set.name);
  const apexes = filter.include.length > 0 ? filter.include.map(_chunk_EVFKKJ5D_js__WEBPACK_IMPORTED_MODULE_0__/* .domainOf */ .Ow) : ["", ...apexesByNs(ownersOf("NS"), sets)];
  return (0,_chunk_S3NBJOBL_js__WEBPACK_IMPORTED_MODULE_6__/* .sortedSet */ .Cc)([...apexes, ...ownersOf("SOA")]).map((name) => ({ id: name, name, filter }));
}
function apexesByNs(owners, sets) {
  const all = new Set(owners);
  const isBelowNs = (names) => names.some((name) => all.has(name));
  const surrounding = new Set(
    sets.map((set) => (0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_7__/* .lineage */ .OZ)(set.name)).filter((names) => !isBelowNs(names)).flat()
  );
  return owners.filter((owner) => {
    const ancestors = (0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_7__/* .lineage */ .OZ)(owner).slice(1);
    return !isBelowNs(ancestors) && !ancestors.some((name) => name.includes(".") && surrounding.has(name));
  });
}
function toFilter({ include, exclude, regexInclude, regexExclude }) {
  const names = (list) => (list ?? []).map((entry) => (0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_7__/* .foldName */ .zN)(entry.trim())).filter(Boolean);
  return {
    include: names(include),
    exclude: names(exclude),
    includePattern: pattern(regexInclude),
    excludePattern: pattern(regexExclude)
  };
}
function pattern(text) {
  const compiled = text ? (0,_chunk_EVFKKJ5D_js__WEBPACK_IMPORTED_MODULE_0__/* .parsePattern */ .EY)(text) : void 0;
  if (text && !compiled)
    throw new _chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_7__/* .Fault */ .vC(`The webhook provider's domain filter ${text} is not a pattern that we can read.`);
  return compiled;
}

// src/providers/webhook/index.ts
var CHANGES_PER_WRITE = 50;
function webhook({ url }, runtime) {
  const client = new WebhookClient(url, runtime);
  const readAll = async () => new _chunk_QIV2YPZ3_js__WEBPACK_IMPORTED_MODULE_4__/* .StoredZone */ .ym((await client.list()).flatMap(fromEndpoint));
  const unused = /* @__PURE__ */ new Map();
  async function write(groups, stored) {
    const changes = groups.flatMap((group) => group.changes);
    const inPhase = (phase) => changes.filter((change) => change.phase === phase);
    const [claims, records, releases] = [inPhase("claim"), inPhase("record"), inPhase("release")];
    const apply = async (list) => list.length > 0 && client.apply(toChanges(list, stored));
    await apply(claims);
    if (claims.length > 0) confirm(claims, await readAll());
    await apply(records);
    if (releases.length > 0 && records.length > 0) {
      confirm(
        records.filter((change) => !change.after),
        await readAll()
      );
    }
    await apply(releases);
  }
  return {
    concurrency: 1,
    async listZones() {
      const filter = await client.negotiate();
      const stored = await readAll();
      const zones = inferZones(filter, stored.sets);
      for (const { id } of zones) unused.set(id, stored);
      return zones;
    },
    async readZone({ id, name }) {
      const stored = unused.get(id) ?? await readAll();
      unused.delete(id);
      return {
        sets: stored.sets.filter((set) => (0,_chunk_DBJWMFDX_js__WEBPACK_IMPORTED_MODULE_7__/* .isWithin */ .UO)(set.name, name)),
        capacity: CHANGES_PER_WRITE,
        weigh: (group) => group.changes.length,
        write: (groups) => write(groups, stored)
      };
    },
    async adjust(proposals) {
      const endpoints = await client.list(proposals.map(({ before, after }) => toEndpoint(after, before)));
      const adjusted = new Map(
        new _chunk_QIV2YPZ3_js__WEBPACK_IMPORTED_MODULE_4__/* .StoredZone */ .ym(endpoints.flatMap(fromEndpoint)).sets.map((set) => [(0,_chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_5__/* .setKey */ .qL)(set), set])
      );
      return new Map(proposals.map(({ after }) => [(0,_chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_5__/* .setKey */ .qL)(after), adjusted.get((0,_chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_5__/* .setKey */ .qL)(after)) ?? null]));
    }
  };
}
function confirm(changes, now) {
  const lost = changes.find((change) => {
    const values = now.of(change).map((record) => record.value);
    return change.after ? change.after.values.some((value) => !values.includes(value)) : values.length > 0;
  });
  if (lost) {
    throw new _chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P_(
      "partial",
      `The webhook provider accepted a change to ${(0,_chunk_DR3NGMTU_js__WEBPACK_IMPORTED_MODULE_5__/* .setKey */ .qL)(lost)}, but did not make it. See its log.`
    );
  }
}



/***/ })

};
;