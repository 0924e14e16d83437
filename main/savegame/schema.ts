/** SQLite's `application_id`: "WSTD". */
export const APPLICATION_ID = 0x57535444;
/** SQLite's `user_version`. Any change to the tables or the records needs a new number and a migration. */
export const FORMAT_VERSION = 1;

// Every `data` is a record of records.ts. docs/savegames.md describes the format.
export const SCHEMA = `
  CREATE TABLE meta (key TEXT PRIMARY KEY, data BLOB NOT NULL) STRICT;
  CREATE TABLE block_codes (code TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
  CREATE TABLE chunks (
    dimension INTEGER NOT NULL, x INTEGER NOT NULL, z INTEGER NOT NULL, y INTEGER NOT NULL, data BLOB NOT NULL,
    PRIMARY KEY (dimension, x, z, y)
  ) STRICT;
  CREATE TABLE columns (
    dimension INTEGER NOT NULL, x INTEGER NOT NULL, z INTEGER NOT NULL, data BLOB NOT NULL,
    PRIMARY KEY (dimension, x, z)
  ) STRICT;
  CREATE TABLE players (id TEXT PRIMARY KEY, data BLOB NOT NULL) STRICT;
  CREATE TABLE map_tiles (
    player TEXT NOT NULL, dimension INTEGER NOT NULL, x INTEGER NOT NULL, z INTEGER NOT NULL, data BLOB NOT NULL,
    PRIMARY KEY (player, dimension, x, z)
  ) STRICT;
  CREATE TABLE accounts (uid TEXT PRIMARY KEY, data BLOB NOT NULL) STRICT;
  CREATE TABLE mod_data (mod TEXT NOT NULL, key TEXT NOT NULL, data BLOB NOT NULL, PRIMARY KEY (mod, key)) STRICT;
  CREATE TABLE damaged_records (what TEXT NOT NULL, found_at INTEGER NOT NULL, data BLOB NOT NULL) STRICT;
`;
