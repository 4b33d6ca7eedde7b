//! Many semigroups in one text. It is cut into `records` of `cells`, and `columns` chooses those that give each
//! semigroup. Their text then goes to the one reader of semigroups.

mod cells;
mod columns;
mod records;
