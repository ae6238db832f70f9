// Brings a database up to date with files: adds what is new or changed, and removes what is stale.
#pragma once

#include <hanwa/indexer.h>

#include <span>

#include "index/database_writer.h"

namespace hanwa {

struct IndexTarget {
  std::filesystem::path path;
  const Options* options;
  DatabaseWriter* writer;  ///< with all that it knows of files committed
  std::function<void(const IndexReport&)> on_progress;
  std::span<const Converter> converters;
};

/// See `Indexer::add_files`.
IndexReport index_files(const std::vector<std::filesystem::path>& inputs,
                        const FileSettings& settings, const IndexTarget& target);

}  // namespace hanwa
