"use strict";
exports.id = 543;
exports.ids = [543];
exports.modules = {

/***/ 2543:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fromEnv: () => (/* reexport safe */ _chunk_ILYNLXGM_js__WEBPACK_IMPORTED_MODULE_0__.g)
/* harmony export */ });
/* harmony import */ var _chunk_ILYNLXGM_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4450);
/* harmony import */ var _chunk_FTYGMISE_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3692);
/* harmony import */ var _chunk_47TR4JQN_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5074);
/* harmony import */ var _chunk_4O6FN2TO_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3908);
/* harmony import */ var _chunk_VUJKWCT3_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4401);



/***/ })

};
;