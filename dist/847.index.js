"use strict";
exports.id = 847;
exports.ids = [847];
exports.modules = {

/***/ 847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fromTokenFile: () => (/* binding */ I)
/* harmony export */ });
/* unused harmony export fromWebToken */
/* harmony import */ var _chunk_FTYGMISE_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3692);
/* harmony import */ var _chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5074);
/* harmony import */ var _chunk_4O6FN2TO_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3908);
/* harmony import */ var _chunk_VUJKWCT3_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4401);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_4__);
var c=e=>(0,_chunk_FTYGMISE_js__WEBPACK_IMPORTED_MODULE_0__.t)(async s=>{e.logger?.debug("@aws-sdk/credential-provider-web-identity - fromWebToken");let{roleArn:r,roleSessionName:o,webIdentityToken:i,providerId:n,policyArns:p,policy:_,durationSeconds:S}=e,{roleAssumerWithWebIdentity:l}=e;if(!l){let{getDefaultRoleAssumerWithWebIdentity:a}=await __webpack_require__.e(/* import() */ 723).then(__webpack_require__.bind(__webpack_require__, 9723));l=a({...e.clientConfig,credentialProviderLogger:e.logger,parentClientConfig:{...s?.callerClientConfig,...e.parentClientConfig}},e.clientPlugins)}try{return await l({RoleArn:r,RoleSessionName:o??`aws-sdk-js-session-${Date.now()}`,WebIdentityToken:i,ProviderId:n,PolicyArns:p,Policy:_,DurationSeconds:S})}catch(a){throw (0,_chunk_FTYGMISE_js__WEBPACK_IMPORTED_MODULE_0__.s)(a)}},{logger:e.logger});var E="AWS_WEB_IDENTITY_TOKEN_FILE",N="AWS_ROLE_ARN",y="AWS_ROLE_SESSION_NAME",I=(e={})=>(0,_chunk_FTYGMISE_js__WEBPACK_IMPORTED_MODULE_0__.t)(async s=>{e.logger?.debug("@aws-sdk/credential-provider-web-identity - fromTokenFile");let r=e?.webIdentityTokenFile??process.env[E],o=e?.roleArn??process.env[N],i=e?.roleSessionName??process.env[y];if(!r||!o)throw new _chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_1__.b("Web identity configuration not specified",{logger:e.logger});let n=await c({...e,webIdentityToken:_chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_1__.m?.getTokenRecord?.()[r]??(0,node_fs__WEBPACK_IMPORTED_MODULE_4__.readFileSync)(r,{encoding:"ascii"}),roleArn:o,roleSessionName:i})(s);return r===process.env[E]&&(0,_chunk_FTYGMISE_js__WEBPACK_IMPORTED_MODULE_0__.n)(n,"CREDENTIALS_ENV_VARS_STS_WEB_ID_TOKEN","h"),n},{logger:e.logger});


/***/ })

};
;