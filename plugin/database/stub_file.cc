// Xapian's stub files, which list the shards of a database.
#include "database/stub_file.h"

#include <fcntl.h>
#include <hanwa/error.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "database/xapian_errors.h"
#include "text/fields.h"

namespace hanwa {
namespace {

namespace fs = std::filesystem;

/// At least the first `byte_count` bytes. Nothing if the file cannot be read, or is gone by now.
std::optional<std::string> start_of(const fs::path& file, std::size_t byte_count) {
  const int descriptor = open(file.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (descriptor < 0) return std::nullopt;
  std::string bytes;
  std::array<char, 512> piece{};
  ssize_t size = 0;
  while (bytes.size() < byte_count && (size = read(descriptor, piece.data(), piece.size())) > 0)
    bytes.append(piece.data(), static_cast<std::size_t>(size));
  close(descriptor);
  return size < 0 ? std::nullopt : std::optional(bytes);
}

/// As Xapian does, this prefers a folder's own database to its stub file.
std::vector<Shard> shards_of(const fs::path& path, int depth) {
  constexpr int kDeepest = 8;
  constexpr std::size_t kLongestStubBytes = 16 << 20;
  std::error_code ignored;
  const bool is_whole = exists(path / kVersionFileName, ignored) || is_single_file(path);
  if (is_whole) return {{Shard::Kind::local, path.string()}};
  const fs::path stub = is_directory(path, ignored) ? path / kStubFileName : path;
  const std::optional<std::string> lines = start_of(stub, kLongestStubBytes);
  if (!lines) return {{Shard::Kind::local, path.string()}};
  if (depth > kDeepest) throw DatabaseError(stub.string() + ": stub files refer to each other");

  std::vector<Shard> shards;
  std::size_t line_number = 0;
  for (const std::string_view line : split_lines(*lines)) {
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

bool is_single_file(const fs::path& path) {
  return start_of(path, 1).value_or("").starts_with('\x0F');  // The first byte of any glass header.
}

bool has_database_files(const fs::path& folder) {
  return std::ranges::any_of(
      std::array{kVersionFileName, kStubFileName, "postlist.glass", "iamchert", "iamhoney"},
      [&](const char* name) { return exists(folder / name); });
}

/// Glass keeps its identity and its revision in `iamglass`, or at the start of its single file.
std::string version_of(const fs::path& path) try {
  constexpr std::size_t kHeaderBytes = 64;
  // Every search asks, so the usual case takes the fewest system calls.
  if (const auto header = start_of(path / kVersionFileName, kHeaderBytes)) return *header;
  std::string version;
  for (const Shard& shard : shards_of(path)) {
    version += shard.location;
    if (shard.kind != Shard::Kind::local) {
      version += kRemoteVersion;
    } else if (const auto header =
                   start_of(fs::path(shard.location) / kVersionFileName, kHeaderBytes)) {
      version += *header;
    } else {
      version += start_of(shard.location, kHeaderBytes).value_or("");
    }
  }
  return version;
} catch (const DatabaseError& error) {  // Opening it will say so.
  return error.what();
}

Xapian::Database open_shard(const Shard& shard) {
  try {
    return shard.kind == Shard::Kind::local ? Xapian::Database(shard.location) : open_remote(shard);
  } catch (const Xapian::DatabaseNotFoundError&) {
    throw DatabaseError(shard.location +
                        (has_database_files(shard.location)
                             ? ": the database is damaged (a file is missing); restore it, or "
                               "index its documents anew"
                             : ": no database there; make one with `hanwa index`"));
  } catch (const Xapian::NetworkError& error) {
    throw DatabaseError(shard.location +
                        ": this shard's server does not answer: " + error.get_description());
  } catch (const Xapian::DatabaseModifiedError&) {
    throw;
  } catch (const Xapian::DatabaseError& error) {
    throw DatabaseError(shard.location + ": " + describe(error));
  }
}

}  // namespace hanwa
