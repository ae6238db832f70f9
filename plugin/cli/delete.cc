// `hanwa delete`: removes documents by id.
#include <hanwa/database.h>

#include <set>

#include "commands.h"
#include "index/database_writer.h"
#include "index/source_file.h"
#include "index/workspace.h"
#include "output.h"

namespace hanwa::cli {

int run_delete(const DeleteArguments& arguments) {
  const Options options = recorded_options(open_database(arguments.database)).value_or(Options{});
  const Workspace workspace(arguments.database);
  std::set<std::string> missing(arguments.ids.begin(), arguments.ids.end());
  // Shards that were built apart are not routed by id, so each is asked.
  for (const std::filesystem::path& path :
       prepare_shards(workspace.database(), workspace.folder(), 0)) {
    ShardWriter shard(path, workspace.folder(), options);
    Xapian::WritableDatabase& database = shard.database();
    for (const std::string& id : arguments.ids) {
      if (!database.term_exists(id_term(id))) continue;
      SourceFile::forget_stamp(
          database, SourceFile::term_of(database, *database.postlist_begin(id_term(id))));
      database.delete_document(id_term(id));
      missing.erase(id);
    }
    shard.commit();
  }
  for (const std::string& id : missing) report("no document has the id \"" + id + '"');
  return missing.empty() ? kSuccess : kFailure;
}

}  // namespace hanwa::cli
