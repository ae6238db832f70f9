// Xapian's stub files, which list the shards of a database.
#include "database/stub_file.h"

#include <hanwa/error.h>

#include <algorithm>

#include "lexicon/mapped_file.h"
#include "text/fields.h"

namespace hanwa {
namespace {

namespace fs = std::filesystem;

std::vector<Shard> shards_of(const fs::path& path, int depth) {
  constexpr int kDeepest = 8;
  const fs::path stub = fs::is_directory(path) ? path / "XAPIANDB" : path;
  if (!fs::is_regular_file(stub)) return {{Shard::Kind::local, path.string()}};
  const MappedFile file(stub);
  // A database compacted into one file starts with a control byte.
  if (file.bytes().starts_with('\x0F')) return {{Shard::Kind::local, path.string()}};
  if (depth > kDeepest) throw DatabaseError(stub.string() + ": stub files refer to each other");

  std::vector<Shard> shards;
  std::size_t line_number = 0;
  for (const std::string_view line : split_lines(file.bytes())) {
    ++line_number;
    if (trim(line).empty() || line.starts_with('#')) continue;
    const std::string_view type = line.substr(0, line.find(' '));
    const std::string location(trim(line.substr(type.size())));
    if (type == "remote") {
      const bool is_program = location.starts_with(':');
      shards.push_back({is_program ? Shard::Kind::program : Shard::Kind::tcp,
                        location.substr(is_program ? 1 : 0)});
    } else if (type == "auto" || type == "glass" || type == "honey" || type == "chert") {
      std::ranges::move(shards_of(stub.parent_path() / location, depth + 1),
                        std::back_inserter(shards));
    } else {
      throw DatabaseError(
          stub.string() + ":" + std::to_string(line_number) +
          ": not a database, nor a stub file of `auto PATH` or `remote HOST:PORT` lines");
    }
  }
  if (shards.empty()) throw DatabaseError(stub.string() + ": the stub file lists no shards");
  return shards;
}

Xapian::Database open_remote(const Shard& shard) {
  constexpr unsigned kTimeoutMilliseconds = 10000;
  const bool is_program = shard.kind == Shard::Kind::program;
  const std::size_t cut = is_program ? shard.location.find(' ') : shard.location.rfind(':');
  std::string first = shard.location.substr(0, cut);
  const std::string second = cut == std::string::npos ? "" : shard.location.substr(cut + 1);
  if (is_program) return Xapian::Remote::open(first, second, kTimeoutMilliseconds);
  const std::optional<int> port = parse_int(second);
  if (!port) throw DatabaseError(shard.location + ": expected HOST:PORT");
  if (first.starts_with('[')) first = first.substr(1, first.size() - 2);
  return Xapian::Remote::open(first, static_cast<unsigned>(*port), kTimeoutMilliseconds,
                              kTimeoutMilliseconds);
}

}  // namespace

std::vector<Shard> shards_of(const fs::path& path) { return shards_of(path, 0); }

Xapian::Database open_shard(const Shard& shard) {
  try {
    return shard.kind == Shard::Kind::local ? Xapian::Database(shard.location) : open_remote(shard);
  } catch (const Xapian::DatabaseNotFoundError&) {
    throw DatabaseError(shard.location + ": no database there; make one with `hanwa index`");
  } catch (const Xapian::NetworkError& error) {
    throw DatabaseError(shard.location +
                        ": this shard's server does not answer: " + error.get_description());
  }
}

}  // namespace hanwa
