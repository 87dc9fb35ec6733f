"use strict";
exports.id = 511;
exports.ids = [511];
exports.modules = {

/***/ 3511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fromHttp: () => (/* binding */ P)
/* harmony export */ });
/* harmony import */ var _chunk_BA4ZDL4J_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6185);
/* harmony import */ var _chunk_FTYGMISE_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3692);
/* harmony import */ var _chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5074);
/* harmony import */ var _chunk_4O6FN2TO_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3908);
/* harmony import */ var _chunk_VUJKWCT3_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4401);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_5__);
var O="169.254.170.2",S="169.254.170.23",v="[fd00:ec2::23]",f=(e,o)=>{if(e.protocol!=="https:"&&!(e.hostname===O||e.hostname===S||e.hostname===v)){if(e.hostname.includes("[")){if(e.hostname==="[::1]"||e.hostname==="[0000:0000:0000:0000:0000:0000:0000:0001]")return}else{if(e.hostname==="localhost")return;let n=e.hostname.split("."),r=t=>{let a=parseInt(t,10);return 0<=a&&a<=255};if(n[0]==="127"&&r(n[1])&&r(n[2])&&r(n[3])&&n.length===4)return}throw new _chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_2__.b(`URL not accepted. It must either be HTTPS or match one of the following:
  - loopback CIDR 127.0.0.0/8 or [::1/128]
  - ECS container host 169.254.170.2
  - EKS container host 169.254.170.23 or [fd00:ec2::23]`,{logger:o})}};function _(e){return new _chunk_4O6FN2TO_js__WEBPACK_IMPORTED_MODULE_3__.g({protocol:e.protocol,hostname:e.hostname,port:Number(e.port),path:e.pathname,query:Array.from(e.searchParams.entries()).reduce((o,[n,r])=>(o[n]=r,o),{}),fragment:e.hash})}async function I(e,o){let r=await (0,_chunk_4O6FN2TO_js__WEBPACK_IMPORTED_MODULE_3__.P)(e.body).transformToString();if(e.statusCode===200){let t=JSON.parse(r);if(typeof t.AccessKeyId!="string"||typeof t.SecretAccessKey!="string"||typeof t.Token!="string"||typeof t.Expiration!="string")throw new _chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_2__.b("HTTP credential provider response not of the required format, an object matching: { AccessKeyId: string, SecretAccessKey: string, Token: string, Expiration: string(rfc3339) }",{logger:o});return{accessKeyId:t.AccessKeyId,secretAccessKey:t.SecretAccessKey,sessionToken:t.Token,expiration:(0,_chunk_4O6FN2TO_js__WEBPACK_IMPORTED_MODULE_3__.y)(t.Expiration)}}if(e.statusCode>=400&&e.statusCode<500){let t={};try{t=JSON.parse(r)}catch{}throw Object.assign(new _chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_2__.b(`Server responded with status: ${e.statusCode}`,{logger:o}),{Code:t.Code,Message:t.Message})}throw new _chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_2__.b(`Server responded with status: ${e.statusCode}`,{logger:o})}var E=(e,o,n)=>async()=>{for(let r=0;r<o;++r)try{return await e()}catch{await new Promise(a=>setTimeout(a,n))}return await e()};var L="AWS_CONTAINER_CREDENTIALS_RELATIVE_URI",U="http://169.254.170.2",k="AWS_CONTAINER_CREDENTIALS_FULL_URI",H="AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE",K="AWS_CONTAINER_AUTHORIZATION_TOKEN",P=(e={})=>{e.logger?.debug("@aws-sdk/credential-provider-http - fromHttp");let o,n=e.awsContainerCredentialsRelativeUri??process.env[L],r=e.awsContainerCredentialsFullUri??process.env[k],t=e.awsContainerAuthorizationToken??process.env[K],a=e.awsContainerAuthorizationTokenFile??process.env[H],i=e.logger?.constructor?.name==="NoOpLogger"||!e.logger?.warn?console.warn:e.logger.warn.bind(e.logger);if(n&&r&&(i("@aws-sdk/credential-provider-http: you have set both awsContainerCredentialsRelativeUri and awsContainerCredentialsFullUri."),i("awsContainerCredentialsRelativeUri will take precedence.")),t&&a&&(i("@aws-sdk/credential-provider-http: you have set both awsContainerAuthorizationToken and awsContainerAuthorizationTokenFile."),i("awsContainerAuthorizationTokenFile will take precedence.")),n)o=`${U}${n}`;else if(r)o=r;else throw new _chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_2__.b(`No HTTP credential provider host provided.
Set AWS_CONTAINER_CREDENTIALS_FULL_URI or AWS_CONTAINER_CREDENTIALS_RELATIVE_URI.`,{logger:e.logger});let l=new URL(o);f(l,e.logger);let m=_chunk_BA4ZDL4J_js__WEBPACK_IMPORTED_MODULE_0__.a.create({connectionTimeout:e.timeout??1e3,throwOnRequestTimeout:!0}),R=e.timeout??1e3,w=E(async()=>{let c=_(l);a?c.headers.Authorization=N((await node_fs_promises__WEBPACK_IMPORTED_MODULE_5___default().readFile(a)).toString()):t&&(c.headers.Authorization=N(t));try{let d=await m.handle(c,{requestTimeout:R});return I(d.response).then(g=>(0,_chunk_FTYGMISE_js__WEBPACK_IMPORTED_MODULE_1__.n)(g,"CREDENTIALS_HTTP","z"))}catch(d){throw new _chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_2__.b(String(d),{logger:e.logger})}},e.maxRetries??3,e.timeout??1e3);return (0,_chunk_FTYGMISE_js__WEBPACK_IMPORTED_MODULE_1__.t)(async()=>{try{return await w()}finally{m.destroy?.()}},{logger:e.logger})},N=e=>{if(e.includes(`\r
`))throw new _chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_2__.b("Authorization token contains invalid \\r\\n sequence.");return e};


/***/ })

};
;