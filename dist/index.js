require('./chunks/index.js').action();
