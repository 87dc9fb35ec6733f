export const within = (some, all) => some.every((item) => all.includes(item));
export const same = (one, other) => within(one, other) && within(other, one);
export const without = (all, some) => all.filter((item) => !some.includes(item));
export const union = (...lists) => [...new Set(lists.flat())];
