#pragma once

namespace medview {

class Database;

/// Brings a file up to the format that this program writes, in one transaction. One that holds
/// anything is first copied to a file beside it. Throws StoreError, and has then changed nothing.
void migrateFile(Database &database);

/// Of a file: SQLite's `application_id` is ours, and this is its format; or else 0.
int formatOfFile(Database &database);

} // namespace medview
