// Xapian's errors as hanwa's own, for callers who never see Xapian.
#pragma once

#include <hanwa/error.h>
#include <xapian.h>

#include <filesystem>
#include <string>

namespace hanwa {

/// The cause, and the remedy where there is one.
std::string describe(const Xapian::Error& error);

/// Returns `action()`. An error of Xapian's or of the file system becomes a `DatabaseError` that
/// names `database`.
template <class Action>
auto with_own_errors(const std::filesystem::path& database, Action&& action) {
  try {
    return action();
  } catch (const Xapian::Error& error) {
    throw DatabaseError(database.string() + ": " + describe(error));
  } catch (const std::filesystem::filesystem_error& error) {
    const std::filesystem::path& path = error.path1().empty() ? database : error.path1();
    throw DatabaseError(path.string() + ": " + error.code().message());
  }
}

}  // namespace hanwa
