/** Deeper documents are refused before anything recurses into them: a stack overflow can abort Node. */
export const MAX_DEPTH = 200;
export const TOO_DEEP = `it is nested deeper than the limit of ${MAX_DEPTH} levels`;
