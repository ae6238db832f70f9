// The ids of records that have none of their own: their file's name, and their place in it.
#pragma once

#include <map>
#include <string>

#include "database/live_database.h"
#include "database/parsed_record.h"
#include "database/source_file.h"

namespace hanwa {

/// A name like `notes/a.txt` or `standard input:3` may fit several records. The first keeps it. A
/// later file is named by its absolute path, and a later stream's record by its content too, so
/// that the same input gets the same ids again.
class PlaceIds {
 public:
  PlaceIds(LiveDatabase& database, const KnownFiles& files)
      : database_(&database), files_(&files) {}

  /// `source` is null for a stream. `place` follows `name` in the id.
  std::string id_for(const ParsedRecord& record, const SourceFile* source, const std::string& name,
                     const std::string& place);

 private:
  bool is_held_by_another(const std::string& id, const ParsedRecord& record,
                          const SourceFile* source);

  LiveDatabase* database_;
  const KnownFiles* files_;
  std::map<std::string, std::string> first_key_by_name_;  // Two spellings may compose to one name.
};

}  // namespace hanwa
